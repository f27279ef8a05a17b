cimport cython

from ...base.heap cimport Heap
from ...base.scalars cimport NONE, Count, Flag, Index, Weight, ref
from ...base.vectors cimport IndexVector
from .records cimport BlockRef, SeatRef, Stretch, StretchVector
from .table cimport Table


@cython.final
cdef class MongeHeaps:
    cdef Index stride
    cdef Heap heap
    cdef StretchVector stretches
    cdef IndexVector spans

    cdef void clear(self) noexcept
    cdef void enter(self, Table table, Index site, Index row, Weight distance)
    cdef void expand(self, Table table, Index row, Stretch stretch)
    cdef void offer(self, Table table, Index row, Stretch stretch)


cdef Flag claim(Table table, BlockRef block, Index row, Weight distance) noexcept
cdef Flag beats(Table table, BlockRef block, Index row, Index rival, Index column) noexcept
cdef Index crossing(
    Table table, BlockRef block, Index row, Index rival, Index won, Index lost
) noexcept
cdef void set_seated(Table table, BlockRef block, Index row, Flag seated) noexcept
cdef Index seated_before(Table table, BlockRef block, Index row) noexcept
cdef Index first_seated(Table table, BlockRef block) noexcept
