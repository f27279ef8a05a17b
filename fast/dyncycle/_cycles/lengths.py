"""The arguments that say which cycles count."""

import math
from dataclasses import dataclass
from fractions import Fraction
from numbers import Integral, Real
from typing import Any

from dyncycle_spec import InputError, InputTypeError

from .._kernel.graph.editor import MOST_ELEMENTS
from .._numbers import fraction, is_infinity
from .._structure.scaled_store import ScaledStore


@dataclass(frozen=True)
class Lengths:
    """A cycle counts if it has from `least` to `most` edges. None is no limit."""

    least: int
    most: int | None

    def options(self) -> dict[str, int | None]:
        """Defaults are left out, as in pickles from before there were such options."""
        given = {"max_edges": self.most, "min_edges": self.least if self.least > 1 else None}
        return {name: count for name, count in given.items() if count is not None}


def parse_lengths(min_edges: Any, max_edges: Any) -> Lengths:
    least = 1 if min_edges is None else parse_count(min_edges, "min_edges")
    most = None if max_edges is None else parse_count(max_edges, "max_edges")
    if most is None and least > 3:
        raise InputError(
            f"min_edges is {least}, above 3, so max_edges must be given too: "
            "long cycles can take exponential time to find"
        )
    if most is not None and least > most:
        raise InputError(f"min_edges is {least} and max_edges is {most}, so no cycle could count")
    return Lengths(least, most)


def parse_count(count: Any, name: str, least: int = 1) -> int:
    if isinstance(count, bool) or not isinstance(count, Integral):
        raise InputTypeError(f"{name} must be a whole number, not {count!r:.60}")
    if int(count) < least:
        raise InputError(f"{name} must be at least {least}, not {count}")
    return int(count)


def kernel_count(count: int) -> int:
    """No cycle is longer than the largest graph."""
    return min(count, MOST_ELEMENTS + 1)


def parse_bound(bound: Any, name: str) -> Fraction | float:
    """Exact, or one of the two infinities."""
    if is_infinity(bound):
        return math.inf
    if str(bound) in ("-inf", "-Infinity") and (
        isinstance(bound, Real) or hasattr(bound, "is_infinite")
    ):
        return -math.inf
    return fraction(bound, name)


def kernel_bound(scaled: ScaledStore[Any], bound: Fraction | float) -> int | None:
    """An integer that the same cycles weigh less than, and that the kernel can hold. None is ∞."""
    if bound == math.inf:
        return None
    reach = scaled.scale.largest * MOST_ELEMENTS + 1
    if isinstance(bound, float):
        return -reach
    return max(-reach, min(scaled.scale.ceiling(bound), reach))
