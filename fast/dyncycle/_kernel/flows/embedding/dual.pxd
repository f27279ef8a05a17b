cimport cython

from ...base.counters cimport Counters
from ...graph.graph cimport Graph
from ...base.scalars cimport NONE, Count, Flag, Index
from ...base.vectors cimport IndexVector
from .plane cimport Plane


@cython.final
cdef class Dual:
    cdef Plane plane
    cdef Counters counters
    cdef readonly Graph graph
    cdef IndexVector moved
    cdef Index one_way, other_way

    cdef void build(self)
    cdef Index face(self, Index dart) noexcept
    cdef Index add_link(self, Index dart) except -1
    cdef void note_ways(self, Index dart) noexcept
    cdef Index remove_link(self, Index dart) except -2
    cdef Index split(self, Index dart, Index other) except -1
    cdef Index merge(self, Index face, Index other) except -1
    cdef void move(self, Index dart, Index face)
