cimport cython

from ...base.counters cimport Counters
from ...base.scalars cimport NONE, Count, Flag, Index, ref
from ...base.vectors cimport IndexVector
from ..records cimport Cell, CellArray, CellRef, CellVector


@cython.final
cdef class Sequences:
    cdef Counters counters
    cdef CellVector cells
    cdef IndexVector order

    cdef void reset(self, Index item)
    cdef void build(self) noexcept
    cdef Index build_range(self, Index low, Index high) noexcept
    cdef void adopt(self, Index item, Index left, Index right) noexcept
    cdef void rotate(self, Index item) noexcept
    cdef void splay(self, Index item) noexcept
    cdef Index first(self, Index item) noexcept
    cdef Index last(self, Index item) noexcept
    cdef Flag together(self, Index item, Index other) noexcept
    cdef Index split_before(self, Index item) noexcept
    cdef Index split_after(self, Index item) noexcept
    cdef Index join(self, Index front, Index back) noexcept
    cdef void set_value(self, Index item, Index value) noexcept
    cdef Count total(self, Index item) noexcept
