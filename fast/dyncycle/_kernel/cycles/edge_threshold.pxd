cimport cython

from ..search.bellman_ford cimport BellmanFord
from ..base.counters cimport Counters
from ..search.cycle_engine cimport ThresholdEngine
from ..search.cycle_search cimport CycleSearch
from ..distances.distance_oracle cimport DistanceOracle, SearchOracle
from ..graph.graph cimport Adjacency, Graph
from ..search.ordering cimport Ordering
from ..base.linked_queue cimport LinkedQueue
from ..base.scalars cimport NONE, Count, Flag, Index, Weight
from ..base.vectors cimport IndexVector
from ..search.view cimport View
from ..search.witness cimport Witness


@cython.final
cdef class Twins:
    cdef IndexVector others

    cpdef void pair(self, Index edge, Index other)
    cpdef Index of(self, Index edge) noexcept


@cython.final
cdef class EdgeThreshold(ThresholdEngine):
    cdef readonly DistanceOracle oracle
    cdef Twins twins
    cdef public Flag defers_tracing
    cdef Flag is_loaded
    cdef Index untraced
    cdef LinkedQueue queue

    cdef void load_after(self, EdgeThreshold higher)
    cdef void queue_all(self)
    cdef void copy_state(self, EdgeThreshold higher)
    cdef void update(self, DistanceOracle oracle)
    cdef Flag blocks(self, DistanceOracle oracle, Index edge) except -1
    cpdef void trace(self)
    cdef void enqueue(self, Index edge)
    cdef void dequeue(self, Index edge) noexcept
