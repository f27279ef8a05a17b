cimport cython

from ..base.counters cimport Counters
from ..graph.graph cimport Graph
from ..base.records cimport ArcArray, EdgeArray
from ..base.scalars cimport NONE, Count, Flag, Index, Weight
from ..base.vectors cimport FlagVector, IndexVector, WeightVector
from .view cimport View
from .witness cimport Witness


@cython.final
cdef class BellmanFord:
    cdef Graph graph
    cdef Counters counters
    cdef WeightVector prices
    cdef IndexVector parents, depths, before, after, upcoming
    cdef FlagVector queued

    cpdef Flag solve(self, View view, Witness witness)
    cdef void plant(self, View view)
    cdef Flag scan(self, Index node, Witness witness)
    cdef Flag cut_subtree(self, Index top, Index sought) noexcept
    cdef void report(self, Index closing, Weight weight, Witness witness)
    cdef void join(self, Index first, Index second) noexcept
    cdef void enqueue(self, Index node)
