cimport cython

from ...search.circulation cimport Circulation
from ...base.counters cimport Counters
from ...graph.engine cimport Engine
from ...graph.graph cimport Graph
from ..pairs cimport Pairs
from ...base.records cimport EdgeRef
from ...base.scalars cimport Flag, Index, ref
from ...base.vectors cimport IndexVector
from ...search.view cimport View
from ...search.witness cimport Witness
from .deletion cimport Deletion
from .snapshot cimport Snapshot


@cython.final
cdef class FixedDeletion(Engine):
    cdef public object plan
    cdef readonly Pairs pairs
    cdef readonly Deletion deletion
    cdef readonly Circulation circulation
    cdef readonly Witness witness
    cdef readonly Flag has_negative_edge
    cdef IndexVector taken

    cdef Flag find_prices(self)
    cdef void take_edges(self, Index node)
    cdef void put_back(self, Index node, Index start)
