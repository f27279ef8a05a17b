from ..base.counters cimport Counters
from ..base.records cimport EdgeRef
from ..base.scalars cimport NONE, Count, Flag, Index, Weight, ref
from ..base.vectors cimport FlagVector
from ..graph.engine cimport Engine
from ..graph.graph cimport Graph
from .links cimport Links


cdef class LinkEngine(Engine):
    cdef readonly Links links

    cpdef Weight value(self) except *
    cdef Index place(self, Index tail, Index head) except -2
    cdef Flag is_barred(self, Index edge) noexcept
    cdef void add_capacity(self, Index edge, Weight amount)
    cdef void linked(self, Index dart)
    cdef void unlinking(self, Index dart)
    cdef void unlinked(self, Index dart)
    cdef void resized(self, Index dart, Weight old)
