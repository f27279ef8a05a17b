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

INFINITE: Exact = (1, 0, INT)
"""It widens no result's type."""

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

    keeps_infinity = False
    """Whether an infinite weight is an edge like any other. If not, it is no edge."""
    margin = 1

    def __init__(self, resolution: Any = None) -> None:
        self.refuses_negatives: str | None = None
        """Why negative weights are refused, if they are."""
        self.unlimited = 0
        """The integer that stands for infinity, once one is needed."""
        self.denominator = 1
        self.largest = 1
        self.kind = INT
        self.step = None if resolution is None else exact(resolution, "resolution")
        if self.step is not None and self.step[0] <= 0:
            raise InputError(f"resolution must be positive, not {resolution}")

    def is_plain(self) -> bool:
        """Whether the kernel may convert numbers without asking."""
        return self.step is None

    def parse(self, weight: Any) -> Exact:
        """The weight's exact value, rounded up to the resolution if there is one."""
        try:
            numerator, denominator, kind = exact(weight)
        except InputError:
            if is_infinity(weight):
                return INFINITE
            raise
        # Before rounding up, which could hide the sign.
        if numerator < 0 and self.refuses_negatives:
            raise InputError(f"{self.refuses_negatives}, but got {weight}")
        if self.step is None:
            return numerator, denominator, kind
        above, below, step_kind = self.step
        return -(-numerator * below // (denominator * above)) * above, below, max(kind, step_kind)

    def fit(self, weight: Exact) -> int | None:
        """A finite weight's integer, or None if the scale must first grow."""
        numerator, denominator, kind = weight
        value, remainder = divmod(numerator * self.denominator, denominator)
        if remainder or kind > self.kind or abs(value) > self.largest:
            return None
        return value

    def fit_number(self, number: Any) -> float | None:
        """The same for a user's number, with `math.inf` for infinity and None for a bad one."""
        try:
            weight = self.parse(number)
        except InputError:
            return None
        return math.inf if weight is INFINITE else self.fit(weight)

    def integer(self, weight: Exact) -> int:
        """The integer of a weight that fits."""
        return weight[0] * self.denominator // weight[1] if weight[1] else self.unlimited

    def ceiling(self, bound: Fraction) -> int:
        """An integer is below this exactly when the number that it stands for is below `bound`."""
        return math.ceil(bound * self.denominator)

    def fraction(self, value: int) -> Fraction:
        return Fraction(value, self.denominator)

    def needs(self, weights: Iterable[Exact], denominator: int, largest: int) -> tuple[int, int]:
        """The least denominator and size that serve the given ones and these weights too."""
        weights = [weight for weight in weights if weight[1]]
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


class CapacityScale(Scale):
    """An infinite capacity is an integer, `margin` times any sum of finite ones.

    So no engine need know of infinity, and an answer that involves it is told by its size.
    """

    keeps_infinity = True

    def __init__(self, resolution: Any, epsilon: Fraction) -> None:
        """An answer may be off by a factor 1 + `epsilon`."""
        super().__init__(resolution)
        self.refuses_negatives = "a capacity cannot be negative"
        self.margin = 2 + math.ceil(epsilon)

    def is_infinite(self, value: int) -> bool:
        return self.unlimited > 0 and value * self.margin > self.unlimited

    def number(self, value: int, exact: bool = False) -> Number:
        return math.inf if self.is_infinite(value) else super().number(value, exact)


class TimeScale(Scale):
    """For the second number of an edge, which is finite, at least 0, and never rounded."""

    keeps_infinity = True

    def __init__(self) -> None:
        super().__init__()
        self.refuses_negatives = "a time cannot be negative"

    def parse(self, weight: Any) -> Exact:
        time = exact(weight, "a time")
        if time[0] < 0:
            raise InputError(f"{self.refuses_negatives}, but got {weight}")
        return time
