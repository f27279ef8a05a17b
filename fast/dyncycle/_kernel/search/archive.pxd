cimport cython

from ..graph.graph cimport Graph
from ..base.records cimport EdgeRef
from ..base.scalars cimport NONE, Count, Flag, Index, Weight, ref
from ..base.vectors cimport IndexVector


@cython.final
cdef class Archive:
    cdef Graph graph
    cdef IndexVector pool, cycle
    cdef Weight weight

    cdef Flag is_full(self) noexcept
    cdef Index store(self, Index start, IndexVector cycle) except -1
    cdef Flag recall(self, Index place, Index start)
