cimport cython

from ..base.counters cimport Counters
from ..graph.graph cimport Adjacency, Graph
from ..base.heap cimport Heap
from ..base.scalars cimport NONE, Count, Flag, Index, Weight
from ..base.vectors cimport CountVector, FlagVector, IndexVector, WeightVector


@cython.final
cdef class Guide:
    cdef Index goal, shunned
    cdef Count patience
    cdef IndexVector hops, path

    cdef void measure(self, Graph darts, Counters counters)


@cython.final
cdef class Residual:
    cdef Graph darts
    cdef Counters counters
    cdef WeightVector rooms
    cdef FlagVector inside
    cdef public Index grades, least_patience
    cdef CountVector marks
    cdef Count epoch
    cdef IndexVector parents, depths, reached
    cdef Heap heap

    cdef void grow(self)
    cdef void empty(self)
    cdef void admit(self, Index dart)
    cdef void rescale(self, Weight factor)
    cdef Weight room(self, Index dart) noexcept
    cdef void restart(self)
    cdef void spread(self, Index start, Flag forward, Flag confined)
    cdef Flag find_way(self, Guide guide, Index start, Flag forward, Weight need) except -1
    cdef Index head_for(
        self, Guide guide, Index start, Flag forward, Flag confined, Weight need, Count patience
    ) except -1
    cdef Flag is_at_hand(self, Guide guide, Index start, Index against) except -1
    cdef Index grade(self, Weight room, Weight need, Index least) noexcept
