cimport cython

from ...base.counters cimport Counters
from ...graph.graph cimport Graph
from ...base.scalars cimport NONE, Count, Index
from ...base.vectors cimport IndexVector


@cython.final
cdef class Dissection:
    cdef Graph graph
    cdef Counters counters
    cdef IndexVector order, queue, depths, stamps, seeds
    cdef Index stamp

    cdef void cut(self, Index seed)
    cdef void explore(self, Index seed)
    cdef Index thinnest_ring(self) noexcept
    cdef void take(self, Index node)
