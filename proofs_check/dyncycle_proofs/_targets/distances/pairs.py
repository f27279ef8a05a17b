"""The targets for pair distances, and for the paper's exact worst-case methods."""

import itertools
import math
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from random import Random
from typing import Any

import dyncycle
import dyncycle_reference
import dyncycle_spec
from dyncycle._structure.batch_plan import Plan
from dyncycle_spec import DyncycleError, Edge, NegativeCycleError

from ..._expect import expect
from ..._fuzz.duel import Duel
from ..._fuzz.landscapes import Reach
from ..._fuzz.marathon import Marathon
from ..._fuzz.moves import Mover
from ..._prove.cases import Case, Tier, standard_cases
from ..._prove.definition import Definition
from ..._prove.target import Setup
from ..._trace import Call, Trace, call
from ..cycles.lightest import FAR, CycleTarget, ExactMin
from ..evidence import claim_negative, claim_none_negative, expect_negative_refusal, expect_shortest
from .sampling import check_samples

_FROM_ONE_SOURCE = [(0, 1), (0, 2)]
_ROUND_THE_RING = [(0, 2), (1, 0), (2, 1)]
_TABLED = Reach(nodes=150, checked=40, long_nodes=4, planar=False, weights="any")
"""Of the paper's methods, whose every update costs about n searches."""


class ShortPathsOnly(Plan):
    """Exact answers with no search for long paths, which on small graphs would find them all.

    One level has every node and enough hops for any path. The last has an empty sample.
    """

    def __init__(self, is_unweighted: bool, phase: int) -> None:
        super().__init__(0, 0, None)
        self.is_unweighted = is_unweighted
        self._phase = phase

    def track_count(self, nodes: int) -> int:
        return 2 if self.is_unweighted else 1

    def phase_length(self, track: int, nodes: int) -> int:
        return self._phase + track

    def heavy_count(self, track: int, nodes: int) -> int:
        return self._phase - 1

    def hop_limits(self, track: int, nodes: int) -> list[int]:
        return [1, 0] if track else [max(nodes, 1), 0]

    def depth(self, nodes: int, removed: int) -> int:
        return 2

    def sample_size(self, nodes: int, hops: int, pairs: int) -> int:
        return nodes if hops else 0


def _use_short_paths_only(engine: Any, tuning: int) -> None:
    engine.plan = ShortPathsOnly(engine.plan.is_unweighted, phase=tuning)


def _random_pairs(mover: Mover) -> list[tuple[Hashable, Hashable]]:
    sources = mover.names[: mover.random.choice([1, 2, len(mover.names)])]
    return [(mover.random.choice(sources), mover.node()) for _ in range(mover.random.randint(0, 7))]


def _far_pairs(trace: Trace, random: Random) -> list[tuple[Hashable, Hashable]]:
    ends = [row[1] for row in trace.edges] or [0]
    return [(s, t) for s in random.choices(ends, k=2) for t in random.choices(ends, k=6)]


def _certify_route(duel: Marathon, pair: Sequence[Any], distances: dict[Any, Any]) -> None:
    """`distances` are the true ones from the pair's source."""
    wanted, path = distances.get(pair[1], math.inf), duel.product.path(*pair)
    got = duel.product.distance(*pair)
    length = math.inf if path is None else duel.exact_length(path, *pair)
    expect(
        got == length == wanted, "{} is at {}, by a path of {}, not {}", pair, got, length, wanted
    )


def certify_routes_from(duel: Marathon, source: Any) -> int:
    distances = duel.distances_from([source])
    for target in duel.random.sample(duel.reference.nodes(), 10):
        _certify_route(duel, (source, target), distances)
    return 10


def _expect_same_distances(duel: Duel, got: dict[Any, Any], wanted: dict[Any, Any]) -> None:
    expect(got.keys() == wanted.keys(), "the pairs are {}, not {}", list(got), list(wanted))
    for pair, distance in wanted.items():
        duel.expect_same_number(f"the distance of {pair!r}", got[pair], distance)


def _claim_distances(ask: Callable[[], dict[Any, Any]], definition: Definition) -> dict[Any, Any]:
    """Returns the distances, or nothing after a rightful refusal."""
    try:
        distances = ask()
    except NegativeCycleError as refusal:
        claim_negative(refusal.cycle, definition)
        return {}
    claim_none_negative(definition)
    for pair, distance in distances.items():
        weights = definition.path_weights(*pair)
        if isinstance(distance, float):
            expect(distance == math.inf and not weights, "a path for {} is missed", pair)
        else:
            expect(all(distance <= w for w in weights), "{} has a shorter path", pair)
            expect(any(distance == w for w in weights), "{} has no path so short", pair)
    return distances


