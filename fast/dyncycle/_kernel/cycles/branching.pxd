cimport cython

from ..base.counters cimport Counters
from ..base.scalars cimport NONE, Count, Flag, Index, Weight
from ..base.vectors cimport IndexVector
from ..graph.graph cimport Graph
from ..search.cycle_engine cimport CycleEngine
from ..search.cycle_search cimport CycleSearch, DirectedSearch
from ..search.ordering cimport Ordering
from ..search.view cimport View
from .listing cimport Listing
from .long_search cimport search_for_at_least
from .owners cimport Owners


@cython.final
cdef class Branching(Listing):
    cdef View view
    cdef CycleSearch search
    cdef DirectedSearch detour
    cdef Index min_edges, root, node, length
    cdef Weight distance
    cdef Count lift
    cdef IndexVector hidden_edges, hidden_nodes
    cdef dict bans
    cdef tuple last

    cdef void begin(self, Index root, object bans)
    cdef void hide(self, Index edge)
    cdef void extend(self, Index edge)
    cdef void restore(self) noexcept
    cdef Flag may_rest(self, Weight lower) noexcept
    cdef Flag finds_way_home(self)
    cdef tuple way_home(self)
