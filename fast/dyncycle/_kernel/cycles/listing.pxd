cimport cython

from ..base.counters cimport Counters
from ..base.heap cimport Heap
from ..base.scalars cimport NONE, Count, Flag, Index, Weight
from ..base.vectors cimport IndexVector
from ..graph.engine cimport Engine
from ..graph.graph cimport Graph
from ..graph.store cimport Store
from ..search.cycle_gateway cimport CycleGateway


cdef class Listing:
    cdef Graph graph
    cdef Counters counters
    cdef Heap waiting, ready
    cdef list parcels
    cdef IndexVector free
    cdef Flag is_bounded
    cdef Weight below, weight
    cdef Index start
    cdef public Index anchor
    cdef tuple edges

    cdef Flag admits(self, Weight weight) noexcept
    cdef void hold(self, Weight weight, tuple parcel)
    cdef Flag advance(self)
    cdef Flag passes_anchor(self)
    cdef void catch_up(self)
    cdef void open(self, Index owner, Weight bound, Index effort)
    cdef void unpack(self, tuple parcel)


@cython.final
cdef class Cursor:
    cdef object host, new_listing, denominator
    cdef CycleGateway gateway
    cdef Store store
    cdef Engine engine
    cdef Listing listing
    cdef Count updates, commits, lighter
    cdef Weight weight
    cdef Flag is_done, has_weight
    cdef list ties
    cdef set repeats
    cdef dict shown

    cdef Flag is_in_step(self)
    cdef void resume(self)
    cdef Flag advance(self)
    cdef object show(self)
