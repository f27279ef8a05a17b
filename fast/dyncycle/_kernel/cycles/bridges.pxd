cimport cython

from ..base.counters cimport Counters
from ..base.scalars cimport NONE, Count, Flag, Index
from ..base.vectors cimport CountVector, IndexVector
from ..graph.graph cimport Adjacency, Graph


@cython.final
cdef class Bridges:
    cdef Graph graph
    cdef Counters counters
    cdef CountVector marks
    cdef IndexVector following
    cdef Count epoch, spent

    cdef Flag shows_bridge(self, Index edge, Count allowance)
