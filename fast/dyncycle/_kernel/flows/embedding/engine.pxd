from ...base.counters cimport Counters
from ...graph.engine cimport Engine
from ...graph.graph cimport Graph
from ...base.records cimport EdgeRef
from ...base.scalars cimport NONE, Count, Flag, Index, Weight, ref
from ...base.vectors cimport FlagVector, IndexVector
from .corners cimport Corners
from .plane cimport Plane


cdef class PlaneEngine(Engine):
    cdef readonly Plane plane
    cdef readonly Corners corners
    cdef readonly Index unplaced
    cdef Index wished_tail, wished_head, wish_at_tail, wish_at_head

    cpdef void wish(self, Index tail, Index head, Index at_tail, Index at_head)
    cdef Index place(self, Index tail, Index head) except -2
    cdef void add_capacity(self, Index dart, Weight amount)
    cdef void linked(self, Index dart)
    cdef void unlinking(self, Index dart)
    cdef void unlinked(self, Index dart)
    cdef void resized(self, Index dart, Weight old)
