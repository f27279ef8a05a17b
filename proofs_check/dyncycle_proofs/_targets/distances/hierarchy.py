"""The targets that run on the contraction hierarchy, or change between it and another engine."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import product
from random import Random
from typing import Any

import dyncycle
import dyncycle_reference
import dyncycle_spec
from dyncycle_spec import NegativeCycleError

from ..._expect import expect
from ..._fuzz.duel import Duel
from ..._fuzz.marathon import Marathon
from ..._prove.cases import Case, Tier, Unknown, standard_cases
from ..._prove.definition import Definition
from ..._prove.target import Setup
from ..._trace import call
from ..cycles.lightest import FAR, CycleTarget
from ..evidence import claim_negative, expect_negative_refusal
from ..zones import check_zones
from .pairs import DefaultPairs, PairMover, certify_routes_from
from .planar_oracle import MapMover, claim_all_routes, compare_route

_SINGLY = {"thrift": 0, "sweep_toll": 0}
"""Shortcuts are revised one by one, and every change is screened by sweeps."""
_DISSECTED = {"core_degree": 0, "leaf_size": 1}
_CRAMPED = {"slack": 0, "link_growth": 1}
"""Orders are soon outgrown, or given up."""


def _tune(engine: Any, constants: dict[str, Any]) -> None:
    for name, value in constants.items():
        setattr(engine.hierarchy.tuning, name, value)


class _PairsOnMap(PairMover, MapMover):
    """Pairs come and go, and most edges follow one map."""


class HierarchyPairs(DefaultPairs):
    """Graphs this small seldom leave the labels of their own accord."""

    name = "pairs-hierarchy"
    mover = _PairsOnMap
    reach = replace(FAR, checked=300, planar=True)
    constants: tuple[dict[str, Any], ...] = (
        {"script": (True,), **_SINGLY},
        {"script": (True,)},
        {"script": (True,), **_SINGLY, **_DISSECTED},
        {"script": (True,), "thrift": 99, **_CRAMPED},
    )
    tunings = len(constants) + 1
    longest_run = 30

    def tune(self, engine: Any, tuning: int) -> None:
        _tune(engine, self.constants[tuning - 1])

    def check_aside(self, random: Random) -> None:
        if random.random() < 0.1:
            check_zones(self, self.tunings, random, pairs=[(0, 1), (1, 0), (0, 3), (3, 3)])

    def setups(self) -> Iterable[Setup]:
        pairs = {"pairs": [(0, 2), (1, 0)]}
        yield Setup(options=pairs, tuning=1)
        yield Setup("whole rows", pairs, tuning=4, most_unknowns=4)
        yield Setup("undirected", pairs, tuning=3, undirected=True)

    def cases(self, setup: Setup, tier: Tier) -> Iterator[Case]:
        return _cases(setup, tier)


class SwitchingPairs(HierarchyPairs):
    name = "pairs-switching"
    constants = (
        {"script": (True, False), **_SINGLY},
        {"script": (False,) * 7 + (True,) * 11, **_SINGLY},
        {"script": (True,) * 5 + (False,) * 2, **_CRAMPED},
        _CRAMPED,
    )

    def setups(self) -> Iterable[Setup]:
        yield Setup(options={"pairs": [(0, 2), (1, 0)]}, tuning=3)


def _cases(setup: Setup, tier: Tier) -> Iterator[Case]:
    if tier == "quick":
        rows = [(0, 1, Unknown(0)), (1, 2, 1), (2, 0, Unknown(1))]
        endings = [[call("remove_edge", 2, 0)], [call("add_edge", 0, 2, Unknown(2))]]
        return iter([Case("01 12 20, two weights", 3, rows, (), endings)])
    return (case for case in standard_cases(tier, setup.undirected) if case.unknowns <= 5)


class AnyDistances(CycleTarget):
    name = "distances"
    product = dyncycle.Distances
    reference = dyncycle_reference.Distances
    protocol = dyncycle_spec.DistancesProtocol
    reach = replace(FAR, checked=300, weights="tilted")
    mover = MapMover
    constants: tuple[dict[str, Any], ...] = (
        {"script": (True,), **_SINGLY},
        {"script": (False,)},
        {"script": (True, True, False), **_DISSECTED},
        {"script": (True,), "thrift": 99, **_CRAMPED},
    )
    tunings = len(constants) + 2
    longest_run = 30

    def tune(self, engine: Any, tuning: int) -> None:
        """The last has no grant, so that orders are found in instalments between updates."""
        if tuning > len(self.constants):
            engine.grant = 0
        else:
            _tune(engine, self.constants[tuning - 1])

    def check_aside(self, random: Random) -> None:
        if random.random() < 0.1:
            check_zones(self, self.tunings, random)

    def compare(self, duel: Duel) -> int:
        nodes, random = duel.reference.nodes(), Random(duel.answers)
        sources, targets = (
            random.choices(nodes, k=random.randint(1, 3)) if nodes else [] for _ in "st"
        )
        tables = duel.ask("table", sources, targets)
        if tables is None:
            expect_negative_refusal(duel)
            duel.witness = duel.refusal.cycle.edges if hasattr(duel.refusal, "cycle") else []
            expect(duel.ask("distance", nodes[0], nodes[0]) is None, "a distance is given")
            return 2
        expect(tables[0] == tables[1], "the table for {} and {} is {}", sources, targets, tables[0])
        for s, t in zip(sources, targets, strict=False):
            compare_route(duel, s, t)
        return 3

    def certify(self, duel: Marathon, nodes: Sequence[Any]) -> int:
        return certify_routes_from(duel, nodes[0])

    def setups(self) -> Iterable[Setup]:
        yield Setup(tuning=1)
        yield Setup("searches", tuning=2, most_unknowns=4)
        yield Setup("in turns, undirected", tuning=3, undirected=True, most_unknowns=4)

    def cases(self, setup: Setup, tier: Tier) -> Iterator[Case]:
        return _cases(setup, tier)

    def claim(self, structure: Any, definition: Definition, options: dict[str, Any]) -> None:
        nodes = definition.nodes()
        try:
            rows = structure.table(nodes, nodes)
        except NegativeCycleError as refusal:
            claim_negative(refusal.cycle, definition)
            return
        claim_all_routes(structure, definition)
        entries = (entry for row in rows for entry in row)
        for (s, t), entry in zip(product(nodes, repeat=2), entries, strict=True):
            expect(entry == structure.distance(s, t), "the table differs from distance()")
