"""The targets whose answer is a planar cut or flow."""

import math
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from itertools import combinations
from random import Random
from typing import Any

import networkx as nx

import dyncycle
import dyncycle_reference
import dyncycle_spec
from dyncycle_spec._checks import RouteState, State

from ..._expect import expect
from ..._fuzz.drawings import check_chords, check_drawing, cyclic
from ..._fuzz.duel import Duel, tuned
from ..._fuzz.landscapes import Reach
from ..._fuzz.marathon import Marathon
from ..._fuzz.moves import Mover
from ..._fuzz.planar_graphs import cylinder
from ..._fuzz.plane_moves import DeepMover, PlaneMover
from ..._prove.cases import Case, Tier, cases_for, standard_cases
from ..._prove.definition import Definition
from ..._prove.target import Setup, Target
from ..._trace import Trace
from ..distances.planar_oracle import ORACLE_TUNINGS, tune_oracle
from ..zones import check_zones

_HEIGHT = 64
"""Scaling all capacities scales a rung's height, so in proofs this one stands for them all."""

_FOUR_NODES = [
    [(0, 1), (1, 2), (2, 3), (3, 0), (0, 2)],
    [(0, 2), (0, 3), (2, 1), (3, 1), (2, 3)],
    [(0, 2), (2, 0), (2, 3), (3, 1)],
]


def _arcs(graph: Any) -> list[tuple[Any, Any, Hashable, Any]]:
    """Of a reference or a definition. An undirected edge is an arc each way."""
    arcs = [(u, v, key, capacity) for (u, v, key), capacity in graph._edges.items()]
    return arcs + [(v, u, key, c) for u, v, key, c in arcs if not graph._directed and u != v]


def _capacity(graph: Any, side: Any) -> Any:
    return sum(c for u, v, _, c in _arcs(graph) if u in side and v not in side)


def _ends(options: dict[str, Any], role: str) -> set[Any]:
    return {options[role]} if role in options else set(options.get(f"{role}s", ()))


def _sides(graph: Any, options: dict[str, Any]) -> Iterator[set[Any]]:
    """Every cut, or every one that parts the source from the sink."""
    nodes = graph.nodes()
    if "source" in options:
        nodes = [node for node in nodes if node not in (options["source"], options["sink"])]
        for size in range(len(nodes) + 1):
            yield from ({options["source"], *side} for side in combinations(nodes, size))
    else:
        for size in range(1, len(nodes)):
            yield from map(set, combinations(nodes, size))


def _expect_cut(cut: Any, graph: Any, options: dict[str, Any]) -> Any:
    """The exact value of what must be a cut of the graph, with its edges rightly shown."""
    side = cut.source_side
    if sources := _ends(options, "source"):
        expect(sources <= side and side.isdisjoint(_ends(options, "sink")), "{} is askew", side)
        expect(side <= {*graph.nodes(), *sources}, "{} has a stranger", side)
    else:
        expect(side and side < set(graph.nodes()), "{} is no side of a cut", side)
    leaving = {arc[:3]: arc[3] for arc in _arcs(graph) if arc[0] in side and arc[1] not in side}
    shown = {(u, v, key): weight for u, v, weight, key in cut.edges}
    expect(len(cut.edges) == len(leaving) and shown.keys() == leaving.keys(), "{} is wrong", cut)
    expect(all(shown[name] == graph._number(leaving[name]) for name in shown), "{} is wrong", cut)
    value = _capacity(graph, side)
    expect(cut.value == graph._number(value), "{} does not have its value", cut)
    return value


def _expect_flow(flows: dict[Any, Any], graph: Any, options: dict[str, Any]) -> Any:
    """The exact value of what must be a feasible flow."""
    arcs = _arcs(graph)
    expect(flows.keys() == {arc[:3] for arc in arcs}, "the flow is on the edges {}", list(flows))
    sources, sinks = _ends(options, "source"), _ends(options, "sink")
    surplus = dict.fromkeys([*graph.nodes(), *sources, *sinks], 0)
    for u, v, key, capacity in arcs:
        expect(0 <= flows[u, v, key] <= capacity, "the flow does not fit {}", (u, v, key))
        surplus[u] -= flows[u, v, key]
        surplus[v] += flows[u, v, key]
    for source in sources:
        del surplus[source]
    value = sum(map(surplus.pop, sinks))
    expect(all(amount == 0 for amount in surplus.values()), "flow is not conserved: {}", surplus)
    return value


