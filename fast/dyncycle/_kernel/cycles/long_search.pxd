cimport cython

from ..base.counters cimport Counters
from ..base.heap cimport Heap
from ..base.records cimport Entry, EntryVector
from ..base.scalars cimport NONE, Count, Flag, Index, Weight
from ..base.vectors cimport IndexVector
from ..graph.graph cimport Adjacency, Graph
from ..search.cycle_search cimport CycleSearch, search_for
from ..search.view cimport View


@cython.final
cdef class Fan:
    cdef Adjacency side
    cdef Heap heap
    cdef EntryVector steps
    cdef IndexVector nodes, colours, settled
    cdef Count work

    cdef void start(self)
    cdef Flag takes(self, Index node, Index colour) noexcept
    cdef void add(self, Weight distance, Index edge, Index previous, Index node, Index colour)
    cdef Index settle(self) noexcept
    cdef Count next_work(self) noexcept


@cython.final
cdef class LongSearch(CycleSearch):
    cdef Flag by_neighbour
    cdef View view
    cdef Fan out, home
    cdef Index last_out, closing, last_home

    cdef Flag has_two_colours(self) noexcept
    cdef void scan(self, Fan fan, Fan opposite, Index step)
    cdef void join(self, Fan fan, Index step, Index edge, Index other_step, Weight weight) noexcept
    cdef void assess(self) noexcept


cpdef CycleSearch search_for_at_least(Graph graph, Counters counters, Index min_edges)
