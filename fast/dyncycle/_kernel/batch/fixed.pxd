cimport cython

from ..circulation cimport Circulation
from ..counters cimport Counters
from ..engine cimport Engine
from ..graph cimport Graph
from ..pairs cimport Pairs
from ..records cimport EdgeRef
from ..scalars cimport Flag, Index, ref
from ..vectors cimport IndexVector
from ..view cimport View
from ..witness cimport Witness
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
