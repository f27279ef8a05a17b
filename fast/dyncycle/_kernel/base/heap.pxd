cimport cython

from .records cimport Entry, EntryArray, EntryVector
from .scalars cimport Count, Index, Weight


@cython.final
cdef class Heap:
    cdef EntryVector entries

    cdef void push(self, Weight key, Index item, Index tag)
    cdef void pop(self) noexcept
    cdef void restore(self) noexcept
    cdef void sink(self, Count slot) noexcept
