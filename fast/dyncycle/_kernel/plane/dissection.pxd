cimport cython

from ..counters cimport Counters
from ..graph cimport Graph
from ..scalars cimport NONE, Count, Index
from ..vectors cimport IndexVector


@cython.final
cdef class Dissection:
    cdef Graph graph
    cdef Counters counters
    cdef IndexVector order, queue, depths, stamps, seeds
    cdef Index stamp

    cdef void cut(self, Index seed)
    cdef void explore(self, Index seed)
    cdef Index thinnest_level(self) noexcept
    cdef void take(self, Index node)
