cimport cython

from .graph cimport Graph
from ..base.records cimport EdgeRef
from ..base.scalars cimport NONE, Count, Hash, Index, prefetch, ref
from ..base.vectors cimport IndexVector


@cython.final
cdef class EdgeTable:
    cdef Graph graph
    cdef IndexVector slots
    cdef Count count

    cdef Count home(self, Index tail, Index head, Index key) noexcept
    cdef Count home_of(self, Index edge) noexcept
    cdef Index find(self, Index tail, Index head, Index key) noexcept
    cdef Count probe(self, Index tail, Index head, Index key) noexcept
    cdef Index claim(self, Index edge) noexcept
    cdef void expect(self, Index edge) noexcept
    cdef void expect_ends(self, Index tail, Index head) noexcept
    cdef void expect_record(self, Index tail, Index head) noexcept
    cdef void reserve(self, Count count)
    cdef void add(self, Index edge)
    cdef void place(self, Index edge) noexcept
    cdef void remove(self, Index edge) noexcept
