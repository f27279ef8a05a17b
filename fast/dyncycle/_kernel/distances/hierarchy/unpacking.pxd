cimport cython

from ...base.records cimport ArcArray
from ...base.scalars cimport NONE, Count, Flag, Index, Weight
from ...base.vectors cimport IndexVector
from ...graph.graph cimport Adjacency, Graph
from .climb cimport Meeting
from .lengths cimport plus
from .metric cimport Metric
from .shortcuts cimport Shortcuts


@cython.final
cdef class Unpacker:
    cdef Graph graph
    cdef Metric metric
    cdef Shortcuts shortcuts

    cdef list path(self, Meeting meeting)
    cdef Weight length(self, Index tail, Index head) noexcept
    cdef Index edge_of(self, Index tail, Index head, Weight length) noexcept
    cdef Index middle_of(self, Index tail, Index head, Weight length) noexcept
