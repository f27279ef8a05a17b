cimport cython

from ...base.counters cimport Counters
from ...base.scalars cimport NONE, Flag, Index, Weight, ref
from ...base.vectors cimport IndexVector
from ..records cimport Knot, KnotArray, KnotRef, KnotVector


@cython.final
cdef class Forest:
    cdef Counters counters
    cdef Index nodes
    cdef KnotVector knots
    cdef IndexVector stack

    cdef void hang(self, Index node, Index link, Index parent, Weight up, Weight down) noexcept
    cdef Index saturate(self, Index node) except -1
    cdef void cut(self, Index link)
    cdef Index root(self, Index node) except -1
    cdef void make_root(self, Index node)
    cdef void settle(self)
    cdef void expose(self, Index item)
    cdef Flag is_top(self, Index item) noexcept
    cdef void splay(self, Index item)
    cdef void rotate(self, Index item) noexcept
    cdef void gather(self, Index item) noexcept
    cdef void hand_down(self, Index item) noexcept
    cdef void push(self, Index item, Weight amount) noexcept
    cdef void flip(self, Index item) noexcept
