"""Weights that never understate a trade's cost, and exact gains."""

import math
from collections.abc import Hashable, Iterable, Mapping
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any

from dyncycle_spec import Cycle, InputError, InputTypeError, NotFoundError, Number

from .._kernel.cycles.logarithm import quick_steps
from .._numbers import fraction

STEP = Decimal("1e-12")
"""Every weight is a multiple of this."""

_DOWN = Context(prec=24, rounding=ROUND_FLOOR, Emin=-999_999, Emax=999_999, traps=[])


def weight(rate: Number, *, fee: Number = 0) -> Decimal:
    """The weight of a trade that gives `rate` for 1, of which the fraction `fee` is charged.

    It is a Decimal that exceeds −ln(rate · (1 − fee)) by more than one `STEP` and less than three.
    So:

    - A negative cycle always has a positive `gain`.
    - Rates that are consistent with each other give no negative cycle, even if each is off in its
      last digits, by a relative 10⁻¹² at most, as `1 / x` stored in a float is. Rates that are
      rounded more coarsely are taken at their word.
    - A cycle of k trades is negative whenever ln(1 + gain) is at least 3k·`STEP`.

    Raises `InputError` unless the rate is finite and above 0, and 0 ≤ fee < 1.

    Cost: O(1).
    """
    kept, kept_float = share_kept(fee)
    steps = quick_steps(rate, kept_float, False)
    if steps is None:
        steps = steps_of(_net(rate, kept))
    # A zero has always been the −0 that a difference rounded down gives.
    return _DOWN.multiply(steps, STEP) if steps else _DOWN.subtract(STEP, STEP)


def steps_of(net: Fraction) -> int:
    """The weight of a rate after its fee, in steps."""
    steps: int | None = quick_steps(net, 1.0, False)
    return _steps_by_decimal(net) if steps is None else steps


@lru_cache(maxsize=256)
def _steps_by_decimal(net: Fraction) -> int:
    """The definition. A pegged pair may come here with every quote, hence the cache."""
    # The quotient rounds down. `ln` is rounded to nearest, so the number before it is too small.
    logarithm = _DOWN.next_minus(_DOWN.ln(_DOWN.divide(net.numerator, net.denominator)))
    bound = logarithm.copy_negate().quantize(STEP, ROUND_CEILING, _DOWN)
    return int(_DOWN.divide(bound, STEP)) + 1


def gain(rates: Iterable[Number], *, fee: Number = 0) -> Fraction:
    """What one unit grows by over trades at these `rates`, as a Fraction: 1/100 is one percent.

    It is their exact product, each less the fraction `fee`, minus 1. Raises as `weight` does.

    Cost: one exact multiplication for each rate.
    """
    kept, _ = share_kept(fee)
    return math.prod((_net(rate, kept) for rate in rates), start=Fraction(1)) - 1


def cycle_gain(cycle: Cycle[Any], rates: Mapping[Any, Number], *, fee: Number = 0) -> Fraction:
    """The `gain` round a `cycle`, with the fraction `fee` charged on each trade.

    `rates` maps `(source, target, key)`, or else `(source, target)`, to a rate. Raises
    `NotFoundError` for an edge that has none, and `InputTypeError` if the cycle is None.

    Cost: one exact multiplication for each edge.

    >>> from dyncycle import find_negative_cycle
    >>> quotes = {("EUR", "USD"): 1.1, ("USD", "EUR"): 0.92}
    >>> cycle = find_negative_cycle([(*pair, weight(rate)) for pair, rate in quotes.items()])
    >>> cycle_gain(cycle, quotes)
    Fraction(3, 250)
    """
    if not hasattr(cycle, "edges"):
        raise InputTypeError(f"expected a Cycle, not {type(cycle).__name__}")

    def rate(*edge: Hashable) -> Number:
        for name in (edge, edge[:2]):
            if name in rates:
                return rates[name]
        raise NotFoundError(f"there is no rate from {edge[0]!r} to {edge[1]!r}")

    return gain((rate(edge.source, edge.target, edge.key) for edge in cycle.edges), fee=fee)


def share_kept(fee: Number) -> tuple[Fraction, float]:
    """1 − fee, and the float nearest to that."""
    try:
        return _cached_share_kept(fee)
    except TypeError:  # What cannot be hashed is no number, and gets the usual error.
        return _share_kept(fee)


def _share_kept(fee: Number) -> tuple[Fraction, float]:
    exact = fraction(fee, "a fee")
    if not 0 <= exact < 1:
        raise InputError(f"a fee is a fraction from 0 up to 1, such as 0.001 for 0.1%, not {fee}")
    return 1 - exact, float(1 - exact)


_cached_share_kept = lru_cache(maxsize=64, typed=True)(_share_kept)


def _net(rate: Number, kept: Fraction) -> Fraction:
    exact = fraction(rate, "a rate")
    if exact <= 0:
        raise InputError(f"a rate must be above zero, not {rate}")
    return exact * kept
