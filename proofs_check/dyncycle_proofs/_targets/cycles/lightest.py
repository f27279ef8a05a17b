"""The targets for the lightest cycle, a cycle below a threshold, and a negative cycle."""

import copy
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from itertools import combinations
from random import Random
from typing import Any

import dyncycle
import dyncycle_reference
import dyncycle_spec
from dyncycle_spec import CycleRangeError

from ..._expect import expect
from ..._fuzz.duel import Duel
from ..._fuzz.landscapes import Reach
from ..._fuzz.marathon import Marathon
from ..._fuzz.moves import Mover
from ..._prove.cases import Case, Tier
from ..._prove.constraints import is_satisfiable
from ..._prove.definition import Definition
from ..._prove.target import Setup, Target
from ..._trace import Call, Trace, call
from ..evidence import expect_negative_refusal


def _exact(number: Any) -> Fraction:
    return Fraction(str(number))


def _tune_repair(engine: Any, tuning: int) -> None:
    """1 forces Bellman–Ford, and 2 a probe before each search."""
    engine.patience = tuning - 1
    engine.probe.budget = engine.probe.least_budget = 99


FAR = Reach(nodes=40_000, checked=4000, long_nodes=12, planar=False, weights="any")
"""Of the methods that cost about one search."""


class CycleTarget(Target):
    undirected_share = 0.15

    def options(self, mover: Mover) -> dict[str, Any]:
        return {}

    def start(self, mover: Mover) -> Trace:
        undirected = mover.random.random() < self.undirected_share
        mover.allows_negatives = not undirected
        options = self.options(mover)
        if mover.random.random() < 0.06:
            options["resolution"] = mover.random.choice([2, 0.25, Decimal("0.3"), Fraction(1, 3)])
        return Trace(self.name, options, mover.initial_edges(), undirected=undirected)

    def read_witness(self, duel: Duel) -> Any:
        """The exact weight of the product's cycle, or ∞."""
        cycle = duel.product.cycle()
        duel.witness = [] if cycle is None else cycle.edges
        return math.inf if cycle is None else duel.exact_cycle_weight(cycle)

    def compare_below(self, duel: Duel, question: str, bound: Any) -> int:
        got, wanted = duel.ask(question) or (None, None)
        expect(got == wanted, "{}() is {}", question, got)
        weight = self.read_witness(duel)
        expect(weight < bound if wanted else weight == math.inf, "the cycle weighs {}", weight)
        return 2

    def claim_below(self, structure: Any, definition: Definition, says: bool, bound: Any) -> None:
        if says:
            expect(definition.expect_cycle(structure.cycle()) < bound, "the witness is too heavy")
        else:
            expect(structure.cycle() is None, "a cycle is given, yet the answer is no")
            expect(all(w >= bound for w in definition.cycle_weights()), "a light cycle is missed")


