cimport cython

from .bellman_ford cimport BellmanFord
from ..base.counters cimport Counters
from .cycle_engine cimport CycleEngine
from .dijkstra cimport Dijkstra
from ..graph.graph cimport Adjacency, Graph
from ..base.scalars cimport NONE, Count, Flag, Index, Weight
from ..base.vectors cimport FlagVector, IndexVector
from .view cimport View
from .witness cimport Witness


@cython.final
cdef class Circulation(CycleEngine):
    cdef Graph residual
    cdef readonly View potentials
    cdef Dijkstra paths
    cdef Weight cost
    cdef IndexVector gates, arcs, originals, excess, unbalanced, exits
    cdef FlagVector flows

    cdef void finish_edge_update(self, Index edge)
    cdef Flag has_arc(self, Index edge) noexcept
    cdef void add_arc(self, Index edge)
    cdef Index new_arc(self, Index tail, Index head, Weight cost, Index original) except -1
    cdef void remove_arc(self, Index edge)
    cdef void push(self, Index arc)
    cdef void restore(self, Index node)
    cdef void cancel_flow(self, Index end, Adjacency side)
    cdef void fit_potential(self, Index end, Adjacency side)
    cdef Flag augment(self)
    cpdef Flag is_negative(self) noexcept
