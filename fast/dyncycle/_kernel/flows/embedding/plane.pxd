cimport cython

from ...base.counters cimport Counters
from ...graph.edge_table cimport EdgeTable
from ...graph.graph cimport Graph
from ...search.planarity_test cimport Planarity
from ...base.records cimport EdgeRef
from ...base.scalars cimport NONE, Count, Flag, Index, Weight, ref
from ...base.vectors cimport FlagVector, IndexVector
from .sequences cimport Sequences


@cython.final
cdef class Plane:
    cdef Counters counters
    cdef readonly Graph darts
    cdef EdgeTable table
    cdef IndexVector dart_of, uses, after, before, first, disturbed
    cdef Sequences walks
    cdef readonly Index nodes, components
    cdef Flag was_bridge

    cdef void gather(self, Graph graph)
    cdef void grow(self, Index node_slots)
    cpdef Index find(self, Index tail, Index head) noexcept
    cpdef Index tail(self, Index dart) noexcept
    cpdef Index head(self, Index dart) noexcept
    cpdef Index degree(self, Index node) noexcept
    cdef Weight capacity(self, Index dart) noexcept
    cdef Index following(self, Index dart) noexcept
    cdef Index preceding(self, Index dart) noexcept
    cdef void insert_before(self, Index dart, Index corner) noexcept
    cdef void append(self, Index dart) noexcept
    cdef void clear_order(self)
    cpdef Flag close(self) except -1
    cdef Index link(self, Index tail, Index head, Index at_tail, Index at_head) except -1
    cdef void attach(self, Index dart, Index corner)
    cdef void unlink(self, Index dart)
    cdef void detach(self, Index dart)
    cdef void splice(self, Index dart, Index other)
    cdef void start_walk_at(self, Index dart)