class ExactMin(CycleTarget):
    name = "min"
    product = dyncycle.MinCycle
    reference = dyncycle_reference.MinCycle
    protocol = dyncycle_spec.MinCycleProtocol
    tunings = 3
    reach = FAR

    def tune(self, engine: Any, tuning: int) -> None:
        engine.tolerance = tuning
        engine.least_batch = 2
        engine.layers.patience = -(10**9)
        _tune_repair(engine.pricing, tuning)

    def compare(self, duel: Duel) -> int:
        phi = duel.reference._phi()
        # The weight comes first, while the engine still has its work to do.
        got = duel.product.weight()
        weight = self.read_witness(duel)
        if isinstance(phi, float):
            expect(got == phi, "weight() is {!r}, not {}", got, phi)
            expect(weight < 0 if phi < 0 else weight == phi, "the cycle weighs {}", weight)
        else:
            most = phi * (1 + _exact(duel.trace.options.get("epsilon", 0)))
            expect(phi <= weight <= most, "the cycle weighs {}, and φ is {}", weight, phi)
            duel.expect_same_number("weight()", got, duel.reference._number(weight))
        nodes = duel.reference.nodes()
        if not nodes:
            return 2
        self._compare_through(duel, nodes[duel.answers % len(nodes)])
        return 3

    def _compare_through(self, duel: Duel, node: Any) -> None:
        cycles = duel.ask("cycle_through", node)
        if cycles is None:
            expect_negative_refusal(duel)
        elif cycles[1] is None:
            expect(cycles[0] is None, "no cycle runs through {!r}, yet one is given", node)
        else:
            got, wanted = map(duel.exact_cycle_weight, cycles)
            is_right = got == wanted and node in cycles[0].nodes
            expect(is_right, "cycle_through({!r}) is {}, not {}", node, *cycles)

    def rivals(self, options: Mapping[str, Any], nodes: int) -> Iterable[dict[str, Any]]:
        ladder = [{"method": "ladder", "epsilon": 1}] if nodes <= FAR.checked else []
        return super().rivals(options, nodes) or ladder

    def certify(self, duel: Marathon, nodes: Sequence[Any]) -> int:
        weight, got = self.read_witness(duel), duel.product.weight()
        expect(got == (-math.inf if weight < 0 else weight), "weight() is not that of the cycle")
        if weight < 0 or duel.trace.undirected:
            return 1
        distances, through = duel.distances_from(nodes[:1]), duel.product.cycle_through(nodes[0])
        edges = duel.reference._edges.items()
        closed = [distances[u] + w for (u, v, _), w in edges if v == nodes[0] and u in distances]
        least = min(closed, default=math.inf)
        got = math.inf if through is None else duel.exact_cycle_weight(through)
        expect(got == least, "cycle_through({!r}) weighs {}, not {}", nodes[0], got, least)
        ratio = 1 + _exact(duel.trace.options.get("epsilon", 0))
        expect(weight <= least * ratio, "a lighter cycle runs through {!r}", nodes[0])
        return 2

    def setups(self) -> Iterable[Setup]:
        return self.forced_setups({})

    def forced_setups(self, options: dict[str, Any], most: int = 5) -> Iterable[Setup]:
        yield Setup(options=options)
        yield Setup("undirected", options, undirected=True, most_unknowns=most)
        yield Setup("layers, probes", options, tuning=2, most_unknowns=most)
        label = "eager promotion, Bellman–Ford, normalised"
        yield Setup(label, options, tuning=1, largest="near", most_unknowns=4)

    def claim(self, structure: Any, definition: Definition, options: dict[str, Any]) -> None:
        phi, cycle = structure.weight(), structure.cycle()
        weights = definition.cycle_weights()
        if cycle is None:
            expect(phi == math.inf and not weights, "a cycle is missed")
            return
        weight = definition.expect_cycle(cycle)
        if weight < 0:
            expect(phi == -math.inf, "the cycle is negative, and weight() is {}", phi)
            return
        expect(phi == weight, "weight() is not that of the cycle")
        ratio = 1 + _exact(options.get("epsilon", 0))
        for other in weights:
            expect(weight * ratio.denominator <= other * ratio.numerator, "a lighter cycle exists")


class ApproximateMin(ExactMin):
    name = "min-epsilon"

    def options(self, mover: Mover) -> dict[str, Any]:
        return {"epsilon": mover.random.choice([0.01, 0.1, 0.3, Fraction(1, 2), 1, 4])}

    def setups(self) -> Iterable[Setup]:
        return self.forced_setups({"epsilon": Fraction(1, 2)}, most=4)


