cimport cython

from ..base.counters cimport Counters
from ..graph.graph cimport Graph
from .pair_engine cimport PairEngine
from ..search.cycle_engine cimport CycleEngine
from .route_repair cimport RouteRepair
from .route_tree cimport RouteTree
from ..base.scalars cimport NONE, Flag, Index, Weight


@cython.final
cdef class Routes(PairEngine):
    cdef readonly RouteRepair repair
    cdef dict trees, seeds
    cdef set queue
    cdef Flag is_swamped

    cdef void enqueue(self, RouteTree tree)
    cdef void update_source(self, Index source)
    cdef void plant(self, Index source)
    cdef void update_tree(self, RouteTree tree)
