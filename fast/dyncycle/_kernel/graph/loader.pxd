cimport cython

from ..base.columns cimport FloatColumn, IndexColumn, IntegerColumn
from .edge_table cimport EdgeTable
from ..base.records cimport EdgeRef
from ..base.scalars cimport NONE, Flag, Index, Weight, check_signals, expect_row, ref, small_int
from .store cimport Store
from .units cimport Units
from ..base.vectors cimport FlagVector


@cython.final
cdef class Loader:
    cdef Store store
    cdef Units units
    cdef FlagVector closed
    cdef readonly Flag has_unlimited

    cdef Index node(self, object name) except -1
    cdef void append(self, object source, object target, Flag has_key, object key)
    cdef void append_converted(self, Index tail, Index head, Index key_id)
    cpdef void append_numbered(self, Index tail, Index head, Weight weight, Index key_id)
    cdef void discard(self, Index edge, Index earlier)
    cdef Flag is_taken(self, Index edge, object key)
