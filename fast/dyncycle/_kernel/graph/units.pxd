cimport cython

from ..base.scalars cimport Digits, Flag, Index, Weight, is_float, printed_digits, printed_single
from ..base.vectors cimport WeightVector


@cython.final
cdef class Units:
    cdef object scale
    cdef Weight value
    cdef Flag is_absent
    cdef Flag takes_ints, takes_decimals, takes_floats, takes_negatives, keeps_infinity
    cdef public Weight unlimited
    cdef WeightVector multipliers, bounds
    cdef set integer_types
    cdef object single_type
    cdef Weight last_value
    cdef public object last_number

    cpdef void forget(self)
    cdef Flag convert(self, object number)
    cdef Flag from_other(self, object number)
    cdef Flag from_int(self, object number)
    cdef Flag from_decimal_text(self, str text)
    cdef Flag from_float(self, double number) noexcept
    cdef Flag from_infinity(self) noexcept
    cdef Flag from_printed(self, Digits printed) noexcept
    cdef Flag from_digits(self, Weight digits, Index exponent) noexcept
    cdef Flag shows_integers(self) noexcept
    cdef object number(self, Weight value)
