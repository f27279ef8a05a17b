cimport cython

from ..base.counters cimport Counters
from ..graph.graph cimport Graph
from ..base.records cimport ArcArray
from ..base.scalars cimport Count, Flag, Index, prefetch
from ..base.vectors cimport CountVector, FlagVector, IndexVector


@cython.final
cdef class Ordering:
    cdef IndexVector nodes
    cdef FlagVector closes

    cdef void expect(self, Graph graph, Count start, Count end) noexcept
    cdef void explore(self, Graph graph)
