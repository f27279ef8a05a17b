cimport cython

from ..base.counters cimport Counters
from .edge_table cimport EdgeTable
from .engine cimport Engine
from .graph cimport Graph
from ..base.scalars cimport NONE, Flag, Index, Weight


@cython.final
cdef class Store:
    cdef readonly Graph graph
    cdef EdgeTable table
    cdef Counters counters
    cdef readonly Engine engine
    cdef readonly Flag is_attached
    cdef readonly dict node_ids
    cdef readonly list node_names
    cdef dict key_ids
    cdef list key_names, key_uses, free_keys

    cpdef void detach(self)
    cpdef Index add_node(self, object name) except -1
    cpdef Index find(self, object source, object target, object key) except -2
    cpdef Index insert(self, Index tail, Index head, Weight weight, object key) except -1
    cpdef void reweight(self, Index edge, Weight weight)
    cpdef void remove(self, Index edge)
    cdef Index claim_key(self, object key) except -1
    cdef void release_key(self, Index key_id)
    cpdef tuple row(self, Index edge)