class LadderMin(ExactMin):
    name = "min-ladder"
    method = "ladder"
    tunings = 1
    longest_run = 30
    reach = replace(FAR, nodes=30_000, checked=300, long_nodes=6)

    def options(self, mover: Mover) -> dict[str, Any]:
        # Ladders for the widest palettes have hundreds of rungs even at these values.
        is_narrow = all(abs(mover.palette(mover.random)) < 1000 for _ in range(9))
        epsilon = mover.random.choice([0.25, Fraction(1, 2), 1] if is_narrow else [30, 1000])
        options: dict[str, Any] = {"method": self.method, "epsilon": epsilon}
        if mover.random.random() < 0.5:
            options["cycle_range"] = mover.random.choice([(1, 4), (2, 16), (0.1, 100), (3, 3)])
        return options

    def large_options(self, trace: Trace, random: Random) -> dict[str, Any]:
        return {"method": self.method, "epsilon": random.choice([1, 3])}

    def compare(self, duel: Duel) -> int:
        try:
            return super().compare(duel)
        except CycleRangeError as error:
            low, high = map(_exact, duel.trace.options["cycle_range"])
            weight = duel.exact_cycle_weight(error.cycle)
            expect(weight > high or 0 < weight < low, "the cycle {} is in range", error.cycle)
            duel.witness = error.cycle.edges
            return 1

    def setups(self) -> Iterable[Setup]:
        """Scaling all weights scales the range, so c = 64 stands for every c."""
        options = {"method": self.method, "epsilon": 1, "cycle_range": (64, 64)}
        yield Setup(options=options)
        yield Setup("undirected", options, undirected=True, most_unknowns=4)
        yield Setup("normalised", options, largest="near", most_unknowns=3)

    def cases(self, setup: Setup, tier: Tier) -> Iterator[Case]:
        """The rungs' paths multiply, so the denser graphs need merging."""
        for case in super().cases(setup, tier):
            edges = case.unknowns - 1
            is_loaded = bool(case.edges) or len(case.calls) == 1
            if edges <= (2 if tier == "quick" else 3 if is_loaded else math.inf):
                yield replace(case, merges=edges > 3)

    def claim(self, structure: Any, definition: Definition, options: dict[str, Any]) -> None:
        try:
            super().claim(structure, definition, options)
        except CycleRangeError as error:
            low, high = options["cycle_range"]
            weight = definition.expect_cycle(error.cycle)
            expect(weight > high or 0 < weight < low, "the cycle {} is in range", error.cycle)


class Threshold(CycleTarget):
    name = "threshold"
    product = dyncycle.ThresholdCycle
    reference = dyncycle_reference.ThresholdCycle
    protocol = dyncycle_spec.ThresholdCycleProtocol
    reach = FAR

    def options(self, mover: Mover) -> dict[str, Any]:
        """Mostly a sum of the run's own weights, so that cycles land right on it."""
        count = mover.random.randint(1, 4)
        total = sum(_exact(abs(mover.palette(mover.random))) for _ in range(count))
        usual = int(total) if total.denominator == 1 else total
        return {"threshold": mover.random.choice([usual] * 6 + [0, 2.5, 2**200, math.inf])}

    def compare(self, duel: Duel) -> int:
        return self.compare_below(duel, "below", duel.reference._threshold)

    def large_options(self, trace: Trace, random: Random) -> dict[str, Any]:
        """At the lightest cycle or a little below, so that updates take it across."""
        phi: Any = dyncycle.MinCycle(trace.edges, directed=not trace.undirected).weight()
        threshold = phi if phi == math.inf else phi * random.choice([10, 10, 9]) // 10
        return {**super().large_options(trace, random), "threshold": threshold}

    def certify(self, duel: Marathon, nodes: Sequence[Any]) -> int:
        weight, bound = self.read_witness(duel), duel.reference._threshold
        rows = duel.reference.edges()
        phi = dyncycle.MinCycle(rows, directed=not duel.trace.undirected).weight()
        expect(duel.product.below() == (weight < bound) == (phi < bound), "φ is {}", phi)
        return 1

    def setups(self) -> Iterable[Setup]:
        yield Setup(options={"threshold": 1}, unknown_option="threshold")
        yield Setup("μ = ∞", {"threshold": math.inf}, most_unknowns=7)
        yield Setup("undirected", {"threshold": 1}, "threshold", undirected=True)
        yield Setup("normalised", {"threshold": 1}, "threshold", largest="near", most_unknowns=4)

    def claim(self, structure: Any, definition: Definition, options: dict[str, Any]) -> None:
        self.claim_below(structure, definition, structure.below(), options["threshold"])


