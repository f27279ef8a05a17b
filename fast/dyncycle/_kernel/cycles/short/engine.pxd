cimport cython

from ...base.counters cimport Counters
from ...base.heap cimport Heap
from ...base.scalars cimport NONE, Count, Flag, Index, Weight
from ...base.vectors cimport FlagVector, IndexVector
from ...graph.graph cimport Graph
from ...search.cycle_engine cimport CycleEngine
from ...search.cycle_gateway cimport CycleGateway
from ...search.witness cimport Witness
from ..layers cimport Layers
from .path_search cimport PathSearch
from .scope cimport Scope


@cython.final
cdef class ShortCycles(CycleEngine):
    cdef readonly PathSearch paths
    cdef Scope scope
    cdef Flag negative_only, is_current
    cdef Heap heap
    cdef IndexVector versions, pending, cycle
    cdef FlagVector is_pending
    cdef Count clock, fresh_work, sweep_at
    cdef public Count least_batch
    cdef public Index first_batch
    cdef object shown

    cdef void rank(self)
    cdef Flag stays_in_layer(self, Index node) noexcept
    cdef void make_room(self)
    cdef void renew(self, Index edge)
    cdef void postpone(self, Index owner)
    cdef void disown(self, Index owner) noexcept
    cdef Flag is_live(self, Count slot) noexcept
    cdef void sweep(self)
    cdef Index root_of(self, Index owner) noexcept
    cdef void search_owned(self, Index owner, Count wanted)
    cdef void examine(self, Index owner)
    cdef void hand_over(self, Witness witness)


cdef class ShortGateway(CycleGateway):
    pass
