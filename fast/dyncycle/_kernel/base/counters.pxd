cimport cython

from .scalars cimport WEIGHT_BITS, Count, check_signals


@cython.final
cdef class Counters:
    cdef public Count searches, work
    cdef Count next_check

    cpdef void spend(self, Count work)
