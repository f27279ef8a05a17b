cimport cython

from ...base.scalars cimport Count, Index
from .records cimport PieceRef


@cython.final
cdef class Tuning:
    cdef public Index leaf_size, cutoff, stride
    cdef public Count patience, region, rebuild_patience, overlay

    cdef Count region_size(self, Count nodes) noexcept
    cdef Count table_fee(self, PieceRef piece, Count nodes) noexcept
    cdef Count rebuild_fee(self, Count nodes) noexcept


cdef Count cube_root(Count number) noexcept
