cimport cython

from ..graph.graph cimport Graph
from ..base.records cimport EdgeRef
from ..base.scalars cimport NONE, Count, Flag, Index, Weight, ref
from ..base.vectors cimport FlagVector, IndexVector, WeightVector


@cython.final
cdef class RouteTree:
    cdef Graph graph
    cdef Index source
    cdef WeightVector labels
    cdef FlagVector labelled
    cdef IndexVector parents, targets, pairs, slots, violated, loose, waiting
    cdef Flag is_stale, is_queued
    cdef Count cost, credit, failures

    cdef void grow(self)
    cdef void add_target(self, Index node, Index pair)
    cdef void remove_target(self, Index node) noexcept
    cdef Flag notice(self, Index edge)
    cdef Flag notice_arc(self, Index edge, Index tail, Index head)
    cdef Flag violates(self, Index edge, Index tail, Index head) noexcept
    cdef Index note_count(self) noexcept
    cdef void limit_notes(self) noexcept
    cdef Flag is_anchored(self, Index node) noexcept
    cdef void rescale(self, Weight factor) noexcept
