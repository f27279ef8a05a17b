cimport cython

from ...base.counters cimport Counters
from ...base.scalars cimport Count, Flag, Index
from ...base.vectors cimport IndexVector
from ...graph.graph cimport Graph
from .climb cimport Meeting
from .metric cimport Metric
from .ordering cimport Ordering
from .revision cimport Revision
from .shortcuts cimport Shortcuts
from .sweep cimport Sweep
from .tuning cimport Tuning
from .unpacking cimport Unpacker


@cython.final
cdef class Hierarchy:
    cdef Graph graph
    cdef Counters counters
    cdef Ordering ordering
    cdef readonly Shortcuts shortcuts
    cdef readonly Metric metric
    cdef Revision revision
    cdef Meeting meeting
    cdef Unpacker unpacker
    cdef Sweep outward, inward
    cdef readonly Flag exists
    cdef Flag is_ordering, is_outgrown
    cdef Count most_shortcuts, awaited, novelties, row_cost
    cdef readonly Tuning tuning

    cdef void adopt(self, Shortcuts shortcuts)
    cdef void node_added(self, Index node) noexcept
    cdef void inserted(self, Index edge)
    cdef void removed(self, Index edge)
    cdef void touch(self, Index edge)
    cdef void rescale(self) noexcept
    cdef Flag is_given_up(self) noexcept
    cdef Count plan(self, Count funds)
    cdef Flag insist(self)
    cdef void contract(self, IndexVector order)
    cpdef Flag is_current(self) noexcept
    cpdef Flag refresh(self)
    cdef Count price(self) noexcept
    cdef Count upkeep(self, Count changes, Flag is_outgrown) noexcept
    cdef Count full_cost(self) noexcept
    cdef Count query_cost(self) noexcept
    cdef Count sweep_cost(self, Count ends) noexcept
