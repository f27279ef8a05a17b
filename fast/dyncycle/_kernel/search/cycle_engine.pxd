from ..base.counters cimport Counters
from .cycle_search cimport CycleSearch, search_for
from ..graph.engine cimport Engine
from ..graph.graph cimport Graph
from ..base.scalars cimport Flag, Index, Weight
from .view cimport View
from .witness cimport Witness


cdef class CycleEngine(Engine):
    cdef readonly CycleSearch search
    cdef readonly View view
    cdef readonly Witness witness

    cpdef Witness answer(self)
    cpdef View feasible_view(self)
    cpdef Witness through(self, Index node)
    cdef void keep(self, Witness witness)
    cdef void rein_in_prices(self)


cdef class ThresholdEngine(CycleEngine):
    cdef readonly Weight threshold
    cdef readonly Flag bounded

    cpdef void set_threshold(self, Weight threshold, Flag bounded)
    cdef Flag is_below(self, Weight weight) noexcept
