cimport cython

from ...base.counters cimport Counters
from ...base.records cimport ArcArray, EdgeArray
from ...base.scalars cimport NONE, Count, Flag, Index, Weight
from ...base.vectors cimport IndexArray, WeightArray, WeightVector
from ...graph.graph cimport Graph
from .lengths cimport NO_PATH, is_finite, lesser, plain, plus
from .shortcuts cimport Shortcuts


@cython.final
cdef class Metric:
    cdef Graph graph
    cdef Counters counters
    cdef Shortcuts shortcuts
    cdef WeightVector ups, downs, leaving, entering

    cdef void customise(self)
    cdef void take_edges(self)
    cdef void take_triangles(self, Index rank) noexcept
