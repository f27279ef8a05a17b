"""Proves one case: the public class, over the uncompiled kernel, with symbols for weights."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from itertools import groupby
from typing import Any, TypeAlias

from dyncycle import _twins
from dyncycle._numbers import INT, Exact, Scale
from dyncycle_spec import DyncycleError

from .._expect import expect
from .._fuzz.duel import graph_of, tuned
from .._fuzz.run import Failure, quietly, rerun
from .._fuzz.watchdog import HangError, watchdog
from .._trace import COMPARE, Call, Trace, substitute
from .cases import Case, Unknown
from .checkpoint import copier
from .definition import Definition, ListedGraph
from .sequels import Unasked
from .symbolic import Explorer, Facts, UndecidedError
from .target import Setup, Target

_State: TypeAlias = tuple[Any, Definition]


@dataclass(frozen=True)
class Verdict:
    """Proved, unless there is a `doubt`. A counterexample has failed again when replayed."""

    name: str
    paths: int = 0
    doubt: str | None = None
    counterexample: Failure | None = None


@dataclass
class _Merged:
    """A state that several paths lead to, and what is known on all of them."""

    restore: Callable[[], _State]
    facts: Facts


class _SymbolicScale(Scale):
    """Symbols pass through as they are. Thresholds are multiples of `unit`."""

    def __init__(self, unit: Any, resolution: Any) -> None:
        super().__init__(resolution)
        self.unit = unit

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
        with _twins.using(kernel or _twins.UNCOMPILED), quietly():
            try:
                with watchdog(seconds + 1):
                    proof.explorer.explore(proof.run)
                return Verdict(name, proof.paths)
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
        self.calls = list(case.calls)
        self.endings = [list(ending) for ending in case.endings]
        self.paths = 0
        self._steps: dict[int, Call] = {}
        self.made: list[Call] = []

    def _symbolic_class(self, unit: Any, largest: Any) -> type[Any]:
        product = self.target.product

        def load(structure: Any, data: Any) -> None:
            product._load(structure, data)
            structure._graph.largest = largest

        def graph_state(structure: Any) -> ListedGraph:
            plain = product._graph_state(structure)
            return ListedGraph(plain.directed, plain.node_count, plain.edges)

        def new_scale(structure: Any, resolution: Any) -> Scale:
            return _SymbolicScale(unit, resolution)

        fields = {"_new_scale": new_scale, "_load": load, "_graph_state": graph_state}
        fields |= self.target.proof_fields()
        return tuned(self.target, self.setup.tuning, **fields)

    def _filled(self, value: Any, weights: list[Any]) -> Any:
        def fill(leaf: Any) -> Any:
            if not isinstance(leaf, Unknown):
                return leaf
            return 1 if self.case.unit else weights[leaf.index]

        return substitute(value, fill)

    def run(self) -> None:
        """Follow one path through the constructor, and every path that leads on from it."""
        self.made = []
        state = self._build()
        if state is not None and self.case.merges:
            self._go_on_merging(state)
        elif state is not None:
            self._go_on(state, self.calls, self.endings)

    def _build(self) -> _State | None:
        definition = Definition(self.graph)
        try:
            structure = self.product(self.graph, **self.options)
        except DyncycleError as refusal:
            self.target.claim_refusal(refusal, definition)
            return None
        self._check(structure, definition)
        return structure, definition

    def _go_on(self, state: _State, steps: list[Call], endings: list[list[Call]]) -> None:
        if not steps and not endings:
            self.paths += 1
            return
        restore, made = self._checkpoint(state), self.made
        if steps:
            self.explorer.explore(partial(self._step, restore, made, steps[0], steps[1:], endings))
            return
        # Endings that begin alike share that much of their work.
        for _, group in groupby(endings, key=lambda ending: id(ending[0])):
            alike = list(group)
            rest = [ending[1:] for ending in alike if len(ending) > 1]
            self.explorer.explore(partial(self._step, restore, made, alike[0][0], [], rest))

    def _step(
        self,
        restore: Callable[[], _State],
        made: list[Call],
        step: Call,
        steps: list[Call],
        endings: list[list[Call]],
    ) -> None:
        state = restore()
        self.made = [*made, step]
        self._update(state, step)
        self._go_on(state, steps, endings)

    def _go_on_merging(self, state: _State) -> None:
        """Paths with equal snapshots go on from the first one's state, under the facts that they
        share. Those hold wherever any of the paths is taken, so no weights are left out."""
        layer = [_Merged(self._checkpoint(state), self.explorer.facts())]
        for count, step in enumerate(self.calls, 1):
            self.made = self.calls[:count]
            following: dict[str, _Merged] = {}
            for merged in layer:
                run = partial(self._step_and_merge, merged, step, following)
                self.explorer.explore_under(merged.facts, run)
            layer = list(following.values())
        for merged in layer:
            self.explorer.explore_under(merged.facts, partial(self._end, merged))

    def _step_and_merge(self, start: _Merged, step: Call, layer: dict[str, _Merged]) -> None:
        state = start.restore()
        self._update(state, step)
        snapshots = repr(list(state[0]._snapshots()))
        if snapshots in layer:
            layer[snapshots].facts &= self.explorer.facts()
        else:
            layer[snapshots] = _Merged(copier(state, self.explorer), self.explorer.facts())

    def _end(self, start: _Merged) -> None:
        self.made = self.calls
        self._go_on(start.restore(), [], self.endings)

    def _update(self, state: _State, step: Call) -> None:
        if id(step) not in self._steps:
            self._steps[id(step)] = self._filled(step, self.symbols)
        self.target.update(self._steps[id(step)], *state)
        if not isinstance(step, Unasked):
            self._check(*state)

    def _check(self, structure: Any, definition: Definition) -> None:
        for snapshot in structure._snapshots():
            # Snapshots are plain data, so a checker's own forks need not outlast it.
            self.explorer.explore(snapshot.check)
        # Comparing with the last answer would fork, and it only saves a conversion.
        structure._scaled.gateway.units.last_number = None
        self.target.claim(structure, definition, self.claimed_options)

    def _checkpoint(self, state: _State) -> Callable[[], _State]:
        """A way to get this state anew: a copy of every field, or else the same steps again."""
        try:
            return copier(state, self.explorer)
        except TypeError:
            return partial(self._repeat, self.made)

    def _repeat(self, made: list[Call]) -> _State:
        state = self._build()
        assert state is not None, "the same path has built it before"
        for step in made:
            self._update(state, step)
        return state

    def concrete_trace(self) -> Trace:
        values = self.explorer.values(len(self.symbols))
        weights = [int(value) if value.denominator == 1 else value for value in values]
        options = dict(self.options)
        if self.setup.unknown_option:
            options[self.setup.unknown_option] = weights[-2]
        calls = [COMPARE]
        for step in self.made:
            calls += [self._filled(step, weights), *[COMPARE] * (not isinstance(step, Unasked))]
        return Trace(
            self.target.name,
            options,
            self._filled(list(self.case.edges), weights),
            calls,
            undirected=self.setup.undirected,
            tuning=self.setup.tuning,
        )
