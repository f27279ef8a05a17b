"""Runs code on z3 reals, once for every way in which its comparisons can come out."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, TypeAlias

import z3

_FIELD = 160
"""A linear term is packed into one integer: its constant, then a coefficient per unknown, each in
this many bits. Adding terms is then one addition, and equal terms are equal integers."""
_HALF = 1 << _FIELD - 1

Facts: TypeAlias = set[tuple[int, bool]]
"""Terms, each with whether it is negative."""


class UndecidedError(BaseException):
    """z3 could not decide, or time ran out. Nothing that catches `Exception` may hide this."""


class Symbol:
    """A real number known only as a linear term. It allows just what the kernel may do."""

    __slots__ = ("explorer", "term")

    def __init__(self, explorer: "Explorer", term: int) -> None:
        self.explorer = explorer
        self.term = term

    def __add__(self, other: Any) -> "Symbol":
        return Symbol(self.explorer, self.term + _term(other))

    __radd__ = __add__

    def __sub__(self, other: Any) -> "Symbol":
        return Symbol(self.explorer, self.term - _term(other))

    def __rsub__(self, other: Any) -> "Symbol":
        return Symbol(self.explorer, _term(other) - self.term)

    def __neg__(self) -> "Symbol":
        return Symbol(self.explorer, -self.term)

    def __mul__(self, factor: Any) -> "Symbol":
        if not isinstance(factor, int):
            return NotImplemented
        return Symbol(self.explorer, self.term * factor)

    __rmul__ = __mul__

    def _excess(self, other: Any) -> int:
        """A term with the sign of self − other."""
        if isinstance(other, Symbol):
            return self.term - other.term
        if isinstance(other, float) and math.isinf(other):
            return -1 if other > 0 else 1
        return int(self.term * other.denominator - other.numerator)

    def __lt__(self, other: Any) -> bool:
        return self.explorer.is_negative(self._excess(other))

    def __gt__(self, other: Any) -> bool:
        return self.explorer.is_negative(-self._excess(other))

    def __le__(self, other: Any) -> bool:
        return not self > other

    def __ge__(self, other: Any) -> bool:
        return not self < other

    def __eq__(self, other: object) -> bool:
        return other is not None and not self < other and not self > other

    def __bool__(self) -> bool:
        return self != 0

    def __reduce__(self) -> tuple[Any, ...]:
        return Symbol, (self.explorer, self.term)

    def __repr__(self) -> str:
        constant, *factors = _unpack(self.term)
        parts = [f"{factor:+}·w{index}" for index, factor in enumerate(factors) if factor]
        return " ".join([*parts, f"{constant:+}"] if constant or not parts else parts)


def _term(number: Any) -> int:
    if isinstance(number, Symbol):
        return number.term
    if not isinstance(number, int):
        raise TypeError(f"a weight cannot be combined with {number!r}")
    return number


def _unpack(term: int) -> list[int]:
    fields: list[int] = []
    while term or not fields:
        fields.append((term + _HALF) % (2 * _HALF) - _HALF)
        term = (term - fields[-1]) >> _FIELD
    return fields


@dataclass
class _Fork:
    """A term whose sign could go both ways, and the terms whose signs follow from the way taken."""

    term: int
    is_negative: bool
    implied: list[int] = field(default_factory=list)


class Explorer:
    """Depth-first search by running the code again from its start.

    `_facts` holds every answer known on the present path. A new run reads them, and so retraces
    the last one up to the fork whose answer was changed.
    """

    def __init__(self, seconds: float) -> None:
        self._deadline = time.thread_time() + seconds
        # z3's default context is shared by all threads, and is not safe for that.
        self._context = z3.Context()
        self._solver = z3.SimpleSolver(ctx=self._context)
        self._atoms: dict[int, tuple[Any, Any]] = {}
        self._facts: dict[int, bool] = {}
        self._forks = [_Fork(0, False)]

    def unknown(self, index: int) -> Symbol:
        return Symbol(self, 1 << _FIELD * (index + 1))

    def assume_at_least_zero(self, symbol: Symbol) -> None:
        self._solver.add(self._atom(symbol.term)[False])

    def explore(self, run: Callable[[], object]) -> int:
        """Run along every path that extends the present one, and return how many there are.

        If a run raises, the explorer stays on its path, for `values` to read.
        """
        base, paths = len(self._forks), 0
        while True:
            if time.thread_time() > self._deadline:
                raise UndecidedError("out of time")
            run()
            paths += 1
            while len(self._forks) > base and self._forks[-1].is_negative:
                self._leave()
            if len(self._forks) == base:
                return paths
            self._enter(self._leave().term, True)

    def facts(self) -> Facts:
        """The outcome of every comparison on the present path."""
        return set(self._facts.items())

    def explore_under(self, facts: Facts, run: Callable[[], object]) -> None:
        """As `explore`, for all values at which the facts hold."""
        self._forks.append(_Fork(0, False))
        self._solver.push()
        for term, is_negative in sorted(facts - self.facts()):
            self._assume(term, is_negative)
        self.explore(run)
        self._leave()

    def is_negative(self, term: int) -> bool:
        known = self._facts.get(term)
        if known is not None:
            return known
        if -_HALF < term < _HALF:
            return term < 0
        atom = self._atom(term)
        if self._facts.get(-term) or not self._is_possible(atom[True]):
            self._learn(term, False)
        elif not self._is_possible(atom[False]):
            self._learn(term, True)
        else:
            self._enter(term, False)
        return self._facts[term]

    def values(self, count: int) -> list[Fraction]:
        """Values of the unknowns that lead along the present path. Whole ones, if there are any."""
        unknowns = [self._real(index) for index in range(count)]
        if (
            self._solver.check(*map(z3.IsInt, unknowns)) != z3.sat
            and self._solver.check() != z3.sat
        ):
            raise UndecidedError("z3 gave no weights for a failing path")
        model = self._solver.model()
        found = [model.eval(unknown, model_completion=True) for unknown in unknowns]
        return [Fraction(value.numerator_as_long(), value.denominator_as_long()) for value in found]

    def _real(self, index: int) -> Any:
        return z3.Real(f"w{index}", self._context)

    def _atom(self, term: int) -> tuple[Any, Any]:
        """The formulas term ≥ 0 and term < 0."""
        if term not in self._atoms:
            constant, *factors = _unpack(term)
            parts = [factor * self._real(i) for i, factor in enumerate(factors) if factor]
            holds = z3.Sum(parts) >= -constant
            self._atoms[term] = holds, z3.Not(holds)
        return self._atoms[term]

    def _is_possible(self, formula: Any) -> bool:
        # The plain C call: `Solver.check` spends longer on its arguments than z3 does on these.
        assumed = (z3.Ast * 1)(formula.ast)
        context = self._solver.ctx.ref()
        verdict = z3.Z3_solver_check_assumptions(context, self._solver.solver, 1, assumed)
        if verdict == z3.Z3_L_UNDEF:
            raise UndecidedError(f"z3 answered unknown: {self._solver.reason_unknown()}")
        return bool(verdict == z3.Z3_L_TRUE)

    def _learn(self, term: int, is_negative: bool) -> None:
        self._facts[term] = is_negative
        self._forks[-1].implied.append(term)

    def _enter(self, term: int, is_negative: bool) -> None:
        self._forks.append(_Fork(term, is_negative))
        self._solver.push()
        self._assume(term, is_negative)

    def _assume(self, term: int, is_negative: bool) -> None:
        self._learn(term, is_negative)
        formula = self._atom(term)[is_negative]
        z3.Z3_solver_assert(self._solver.ctx.ref(), self._solver.solver, formula.ast)

    def _leave(self) -> _Fork:
        fork = self._forks.pop()
        for term in fork.implied:
            del self._facts[term]
        self._solver.pop()
        return fork
