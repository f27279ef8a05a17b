cimport cython

from ...base.counters cimport Counters
from ...base.heap cimport Heap
from ...base.records cimport Entry
from ...base.scalars cimport NONE, Count, Flag, Index, Weight
from ...base.vectors cimport FlagVector, IndexVector
from ...graph.graph cimport Graph
from .ball cimport Ball
from .scope cimport Scope


@cython.final
cdef class PathSearch:
    cdef Graph graph
    cdef Counters counters
    cdef readonly Scope scope
    cdef Index min_edges, max_edges, anchor, root, node, hops
    cdef Count negatives, wanted, offers, allowance
    cdef public Count patience, shallow
    cdef Weight limit, least_cut, weight
    cdef Flag is_limited, is_cut, is_rooted_at_edge
    cdef Ball ahead, back, recheck
    cdef IndexVector path
    cdef FlagVector is_fresh
    cdef list frames, cycles
    cdef Heap kept

    cdef void set_limit(self, Weight limit) noexcept
    cdef void aim_above(self, Weight bound, Index factor) noexcept
    cdef Flag cuts(self, Weight bound) noexcept
    cdef void run(self, Index root, Index first, Count wanted)
    cdef void advance(self, Index edge)
    cdef void retreat(self) noexcept
    cdef void survey(self, Ball back)
    cdef void grow(self, Ball ball, Flag meets)
    cdef Flag may_close(self, Index edge) noexcept
    cdef Flag lacks_anchor(self) noexcept
    cdef void descend(self)
    cdef void enter(self, Index depth)
    cdef void keep(self, Weight weight)
    cdef Flag is_wasteful(self) noexcept
    cdef void refresh(self, Heap frame)
