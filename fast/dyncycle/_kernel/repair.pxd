cimport cython

from .bellman_ford cimport BellmanFord
from .counters cimport Counters
from .cycle_engine cimport CycleEngine
from .cycle_search cimport CycleSearch, DirectedSearch
from .graph cimport Graph
from .scalars cimport NONE, Count, Flag, Index, Weight
from .vectors cimport IndexVector
from .witness cimport Witness


@cython.final
cdef class PriceRepair(CycleEngine):
    cdef IndexVector pending
    cdef Count fresh
    cdef public Count patience

    cdef void release(self, Index edge) noexcept
    cdef void repair(self, Index edge)
