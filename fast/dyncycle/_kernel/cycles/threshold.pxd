cimport cython

from ..search.bellman_ford cimport BellmanFord
from ..base.counters cimport Counters
from ..search.cycle_engine cimport ThresholdEngine
from ..search.cycle_search cimport CycleSearch
from ..graph.graph cimport Adjacency, Graph
from ..base.linked_queue cimport LinkedQueue
from ..search.ordering cimport Ordering
from ..base.scalars cimport NONE, Count, Flag, Index, Weight
from ..base.vectors cimport CountVector, IndexVector


@cython.final
cdef class Threshold(ThresholdEngine):
    cdef IndexVector sizes
    cdef LinkedQueue queue
    cdef Count clock
    cdef CountVector times

    cdef void update(self, Index node)
    cdef void admit(self, Index node, Adjacency side) noexcept
    cdef void note_insertion(self, Index centre) noexcept
