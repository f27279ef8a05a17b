cimport cython

from ..base.counters cimport Counters
from ..search.cycle_search cimport CycleSearch, DirectedSearch
from ..graph.graph cimport Graph
from ..base.scalars cimport NONE, Flag, Index, Weight
from ..base.vectors cimport IndexVector
from ..search.view cimport View


cdef class DistanceOracle:
    cdef Graph graph
    cdef Counters counters
    cdef View view
    cdef Index closing
    cdef Weight weight
    cdef IndexVector cycle

    cdef void load(self, View view)
    cdef void admit(self, Index edge)
    cdef void withdraw(self, Index edge)
    cdef Flag closes_below(self, Index edge, Flag bounded, Weight threshold) except -1
    cdef Flag trace(self, Flag at_any_cost) except -1
    cdef void normalise(self)


@cython.final
cdef class SearchOracle(DistanceOracle):
    cdef DirectedSearch search
