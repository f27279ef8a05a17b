"""The weight of an exchange rate from an estimate in doubles, wherever that is provably enough.

The weight is ⌈x⌉ + 1 steps, where x = −10¹² · ln(net). With u = 2⁻⁵³ the estimate of x is off by:

- 3u · 10¹² < 0.00034, from rounding the price, the share kept, and their product or quotient;
- 8u · 10¹² · ln √2 < 0.00031, from the series: z has two roundings, the sum's error is below 3u,
  two products follow, and the terms left out are below u/100;
- 2⁻¹⁵ + 2⁻⁴⁰ < 0.00004, from adding the power of two, whose whole steps are summed as integers.

`rates.weight`'s own decimal logarithm is within 10⁻⁷ of x. So if the estimate is more than 0.001
from an integer, the two have one ceiling. Only +, −, × and ÷ are used, and no library's `log`.
"""

from __future__ import annotations

from decimal import Decimal
from fractions import Fraction
from typing import Any

import cython

if not cython.compiled:
    from ..base.scalars import Count, Flag, Index, is_float


def quick_steps(price: Any, kept: float, is_inverse: Flag) -> Any:
    """The weight in steps of `kept` times the price, or over it. None if that is in doubt."""
    value: cython.double
    if is_float(price):
        value = price
    elif type(price) is Decimal or type(price) is int or type(price) is Fraction:
        try:
            # All three round correctly.
            value = float(price)
        except (OverflowError, ValueError):
            return None
    else:
        return None
    # Within these bounds nothing is subnormal, so every rounding is relative. NaN fails too.
    if not (1e-200 < value < 1e200 and kept > 1e-100):
        return None
    return steps_of(kept / value if is_inverse else kept * value)


def steps_of(net: float) -> Any:
    twos: Count = 0
    while net > 256.0:
        net *= 0.00390625
        twos += 8
    while net < 0.70710678:
        net *= 256.0
        twos -= 8
    while net > 1.41421357:
        net *= 0.5
        twos += 1
    # ln(net) = 2 (z + z³/3 + z⁵/5 + …), and z² < 0.03.
    z: cython.double = (net - 1.0) / (net + 1.0)
    square: cython.double = z * z
    series: cython.double = 0.0
    odd: Index
    for odd in range(21, 0, -2):
        series = series * square + 1.0 / odd
    # 10¹² · ln 2 is `whole_per_two` and the fraction below.
    whole_per_two: Count = 693147180559
    rest: cython.double = -2e12 * (z * series) - twos * 0.9453094172321215
    ceiling: Count = cython.cast(Count, rest)
    if ceiling < rest:
        ceiling += 1
    if not 0.001 < ceiling - rest < 0.999:
        return None
    return ceiling - twos * whole_per_two + 1
