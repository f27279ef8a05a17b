cimport cython

from ...base.records cimport Entry, EntryVector
from ...base.scalars cimport NONE, Count, Flag, Index, Weight
from ...base.vectors cimport IndexVector
from ...graph.graph cimport Adjacency, Graph


@cython.final
cdef class Ball:
    cdef Flag forward
    cdef Adjacency side
    cdef EntryVector labels
    cdef IndexVector labelled, latest, nodes, sizes
    cdef Index depth, rim
    cdef Count cost, spent

    cdef void start(self, Index centre, Weight distance)
    cdef Flag is_open(self) noexcept
    cdef void deepen(self)
    cdef void offer(self, Index node, Weight distance)
    cdef Index label(self, Index node, Index hops) noexcept
    cdef Index size(self, Index hops) noexcept
