cimport cython

from ...base.counters cimport Counters
from ...search.dijkstra cimport Dijkstra
from ...graph.graph cimport Graph
from ...base.scalars cimport NONE, Flag, Index, Weight
from ...base.vectors cimport FlagVector, IndexVector, WeightVector
from ...search.view cimport View
from ..embedding.corners cimport Corners
from ..embedding.dual cimport Dual
from ..embedding.plane cimport Plane
from .link_cut cimport Forest


@cython.final
cdef class Leftmost:
    cdef Plane plane
    cdef Counters counters
    cdef Dual dual
    cdef Dijkstra search
    cdef WeightVector flows
    cdef FlagVector in_forest

    cdef void solve(self, Index source, Index sink, Flag takes_shortcut)
    cdef void untangle(self, Index sink)
    cdef void circulate(self, Dijkstra search, Index face)
    cdef Index across_face(self, Index at_source, Index at_sink) except -1
    cdef void pivot(self, Index source, Index sink, Index outer)
    cdef Forest plant(self, Index sink)
    cdef Flag is_parent(self, Index dart) noexcept
    cdef void hang(self, Forest forest, Index dart) noexcept
    cdef void fill(self, Index dart, Weight residual) noexcept
    cdef void harvest(self, Forest forest, Index source, Index sink)
    cdef void cancel_cycles(self, Dijkstra search, Index face)