class PairMover(Mover):
    def moves(self) -> dict[Callable[[], list[Call]], float]:
        return {**super().moves(), self.change_pairs: 3, self.ask_one: 2}

    def _pair(self) -> tuple[Hashable, Hashable]:
        pairs = self.duel.reference.pairs()
        is_known = pairs and self.random.random() < 0.9
        return self.random.choice(pairs) if is_known else (self.node(), self.node())

    def change_pairs(self) -> list[Call]:
        if self.random.random() < 0.5:
            return [call("add_pair", self.node(), self.node())]
        return [call("remove_pair", *self._pair())]

    def ask_one(self) -> list[Call]:
        """Leaves the other sources with their work put off."""
        return [call("distance", *self._pair())]


class DefaultPairs(CycleTarget):
    name = "pairs"
    product = dyncycle.PairDistances
    reference = dyncycle_reference.PairDistances
    protocol = dyncycle_spec.PairDistancesProtocol
    mover = PairMover
    tunings = 3
    reach = replace(FAR, checked=FAR.nodes)

    def options(self, mover: Mover) -> dict[str, Any]:
        return {"pairs": _random_pairs(mover)}

    def tune(self, engine: Any, tuning: int) -> None:
        """Repairs that give up half way, or that never do."""
        engine.repair.patience = 4 if tuning == 1 else 1 << 40

    def compare(self, duel: Duel) -> int:
        answers = duel.ask("distances")
        if answers is None:
            expect_negative_refusal(duel)
            duel.witness = duel.refusal.cycle.edges if hasattr(duel.refusal, "cycle") else []
            return 1
        _expect_same_distances(duel, *answers)
        pairs = list(answers[1])
        if pairs:
            pair = pairs[duel.answers % len(pairs)]
            path = duel.product.path(*pair)
            expect_shortest(duel, path, duel.reference._route(*pair), *pair)
            duel.witness = path or []
        return len(pairs) + 1

    def large_options(self, trace: Trace, random: Random) -> dict[str, Any]:
        return {**super().large_options(trace, random), "pairs": _far_pairs(trace, random)}

    def evidence(self, structure: Any, nodes: Sequence[Any]) -> Sequence[Edge[Any]]:
        pairs = structure.pairs()
        return super().evidence(structure, Random(repr(nodes)).choice(pairs)) if pairs else []

    def certify(self, duel: Marathon, nodes: Sequence[Any]) -> int:
        try:
            pairs = list(duel.product.distances())
        except NegativeCycleError as refusal:
            expect(duel.exact_cycle_weight(refusal.cycle) < 0, "the error's cycle is not negative")
            return 1
        distances = {source: duel.distances_from([source]) for source in dict(pairs)}
        for pair in pairs:
            _certify_route(duel, pair, distances[pair[0]])
        return len(pairs)

    def setups(self) -> Iterable[Setup]:
        yield Setup(options={"pairs": _FROM_ONE_SOURCE})
        yield Setup("three sources", {"pairs": _ROUND_THE_RING}, most_unknowns=4)
        yield Setup("undirected", {"pairs": _FROM_ONE_SOURCE}, undirected=True)
        yield Setup("rebuilt", {"pairs": [(0, 2)]}, tuning=1, largest="near", most_unknowns=4)

    def claim(self, structure: Any, definition: Definition, options: dict[str, Any]) -> None:
        for pair, distance in _claim_distances(structure.distances, definition).items():
            if not isinstance(distance, float):
                length = definition.expect_walk(structure.path(*pair), *pair)
                expect(length == distance, "the path for {} is not as long as its distance", pair)


class BatchPairs(DefaultPairs):
    name = "pairs-batch"
    method = "batch"
    longest_run = 30
    reach = _TABLED

    def check_sampling(self, seed: int) -> int:
        return check_samples(self.product, {"method": self.method, "pairs": _ROUND_THE_RING}, seed)

    def options(self, mover: Mover) -> dict[str, Any]:
        seed = mover.random.randrange(1000)
        return {**super().options(mover), "method": self.method, "seed": seed}

    def tune(self, engine: Any, tuning: int) -> None:
        _use_short_paths_only(engine, tuning)

    def setups(self) -> Iterable[Setup]:
        options = {"pairs": _FROM_ONE_SOURCE, "method": self.method, "seed": 0}
        yield Setup("short paths only", options, tuning=1)
        yield Setup("as shipped", options, most_unknowns=4)

    def cases(self, setup: Setup, tier: Tier) -> Iterator[Case]:
        return _small(standard_cases(tier, setup.undirected))


class _UnitMover(PairMover):
    def weight(self, source: Hashable, target: Hashable) -> Any:
        return 1 if self.random.random() < 0.98 else self.random.choice([1.0, 0, 2, 0.5])

    def attack_witness(self) -> list[Call]:
        if not self.duel.witness:
            return self.insert()
        source, target, _, key = self.random.choice(self.duel.witness)
        return [self.drop(source, target, key)]


