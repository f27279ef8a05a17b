cimport cython

from ...base.counters cimport Counters
from ...cycles.edge_threshold cimport EdgeThreshold, Twins
from ...graph.graph cimport Graph
from ...base.scalars cimport NONE, Count, Flag, Index, Weight
from ...base.vectors cimport IndexVector
from ..embedding.plane cimport Plane


@cython.final
cdef class Rung:
    cdef Plane plane
    cdef readonly Weight height
    cdef readonly Graph graph
    cdef readonly EdgeThreshold engine
    cdef Twins twins
    cdef Flag is_loaded, pairs_arcs
    cdef IndexVector crossings, forwards, backwards
    cdef Count asked
    cdef readonly Count changes

    cdef void grow(self)
    cdef void follow(self)
    cdef Flag has_gap(self, Index dart) noexcept
    cdef void prune(self, Index dart)
    cdef void complete(self, Index dart)
    cdef void resize(self, Index dart)
    cdef Index add(self, Index tail, Index head, Weight weight) except -1
    cdef void remove(self, Index arc)
    cdef void weigh(self, Index arc, Weight weight)
