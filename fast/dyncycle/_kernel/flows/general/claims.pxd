cimport cython

from ...base.heap cimport Heap
from ...base.records cimport EdgeRef, Entry
from ...base.scalars cimport NONE, Index, Weight, ref
from ...base.vectors cimport IndexVector
from ...graph.edge_table cimport EdgeTable
from ...graph.graph cimport Graph


@cython.final
cdef class Claims:
    cdef Graph graph
    cdef EdgeTable table
    cdef Heap heap
    cdef IndexVector versions

    cdef void grow(self, Index node_slots)
    cdef Index tail(self, Index claim) noexcept
    cdef Index head(self, Index claim) noexcept
    cdef Index find(self, Index tail, Index head) noexcept
    cdef Index put(self, Index tail, Index head, Weight bound) except -1
    cdef void set_bound(self, Index claim, Weight bound)
    cdef void drop(self, Index claim)
    cdef void gather(self)
    cdef Index least(self) noexcept
    cdef Weight bound(self, Index claim) noexcept
    cdef list at(self, Index node)
    cdef void rescale(self, Weight factor)
