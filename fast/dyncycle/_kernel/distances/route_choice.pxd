cimport cython

from ..base.counters cimport Counters
from ..base.scalars cimport NONE, Count, Flag, Index, Weight
from ..base.vectors cimport IndexVector
from ..graph.graph cimport Graph
from ..search.price_repair cimport PriceRepair
from .hierarchy.hierarchy cimport Hierarchy
from .hierarchy_routes cimport HierarchyRoutes
from .pair_engine cimport PairEngine
from .route_ledger cimport RouteLedger
from .route_repair cimport RouteRepair
from .route_tree cimport RouteTree
from .routes cimport Routes


@cython.final
cdef class RouteChoice(PairEngine):
    cdef readonly RouteRepair repair
    cdef readonly Hierarchy hierarchy
    cdef RouteLedger ledger
    cdef PairEngine active
    cdef readonly Flag uses_hierarchy
    cdef IndexVector uses

    cdef void step(self, Index pair)
    cdef void follow_script(self)
    cdef void step_on_labels(self, Index pair)
    cdef Flag step_on_hierarchy(self, Index pair)
    cdef void switch(self, Flag to_hierarchy)
