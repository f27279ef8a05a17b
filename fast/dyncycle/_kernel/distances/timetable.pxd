cimport cython

from ..base.counters cimport Counters
from ..base.scalars cimport NONE, Count, Flag, Index, Weight
from ..base.vectors cimport IndexVector
from ..graph.graph cimport Graph
from ..search.dijkstra cimport Dijkstra
from ..search.price_repair cimport PriceRepair
from .key_index cimport KeyIndex
from .time_repair cimport TimeRepair
from .time_tree cimport TimeTree


@cython.final
cdef class Timetable(PriceRepair):
    cdef readonly TimeTree earliest, latest
    cdef TimeRepair mender
    cdef KeyIndex keys
    cdef IndexVector queue
    cdef public Count passes

    cdef void notice(self, Index edge)
    cdef void admit_by_tree(self)
    cpdef TimeTree tree(self, Flag forward)
