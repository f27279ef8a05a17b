"""Lengths that may be ∞, for loops too tight to test a flag. See lengths.pxd for C's meanings.

In C, ∞ is a quarter of the greatest weight, so that two of them can be added, and any length above
half of that counts as ∞. No path weighs a thirty-second of that half, either way.
"""

import math
from typing import cast

NO_PATH = cast(int, math.inf)


def is_finite(length: int) -> bool:
    return not isinstance(length, float)


def plain(length: int) -> int:
    """Every ∞ becomes `NO_PATH` itself, so that it equals any other."""
    return length


def plus(first: int, second: int) -> int:
    """Pass the sum through `lesser` before adding to it again."""
    return NO_PATH if isinstance(first, float) or isinstance(second, float) else first + second


def lesser(first: int, second: int) -> int:
    return second if second < first else first
