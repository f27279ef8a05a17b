from ..counters cimport Counters
from ..engine cimport Engine
from ..graph cimport Graph
from ..records cimport EdgeRef
from ..scalars cimport NONE, Count, Flag, Index, Weight, ref
from ..vectors cimport FlagVector, IndexVector
from .corners cimport Corners
from .embedding cimport Plane


cdef class PlaneEngine(Engine):
    cdef readonly Plane plane
    cdef readonly Corners corners
    cdef readonly Index unplaced
    cdef Index wished_tail, wished_head, wish_at_tail, wish_at_head

    cdef Index place(self, Index tail, Index head) except -2
    cdef void add_capacity(self, Index dart, Weight amount)
    cdef void linked(self, Index dart)
    cdef void unlinking(self, Index dart)
    cdef void unlinked(self, Index dart)
    cdef void resized(self, Index dart, Weight old)
