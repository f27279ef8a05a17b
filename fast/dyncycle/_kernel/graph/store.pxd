cimport cython

from ..base.counters cimport Counters
from ..base.records cimport EdgeRef
from ..base.scalars cimport NONE, Count, Flag, Index, Weight, ref, small_int
from ..base.vectors cimport IndexVector
from .calls cimport EDGE_ABSENT, EDGE_PRESENT, NODE_ABSENT, NODE_PRESENT
from .edge_table cimport EdgeTable
from .engine cimport Engine
from .graph cimport Graph
from .journal cimport Journal


@cython.final
cdef class Store:
    cdef readonly Graph graph
    cdef EdgeTable table
    cdef Counters counters
    cdef readonly Journal journal
    cdef readonly Engine engine
    cdef readonly Flag is_attached
    cdef readonly dict node_ids
    cdef readonly list node_names
    cdef frozenset zones
    cdef IndexVector arrivals, by_small_name, small_names
    cdef readonly dict key_ids
    cdef list key_names, key_uses, free_keys

    cpdef void detach(self)
    cdef Index node_named(self, object name) except -2
    cdef void cache(self, Index small, Index node)
    cpdef Index arrival(self, Index node) noexcept
    cdef Index add_node(self, object name) except -1
    cpdef Index place_node(self, object name) except -1
    cdef Index new_slot(self, object name) except -1
    cdef void split_if_zone(self, Index node)
    cdef void remove_node(self, Index node)
    cpdef Index find(self, object source, object target, object key) except -2
    cdef Index find_between(self, Index tail, Index head, object key) except -2
    cdef Index insert(self, Index tail, Index head, Weight weight, object key) except -1
    cdef void reweight(self, Index edge, Weight weight)
    cdef void remove(self, Index edge)
    cdef void note_edge(self, Index edge)
    cpdef Index claim_key(self, object key) except -1
    cdef void release_key(self, Index key_id)
    cpdef tuple row(self, Index edge)
