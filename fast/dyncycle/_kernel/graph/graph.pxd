cimport cython

from ..base.records cimport Arc, ArcVector, EdgeRecord, EdgeRef, EdgeVector, Span, SpanRef, SpanVector
from ..base.scalars cimport NONE, Count, Flag, Index, Weight, prefetch, ref
from ..base.vectors cimport FlagVector, IndexVector


@cython.final
cdef class Adjacency:
    cdef SpanVector spans
    cdef ArcVector arcs
    cdef Count used

    cdef Index add(self, Index node, Index other, Index edge) except -1
    cdef void expect(self, Index later, Index sooner) noexcept
    cdef void relocate(self, Index node)
    cdef void trim(self) noexcept
    cdef void repack(self)


@cython.final
cdef class Graph:
    cdef readonly Flag directed
    cdef public Weight largest, unlimited
    cdef EdgeVector edges
    cdef FlagVector present
    cdef Adjacency outgoing, incoming
    cdef IndexVector positions, free_nodes, free_edges

    cpdef Index node_slots(self) noexcept
    cpdef Index edge_slots(self) noexcept
    cpdef Index edge_count(self) noexcept
    cpdef Index add_node(self) except -1
    cpdef void remove_node(self, Index node)
    cpdef Index add_edge(self, Index tail, Index head, Weight weight) except -1
    cpdef Index append_edge(self, Index tail, Index head, Weight weight) except -1
    cpdef void link_all(self)
    cdef void reserve(self, IndexVector ends)
    cdef void repack(self)
    cpdef void remove_edge(self, Index edge)
    cpdef void move_edge(self, Index edge, Index tail, Index head)
    cdef void link(self, Index edge)
    cdef void unlink(self, Index edge) noexcept
    cdef void drop_arc(self, Adjacency side, Index node, Index end) noexcept
    cpdef Index opposite(self, Index edge, Index node) noexcept
    cdef Index degree(self, Index node) noexcept
    cpdef void rescale(self, Weight factor)
