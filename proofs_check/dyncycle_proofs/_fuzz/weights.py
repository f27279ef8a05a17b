"""Weights chosen to break things. A run keeps to one palette, so that its weights collide."""

from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from random import Random
from typing import Any, TypeAlias

Palette: TypeAlias = Callable[[Random], Any]


def ties(random: Random) -> int:
    return random.randint(1, 2)


def zeros(random: Random) -> int:
    return random.choice([0, 0, 1, 2])


def small(random: Random) -> int:
    return random.randint(0, 9)


def spread(random: Random) -> int:
    return random.randint(1, 1000)


def signed(random: Random) -> int:
    return random.randint(-3, 7)


def signed_ties(random: Random) -> int:
    return random.choice([-1, 0, 1, 1, 2])


def tenths(random: Random) -> float:
    """Sums such as 0.1 + 0.7 − 0.8, which binary arithmetic gets wrong."""
    return random.randint(-3, 9) / 10


def long_floats(random: Random) -> float:
    return random.uniform(-0.2, 1)


def mixed_types(random: Random) -> Any:
    """Mostly ints, so that the denominator and the type of results grow in mid-run."""
    top = random.randint(-4, 12)
    if random.random() < 0.8:
        return top
    return random.choice([Decimal(top) / 8, Decimal(top) / 10, Fraction(top, 3), top / 4])


def exponents(random: Random) -> Decimal:
    """Those that print with an E, such as 2.5E+3 and 4E-7, beside those that do not."""
    return Decimal(random.randint(-9, 40)).scaleb(random.choice([-8, -7, -1, 0, 1, 1, 2]))


def new_denominators(random: Random) -> Fraction:
    return Fraction(random.randint(-2000, 9000), random.randint(1, 2000))


def huge(random: Random) -> int:
    """At the edges of 64 bits, of the compiled kernel's range, and of 128 bits."""
    if random.random() < 0.4:
        return random.randint(0, 3)
    bits = random.choices([63, 64, 90, 91, 126, 127, 128], [4, 4, 20, 3, 1, 1, 1])[0]
    return random.choice([1, 1, 1, -1]) * ((1 << bits) + random.randint(-2, 1))


def brim(random: Random) -> int:
    """As large as the compiled kernel takes, and never larger."""
    return random.choice([1, 1, -1]) * ((1 << 91) - random.randint(0, 2))


PALETTES: list[Palette] = [
    *[ties, zeros, small, spread, signed, signed_ties] * 2,
    *[tenths, long_floats, mixed_types, mixed_types, exponents, new_denominators, huge, brim],
]

BAD_WEIGHTS = [float("nan"), -float("inf"), Decimal("NaN"), "3", None]
