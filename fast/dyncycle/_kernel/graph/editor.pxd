from ..base.records cimport Undo
from ..base.scalars cimport NONE, Count, Flag, Index, Weight
from .calls cimport EDGE_ABSENT, EDGE_PRESENT, NODE_ABSENT, NODE_PRESENT, REMARK
from .journal cimport Journal
from .store cimport Store


cdef class Editor:
    cdef readonly Store store
    cdef Journal journal
    cdef readonly object host
    cdef Flag vets
    cdef dict watched

    cdef Index find_node(self, object name) except -2
    cdef Index find_edge(self, Index tail, Index head, object key) except -2
    cdef Index require_edge(self, object source, object target, object key) except -1
    cpdef Index ensure_node(self, object name) except -1
    cpdef void drop_node(self, Index node)
    cpdef void set_edge(self, Index tail, Index head, object key, Weight weight, Flag is_absent)
    cdef void insert(self, Index tail, Index head, Weight weight, object key)
    cpdef void drop(self, Index edge)
    cpdef void commit(self)
    cdef void revert(self, Undo entry)
    cdef void roll_back(self, Count start)
    cdef void unwind(self, Count start)
