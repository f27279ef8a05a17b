cimport cython

from ...base.scalars cimport Flag, Index
from ...base.vectors cimport IndexVector


@cython.final
cdef class Partition:
    cdef IndexVector parents

    cdef void reset(self, Index size)
    cdef Index find(self, Index member) noexcept
    cdef Flag join(self, Index one, Index other) noexcept
