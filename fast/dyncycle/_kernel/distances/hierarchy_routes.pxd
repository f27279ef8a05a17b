cimport cython

from ..base.counters cimport Counters
from ..base.records cimport EdgeArray, EdgeRecord, EdgeRef, EdgeVector
from ..base.scalars cimport NONE, Count, Flag, Index, Weight, ref
from ..base.vectors cimport FlagVector, IndexArray, IndexVector
from ..graph.graph cimport Graph
from ..search.cycle_engine cimport CycleEngine
from .hierarchy.hierarchy cimport Hierarchy
from .hierarchy.lengths cimport is_finite, lesser, plus
from .hierarchy.sweep cimport Sweep
from .pair_engine cimport PairEngine


@cython.final
cdef class HierarchyRoutes(PairEngine):
    cdef Hierarchy hierarchy
    cdef EdgeVector rises, falls
    cdef Flag is_swamped
    cdef IndexVector stale, suspects, firsts, nexts, group
    cdef FlagVector is_stale, is_listed
    cdef Count sweep_toll

    cdef void note(self, Index edge, Weight weight, Flag is_rise)
    cdef void spoil(self, Index pair)
    cdef Flag catch_up(self)
    cdef void find_suspects(self, Flag is_narrowed)
    cdef void screen(self, EdgeArray changes, Count count, Flag is_narrowed)
    cdef Flag sweeps_pay(self, Count changes)
    cdef void spoil_through(self, Index tail, Index head, Weight weight)
    cdef void answer_groups(self, Sweep sweep, IndexArray shared, IndexArray others)
    cdef void settle(self, Index pair, Weight distance)
    cdef Weight distance(self, Index pair)
