cimport cython

from ...base.scalars cimport NONE, Flag, Index, ref
from ...base.vectors cimport IndexVector
from .hierarchy cimport Hierarchy
from .placement cimport Placement
from .records cimport BY_ARC, BY_DART, BY_SEED, MarkRef
from .search cimport Search


@cython.final
cdef class Unpacker:
    cdef Hierarchy hierarchy
    cdef IndexVector hops, arcs, arrivals

    cdef Flag collect(self, Index node)
    cdef void unpack(self, Index source)
    cdef void append(self, Index arc, Index source)
