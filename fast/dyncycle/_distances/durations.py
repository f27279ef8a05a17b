"""A schedule's bounds, which are all numbers or all durations."""

import numbers
from datetime import timedelta
from decimal import Decimal
from fractions import Fraction
from typing import Any

from dyncycle_spec import InputError, InputTypeError

from .._numbers import FLOAT, INFINITE, Exact, Scale, exact, is_infinity

DURATION = FLOAT + 1
"""One more kind of result. Its numbers are whole microseconds."""

_MICROSECOND = timedelta(microseconds=1)
_NUMPY_UNITS = {
    "W": Fraction(604_800_000_000),
    "D": Fraction(86_400_000_000),
    "h": Fraction(3_600_000_000),
    "m": Fraction(60_000_000),
    **{unit: Fraction(1000) ** (2 - i) for i, unit in enumerate("s ms us ns ps fs as".split())},
}


class DurationScale(Scale):
    """Once it has taken a duration it refuses numbers. The other way round is for its owner."""

    def __init__(self, resolution: Any) -> None:
        if not is_duration(resolution):
            super().__init__(resolution)
            return
        step = _whole(_microseconds(resolution, "resolution"), resolution, "resolution")
        if step <= 0:
            raise InputError(f"resolution must be positive, not {resolution}")
        super().__init__(step)
        self.kind = DURATION

    def is_plain(self) -> bool:
        return self.kind != DURATION and super().is_plain()

    def parse(self, weight: Any) -> Exact:
        if not is_duration(weight):
            parsed = super().parse(weight)
            if self.kind == DURATION and parsed is not INFINITE:
                raise mixture("a number", "durations")
            return parsed
        value = _microseconds(weight, "a duration")
        if self.step is None:
            return _whole(value, weight, "a duration"), 1, DURATION
        if self.kind != DURATION:
            raise mixture("a duration", "a resolution that is a number")
        return -(-value // self.step[0]) * self.step[0], 1, DURATION

    def number(self, value: int, exact: bool = False) -> Any:
        if self.kind != DURATION:
            return super().number(value, exact)
        return duration(value // self.denominator)


def is_duration(bound: Any) -> bool:
    """pandas' `Timedelta` is a `timedelta`."""
    return isinstance(bound, timedelta) or type(bound).__name__ == "timedelta64"


def duration(microseconds: int) -> timedelta:
    try:
        return _MICROSECOND * microseconds
    except OverflowError:
        raise InputError(
            f"{microseconds:,} microseconds are more than a timedelta can hold; "
            "for no bound, leave it out"
        ) from None


def mixture(given: str, held: str) -> InputTypeError:
    return InputTypeError(
        f"durations cannot be mixed with numbers: {given} is given to a schedule with {held}"
    )


def negated(bound: Any) -> Any:
    """Exactly, which `-` is not for Decimals and numpy's integers. A bad bound stays as it is."""
    if isinstance(bound, Decimal):
        return bound.copy_negate()
    if isinstance(bound, numbers.Integral) and not is_duration(bound):
        return -int(bound)
    try:
        return -bound
    except TypeError:
        return bound
    except OverflowError:
        raise InputError(f"at_least is too long for a timedelta to negate: {bound}") from None


def require_bounds(at_least: Any, at_most: Any) -> None:
    """Word the error for a bad bound as the user gave it, before it is negated."""
    for name, bound, weight in (
        ("at_least", at_least, negated(at_least)),
        ("at_most", at_most, at_most),
    ):
        if is_duration(bound):
            _microseconds(bound, name)
        elif bound is not None and not is_infinity(weight):
            exact(bound, name)
            other = at_most if name == "at_least" else at_least
            if is_duration(other):
                raise InputTypeError(
                    f"durations cannot be mixed with numbers: {name} is {bound}, "
                    f"and the other bound is the duration {other}"
                )


def _microseconds(given: Any, name: str) -> int | Fraction:
    if type(given) is timedelta:
        return given // _MICROSECOND
    if hasattr(given, "to_timedelta64"):
        given = given.to_timedelta64()
    elif isinstance(given, timedelta):
        return given // _MICROSECOND
    import numpy

    unit, count = numpy.datetime_data(given.dtype)
    if numpy.isnat(given) or unit not in _NUMPY_UNITS:
        raise InputError(f"{name} must have a fixed length, which {given!r} has not")
    return int(given.astype("int64")) * count * _NUMPY_UNITS[unit]


def _whole(microseconds: int | Fraction, given: Any, name: str) -> int:
    if microseconds.denominator != 1:
        raise InputError(
            f"{name} must be whole microseconds, as answers are timedeltas, not {given!r}"
        )
    return int(microseconds)