class _Trier(Mover):
    def insert(self) -> list[Call]:
        step = super().insert()[0]
        return [
            call("try_add_edge", *step.args, **step.kwargs) if self.random.random() < 0.5 else step
        ]


class Negative(CycleTarget):
    product = dyncycle.NegativeCycle
    reference = dyncycle_reference.NegativeCycle
    protocol = dyncycle_spec.NegativeCycleProtocol
    mover = _Trier
    undirected_share = 0.03

    def __init__(self, name: str, method: str) -> None:
        self.name = name
        self.fixed_options = {} if method == "auto" else {"method": method}
        self.tunings = 3 if method == "auto" else 1
        self.reach = replace(FAR, checked=FAR.nodes)

    def options(self, mover: Mover) -> dict[str, Any]:
        return dict(self.fixed_options)

    def tune(self, engine: Any, tuning: int) -> None:
        _tune_repair(engine, tuning)

    def check_aside(self, random: Random) -> None:
        """Two edges at a time fall far in an acyclic graph, so one repair meets the other edge."""
        if self.fixed_options or random.random() > 0.2:
            return
        pairs = list(combinations(range(16), 2))
        structure = self.product([(*p, random.randint(0, 9)) for p in random.sample(pairs, 50)])
        for _ in range(6):
            for pair in random.sample(pairs, 2):
                structure.add_edge(*pair, -random.randint(1, 30))
            expect(not structure.exists(), "an acyclic graph has a negative cycle")
            structure.verify()

    def compare(self, duel: Duel) -> int:
        count = self.compare_below(duel, "exists", 0)
        edges = [(u, v, weight) for (u, v, _), weight in duel.reference._edges.items()]
        # Reading the prices normalises them, so doing it every time would hide their drift.
        if len(edges) % 3 == 0:
            self._compare_prices(duel, edges)
            count += 1
        if duel.answers % 16 == 0:
            expect(is_satisfiable(edges) != duel.product.exists(), "z3 decides otherwise")
            count += 1
        return count

    def _compare_prices(self, duel: Duel, edges: list[Any]) -> None:
        prices = duel.ask("prices", exact=True)
        if prices is None:
            expect_negative_refusal(duel)
            return
        got = {node: Fraction(price) for node, price in prices[0].items()}
        expect(all(w + got[u] - got[v] >= 0 for u, v, w in edges), "{} are not feasible", got)
        expect(duel.is_foreign or got == prices[1], "the prices are {}, not {}", *prices)

    def rivals(self, options: Mapping[str, Any], nodes: int) -> Iterable[dict[str, Any]]:
        return super().rivals(options, nodes) or [{"method": "circulation"}]

    def certify(self, duel: Marathon, nodes: Sequence[Any]) -> int:
        if duel.product.exists():
            expect(self.read_witness(duel) < 0, "the cycle is not negative")
        else:
            wanted = duel.distances_from(duel.reference.nodes())
            expect(duel.product.prices() == wanted, "the prices are not the greatest feasible")
        return 1

    def compare_results(self, duel: Duel, step: Call, got: Any, wanted: Any) -> None:
        expect((got is None) == (wanted is None), "it returned {}, not {}", got, wanted)
        if got is not None:
            before = duel.reference
            duel.reference = _with_edge(before, step)
            expect(duel.exact_cycle_weight(got) < 0, "{} is not negative", got)
            duel.reference = before

    def setups(self) -> Iterable[Setup]:
        yield Setup(options=self.fixed_options)
        if self.tunings > 1:
            yield Setup("Bellman–Ford", tuning=1)
            yield Setup("probes", tuning=2)
        yield Setup("normalised", self.fixed_options, largest="near", most_unknowns=4)

    def claim(self, structure: Any, definition: Definition, options: dict[str, Any]) -> None:
        self.claim_below(structure, definition, structure.exists(), 0)


def _with_edge(reference: Any, step: Call) -> Any:
    """A copy of the reference in which a refused edge is added after all."""
    trial = copy.copy(reference)
    trial._nodes, trial._edges = dict(reference._nodes), dict(reference._edges)
    trial.add_edge(*step.args, **step.kwargs)
    return trial
