cimport cython

from ..base.counters cimport Counters
from ..base.scalars cimport NONE, Count, Index, Weight
from ..base.vectors cimport FlagVector, IndexVector, WeightArray
from ..graph.graph cimport Adjacency, Graph


@cython.final
cdef class Acyclic:
    cdef Graph darts
    cdef Counters counters
    cdef IndexVector order, path, depths, cleared
    cdef FlagVector is_done

    cdef void cancel_cycles(self, WeightArray rooms)
    cdef void search(self, Index root, WeightArray rooms)
    cdef Index retreat(self) noexcept
    cdef Index cancel(self, Index closing, WeightArray rooms) except -1
