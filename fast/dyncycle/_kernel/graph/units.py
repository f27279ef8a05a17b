"""From a user's number to the kernel's integer, and back."""

from __future__ import annotations

from decimal import Decimal
from math import inf
from numbers import Integral
from operator import index
from typing import Any

import cython

if not cython.compiled:
    from ..base.scalars import Digits, Flag, Index, Weight, is_float, printed_digits, printed_single
    from ..base.vectors import WeightVector


class Units:
    """Converts only numbers that fit the present denominator, size and result type.

    For any other it says no, and the caller makes room first. Ints, floats, short Decimals and
    numpy's scalars are converted here, and the rest by the `scale`, which has the last word.
    """

    def __init__(self, scale: Any) -> None:
        self.scale = scale
        self.value = 0
        # Whether the last number was an infinite weight, which means no edge.
        self.is_absent = False
        self.takes_negatives = not scale.refuses_negatives
        self.keeps_infinity = scale.keeps_infinity
        self.unlimited = 0
        # By decimal exponent + 40: its worth in kernel units, and the largest digits it may have.
        self.multipliers = WeightVector()
        self.bounds = WeightVector()
        # numpy is never imported here, so its types are learnt as they come.
        self.integer_types: set[type] = set()
        self.single_type: Any = None
        self.last_value = 0
        self.forget()

    def forget(self) -> None:
        """Leave all numbers to the scale, which is about to change, until `configure`."""
        self.takes_ints = False
        self.takes_decimals = False
        self.takes_floats = False
        self.last_number: Any = None

    def configure(self, takes_decimals: Flag, takes_floats: Flag) -> None:
        self.multipliers.assign(80, 0)
        self.bounds.assign(80, 0)
        ten: Any = 10
        slot: Any
        for slot in range(80) if takes_decimals else [40]:
            multiplier, remainder = divmod(self.scale.denominator * ten**slot, ten**40)
            if remainder == 0 and multiplier <= self.scale.largest:
                self.multipliers[slot] = multiplier
                self.bounds[slot] = self.scale.largest // multiplier
        self.takes_ints = True
        self.takes_decimals = takes_decimals
        self.takes_floats = takes_floats

    def convert(self, number: Any) -> Flag:
        """Set `value` and `is_absent`, or return False."""
        self.is_absent = False
        if type(number) is int and self.takes_ints:
            return self.from_int(number)
        if is_float(number) and self.from_float(number):
            return True
        return self.from_other(number)

    def from_other(self, number: Any) -> Flag:
        kind = type(number)
        if kind in self.integer_types and self.takes_ints:
            return self.from_int(index(number))
        if kind is self.single_type and self.takes_floats:
            single: cython.double = float(number)
            if single - single == 0 and self.from_printed(printed_single(single)):
                return True
        if kind is Decimal and self.takes_decimals and self.from_decimal_text(str(number)):
            return True
        scaled = self.scale.fit_number(number)
        if scaled is None:
            return False
        if scaled is inf:
            return self.from_infinity()
        if self.takes_ints and kind.__module__ == "numpy":
            if isinstance(number, Integral):
                self.integer_types.add(kind)
            elif kind.__name__ == "float32":
                self.single_type = kind
        self.value = scaled
        return True

    def from_int(self, number: Any) -> Flag:
        try:
            return self.from_digits(number, 0)
        except OverflowError:
            return False

    def from_decimal_text(self, text: str) -> Flag:
        """Takes up to 18 characters of digits, sign and point. It declines exponents, NaN and ∞."""
        if len(text) > 18:
            return False
        digits: Weight = 0
        exponent: Index = 0
        past_point: Flag = False
        for character in text:
            code: Index = ord(character)
            if 48 <= code <= 57:
                digits = digits * 10 + (code - 48)
                if past_point:
                    exponent -= 1
            elif character == ".":
                past_point = True
            elif character != "-":
                return False
        return self.from_digits(-digits if text[0] == "-" else digits, exponent)

    def from_float(self, number: float) -> Flag:
        # NaN and the infinities. Arithmetic on numpy's would give a warning.
        if not abs(number) <= 1.7976931348623157e308:
            return number > 0 and self.from_infinity()
        return self.takes_floats and self.from_printed(printed_digits(number))

    def from_infinity(self) -> Flag:
        self.is_absent = not self.keeps_infinity
        self.value = self.unlimited
        return self.is_absent or self.unlimited != 0

    def from_printed(self, printed: Digits) -> Flag:
        return -40 <= printed.exponent < 40 and self.from_digits(printed.digits, printed.exponent)

    def from_digits(self, digits: Weight, exponent: Index) -> Flag:
        bound: Weight = self.bounds[exponent + 40]
        if digits > bound or digits < (-bound if self.takes_negatives else 0):
            return False
        self.value = digits * self.multipliers[exponent + 40]
        self.is_absent = False
        return True

    def shows_integers(self) -> Flag:
        """Whether a finite integer of the kernel is the user's number too, with no conversion."""
        is_plain: Flag = cython.compiled and self.takes_ints and not self.takes_decimals
        return is_plain and self.multipliers[40] == 1

    def number(self, value: Weight) -> Any:
        """The user's number for an answer, which is most often the last one again."""
        if self.last_number is None or value != self.last_value:
            self.last_number = self.scale.number(value)
            self.last_value = value
        return self.last_number
