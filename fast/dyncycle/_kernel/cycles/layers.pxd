cimport cython

from ..base.counters cimport Counters
from ..graph.graph cimport Adjacency, Graph
from ..search.ordering cimport Ordering
from ..base.scalars cimport NONE, Count, Flag, Index
from ..base.vectors cimport IndexVector
from ..search.view cimport View


@cython.final
cdef class Layers:
    cdef Graph graph
    cdef Counters counters
    cdef View view
    cdef Flag is_allowed
    cdef IndexVector flooded
    cdef Count searched, merged, passes
    cdef public Count patience

    cdef void inserted(self, Index edge)
    cdef Flag separates(self, Index edge) noexcept
    cdef Count one_pass(self) noexcept
    cdef void sort_if_due(self)
    cdef void sort(self)
    cdef Count flood(self, Adjacency side, Index node, Index layer, Index limit)
    cdef Index widest(self) except -1
