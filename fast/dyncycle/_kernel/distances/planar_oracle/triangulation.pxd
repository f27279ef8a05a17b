cimport cython

from ...base.counters cimport Counters
from ...graph.graph cimport Adjacency, Graph
from ...search.planarity_test cimport Planarity
from ...base.scalars cimport NONE, Count, Flag, Index
from ...base.vectors cimport IndexVector
from .partition cimport Partition


@cython.final
cdef class Triangulation:
    cdef Counters counters
    cdef Index vertex_count
    cdef IndexVector tails, twins, origins, successors, places

    cdef Flag build(self, Graph graph) except -1
    cdef void list_pairs(self, Graph graph, Planarity test)
    cdef void fill(self, Index dart)
    cdef void emit(self, Index dart)
