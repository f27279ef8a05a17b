cimport cython

from ..base.scalars cimport NONE, Index
from ..base.vectors cimport IndexVector


@cython.final
cdef class KeyIndex:
    cdef IndexVector firsts, earlier, later

    cdef void add(self, Index edge, Index key)
    cdef void remove(self, Index edge, Index key) noexcept
    cdef Index first(self, Index key) noexcept
