from .archive cimport Archive
from .bellman_ford cimport BellmanFord
from ..base.counters cimport Counters
from .cycle_engine cimport CycleEngine
from .cycle_search cimport CycleSearch, DirectedSearch
from ..graph.graph cimport Graph
from .probe cimport Probe
from ..base.scalars cimport NONE, Count, Flag, Index, Weight
from ..base.vectors cimport IndexVector
from .witness cimport Witness


cdef class PriceRepair(CycleEngine):
    cdef readonly Probe probe
    cdef IndexVector pending
    cdef Count fresh
    cdef Archive archive
    cdef Flag may_recur
    cdef public Count patience

    cdef Flag recurs(self)
    cdef void admit_pending(self)
    cdef void release(self, Index edge) noexcept
    cdef void repair(self, Index edge)
