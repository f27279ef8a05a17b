cimport cython

from ...base.counters cimport Counters
from ...graph.graph cimport Graph
from ...search.planarity_test cimport Planarity
from ...base.scalars cimport NONE, Count, Flag, Index
from ...base.vectors cimport FlagVector, IndexVector
from ..links cimport Links, Roles
from .sequences cimport Sequences


@cython.final
cdef class Plane(Links):
    cdef IndexVector after, before, first, disturbed
    cdef Sequences walks
    cdef readonly Index components
    cdef Flag was_bridge

    cdef Index following(self, Index dart) noexcept
    cdef Index preceding(self, Index dart) noexcept
    cdef void insert_before(self, Index dart, Index corner) noexcept
    cdef void append(self, Index dart) noexcept
    cdef void clear_order(self)
    cpdef Flag close(self) except -1
    cdef Index link(self, Index tail, Index head, Index at_tail, Index at_head) except -1
    cdef void attach(self, Index dart, Index corner)
    cdef void detach(self, Index dart)
    cdef void splice(self, Index dart, Index other)
    cdef void start_walk_at(self, Index dart)
