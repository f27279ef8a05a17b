cimport cython

from ..counters cimport Counters
from ..graph cimport Adjacency, Graph
from ..planarity cimport Planarity
from ..scalars cimport NONE, Count, Flag, Index
from ..vectors cimport IndexVector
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
