cimport cython

from ...base.counters cimport Counters
from ...base.scalars cimport NONE, Count, Flag, Index
from ...base.vectors cimport IndexVector
from ...graph.graph cimport Graph
from .vertex_cut cimport VertexCut


@cython.final
cdef class Dissection:
    cdef Graph links
    cdef Counters counters
    cdef VertexCut search
    cdef IndexVector tiers, members, numbers, hops, queue, along, across, best
    cdef Index cursor, direction, best_side, largest_block, leaf_size

    cdef Flag is_complete(self) noexcept
    cdef void step(self)
    cdef void open_part(self)
    cdef void collect(self, Index seed)
    cdef Index find_hops(self, Index origin) except -1
    cdef void find_axes(self)
    cdef void turn(self)
    cdef Count most_flow(self) noexcept
    cdef void close_part(self)
