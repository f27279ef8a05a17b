"""A second oracle for windows that runs no graph algorithm: z3's optimiser, on the constraints."""

import math
from collections.abc import Hashable, Iterable
from fractions import Fraction
from typing import Any

import z3

from .constraints import context


def time_range(
    edges: Iterable[tuple[Any, Any, int | Fraction]], origin: Hashable, event: Hashable
) -> tuple[Fraction | float, Fraction | float]:
    """The least and the greatest t(event) − t(origin), where t(v) − t(u) ≤ w on every edge."""
    times: dict[Hashable, Any] = {}

    def time(node: Hashable) -> Any:
        if node not in times:
            times[node] = z3.Real(f"t{len(times)}", context())
        return times[node]

    rules = [time(v) - time(u) <= z3.Q(w.numerator, w.denominator, context()) for u, v, w in edges]
    gap = time(event) - time(origin)
    return -_greatest(rules, -gap), _greatest(rules, gap)


def _greatest(rules: list[Any], term: Any) -> Fraction | float:
    optimiser = z3.Optimize(ctx=context())
    optimiser.add(*rules)
    goal = optimiser.maximize(term)
    if (verdict := optimiser.check()) != z3.sat:
        raise RuntimeError(f"z3 finds no times: it answers {verdict}")
    infinite, finite, _ = (Fraction(part.as_string()) for part in goal.upper_values())
    return math.inf if infinite else finite
