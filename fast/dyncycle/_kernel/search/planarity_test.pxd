cimport cython

from ..base.counters cimport Counters
from ..base.scalars cimport NONE, Flag, Index
from ..base.vectors cimport FlagVector, IndexVector


@cython.final
cdef class Planarity:
    cdef Counters counters
    cdef IndexVector tails, heads, after, before, first
    cdef IndexVector starts, cursors, darts, queue, path, heights, parents
    cdef IndexVector forward, lowest, second, depths, bottoms, lowest_edge, partners, pairs
    cdef FlagVector flipped

    cdef Flag embed(self, Index node_count) except -1
    cdef Index origin(self, Index dart) noexcept
    cdef void list_darts(self, Index node_count)
    cdef void orient(self, Index root)
    cdef void pass_up(self, Index edge, Index node) noexcept
    cdef void sort_by_depth(self, Index node_count)
    cdef Flag constrain(self, Index root) except -1
    cdef Flag integrate(self, Index edge, Index node) except -1
    cdef Flag conflicts(self, Index high, Index edge) noexcept
    cdef void push_pair(self, Index left_low, Index left_high, Index right_low, Index right_high)
    cdef void trim(self, Index edge, Index parent)
    cdef void trim_interval(self, Index interval, Index other, Index parent) noexcept
    cdef void resolve_sides(self)
    cdef void arrange(self, Index root)
    cdef void append(self, Index dart) noexcept
    cdef void insert_after(self, Index dart, Index anchor) noexcept
