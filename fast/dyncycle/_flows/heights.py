"""The heights of a cut or flow ladder, and the search for the two that enclose the answer."""

import math
from fractions import Fraction
from typing import Any

from .._numbers import DECIMAL, INT, Scale


class Heights:
    """Like floating-point numbers: m·2^k grains, for every m below 2⌈1/ε⌉ and every k.

    So each height is one grain above the last, or at most 1 + ε times it, and there are about 1/ε
    for each doubling. They need no range, and a rung is built only when a search asks for it.
    """

    def __init__(self, epsilon: Fraction, scale: Scale, low: Fraction | None) -> None:
        """`low` is a lower bound on all positive capacities."""
        self._steps = math.ceil(1 / epsilon)
        self._grain = _grain(scale)
        self._lowest = self._grain if low is None else self.floor(scale.ceiling(low))

    def floor(self, value: int) -> int:
        """The highest height that is at most the value, or else the lowest."""
        grains = max(value // self._grain, 1)
        shift = self._shift(grains)
        return (grains >> shift << shift) * self._grain

    def above(self, height: int) -> int:
        """The next height."""
        if height == 0:
            return self._lowest
        return height + (self._grain << self._shift(height // self._grain))

    def _shift(self, grains: int) -> int:
        return max((grains // self._steps).bit_length() - 1, 0)

    def bracket(self, ladder: Any, most: int | None) -> bool:
        """Find a silent rung, and a cut below the next height. False if that needs one past `most`.

        The search starts at the last answer. It takes a short step and a long one in turn, so an
        answer that has hardly moved asks two rungs, and any other O(log(range/ε)).
        """
        if not ladder.is_open() or ladder.is_current:
            return True
        silent, cut = 0, None
        height = max(self.floor(ladder.start or ladder.guess()), self._lowest)
        is_short_step = True
        while cut is None or cut >= self.above(silent):
            if most is not None and height > most:
                return False
            if ladder.fires(height):
                cut, ladder.start = ladder.ceiling, height
            else:
                silent = height
            if cut is None:
                aim = silent if is_short_step else 2 * silent
            else:
                aim = cut if is_short_step else (silent + cut) // 2
            height = max(self.floor(aim), self.above(silent))
            is_short_step = not is_short_step
        ladder.floor, ladder.start, ladder.is_current = silent, silent or ladder.start, True
        return True


def _grain(scale: Scale) -> int:
    """The least integer that stands for a number of the results' type. Capacities are multiples."""
    if scale.kind == INT:
        return scale.denominator
    if scale.kind == DECIMAL:
        tens = 10 ** scale.denominator.bit_length()
        return scale.denominator // math.gcd(scale.denominator, tens)
    return 1
