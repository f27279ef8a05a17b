cimport cython

from ...base.records cimport Entry, EntryArray, EntryVector
from ...base.scalars cimport Count, Index, Weight, ref
from ...base.vectors cimport IndexVector
from .records cimport DONE, UNSEEN, MarkArray, MarkRef, MarkVector


@cython.final
cdef class Frontier:
    cdef MarkVector marks
    cdef EntryVector queue
    cdef IndexVector touched

    cdef void clear(self, Index size)
    cdef void lower(self, Index node, Weight key) noexcept
    cdef Index pop(self) noexcept
