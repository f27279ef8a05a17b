cimport cython

from ...base.counters cimport Counters
from ...base.scalars cimport NONE, Count, Flag, Index, Weight
from ...graph.graph cimport Adjacency, Graph
from ...search.cycle_search cimport DirectedSearch
from ...search.dijkstra cimport Dijkstra
from ...search.view cimport View
from ..embedding.dual cimport Dual
from ..embedding.engine cimport PlaneEngine
from ..embedding.plane cimport Plane
from ..repair cimport Repair
from .leftmost cimport Leftmost


@cython.final
cdef class DualRepair(Repair):
    cdef Plane plane
    cdef readonly Dual dual
    cdef DirectedSearch search
    cdef View view
    cdef public Flag takes_shortcut

    cdef void shift_ball(self, Dijkstra side, Weight radius)


@cython.final
cdef class MaxFlow(PlaneEngine):
    cdef readonly DualRepair repair
