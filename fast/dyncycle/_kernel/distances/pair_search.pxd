cimport cython

from ..base.counters cimport Counters
from ..base.scalars cimport NONE, Flag, Index, Weight
from ..graph.graph cimport Graph
from ..search.cycle_search cimport DirectedSearch
from ..search.dijkstra cimport Dijkstra
from ..search.view cimport View
from .hierarchy.lengths cimport NO_PATH


@cython.final
cdef class PairSearch:
    cdef Graph graph
    cdef Counters counters
    cdef View view
    cdef DirectedSearch search

    cdef Weight distance(self, Index source, Index target)
    cdef list path(self)
    cdef list trail(self, Dijkstra side)
    cdef list row(self, Index origin, list ends, Flag forward)
