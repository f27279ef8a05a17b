cimport cython

from ...base.counters cimport Counters
from ...base.heap cimport Heap
from ...base.records cimport ArcArray, EdgeArray
from ...base.scalars cimport NONE, Count, Flag, Index, Weight
from ...base.vectors cimport FlagVector, IndexVector, WeightArray
from ...graph.graph cimport Adjacency, Graph
from .lengths cimport NO_PATH, is_finite, lesser, plain, plus
from .metric cimport Metric
from .shortcuts cimport Shortcuts


@cython.final
cdef class Revision:
    cdef Graph graph
    cdef Counters counters
    cdef Metric metric
    cdef Shortcuts shortcuts
    cdef Flag is_total
    cdef Heap queue
    cdef IndexVector doubts, changed
    cdef FlagVector is_doubtful
    cdef Index first_source, last_source, first_target, last_target
    cdef Count thrift

    cdef void touch(self, Index edge)
    cdef void doubt(self, Index rank, Index shortcut)
    cdef void doubt_row(self, Index rank)
    cdef void run(self)
    cdef void compute(self, Index rank)
    cdef void take_edges(self, Adjacency side, Index rank, WeightArray lengths) noexcept
    cdef void take_triangles(self, Index rank, Index head) noexcept
    cdef void find_changes(self, Index rank)
    cdef void spread(self, Index rank)
    cdef void test_triangle(self, Index near, Index far)
    cdef Flag upsets(self, Weight length, Weight old, Weight new) noexcept
    cdef Flag may_have_changed(self, Index source, Index target) noexcept
