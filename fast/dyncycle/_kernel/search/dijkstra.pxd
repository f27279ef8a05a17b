cimport cython

from ..base.counters cimport Counters
from ..graph.graph cimport Adjacency, Graph
from ..base.heap cimport Heap
from ..base.records cimport ArcArray, EdgeArray, LabelArray, LabelRef, LabelVector, SpanRef
from ..base.scalars cimport NONE, Count, Flag, Index, Weight, prefetch, ref
from ..base.vectors cimport IndexVector, WeightArray
from .view cimport View


@cython.final
cdef class Dijkstra:
    cdef Graph graph
    cdef Counters counters
    cdef Flag forward
    cdef Adjacency side
    cdef View view
    cdef LabelVector labels
    cdef Heap heap
    cdef Count epoch, work
    cdef IndexVector settled, improved
    cdef Flag is_bounded
    cdef Weight bound

    cpdef void start(self, View view)
    cdef void confine(self, Weight bound) noexcept
    cpdef void seed(self, Index node, Weight distance, Index parent)
    cpdef Flag reached(self, Index node) noexcept
    cpdef Weight distance(self, Index node) noexcept
    cdef Index settle(self) except -1
    cdef void look_ahead(self) noexcept
    cdef void scan(self, Index node, Weight distance)
    cpdef void run(self)
    cpdef void normalise(self, View view)
