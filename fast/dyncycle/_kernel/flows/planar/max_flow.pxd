cimport cython

from ...base.counters cimport Counters
from ...search.cycle_search cimport DirectedSearch
from ...search.dijkstra cimport Dijkstra
from ...graph.graph cimport Adjacency, Graph
from ...base.scalars cimport NONE, Count, Flag, Index, Weight
from ...base.vectors cimport IndexVector
from ...search.view cimport View
from ..embedding.dual cimport Dual
from ..embedding.plane cimport Plane
from ..embedding.engine cimport PlaneEngine
from .leftmost cimport Leftmost
from ..residual cimport Guide, Residual


@cython.final
cdef class MaxFlow(PlaneEngine):
    cdef readonly Residual residual
    cdef readonly Dual dual
    cdef DirectedSearch search
    cdef View view
    cdef Guide source, sink, feed, outlet
    cdef Weight total
    cdef readonly Flag is_solved
    cdef public Flag repairs, takes_shortcut
    cdef IndexVector loose
    cdef public Count least_allowance
    cdef Count allowance, spent, started

    cdef void grow(self)
    cdef Flag crosses(self, Index dart) noexcept
    cdef Flag gives_up(self) noexcept
    cdef void drain(self, Index dart)
    cdef void reroute(self, Index dart)
    cdef void shift_ball(self, Dijkstra side, Weight radius)
    cdef void send_back(self, Guide guide, Index node, Weight amount)
    cdef void tighten(self, Index dart)
    cdef Weight width(self, Guide guide, Weight most) noexcept
    cdef void push(self, Index dart, Weight amount)
    cdef void make_room(self, Index dart, Weight amount)
    cdef void solve(self)
    cpdef Weight value(self) except *
