cimport cython

from ...base.counters cimport Counters
from ...search.cycle_search cimport CycleSearch
from ...graph.graph cimport Adjacency, Graph
from ...base.heap cimport Heap
from ...base.scalars cimport NONE, Count, Flag, Index, Weight, ref
from ...base.vectors cimport IndexVector
from ...search.view cimport View
from ..records cimport Trail, TrailRef, TrailVector


@cython.final
cdef class Front:
    cdef Graph graph
    cdef Adjacency side
    cdef TrailVector trails
    cdef Heap heap
    cdef Count epoch, work
    cdef Index last_arc, last_origin

    cdef void start(self)
    cdef Flag relax(self, Index face, Weight distance, Index origin, Index parent) except -1
    cdef Index open_slot(self) noexcept
    cdef void skip_stale(self) noexcept
    cdef Count next_work(self) noexcept


@cython.final
cdef class DualSearch(CycleSearch):
    cdef Front ahead, behind
    cdef View view
    cdef Index meeting
    cdef IndexVector walk, exits

    cdef void advance(self, Front front, Front other)
    cdef void scan(self, Front front, Front other, Index face, Weight distance, Index origin)
    cdef void assess(self) noexcept
    cdef void retrace(self, Front front)
