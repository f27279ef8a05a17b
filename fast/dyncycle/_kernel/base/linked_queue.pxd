cimport cython

from .scalars cimport NONE, Index
from .vectors cimport IndexVector


@cython.final
cdef class LinkedQueue:
    cdef Index front, back
    cdef IndexVector earlier, later

    cdef void append(self, Index item)
    cdef void remove(self, Index item) noexcept
