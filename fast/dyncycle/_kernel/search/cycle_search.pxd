cimport cython

from ..base.counters cimport Counters
from .dijkstra cimport Dijkstra
from ..graph.graph cimport Graph
from ..base.heap cimport Heap
from ..base.scalars cimport NONE, Count, Flag, Index, Weight
from ..base.vectors cimport IndexVector
from .view cimport View


cdef class CycleSearch:
    cdef Graph graph
    cdef Counters counters
    cdef Dijkstra forward
    cdef Index root
    cdef Flag found, done
    cdef Weight best, lower
    cdef Count work
    cdef IndexVector cycle

    cdef void start(self, View view, Index root)
    cdef void step(self)
    cdef void trace(self)
    cdef void reprice(self)
    cdef void begin(self, View view, Index root)
    cdef Flag offer(self, Weight weight) noexcept
    cdef void assess_sides(self, Heap ahead, Heap behind, Count work) noexcept
    cdef void climb(self, Dijkstra tree, Index node)


@cython.final
cdef class DirectedSearch(CycleSearch):
    cdef Dijkstra backward
    cdef Index meeting
    cdef Flag is_split

    cdef void start_edge(self, View view, Index edge)
    cdef Flag closes_negative(self, View view, Index edge)
    cdef Count next_work(self, Dijkstra side) noexcept
    cdef void meet(self, Dijkstra side, Dijkstra other) noexcept
    cdef void assess(self) noexcept
    cdef void shift_ball(self, Dijkstra side, Weight radius)


@cython.final
cdef class GirthSearch(CycleSearch):
    cdef IndexVector branches
    cdef Index closing

    cdef Flag has_parallel_edges(self) noexcept


cpdef CycleSearch search_for(Graph graph, Counters counters)
