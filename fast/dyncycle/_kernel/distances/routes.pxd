cimport cython

from ..base.counters cimport Counters
from ..graph.graph cimport Graph
from .pair_engine cimport PairEngine
from ..search.price_repair cimport PriceRepair
from .route_repair cimport RouteRepair
from .route_tree cimport RouteTree
from ..base.scalars cimport NONE, Flag, Index, Weight


@cython.final
cdef class Routes(PairEngine):
    cdef readonly RouteRepair repair
    cdef dict trees
    cdef set queue
    cdef Flag is_swamped

    cdef void enqueue(self, RouteTree tree)
    cdef void update_tree(self, RouteTree tree)
