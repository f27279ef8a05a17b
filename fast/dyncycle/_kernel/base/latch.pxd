cimport cython

from .scalars cimport Flag


@cython.final
cdef class Latch:
    cdef public Flag busy

    cpdef void take(self)
