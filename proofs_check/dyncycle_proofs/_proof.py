"""Proves one case: the public class, over the uncompiled kernel, with symbols for weights."""

import math
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from dyncycle import _twins
from dyncycle._core import Core
from dyncycle._numbers import INT, Exact, Scale
from dyncycle_spec import DyncycleError

from ._cases import Case, Unknown
from ._definition import Definition, ListedGraph
from ._duel import graph_of, tuned
from ._fuzz import Failure, HangError, rerun, watchdog
from ._symbolic import Explorer, UndecidedError
from ._target import Setup, Target, expect
from ._trace import COMPARE, Call, Trace, substitute


@dataclass(frozen=True)
class Verdict:
    """Proved, unless there is a `doubt`. A counterexample has failed again when replayed."""

    name: str
    paths: int = 0
    doubt: str | None = None
    counterexample: Failure | None = None


class _SymbolicScale(Scale):
    """Symbols pass through as they are. Thresholds are multiples of `unit`."""

    unit: Any = 1

    def parse(self, weight: Any) -> Exact:
        return weight, 1, INT

    def fit(self, weight: Exact) -> int:
        return weight[0]

    integer = fit

    def ceiling(self, bound: Fraction) -> Any:
        expect(bound.denominator == 1, "over the reals, the threshold {} cannot be rounded", bound)
        return self.unit * bound.numerator

    def fraction(self, value: Any) -> Any:
        return value

    def number(self, value: Any, exact: bool = False) -> Any:
        return value


def prove_case(
    target: Target, setup: Setup, case: Case, seconds: float, kernel: _twins.Kernel | None = None
) -> Verdict:
    name = " ".join(filter(None, [target.name, setup.label and f"[{setup.label}]", case.name]))
    proof = _Proof(target, setup, case, Explorer(seconds))
    try:
        with _twins.using(kernel or _twins.UNCOMPILED):
            try:
                with watchdog(seconds + 1):
                    return Verdict(name, proof.explorer.explore(proof.run))
            except HangError as error:
                return Verdict(name, doubt=str(error))
            except Exception as error:
                doubt = f"{type(error).__name__}: {error}"
                trace = replace(proof.concrete_trace(), uncompiled=kernel is None)
                return Verdict(name, 0, doubt, rerun(target, trace, patience=5))
    except UndecidedError as error:
        return Verdict(name, doubt=str(error))


class _Proof:
    def __init__(self, target: Target, setup: Setup, case: Case, explorer: Explorer) -> None:
        self.target, self.setup, self.case, self.explorer = target, setup, case, explorer
        self.options = {**setup.options, **case.options}
        self.symbols = [explorer.unknown(index) for index in range(case.unknowns + 2)]
        *weights, unit, bound = self.symbols
        for symbol in [unit, bound, *(weights if setup.nonnegative or setup.undirected else [])]:
            explorer.assume_at_least_zero(symbol)
        if setup.largest == "unknown":
            for symbol in weights:
                explorer.assume_at_least_zero(bound - symbol)
                explorer.assume_at_least_zero(bound + symbol)
            explorer.assume_at_least_zero(bound - 1)
        self.claimed_options = dict(self.options)
        if setup.unknown_option:
            self.claimed_options[setup.unknown_option] = unit
        largest = {"far": math.inf, "near": -math.inf, "unknown": bound}[setup.largest]
        self.product = self._symbolic_class(unit if setup.unknown_option else 1, largest)
        self.graph = graph_of(self._filled(list(case.edges), self.symbols), setup.undirected)
        self.calls = [(step, self._filled(step, self.symbols)) for step in case.calls]
        self.endings = [[(s, self._filled(s, self.symbols)) for s in end] for end in case.endings]
        self.made: list[Call] = []

    def _symbolic_class(self, unit: Any, largest: Any) -> type[Any]:
        product = self.target.product

        def start(structure: Any) -> None:
            core: Core = structure._core
            core.store.graph.largest = largest
            product._start(structure)

        def graph_state(structure: Any) -> ListedGraph:
            plain = product._graph_state(structure)
            return ListedGraph(plain.directed, plain.node_count, plain.edges)

        scale = type("Scale", (_SymbolicScale,), {"unit": unit})
        fields = {"_SCALE": scale, "_start": start, "_graph_state": graph_state}
        return tuned(self.target, self.setup.tuning, **fields)

    @staticmethod
    def _filled(value: Any, weights: list[Any]) -> Any:
        return substitute(value, lambda x: weights[x.index] if isinstance(x, Unknown) else x)

    def run(self) -> None:
        """Follow one path. A refused update must be justified by `Target.claim_refusal`."""
        self.made = []
        definition = Definition(self.graph)
        try:
            structure = self.product(self.graph, **self.options)
        except DyncycleError as refusal:
            self.target.claim_refusal(refusal, definition)
            return
        self._check(structure, definition)
        for step in self.calls:
            self._update(structure, definition, *step)
        if self.endings:
            for step in self.endings[self.explorer.choose("ending", len(self.endings))]:
                self._update(structure, definition, *step)

    def _update(self, structure: Any, definition: Definition, written: Call, step: Call) -> None:
        self.made.append(written)
        self.target.update(step, structure, definition)
        self._check(structure, definition)

    def _check(self, structure: Any, definition: Definition) -> None:
        self.made.append(COMPARE)
        for index, state in enumerate(structure._snapshots()):
            if self.explorer.is_new((len(self.made), index)):
                # Snapshots are plain data, so a checker's own forks need not outlast it.
                self.explorer.explore(state.check)
        # Comparing with the last answer would fork, and it only saves a conversion.
        structure._core.express.last_number = None
        self.target.claim(structure, definition, self.claimed_options)

    def concrete_trace(self) -> Trace:
        values = self.explorer.values(len(self.symbols))
        weights = [int(value) if value.denominator == 1 else value for value in values]
        options = dict(self.options)
        if self.setup.unknown_option:
            options[self.setup.unknown_option] = weights[-2]
        return Trace(
            self.target.name,
            options,
            self._filled(list(self.case.edges), weights),
            self._filled(self.made, weights),
            undirected=self.setup.undirected,
            tuning=self.setup.tuning,
        )
