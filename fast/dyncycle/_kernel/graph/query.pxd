cimport cython

from ..base.latch cimport Latch
from .store cimport Store


@cython.final
cdef class Query:
    cdef object host
    cdef Store store
    cdef Latch latch
