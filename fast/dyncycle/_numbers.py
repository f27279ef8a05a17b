"""Users' numbers as integers over one common denominator, and back, with nothing rounded."""

import math
import numbers
from collections.abc import Iterable
from decimal import MAX_EMAX, MAX_PREC, MIN_EMIN, Context, Decimal
from fractions import Fraction
from typing import Any, TypeAlias

from dyncycle_spec import InputError, InputTypeError, Number

INT, DECIMAL, FRACTION, FLOAT = range(4)
"""The kinds of result, from the narrowest to the widest."""

MOST_DIGITS = 10_000
"""The limit on a Decimal's exponent: a short text could otherwise stand for gigabytes."""

Exact: TypeAlias = tuple[int, int, int]
"""A numerator, a positive denominator, and the kind of the number that they came from."""

_UNROUNDED = Context(prec=MAX_PREC, Emax=MAX_EMAX, Emin=MIN_EMIN)


def exact(number: Any, name: str = "a weight") -> Exact:
    """A float means the decimal that it prints as."""
    if isinstance(number, int):
        return int(number), 1, INT
    if isinstance(number, Decimal):
        return *_decimal_ratio(number, name), DECIMAL
    if _is_duration(number):
        raise InputTypeError(
            f"{name} must be a number, not the duration {number!r:.60}; "
            "divide it by a unit, such as numpy.timedelta64(1, 's')"
        )
    if isinstance(number, numbers.Integral):
        return int(number), 1, INT
    if isinstance(number, numbers.Rational):
        return int(number.numerator), int(number.denominator), FRACTION
    if isinstance(number, float):
        return *_printed_ratio(float.__repr__(number), name), FLOAT
    if isinstance(number, numbers.Real) and type(number).__module__ == "numpy":
        return *_printed_ratio(str(number), name), FLOAT
    raise InputTypeError(
        f"{name} must be an int, float, Decimal or Fraction, "
        f"not {type(number).__name__} ({number!r:.60})"
    )


def fraction(number: Any, name: str) -> Fraction:
    return Fraction(*exact(number, name)[:2])


def is_infinity(number: Any) -> bool:
    if isinstance(number, Decimal):
        return number.is_infinite() and number > 0
    return isinstance(number, numbers.Real) and not _is_duration(number) and number == math.inf


def _is_duration(number: Any) -> bool:
    """numpy counts these among the integers, though each has a unit of its own."""
    return type(number).__name__ == "timedelta64"


def _decimal_ratio(number: Decimal, name: str) -> tuple[int, int]:
    if not number.is_finite():
        raise InputError(f"{name} must be finite, not {number}")
    if abs(number.adjusted()) > MOST_DIGITS and number:
        raise InputError(f"{name} has an exponent beyond ±{MOST_DIGITS:,}: {number:.3e}")
    return number.as_integer_ratio() if number else (0, 1)


def _printed_ratio(text: str, name: str) -> tuple[int, int]:
    """Over a power of ten, so that all floats with as many places fit the same denominator."""
    numerator, denominator = _decimal_ratio(Decimal(text), name)
    power: int = 10 ** _places(denominator)
    return numerator * (power // denominator), power


def _places(denominator: int) -> int:
    """The least k such that the denominator, made of twos and fives, divides 10^k."""
    twos = (denominator & -denominator).bit_length() - 1
    return max(twos, round(math.log(denominator >> twos, 5)))


class Scale:
    """The integer x stands for x / `denominator`, and no weight's x exceeds `largest` in size."""

    def __init__(self, resolution: Any = None) -> None:
        self.denominator = 1
        self.largest = 1
        self.kind = INT
        self.step = None if resolution is None else exact(resolution, "resolution")
        if self.step is not None and self.step[0] <= 0:
            raise InputError(f"resolution must be positive, not {resolution}")

    def parse(self, weight: Any) -> Exact:
        """The weight's exact value, rounded up to the resolution if there is one."""
        numerator, denominator, kind = exact(weight)
        if self.step is None:
            return numerator, denominator, kind
        above, below, step_kind = self.step
        return -(-numerator * below // (denominator * above)) * above, below, max(kind, step_kind)

    def fit(self, weight: Exact) -> int | None:
        """The weight's integer, or None if the scale must first grow."""
        numerator, denominator, kind = weight
        value, remainder = divmod(numerator * self.denominator, denominator)
        if remainder or kind > self.kind or abs(value) > self.largest:
            return None
        return value

    def fit_number(self, weight: Any) -> int | None:
        try:
            return self.fit(self.parse(weight))
        except InputError:
            return None

    def integer(self, weight: Exact) -> int:
        """The integer of a weight that fits."""
        return weight[0] * self.denominator // weight[1]

    def ceiling(self, bound: Fraction) -> int:
        """An integer is below this exactly when the number that it stands for is below `bound`."""
        return math.ceil(bound * self.denominator)

    def fraction(self, value: int) -> Fraction:
        return Fraction(value, self.denominator)

    def needs(self, weights: Iterable[Exact], denominator: int, largest: int) -> tuple[int, int]:
        """The least denominator and size that serve the given ones and these weights too."""
        weights = list(weights)
        common = math.lcm(denominator, *{weight[1] for weight in weights})
        sizes = (abs(weight[0]) * (common // weight[1]) for weight in weights)
        return common, max(largest * (common // denominator), max(sizes, default=1), 1)

    def number(self, value: int, exact: bool = False) -> Number:
        """The number that an integer stands for, in the widest type given so far.

        A float is rounded once. With `exact`, or past the range of floats, it is a Fraction.
        """
        if self.kind == INT:
            return value // self.denominator
        if self.kind == FLOAT and not exact:
            try:
                return value / self.denominator
            except OverflowError:
                pass
        ratio = self.fraction(value)
        if self.kind != DECIMAL:
            return ratio
        places = _places(ratio.denominator)
        digits = ratio.numerator * (10**places // ratio.denominator)
        return Decimal(digits).scaleb(-places, _UNROUNDED)
