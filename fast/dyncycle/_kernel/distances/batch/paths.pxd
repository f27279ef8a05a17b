cimport cython

from ...base.counters cimport Counters
from ...graph.graph cimport Adjacency, Graph
from ...base.scalars cimport NONE, Count, Index, Weight
from ...base.vectors cimport CountVector, IndexVector, WeightVector
from .level cimport Level


@cython.final
cdef class HopLevel(Level):
    cdef CountVector firsts, entry_paths, entry_nexts, step_parents, lasts
    cdef IndexVector step_nodes
    cdef WeightVector step_lengths

    cdef void add_step(self, Index node, Count parent, Weight length)
    cdef void extend(self, Count step, Adjacency side, Count round_start)
    cdef void store(self, Count path, Index end)


@cython.final
cdef class TreeLevel(Level):
    cdef IndexVector parents, queue
    cdef CountVector loads

    cdef void extend(self, Count base, Index node, Adjacency side)
    cdef void destroy_subtree(self, Count row, Index top)
