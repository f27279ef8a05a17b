"""The Python meanings of the kernel's scalar types and primitives. See scalars.pxd for C's."""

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
    sign, digits, exponent = Decimal(repr(value)).as_tuple()
    text = "".join(map(str, digits)).rstrip("0")
    if not text:
        return Digits(0, 0)
    return Digits(-int(text) if sign else int(text), int(exponent) + len(digits) - len(text))


def ref(record: _T) -> _T:
    """A pointer to a record in a vector. It dangles once that vector grows."""
    return record


def prefetch(record: object) -> None:
    """Start loading a record into the cache."""


def check_signals() -> int:
    """Raise KeyboardInterrupt if Ctrl-C was pressed. Python does so unasked."""
    return 0
