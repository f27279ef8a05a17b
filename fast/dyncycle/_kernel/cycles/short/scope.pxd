cimport cython

from ...base.counters cimport Counters
from ...base.records cimport Arc, ArcArray, ArcVector
from ...base.scalars cimport NONE, Count, Flag, Index
from ...base.vectors cimport CountVector
from ...graph.graph cimport Adjacency, Graph
from .ball cimport Ball
from .bundles cimport Bundles


@cython.final
cdef class Scope:
    cdef Graph graph
    cdef Counters counters
    cdef Bundles bundles
    cdef CountVector node_ranks, edge_ranks
    cdef Count node_ceiling, edge_ceiling, top
    cdef public Count lookup_cost
    cdef ArcVector steps

    cdef void show_all(self) noexcept
    cdef void show_owned(self, Index owner) noexcept
    cdef void block(self, Index node) noexcept
    cdef void unblock(self, Index node) noexcept
    cdef Flag is_blocked(self, Index node) noexcept
    cdef Index between(self, Index tail, Index head, Index previous) noexcept
    cdef void gather(self, Index node, Flag forward)
    cdef void gather_towards(self, Index node, Ball ball, Index hops)
