cimport cython

from ..base.counters cimport Counters
from ..base.records cimport EdgeRef
from ..base.scalars cimport NONE, Count, Flag, Index, Weight, ref
from ..base.vectors cimport FlagVector, IndexVector
from ..graph.edge_table cimport EdgeTable
from ..graph.graph cimport Adjacency, Graph


@cython.final
cdef class Roles:
    cdef list names
    cdef frozenset closed_names
    cdef FlagVector closed
    cdef IndexVector stand_ins

    cdef void admit(self, Index node)
    cdef Index stand_in(self, Index node) noexcept
    cdef Flag bars(self, Index tail, Index head) noexcept


cdef class Links:
    cdef Counters counters
    cdef Roles roles
    cdef readonly Graph darts
    cdef EdgeTable table
    cdef public Index most_scanned
    cdef IndexVector dart_of, uses
    cdef readonly Index nodes

    cdef void gather(self, Graph graph)
    cdef Count find_leaders(self, Graph graph) except -1
    cdef void grow(self, Index node_slots)
    cpdef Index find(self, Index tail, Index head) except -2
    cdef EdgeTable indexed(self)
    cpdef Index tail(self, Index dart) noexcept
    cpdef Index head(self, Index dart) noexcept
    cpdef Index degree(self, Index node) noexcept
    cdef Weight capacity(self, Index dart) noexcept
    cdef Index join(self, Index tail, Index head) except -1
    cdef void unlink(self, Index dart)
