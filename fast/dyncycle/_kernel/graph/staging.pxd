cimport cython

from ..base.columns cimport FloatColumn, IntegerColumn
from ..base.scalars cimport Count, Flag, check_signals
from ..base.vectors cimport FlagVector, WeightVector
from .units cimport Units


@cython.final
cdef class Staging:
    cdef Units units
    cdef WeightVector values
    cdef FlagVector absent
    cdef readonly list misfits
    cdef readonly Count size

    cdef void start(self, Count size)
    cdef Flag take(self, object number)
    cdef void keep(self)
    cdef Flag is_hopeless(self)
    cdef void take_all(self, object numbers)
    cdef void take_column(self, object column)
    cdef void take_integers(self, IntegerColumn column)
    cdef void take_floats(self, FloatColumn column)