def _expect_unbounded(duel: Duel) -> None:
    """An infinite flow is one path of unlimited edges, and its cut is round the sources."""
    reference, options, cut = duel.reference, duel.trace.options, duel.product.cut()
    expect(duel.product.value() == _expect_cut(cut, reference, options), "the flow is not infinite")
    expect(duel.is_foreign or cut.source_side == _ends(options, "source"), "{} is too far", cut)
    flows = duel.product.flow()
    expect(set(flows.values()) <= {0, math.inf}, "the infinite flow is {}", flows)
    unlimited = {arc[:3] for arc in _arcs(reference) if arc[3] == math.inf}
    expect(all(name in unlimited for name in flows if flows[name]), "{} does not fit", flows)
    path = {name: int(flow != 0) for name, flow in flows.items()}
    expect(_expect_flow(path, reference, options) == 1, "{} is not one path", flows)


def tune_repair(repair: Any, repairs: bool) -> None:
    """Repairs never give up, or do so at once. Few grades spare a proof its forks."""
    repair.least_allowance = 1 << 40
    repair.repairs = repairs
    repair.residual.grades = 1
    repair.residual.least_patience = 2


def _ratio(options: dict[str, Any]) -> Fraction:
    return 1 + Fraction(str(options.get("epsilon", 0)))


class MinCut(Target):
    name = "cut"
    product: type[Any] = dyncycle.PlanarMinCut
    reference: type[Any] = dyncycle_reference.PlanarMinCut
    protocol: type[Any] = dyncycle_spec.PlanarMinCutProtocol
    mover: type[Mover] = PlaneMover
    tunings = 3
    longest_run = 40
    takes_any_edge = False
    reach = Reach(nodes=30_000, checked=1000, long_nodes=9, two_way=True)
    most_unknowns = 5
    """Each further one multiplies the paths of a proof by about ten."""

    def options(self, mover: Any) -> dict[str, Any]:
        return {"epsilon": mover.random.choice([0.1, 1])} if mover.random.random() < 0.2 else {}

    def start(self, mover: Mover) -> Trace:
        assert isinstance(mover, PlaneMover)
        random, options, edges = mover.random, self.options(mover), mover.initial_edges()
        way = random.random()
        if way < 0.4:
            options["positions"] = mover.points
        elif way < 0.6:
            embedding: Any = nx.check_planarity(nx.Graph(mover.drawn))[1]
            options["embedding"] = embedding.get_data()
        if random.random() < 0.06:
            options["resolution"] = random.choice([2, 0.25, Decimal("0.3"), Fraction(1, 3)])
        undirected = random.random() < 0.15
        if undirected:
            options["weight"] = "weight"
        return Trace(self.name, options, edges, undirected=undirected)

    def tune(self, engine: Any, tuning: int) -> None:
        engine.tolerance = tuning
        engine.patience = 8 * (tuning - 1)

    def compare(self, duel: Duel) -> int:
        reference, options = duel.reference, duel.trace.options
        got, cut, best = duel.product.value(), duel.product.cut(), reference.cut()
        if best is None:
            expect(got == math.inf and cut is None, "there is no cut, and value() is {!r}", got)
            return 2
        duel.witness = cut.edges
        value, least = _expect_cut(cut, reference, options), _capacity(reference, best.source_side)
        expect(least <= value <= least * _ratio(options), "the cut is {}, not {}", value, least)
        duel.expect_same_number("value()", got, reference._number(value))
        expect(duel.product.value() == got, "value() has changed with no update")
        return 2

    def unchanged(self, structure: Any) -> Any:
        if not (hasattr(structure, "embedding") and structure._store.is_attached):
            return None
        return {node: cyclic(around) for node, around in structure._named_rotation().items()}

    def check_aside(self, random: Random) -> None:
        if hasattr(self.product, "embedding"):
            ends = {"source": 0, "sink": 1} if hasattr(self.product, "flow") else {}
            check = check_chords if random.random() < 0.1 else check_drawing
            check(self.product, ends, random)

    def rivals(self, options: Mapping[str, Any], nodes: int) -> Iterable[dict[str, Any]]:
        if "method" in options:
            return super().rivals(options, nodes)
        has_ladder = hasattr(self.product, "embedding")
        return [{**options, **_ONE_RUNG, "epsilon": 0.01}] if nodes <= 4000 and has_ladder else []

    def certify(self, duel: Marathon, nodes: Sequence[Any]) -> int:
        reference, options = duel.reference, duel.trace.options
        value = _expect_cut(duel.product.cut(), reference, options)
        expect(duel.product.value() == value, "value() is not that of the cut")
        leaving = dict.fromkeys(reference.nodes(), 0)
        for u, _, _, capacity in _arcs(reference):
            leaving[u] += capacity
        expect(value <= min(leaving.values()) * _ratio(options), "one node has a smaller cut")
        return 1

    def setups(self) -> Iterable[Setup]:
        yield Setup(nonnegative=True)
        yield Setup("undirected", {"weight": "weight"}, undirected=True)
        yield Setup("ε = 1/2", {"epsilon": Fraction(1, 2)}, nonnegative=True, tuning=1)

    def cases(self, setup: Setup, tier: Tier) -> Iterator[Case]:
        cases = list(standard_cases(tier, setup.undirected))
        for shape in _FOUR_NODES if tier == "full" else []:
            cases += cases_for(shape, ("edges",), setup.undirected)
        most = 3 if tier == "quick" else self.most_unknowns + (tier == "extra")
        return (case for case in cases if case.unknowns <= most)

    def claim(self, structure: Any, definition: Definition, options: dict[str, Any]) -> None:
        got, cut, ratio = structure.value(), structure.cut(), _ratio(options)
        if len(definition.nodes()) < 2:
            expect(got == math.inf and cut is None, "a cut is given where there is none")
            return
        value = _expect_cut(cut, definition, options)
        expect(got == value, "value() is not that of the cut")
        for side in _sides(definition, options):
            bound = _capacity(definition, side) * ratio.numerator
            expect(value * ratio.denominator <= bound, "the cut at {} is smaller", side)


