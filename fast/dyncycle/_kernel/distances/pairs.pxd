cimport cython

from ..base.scalars cimport NONE, Flag, Index, Weight
from ..base.vectors cimport FlagVector, IndexVector, WeightVector


@cython.final
cdef class Pairs:
    cdef IndexVector sources, targets
    cdef FlagVector reached
    cdef WeightVector distances

    cpdef Index size(self) noexcept
    cpdef void put(self, Index pair, Index source, Index target)
    cdef void forget(self) noexcept
    cdef void offer(self, Index pair, Weight distance) noexcept
    cdef void rescale(self, Weight factor) noexcept
    cpdef object distance(self, Index pair)
