cimport cython

from ...base.products cimport is_product_less
from ...base.scalars cimport NONE, Count, Index, Weight
from ...base.vectors cimport IndexVector
from .records cimport Event, EventArray, EventVector


@cython.final
cdef class Events:
    cdef EventVector entries
    cdef IndexVector places

    cdef void clear(self, Index node_slots)
    cdef void offer(self, Index node, Weight weight, Weight time)
    cdef void put(self, Index node, Weight weight, Weight time)
    cdef void remove(self, Index node) noexcept
    cdef Count sink(self, Count place) noexcept
    cdef void lift(self, Count place, Event event) noexcept
