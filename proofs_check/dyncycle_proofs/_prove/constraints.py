"""A second oracle that runs no graph algorithm: z3 on the difference constraints themselves."""

import threading
from collections.abc import Iterable
from fractions import Fraction
from typing import Any

import z3


class _PerThread(threading.local):
    """A context is not safe for two threads, and too slow to make for each question."""

    def __init__(self) -> None:
        self.context = z3.Context()


_mine = _PerThread()


def context() -> Any:
    return _mine.context


def is_satisfiable(edges: Iterable[tuple[Any, Any, int | Fraction]]) -> bool:
    """Whether x(v) − x(u) ≤ w can hold for every edge: exactly when no cycle is negative."""
    numbers: dict[Any, int] = {}
    constraints = []
    for source, target, weight in edges:
        u, v = (numbers.setdefault(node, len(numbers)) for node in (source, target))
        ratio = f"(/ {abs(weight.numerator)}.0 {weight.denominator}.0)"
        constraints.append(f"(assert (<= (- x{v} x{u}) {f'(- {ratio})' if weight < 0 else ratio}))")
    solver = z3.SimpleSolver(ctx=context())
    declarations = [f"(declare-const x{number} Real)" for number in numbers.values()]
    solver.from_string("".join(declarations + constraints))
    verdict = solver.check()
    if verdict == z3.unknown:
        raise RuntimeError(f"z3 answered unknown: {solver.reason_unknown()}")
    return bool(verdict == z3.sat)
