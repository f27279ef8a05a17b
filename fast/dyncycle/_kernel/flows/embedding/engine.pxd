from ...base.counters cimport Counters
from ...graph.graph cimport Graph
from ...base.scalars cimport NONE, Count, Flag, Index
from ...base.vectors cimport FlagVector, IndexVector
from ..link_engine cimport LinkEngine
from .corners cimport Corners
from .plane cimport Plane


cdef class PlaneEngine(LinkEngine):
    cdef readonly Plane plane
    cdef readonly Corners corners
    cdef readonly Index unplaced
    cdef Index wished_tail, wished_head, wish_at_tail, wish_at_head

    cpdef void wish(self, Index tail, Index head, Index at_tail, Index at_head)
