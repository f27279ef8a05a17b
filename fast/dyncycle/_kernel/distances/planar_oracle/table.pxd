cimport cython

from ...base.scalars cimport Count, Flag, Index, Weight, ref
from ...base.vectors cimport FlagVector, IndexVector, WeightArray, WeightVector
from .records cimport BlockRef, BlockVector, SeatVector


@cython.final
cdef class Table:
    cdef Index size
    cdef Count reads, epoch
    cdef WeightVector entries, prices
    cdef BlockVector blocks
    cdef IndexVector row_starts, row_blocks, turns
    cdef SeatVector seats
    cdef FlagVector seated

    cdef void cut(self, Index top, Index bottom, Index left, Index right, Index cutoff)
    cdef Flag is_monge(self, Index top, Index bottom, Index left, Index right) noexcept
    cdef void index_blocks(self)
    cdef void forget_turns(self) noexcept
    cdef void find_turns(self, BlockRef block, Index low, Index high) noexcept
    cdef Weight least(self, BlockRef block, Index row, Index low, Index high) noexcept
