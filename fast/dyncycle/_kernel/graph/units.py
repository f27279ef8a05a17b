"""The quick way from a user's number to the kernel's integer."""

from __future__ import annotations

from collections.abc import Callable
from decimal import Decimal
from typing import Any

import cython

if not cython.compiled:
    from ..base.scalars import Digits, Flag, Index, Weight, printed_digits
    from ..base.vectors import WeightVector


class Units:
    """Converts only numbers that fit the present denominator, size and result type.

    For any other it says no, and the caller makes room first. Ints, floats and short Decimals are
    converted here, the rest by the `fallback`.
    """

    def __init__(self) -> None:
        self.value = 0
        self.fallback: Any = None
        self.takes_ints = False
        self.takes_decimals = False
        self.takes_floats = False
        self.takes_negatives = True
        # By decimal exponent + 40: its worth in kernel units, and the largest digits it may have.
        self.multipliers = WeightVector()
        self.bounds = WeightVector()

    def configure(
        self,
        denominator: int,
        largest: int,
        takes_ints: Flag,
        takes_decimals: Flag,
        takes_floats: Flag,
        fallback: Callable[[Any], int | None],
    ) -> None:
        self.takes_ints = takes_ints
        self.takes_decimals = takes_decimals
        self.takes_floats = takes_floats
        self.fallback = fallback
        self.multipliers.assign(80, 0)
        self.bounds.assign(80, 0)
        ten: Any = 10
        slot: Any
        for slot in range(80) if takes_decimals else [40]:
            multiplier, remainder = divmod(denominator * ten**slot, ten**40)
            if takes_ints and remainder == 0 and multiplier <= largest:
                self.multipliers[slot] = multiplier
                self.bounds[slot] = largest // multiplier

    def convert(self, number: Any) -> Flag:
        """Put the number's integer into `value`, or return False."""
        if type(number) is int and self.takes_ints:
            try:
                return self.from_digits(number, 0)
            except OverflowError:
                return False
        if type(number) is float and self.from_float(number):
            return True
        if type(number) is Decimal and self.takes_decimals and self.from_decimal_text(str(number)):
            return True
        scaled = self.fallback(number)
        if scaled is None:
            return False
        self.value = scaled
        return self.takes_negatives or self.value >= 0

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
        # NaN and the infinities fail the second test.
        if not self.takes_floats or number - number != 0:
            return False
        printed: Digits = printed_digits(number)
        return -40 <= printed.exponent < 40 and self.from_digits(printed.digits, printed.exponent)

    def from_digits(self, digits: Weight, exponent: Index) -> Flag:
        bound: Weight = self.bounds[exponent + 40]
        if digits > bound or digits < (-bound if self.takes_negatives else 0):
            return False
        self.value = digits * self.multipliers[exponent + 40]
        return True
