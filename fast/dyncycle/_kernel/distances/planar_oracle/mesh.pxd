cimport cython

from ...base.scalars cimport NONE, Index
from ...base.vectors cimport IndexArray, IndexVector
from .triangulation cimport Triangulation


@cython.final
cdef class Mesh:
    cdef Index real_darts, real_vertices
    cdef IndexVector tails, twins, leaving, rims, hole_ends

    cdef void load(self, Triangulation whole, Index first, Index triangles)
    cdef void walk_hole(self, Index dart)
    cdef void cap_hole(self, Index begin, Index end)
    cdef Index widest_hole(self) noexcept


cdef Index following(Index dart) noexcept
