cimport cython

from ...base.counters cimport Counters
from ...base.scalars cimport NONE, Count, Flag, Index
from ...base.vectors cimport CountVector, IndexVector
from .plane cimport Plane


@cython.final
cdef class Corners:
    cdef Plane plane
    cdef Counters counters
    cdef Index at_tail, at_head
    cdef IndexVector found, near, far, holders
    cdef CountVector marks
    cdef Count epoch

    cpdef Flag choose(self, Index tail, Index head, Index at_tail, Index at_head) except -1
    cpdef Index past(self, Index node, Index neighbour) noexcept
    cdef Flag share_walk(self, Index tail, Index head) except -1
    cdef void list_on_walk(self, Index corner, Index node)
    cdef Flag scan_walk(self, Index corner, Index node, Count steps) except -1
    cdef void restart(self)
    cdef Flag are_connected(self, Index tail, Index head) except -1
