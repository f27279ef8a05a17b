"""The Python meanings of the kernel's scalar types and primitives. See scalars.pxd for C's."""

import sys
from decimal import Decimal
from typing import NamedTuple, TypeAlias, TypeVar

_T = TypeVar("_T")

Weight: TypeAlias = int
Index: TypeAlias = int
Count: TypeAlias = int
Hash: TypeAlias = int
Flag: TypeAlias = bool

NONE = -1
WEIGHT_BITS = 0


class Digits(NamedTuple):
    digits: int
    exponent: int


def printed_digits(value: float) -> Digits:
    """The decimal that a finite float prints as, digits · 10^exponent, with no trailing zero."""
    return _digits_of(float.__repr__(value))


def printed_single(value: float) -> Digits:
    """The same for a float32. Only numpy makes those, so it is loaded."""
    return _digits_of(str(sys.modules["numpy"].float32(value)))


def _digits_of(printed: str) -> Digits:
    sign, digits, exponent = Decimal(printed).as_tuple()
    text = "".join(map(str, digits)).rstrip("0")
    if not text:
        return Digits(0, 0)
    return Digits(-int(text) if sign else int(text), int(exponent) + len(digits) - len(text))


def ref(record: _T) -> _T:
    """A pointer to a record in a vector. It dangles once that vector grows."""
    return record


def prefetch(record: object) -> None:
    """Start loading a record into the cache."""


def expect_row(rows: object, index: int) -> None:
    """Start fetching the rows of a list that come soon after this one, and their fields."""


def small_int(value: object) -> int:
    """The value, if it is a plain int from 0 to 2^30. Otherwise NONE."""
    return value if type(value) is int and 0 <= value <= 1 << 30 else NONE


def is_float(value: object) -> bool:
    """Subclasses count, such as numpy's float64."""
    return isinstance(value, float)


def check_signals() -> int:
    """Raise KeyboardInterrupt if Ctrl-C was pressed. Python does so unasked."""
    return 0
