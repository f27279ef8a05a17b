cimport cython

from ...base.heap cimport Heap
from ...base.scalars cimport NONE, Count, Flag, Index, Weight
from ..listing cimport Listing
from .engine cimport ShortCycles
from .path_search cimport PathSearch


@cython.final
cdef class ShortListing(Listing):
    cdef ShortCycles engine
    cdef PathSearch paths
    cdef Index root, first
    cdef Flag is_due
    cdef Count listed
    cdef dict ties

    cdef void search(self, Index owner, Index wanted)
