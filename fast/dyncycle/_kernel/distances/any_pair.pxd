cimport cython

from ..base.counters cimport Counters
from ..base.scalars cimport Count, Flag, Index, Weight
from ..graph.graph cimport Graph
from ..search.price_repair cimport PriceRepair
from .hierarchy.hierarchy cimport Hierarchy
from .hierarchy.lengths cimport is_finite
from .hierarchy.sweep cimport Sweep
from .pair_engine cimport PairEngine
from .pair_search cimport PairSearch


@cython.final
cdef class AnyPair(PairEngine):
    cdef readonly Hierarchy hierarchy
    cdef PairSearch plain
    cdef Count credit, search_cost, unsampled
    cdef readonly Flag used_hierarchy
    cdef public Count grant

    cdef Weight distance(self, Index source, Index target)
    cdef list last_path(self)
    cdef list table(self, list origins, list ends, Flag forward)
    cdef list swept_row(self, Sweep sweep, Index origin, list ends)
    cdef Count expected_search(self) noexcept
    cdef Flag prefers_hierarchy(self)
    cdef Flag affords_hierarchy(self, Count loan)
    cdef void earn(self, Count work) noexcept
