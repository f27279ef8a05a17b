cimport cython

from ...base.counters cimport Counters
from ...base.scalars cimport NONE, Count, Flag, Index
from ...base.vectors cimport FlagVector, IndexArray, IndexVector
from .mesh cimport Mesh, following
from .partition cimport Partition
from .records cimport PORTS, TRIANGLES


@cython.final
cdef class Separator:
    cdef Mesh mesh
    cdef Counters counters
    cdef Partition sets
    cdef Count total, cut, lighter
    cdef FlagVector inside, in_tree
    cdef IndexVector weights, order, rings, parents, depths, entries, enclosed, shallowest

    cdef void find(self, Index balanced)
    cdef void weigh(self, Index balanced)
    cdef Flag is_inner(self, Index dart) noexcept
    cdef void grow_tree(self, Index root, Flag given)
    cdef void try_cycles(self, Index root)
    cdef Flag is_better(self, Count cut, Count lighter) noexcept
    cdef Flag is_short(self, Count cut) noexcept
    cdef Index face_ring(self, Index dart) noexcept
    cdef Index heavy_ring(self) except -1
    cdef void add_ring_cycles(self)
    cdef void offer_edge(self, Index dart) noexcept
