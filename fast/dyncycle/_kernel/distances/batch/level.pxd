from ...base.counters cimport Counters
from ...graph.graph cimport Adjacency
from ...base.heap cimport Heap
from ...base.scalars cimport NONE, Count, Flag, Index, Weight
from ...base.vectors cimport CountVector, FlagVector, IndexVector, WeightVector
from .snapshot cimport Snapshot


cdef class Level:
    cdef Counters counters
    cdef Snapshot snapshot
    cdef Heap heap
    cdef Index hops, cursor
    cdef Count size, progress, most_centres, logarithm
    cdef IndexVector sample, centres, ranking
    cdef FlagVector picked, stored, destroyed
    cdef CountVector congestion, tolls, casualties, starts
    cdef WeightVector lengths, factors, divisors
    cdef Weight longest

    cdef void start(self, Snapshot snapshot, Index hops, object sample)
    cdef void clear_tables(self)
    cdef Count row_cost(self) except -1
    cdef void fill_row(self, Count row, Adjacency side)
    cdef void destroy(self, Index node)
    cdef void advance(self, Count step, Count steps)
    cdef Index choose_centre(self) except -2
    cdef void add_centre(self, Index centre)
    cdef void rank_centres(self, Index pair)
    cdef Flag is_intact(self, Count row, Index node) noexcept
    cdef Weight length(self, Count row, Index node) noexcept
    cdef Flag joins(self, Index index, Index pair) noexcept
    cdef Weight length_through(self, Index index, Index pair) noexcept
    cdef void strike(self, Count path)
    cdef void revive(self) noexcept
    cdef void rescale(self, Weight factor) noexcept
    cdef void shrink(self, Weight divisor, Weight largest)
