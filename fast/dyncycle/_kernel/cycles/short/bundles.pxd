cimport cython

from ...base.records cimport EdgeRef
from ...base.scalars cimport NONE, Count, Hash, Index, ref
from ...base.vectors cimport IndexVector
from ...graph.graph cimport Graph


@cython.final
cdef class Bundles:
    cdef Graph graph
    cdef IndexVector chains, after, before

    cdef void load(self)
    cdef Count home(self, Index tail, Index head) noexcept
    cdef void add(self, Index edge)
    cdef void link(self, Index edge) noexcept
    cdef void remove(self, Index edge) noexcept
    cdef Index find(self, Index tail, Index head, Index previous) noexcept
