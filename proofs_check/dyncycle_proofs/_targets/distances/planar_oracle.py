"""The targets that run on the planar distance oracle."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice, product
from random import Random
from typing import Any

import dyncycle
import dyncycle_reference
import dyncycle_spec
from dyncycle_spec import DyncycleError, NegativeCycleError

from ..._expect import expect
from ..._fuzz.duel import Duel, tuned
from ..._fuzz.landscapes import Reach
from ..._fuzz.marathon import Marathon
from ..._fuzz.moves import Mover
from ..._fuzz.planar_graphs import FAMILIES, grid
from ..._prove.cases import Case, Tier, Unknown, cases_for, standard_cases
from ..._prove.definition import Definition
from ..._prove.target import Setup, Target
from ..._trace import Call, call
from ..cycles.lightest import CycleTarget, LadderMin, Threshold
from ..evidence import claim_negative, claim_none_negative, expect_shortest, is_simple
from ..zones import check_zones
from .envelopes import check_envelope
from .pairs import certify_routes_from

_FIELDS = ("leaf_size", "cutoff", "stride", "patience", "region", "overlay", "rebuild_patience")
_TUNINGS = [
    (1, 1, 1, 0, 1, 0, 0),
    (2, 1, 1, 0, 1, 2, 0),
    (4, 1, 2, 1, 100, 1, 2),
    (1, 2, 1, 1, 1, 0, 0),
    (8, 1, 1, 0, 100, 1, 0),
]


ORACLE_TUNINGS = len(_TUNINGS)


def tune_oracle(constants: Any, tuning: int) -> None:
    """`tuning` is from 1 to `ORACLE_TUNINGS`."""
    for field, value in zip(_FIELDS, _TUNINGS[tuning - 1], strict=True):
        setattr(constants, field, value)


class MapMover(Mover):
    """Most edges follow one planar map. The other moves go anywhere, and may leave the plane."""

    def __init__(self, random: Random) -> None:
        super().__init__(random)
        self.pairs = random.choice(FAMILIES)(random.choice([3, 4, 5, 6, 9, 12, 20]), random)
        self.names = list(dict.fromkeys(node for pair in self.pairs for node in pair))
        self.most_edges = 2 * len(self.pairs) + 4
        # A steep tilt makes half of the edges negative.
        steepness = random.choice([0, 0, 9, 1000])
        self.tilt = {name: random.randint(-steepness, steepness) for name in self.names}

    def moves(self) -> dict[Callable[[], list[Call]], float]:
        return {**super().moves(), self.insert: 3, self.insert_on_map: 12, self.lighten: 4}

    def initial_edges(self) -> list[Any]:
        """With no negative cycle, which would hide every other one or be refused."""
        share = self.random.choice([0, 0.5, 0.8, 1])
        arcs = [arc for u, v in self.pairs for arc in ((u, v), (v, u))]
        rows = [(u, v, abs(self.palette(self.random))) for u, v in arcs]
        if self.allows_negatives and all(isinstance(row[2], int) for row in rows):
            rows = [(u, v, weight + self.tilt[v] - self.tilt[u]) for u, v, weight in rows]
        return [row for row in rows if self.random.random() < share]

    def insert_on_map(self) -> list[Call]:
        source, target = self.random.sample(self.random.choice(self.pairs), 2)
        return [self.put(source, target, self.key())]

    def lighten(self) -> list[Call]:
        """Small falls move the prices again and again."""
        edges = self.duel.reference.edges()
        if not edges:
            return self.insert_on_map()
        source, target, weight, key = self.random.choice(edges)
        return [self.put(source, target, key, weight - self.random.randint(1, 3))]


class _OnOracle(Target):
    mover: type[Mover] = MapMover
    tunings = ORACLE_TUNINGS + 1
    reach = Reach(nodes=30_000, checked=300, long_nodes=9, weights="any")
    longest_run = 16
    most_unknowns = 4
    """Every table adds comparisons, so the proofs stop at smaller cases than those of others."""

    def cases(self, setup: Setup, tier: Tier) -> Iterator[Case]:
        if tier == "quick":
            return cases_for([(0, 1), (1, 0)], ("edges",), setup.undirected)
        cases = standard_cases(tier, setup.undirected)
        return (case for case in cases if case.unknowns <= self.most_unknowns)

    def tune(self, engine: Any, tuning: int) -> None:
        for rung in getattr(engine, "rungs", [engine]):
            tune_oracle(rung.oracle.tuning, tuning)


def _on_tables(setups: Iterable[Setup]) -> Iterator[Setup]:
    """Every triangle is a piece, and each query first rebuilds and makes every table."""
    return (replace(setup, tuning=1, largest="unknown", most_unknowns=3) for setup in setups)


class Distances(_OnOracle, CycleTarget):
    name = "planar-distances"
    product = dyncycle.PlanarDistances
    reference = dyncycle_reference.PlanarDistances
    protocol = dyncycle_spec.PlanarDistancesProtocol
    reach = replace(_OnOracle.reach, weights="tilted")

    def check_aside(self, random: Random) -> None:
        check_envelope(random)
        chance = random.random()
        if chance < 0.1:
            check_zones(self, self.tunings, random)
        elif chance < 0.3:
            self._check_deep_falls(random)

    def _check_deep_falls(self, random: Random) -> None:
        """Edges fall until they close a cycle of weight 0, which moves prices in closed pieces.

        Others leap, which pushes all prices down while some tables are stale.
        """
        arcs = [arc for u, v in grid(16, random) for arc in ((u, v), (v, u))]
        edges = [(*arc, random.randint(1, 9)) for arc in arcs]
        structure = tuned(self, random.randint(1, ORACLE_TUNINGS))(edges)
        for step in range(12):
            u, v = random.choice(arcs)
            structure.add_edge(u, v, random.choice([0, 0, 8**step]) - structure.distance(v, u))
            if random.random() < 0.3:
                structure.verify()
        structure.verify()

    def certify(self, duel: Marathon, nodes: Sequence[Any]) -> int:
        return certify_routes_from(duel, nodes[0])

    def compare(self, duel: Duel) -> int:
        nodes, random = duel.reference.nodes(), Random(duel.answers)
        for _ in range(3 if nodes else 0):
            compare_route(duel, random.choice(nodes), random.choice(nodes))
        return 6 if nodes else 0

    def setups(self) -> Iterable[Setup]:
        yield from _on_tables([Setup(), Setup("undirected", undirected=True)])
        yield Setup("overlay", tuning=2, largest="unknown", most_unknowns=3)

    def cases(self, setup: Setup, tier: Tier) -> Iterator[Case]:
        yield from super().cases(setup, tier)
        if tier == "full" and not setup.label:
            yield from _grid_cases()

    def claim(self, structure: Any, definition: Definition, options: dict[str, Any]) -> None:
        claim_all_routes(structure, definition)

    def claim_refusal(self, refusal: DyncycleError, definition: Definition) -> None:
        if not isinstance(refusal, NegativeCycleError):
            raise refusal
        claim_negative(refusal.cycle, definition)


def compare_route(duel: Duel, s: Any, t: Any) -> None:
    wanted = duel.reference.distance(s, t)
    duel.expect_same_number(f"distance({s!r}, {t!r})", duel.product.distance(s, t), wanted)
    path = duel.product.path(s, t)
    expect_shortest(duel, path, None if wanted == math.inf else duel.reference._walk(s, t), s, t)
    if path is not None:
        duel.witness = path


def claim_all_routes(structure: Any, definition: Definition) -> None:
    claim_none_negative(definition)
    for s, t in product(definition.nodes(), repeat=2):
        path, weights = structure.path(s, t), definition.path_weights(s, t)
        if path is None:
            expect(not weights and structure.distance(s, t) == math.inf, "a path is missed")
            continue
        expect(is_simple(path, s), "{} is not a simple path", path)
        length = definition.expect_walk(path, s, t)
        expect(structure.distance(s, t) == length, "distance() is not the length of path()")
        expect(all(length <= weight for weight in weights), "a shorter path exists")


def _grid_cases() -> Iterator[Case]:
    """Monge heaps need more than four nodes. Each case leaves one edge of a 3 × 3 grid unknown."""
    arcs = [arc for u, v in grid(9, Random()) for arc in ((u, v), (v, u))]
    for unknown in arcs[::3]:
        rows = [(u, v, Unknown(0) if (u, v) == unknown else 1) for u, v in arcs]
        ending = [call("remove_edge", *unknown[::-1])]
        yield Case(f"3 × 3 grid, {unknown} unknown", 1, rows, (), [ending])


class PlanarThreshold(_OnOracle, Threshold):
    name = "threshold-planar"

    def options(self, mover: Mover) -> dict[str, Any]:
        return {**super().options(mover), "method": "planar"}

    def setups(self) -> Iterable[Setup]:
        for setup in _on_tables(s for s in super().setups() if s.largest == "far"):
            yield replace(setup, options={**setup.options, "method": "planar"})


class PlanarMin(_OnOracle, LadderMin):
    name = "min-planar"
    method = "planar"
    longest_run = 10
    most_unknowns = 3
    reach = replace(_OnOracle.reach, long_nodes=5)

    def options(self, mover: Mover) -> dict[str, Any]:
        """Every rung has an oracle to check, so there are few of them."""
        options = super().options(mover)
        return {**options, "epsilon": options["epsilon"] ** 3 + 2}

    def setups(self) -> Iterable[Setup]:
        return _on_tables(islice(super().setups(), 1))

    def cases(self, setup: Setup, tier: Tier) -> Iterator[Case]:
        if tier == "quick":
            return iter([Case("01 10, one weight", 1, [(0, 1, Unknown(0)), (1, 0, Unknown(0))])])
        return super().cases(setup, tier)
