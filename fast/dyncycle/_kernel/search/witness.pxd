cimport cython

from ..graph.graph cimport Graph
from ..base.scalars cimport NONE, Flag, Index, Weight
from ..base.vectors cimport FlagVector, IndexVector


@cython.final
cdef class Witness:
    cdef Graph graph
    cdef public Flag intact
    cdef public Index start
    cdef public Weight weight
    cdef IndexVector edges
    cdef FlagVector member

    cdef void adopt(self, Index start, IndexVector edges, Weight weight)
    cdef Flag uses(self, Index edge) noexcept
    cdef Flag used(self, Index edge) noexcept
    cdef void touch(self, Index edge) noexcept
    cdef Flag follow(self, Index edge, Weight old) noexcept
    cdef void rescale(self, Weight factor) noexcept
