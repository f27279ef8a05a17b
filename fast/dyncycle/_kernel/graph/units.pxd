cimport cython

from ..base.scalars cimport Digits, Flag, Index, Weight, printed_digits
from ..base.vectors cimport WeightVector


@cython.final
cdef class Units:
    cdef Weight value
    cdef object fallback
    cdef Flag takes_ints, takes_decimals, takes_floats
    cdef public Flag takes_negatives
    cdef WeightVector multipliers, bounds

    cdef Flag convert(self, object number)
    cdef Flag from_decimal_text(self, str text)
    cdef Flag from_float(self, double number) noexcept
    cdef Flag from_digits(self, Weight digits, Index exponent) noexcept
