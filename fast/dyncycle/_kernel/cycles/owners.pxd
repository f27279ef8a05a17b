cimport cython

from ..search.archive cimport Archive
from ..base.counters cimport Counters
from ..search.cycle_engine cimport CycleEngine
from ..search.cycle_search cimport CycleSearch
from ..graph.graph cimport Graph
from ..base.heap cimport Heap
from .bridges cimport Bridges
from .layers cimport Layers
from ..search.ordering cimport Ordering
from ..base.records cimport OwnerRef, OwnerVector
from ..search.price_repair cimport PriceRepair
from ..base.scalars cimport NONE, Count, Flag, Index, Weight, ref
from ..base.vectors cimport IndexVector
from ..search.witness cimport Witness


@cython.final
cdef class Owners(CycleEngine):
    cdef readonly PriceRepair pricing
    cdef readonly Layers layers
    cdef public Count tolerance, least_batch
    cdef Count slack, clock, finds, promotions, fresh_work, allowance
    cdef OwnerVector owners
    cdef Heap heap
    cdef Archive archive
    cdef Bridges bridges
    cdef Flag is_current, is_first, has_risen, is_swamped
    cdef IndexVector blamed

    cdef void rank(self)
    cdef Weight floor_through(self, Index edge) noexcept
    cdef Flag is_bridge(self, Index edge)
    cdef Index end_to_renew(self, Index edge) noexcept
    cpdef void renew(self, Index node, Weight bound)
    cdef Flag is_live(self, Count slot) noexcept
    cdef void drop_stale_entries(self)
    cdef Flag is_close(self, Weight weight, Weight bound) noexcept
    cdef void examine(self, Index node, Weight bound, Flag aims)
    cdef Flag may_rest(self, Weight lower, Flag aims) noexcept
    cdef void record_find(self, Index node)
    cdef void promote_bottleneck(self, Index node)
