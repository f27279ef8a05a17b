cimport cython

from .counters cimport Counters
from .graph cimport Graph
from .records cimport ArcArray
from .scalars cimport Count, Flag, Index, prefetch
from .vectors cimport CountVector, FlagVector, IndexVector


@cython.final
cdef class Ordering:
    cdef IndexVector nodes
    cdef FlagVector closes

    cdef void expect(self, Graph graph, Count start, Count end) noexcept
    cdef void explore(self, Graph graph)
