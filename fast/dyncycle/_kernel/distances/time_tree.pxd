cimport cython

from ..base.records cimport EdgeRef
from ..base.scalars cimport NONE, Flag, Index, Weight, ref
from ..base.vectors cimport CountVector, FlagVector, IndexVector, WeightVector
from ..graph.graph cimport Adjacency, Graph


@cython.final
cdef class TimeTree:
    cdef Graph graph
    cdef Index origin
    cdef readonly Flag forward
    cdef public Flag is_stale
    cdef Adjacency outward, inward
    cdef Weight far, horizon
    cdef WeightVector labels
    cdef IndexVector parents, loose, violated
    cdef FlagVector is_loose
    cdef CountVector stamps

    cdef void reset(self)
    cdef void add_node(self, Index node)
    cdef Flag is_kept(self)
    cpdef Flag is_bound(self, Index node)
    cdef Index upper_end(self, Index edge) noexcept
    cdef Index lower_end(self, Index edge) noexcept
    cdef void notice(self, Index edge)
    cdef void loosen(self, Index node)