class MaxFlow(MinCut):
    name = "flow"
    product: type[Any] = dyncycle.PlanarMaxFlow
    reference: type[Any] = dyncycle_reference.PlanarMaxFlow
    protocol = dyncycle_spec.PlanarMaxFlowProtocol
    mover: type[Mover] = DeepMover
    most_unknowns = 7

    def options(self, mover: Any) -> dict[str, Any]:
        return dict(zip(("source", "sink"), mover.random.sample(mover.names, 2), strict=True))

    def tune(self, engine: Any, tuning: int) -> None:
        tune_repair(engine.repair, repairs=tuning == 1)
        engine.repair.takes_shortcut = tuning == 1

    def check_aside(self, random: Random) -> None:
        super().check_aside(random)
        chance = random.random()
        if chance < 0.1:
            check_zones(self, 1, random, source=0, sink=1)
        elif chance < 0.4 and self.name == MaxFlow.name:
            self._check_many_pivots(random)

    def _check_many_pivots(self, random: Random) -> None:
        """Runs seldom solve a graph so wide that one face changes its parent twice."""
        pairs = cylinder(random.choice([25, 40]), random)
        ends = random.sample(range(max(map(max, pairs)) + 1), 2)
        edges = [
            (a, b, random.randint(0, 99) * (50 if a in ends or b in ends else 1))
            for u, v in pairs
            for a, b in ((u, v), (v, u))
        ]
        got = tuned(self, 2)(edges, source=ends[0], sink=ends[1]).value()
        wanted = dyncycle.MaxFlow(edges, source=ends[0], sink=ends[1]).value()
        expect(got == wanted, "the flow {} in {} is {}, not {}", ends, edges, got, wanted)

    def compare(self, duel: Duel) -> int:
        reference, options = duel.reference, duel.trace.options
        got, cut = duel.product.value(), duel.product.cut()
        duel.witness = cut.edges
        if reference.value() == math.inf:
            _expect_unbounded(duel)
            return 3
        flows = {name: Fraction(flow) for name, flow in duel.product.flow(exact=True).items()}
        used: Any = nx.DiGraph([name[:2] for name in flows if flows[name]])
        expect(duel.is_foreign or nx.is_directed_acyclic_graph(used), "{} has a cycle", flows)
        value, capacity = (
            _expect_flow(flows, reference, options),
            _expect_cut(cut, reference, options),
        )
        nearest = reference.cut().source_side
        most, ratio = _capacity(reference, nearest), _ratio(options)
        if ratio == 1 and not duel.is_foreign:
            expect(cut.source_side == nearest, "{} is not the cut nearest the source", cut)
        expect(value <= most <= capacity <= value * ratio, "the flow is {}, not {}", value, most)
        duel.expect_same_number("value()", got, reference._number(value))
        return 3

    def large_options(self, trace: Trace, random: Random) -> dict[str, Any]:
        source, sink = random.sample(sorted({0, 1, *(row[0] for row in trace.edges)}), 2)
        options = super().large_options(trace, random)
        options = {name: x for name, x in options.items() if name not in ("sources", "sinks")}
        return {**options, "source": source, "sink": sink}

    def certify(self, duel: Marathon, nodes: Sequence[Any]) -> int:
        reference, options = duel.reference, duel.trace.options
        value = _expect_flow(duel.product.flow(exact=True), reference, options)
        capacity = _expect_cut(duel.product.cut(), reference, options)
        expect(duel.product.value() == value, "value() is not that of the flow")
        expect(capacity <= value * _ratio(options), "the flow is {}, the cut {}", value, capacity)
        return 2

    def setups(self) -> Iterable[Setup]:
        ends = {"source": 0, "sink": 1}
        yield Setup(options=ends, nonnegative=True, tuning=1)
        yield Setup("other ends", {"source": 2, "sink": 0}, nonnegative=True, tuning=1)
        yield Setup("from nothing, by pivots", ends, nonnegative=True, tuning=2)
        yield Setup("undirected", {**ends, "weight": "weight"}, undirected=True, tuning=1)

    def claim(self, structure: Any, definition: Definition, options: dict[str, Any]) -> None:
        got = structure.value()
        expect(got == _expect_flow(structure.flow(), definition, options), "value() is no flow's")
        expect(got == _expect_cut(structure.cut(), definition, options), "value() is no cut's")


