cimport cython

from ..base.columns cimport FloatColumn, IndexColumn, IntegerColumn
from .edge_table cimport EdgeTable
from ..base.records cimport EdgeRef
from ..base.scalars cimport NONE, Flag, Index, Weight, check_signals, ref
from .store cimport Store
from .units cimport Units
from ..base.vectors cimport IndexVector


@cython.final
cdef class Loader:
    cdef Store store
    cdef Units units
    cdef IndexVector small_names

    cdef Index node(self, object name) except -1
    cdef Index named_node(self, object name) except -1
    cpdef void append(self, object source, object target, Weight weight, Flag has_key, object key)
    cpdef void append_numbered(self, Index tail, Index head, Weight weight, Index key_id)
    cdef Flag is_taken(self, Index edge, object key)
