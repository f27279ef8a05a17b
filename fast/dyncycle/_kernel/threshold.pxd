cimport cython

from .bellman_ford cimport BellmanFord
from .counters cimport Counters
from .cycle_engine cimport ThresholdEngine
from .cycle_search cimport CycleSearch
from .graph cimport Adjacency, Graph
from .linked_queue cimport LinkedQueue
from .ordering cimport Ordering
from .scalars cimport NONE, Count, Flag, Index, Weight
from .vectors cimport CountVector, IndexVector


@cython.final
cdef class Threshold(ThresholdEngine):
    cdef IndexVector sizes
    cdef LinkedQueue queue
    cdef Count clock
    cdef CountVector times

    cdef void update(self, Index node)
    cdef void admit(self, Index node, Adjacency side) noexcept
    cdef void note_insertion(self, Index centre) noexcept
