cimport cython

from ...base.counters cimport Counters
from ...graph.graph cimport Graph
from ...base.scalars cimport NONE, Index, Weight
from ...base.vectors cimport IndexVector
from .decomposition cimport Decomposition


@cython.final
cdef class Placement:
    cdef Graph graph
    cdef Counters counters
    cdef Decomposition tree
    cdef IndexVector starts, sorted_darts, darts, overlay, later, earlier
    cdef Index overlay_size

    cdef void index_darts(self)
    cdef Index tail(self, Index arc) noexcept
    cdef Weight weight(self, Index arc) noexcept
    cdef Index find_dart(self, Index arc) noexcept
    cdef void grow(self)
    cdef Index link(self, Index arc) noexcept
    cdef Index unlink(self, Index arc) noexcept
    cdef void set_first(self, Index arc, Index first) noexcept
    cdef Index lightest(self, Index dart) noexcept
