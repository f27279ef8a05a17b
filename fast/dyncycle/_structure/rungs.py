"""The options of approximate methods, and the thresholds of a ladder."""

import math
from fractions import Fraction
from typing import Any

from dyncycle_spec import InputError

from .._numbers import fraction

MOST_RUNGS = 20_000


def parse_epsilon(epsilon: Any) -> Fraction:
    value = fraction(epsilon, "epsilon")
    if value < 0:
        raise InputError(f"epsilon must be at least 0, not {epsilon}")
    return value


def slack_for(epsilon: Fraction) -> int:
    """The least k with 1/k ≤ ε, or 0 (exact) if ε is too small to be worth its multiplications."""
    return math.ceil(1 / epsilon) if epsilon * 2**16 >= 1 else 0


def parse_range(bounds: Any, name: str) -> tuple[Fraction, Fraction]:
    if not isinstance(bounds, tuple | list) or len(bounds) != 2:
        raise InputError(f"{name} must be a pair (low, high), not {bounds!r}")
    low, high = (fraction(bound, f"each end of {name}") for bound in bounds)
    if not 0 < low <= high:
        raise InputError(f"{name} needs 0 < low ≤ high, not {bounds!r}")
    return low, high


def rungs(low: Fraction, high: Fraction, epsilon: Fraction) -> list[Fraction]:
    """From `low` to strictly above `high`, each at most 1 + ε times the one before.

    The test of a rung is strict, so one at `high` itself would miss a cycle of that weight.
    Rounding the steps down keeps the numbers short.
    """
    unit = math.ceil(64 / epsilon)
    steps = [unit]
    top = high / low * unit
    while steps[-1] <= top:
        steps.append(steps[-1] + steps[-1] * epsilon.numerator // epsilon.denominator)
        if len(steps) > MOST_RUNGS:
            raise InputError(
                f"the ladder would need more than {MOST_RUNGS:,} rungs; "
                "narrow its range, raise epsilon, or use the default method"
            )
    return [low * step / unit for step in steps]