class UnweightedPairs(BatchPairs):
    name = "pairs-unweighted"
    method = "unweighted"
    mover = _UnitMover
    reach = replace(_TABLED, weights="unit")

    def cases(self, setup: Setup, tier: Tier) -> Iterator[Case]:
        """There is no weight to leave unknown, so these cases are simply run."""
        return (
            replace(case, unknowns=0, unit=True) for case in standard_cases(tier, setup.undirected)
        )


class BatchMin(ExactMin):
    name = "min-batch"
    undirected_share = 0.0
    longest_run = 30
    reach = _TABLED

    def check_sampling(self, seed: int) -> int:
        return check_samples(self.product, {"method": "batch"}, seed)

    def options(self, mover: Mover) -> dict[str, Any]:
        return {"method": "batch", "seed": mover.random.randrange(1000)}

    def tune(self, engine: Any, tuning: int) -> None:
        _use_short_paths_only(engine, tuning)

    def setups(self) -> Iterable[Setup]:
        yield Setup("short paths only", {"method": "batch", "seed": 0}, tuning=1)
        yield Setup("as shipped", {"method": "batch", "seed": 0}, most_unknowns=4)

    def cases(self, setup: Setup, tier: Tier) -> Iterator[Case]:
        return _small(standard_cases(tier, setup.undirected))


class _Remover(Mover):
    def moves(self) -> dict[Callable[[], list[Call]], float]:
        return {self.ask_without: 20, self.copy: 1}

    def initial_edges(self) -> list[Any]:
        count = self.random.randint(0, self.most_edges)
        return [self.row(self.node(), self.node()) for _ in range(count)]

    def ask_without(self) -> list[Call]:
        return [call("distances", [self.node() for _ in range(self.random.randint(0, 3))])]


class Deletions(CycleTarget):
    name = "batch-deletion"
    product = dyncycle.BatchDeletion
    reference = dyncycle_reference.BatchDeletion
    protocol = dyncycle_spec.BatchDeletionProtocol
    mover = _Remover
    tunings = 2
    longest_run = 10
    takes_any_edge = False
    reach = replace(_TABLED, nodes=200, weights="tilted")

    def check_sampling(self, seed: int) -> int:
        return check_samples(self.product, {"pairs": _ROUND_THE_RING}, seed)

    def large_options(self, trace: Trace, random: Random) -> dict[str, Any]:
        return {**super().large_options(trace, random), "pairs": _far_pairs(trace, random)}

    def answers(self, structure: Any, nodes: Sequence[Any]) -> dict[str, Any]:
        try:
            return {"distances": structure.distances(nodes)}
        except DyncycleError as refusal:
            return {"distances": type(refusal)}

    def certify(self, duel: Marathon, nodes: Sequence[Any]) -> int:
        _expect_same_distances(duel, *(duel.ask("distances", nodes) or ({}, {})))
        return 1

    def start(self, mover: Mover) -> Trace:
        trace = super().start(mover)
        options = {"pairs": _random_pairs(mover), "seed": mover.random.randrange(1000)}
        return replace(trace, options=trace.options | options)

    def tune(self, engine: Any, tuning: int) -> None:
        _use_short_paths_only(engine, tuning)

    def compare(self, duel: Duel) -> int:
        answers = duel.ask("distances")
        if answers is None:
            expect_negative_refusal(duel)
        else:
            _expect_same_distances(duel, *answers)
        return 1

    def compare_results(self, duel: Duel, step: Call, got: Any, wanted: Any) -> None:
        _expect_same_distances(duel, got, wanted)

    def setups(self) -> Iterable[Setup]:
        options = {"pairs": _ROUND_THE_RING, "seed": 0}
        yield Setup("short paths only", options, tuning=1)
        yield Setup("as shipped", options, most_unknowns=4)

    def cases(self, setup: Setup, tier: Tier) -> Iterator[Case]:
        for case in _small(standard_cases(tier, setup.undirected)):
            if case.name.endswith("(edges)"):
                rows = [(*step.args, step.kwargs["key"]) for step in case.calls]
                name = case.name.replace("(edges)", "(loaded)")
                yield Case(name, len(rows), rows, shape=case.shape, way="loaded")

    def claim(self, structure: Any, definition: Definition, options: dict[str, Any]) -> None:
        for removed in itertools.chain([[]], ([node] for node in definition.nodes())):
            definition.push()
            for node in removed:
                definition.remove_node(node)
            _claim_distances(partial(structure.distances, removed), definition)
            definition.pop()


def _small(cases: Iterable[Case]) -> Iterator[Case]:
    """The paper's methods sort all they find, so each further weight multiplies the paths."""
    return (case for case in cases if case.unknowns <= 5)