def _ladder_options(mover: Any) -> dict[str, Any]:
    random = mover.random
    options = {"method": "ladder", "epsilon": random.choice([0.1, 0.3, Fraction(1, 2), 1, 4])}
    if random.random() < 0.5:
        options["oracle"] = "search"
    if random.random() < 0.2:
        options["capacity_range"] = random.choice([(1, 1000), (0.1, 9), (2, 2**100)])
    return options


def _one_rung_snapshots(structure: Any) -> Iterator[State]:
    plane, ladder = structure._plane_state(), structure._ready()
    yield plane
    if ladder.most_turn and ladder.is_open():
        yield RouteState(plane, ladder.turns(), *structure._ends)
    yield from structure._rung_states(plane)


class _Ladder(MinCut):
    """Choosing heights takes division, so proofs ask one rung: it fires if a cut is below it."""

    tunings = ORACLE_TUNINGS + 1
    longest_run = 20
    most_unknowns = 4
    reach = replace(MinCut.reach, nodes=2000, checked=100, long_nodes=5)

    def tune(self, engine: Any, tuning: int) -> None:
        """The rungs' oracles decompose their graphs, however small."""
        if hasattr(engine.oracle, "keywords"):
            tune_oracle(engine.oracle.keywords["tuning"], tuning)

    def proof_fields(self) -> dict[str, Any]:
        return {"_snapshots": _one_rung_snapshots}

    def claim(self, structure: Any, definition: Definition, options: dict[str, Any]) -> None:
        ladder, ids = structure._ready(), structure._scaled.store.node_ids
        cuts = [_capacity(definition, side) for side in _sides(definition, options)]
        if not cuts:
            return
        if not ladder.is_open():
            expect(any(cut == 0 for cut in cuts), "the ladder is shut, yet no cut is empty")
        elif ladder.fires(_HEIGHT):
            crossed = ladder.crossed()
            start = ids[options["source"]] if "source" in options else ladder.plane.tail(crossed[0])
            cut = structure._cut(ladder.enclosed(start, crossed))
            value = _expect_cut(cut, definition, options)
            expect(value == ladder.ceiling and value < _HEIGHT, "the rung fires with no cause")
        else:
            expect(all(cut >= _HEIGHT for cut in cuts), "the rung misses a cut")


_ONE_RUNG = {"method": "ladder", "epsilon": 1, "oracle": "search"}


class LadderCut(_Ladder):
    name = "cut-ladder"

    def options(self, mover: Any) -> dict[str, Any]:
        return _ladder_options(mover)

    def setups(self) -> Iterable[Setup]:
        return [Setup(options=_ONE_RUNG, nonnegative=True)]


class LadderFlow(_Ladder, MaxFlow):
    name = "flow-ladder"
    mover = PlaneMover

    def options(self, mover: Any) -> dict[str, Any]:
        return super().options(mover) | _ladder_options(mover)

    def tune(self, engine: Any, tuning: int) -> None:
        """A corner that passes 1 raises the cap, or has the path laid again."""
        super().tune(engine, tuning)
        engine.most_turn = 1
        engine.patience = tuning % 2

    def setups(self) -> Iterable[Setup]:
        return [Setup(options={**_ONE_RUNG, "source": 0, "sink": 1}, nonnegative=True)]
