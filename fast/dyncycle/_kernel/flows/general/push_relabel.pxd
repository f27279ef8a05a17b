cimport cython

from ...base.counters cimport Counters
from ...base.records cimport ArcArray, EdgeRef
from ...base.scalars cimport NONE, Count, Flag, Index, Weight, ref
from ...base.vectors cimport CountVector, IndexArray, IndexVector, WeightArray, WeightVector
from ...graph.graph cimport Adjacency
from ..acyclic cimport Acyclic
from ..residual cimport Residual


@cython.final
cdef class PushRelabel:
    cdef Residual residual
    cdef Adjacency side
    cdef Counters counters
    cdef Index source, sink, cut_off, highest_active
    cdef WeightVector excesses
    cdef IndexVector labels, first, after, before, first_active, next_active, queue, leaps
    cdef CountVector cursors
    cdef Count relabelled, spare_rounds
    cdef Flag is_waiting

    cdef void solve(self)
    cdef void discharge_all(self)
    cdef void relabel_all(self)
    cdef void enlist(self, Index node) noexcept
    cdef void delist(self, Index node) noexcept
    cdef void activate(self, Index node) noexcept
    cdef void discharge(self, Index node)
    cdef void relabel(self, Index node)
    cdef void cut_off_above(self, Index gap) noexcept
    cdef void return_excesses(self)
    cdef void give_back(self, Index dart) noexcept
