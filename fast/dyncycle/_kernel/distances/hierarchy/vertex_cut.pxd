cimport cython

from ...base.scalars cimport NONE, Flag, Index
from ...base.vectors cimport FlagVector, IndexVector


@cython.final
cdef class VertexCut:
    cdef IndexVector starts, neighbours, places, feeders, trail, cursors, entrances, cut
    cdef FlagVector is_entered, is_left
    cdef Index size, terminals, flow, near_side
    cdef IndexVector line

    cdef void start(self, IndexVector coordinates)
    cdef Flag augment(self)
    cdef Flag extend(self, Index source)
    cdef void enter(self, Index node)
    cdef Index next_entrance(self) noexcept
    cdef void find_cut(self)
