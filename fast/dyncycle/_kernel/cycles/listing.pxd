from ..base.counters cimport Counters
from ..base.heap cimport Heap
from ..base.scalars cimport NONE, Count, Flag, Index, Weight
from ..base.vectors cimport IndexVector
from ..graph.graph cimport Graph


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
