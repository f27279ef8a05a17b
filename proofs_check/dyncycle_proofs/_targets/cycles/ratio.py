"""The target for the least and the greatest cycle ratio."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from random import Random
from typing import Any

import dyncycle
import dyncycle_reference
import dyncycle_spec

from ..._expect import expect
from ..._fuzz.duel import Duel
from ..._fuzz.landscapes import Reach
from ..._fuzz.moves import Mover
from ..._prove.cases import Case, Tier, standard_cases
from ..._prove.definition import Definition
from ..._prove.target import Setup, Target
from ..._trace import Call, Trace, call

_TIMES: list[list[Any]] = [
    [1],
    [0, 1],
    [0, 0, 0, 1, 2],
    [1, 2, 3, 30],
    [0, 1, 2, 2, 3, 0.1, Fraction(1, 3), Decimal("2.5")],
    [1, 3, 2**64 + 1, 2**90 - 1],
    [0, 1, 1, 2, 2, 3, 3, 2**100],
]


class TimedMover(Mover):
    """The usual moves, with a time given to each edge."""

    def __init__(self, random: Random) -> None:
        super().__init__(random)
        # The reference lists every cycle.
        self.most_edges = min(self.most_edges, len(self.names) + 9)
        self.times = random.choice(_TIMES)
        self.is_named = random.random() < 0.8

    def moves(self) -> dict[Callable[[], list[Call]], float]:
        return super().moves() | {self.retime: 4, self.misuse_time: 0.5}

    def initial_edges(self) -> list[Any]:
        return [*map(self._timed_row, super().initial_edges())]

    def next_calls(self) -> list[Call]:
        return [*map(self._timed, super().next_calls())]

    def retime(self) -> list[Call]:
        """The weight stays."""
        edges = self.duel.witness or self.duel.reference.edges()
        if not edges:
            return self.insert()
        u, v, weight, key = self.random.choice(edges)
        return [self.put(u, v, key, weight)]

    def misuse_time(self) -> list[Call]:
        u, v, bad = self.node(), self.node(), self.random.choice([-1, math.inf, math.nan, "1"])
        calls = [
            call("add_edge", u, "stranger", 0.5, time=bad),
            call("add_edge", u, v, math.nan, time=0.125),
            call("update_node", u, outgoing={v: {"weight": 1, "time": bad}}),
        ]
        return [self.random.choice(calls)]

    def _timed(self, step: Call) -> Call:
        if step.name == "add_edge" and "time" not in step.kwargs:
            return replace(step, kwargs={**step.kwargs, "time": self.random.choice(self.times)})
        if step.name == "add_edges_from" and isinstance(step.args[0], list):
            return replace(step, args=([*map(self._timed_row, step.args[0])],))
        if step.name == "update_node" and self.random.random() < 0.7:
            sides = {
                name: {u: x if isinstance(x, dict) else self._both(x) for u, x in side.items()}
                for name, side in step.kwargs.items()
            }
            return replace(step, kwargs=sides)
        return step

    def _timed_row(self, row: Any) -> Any:
        return (*row[:2], self._both(row[2]), *row[3:]) if self.is_named and len(row) > 2 else row

    def _both(self, weight: Any) -> dict[str, Any]:
        """Text is a bad weight in a plain row, but the readers take it in an attribute."""
        weight = None if isinstance(weight, str) else weight
        return {"weight": weight, "time": self.random.choice(self.times)}


def _with_times(case: Case, times: tuple[int, ...]) -> Case:
    """An edge's time goes by its weight's number, so a reweighting changes it too."""

    def timed(step: Call) -> Call:
        if step.name != "add_edge":
            return step
        return replace(step, kwargs={**step.kwargs, "time": times[step.args[2].index % len(times)]})

    return replace(
        case,
        name=f"{case.name}, times {' '.join(map(str, times))}",
        calls=[*map(timed, case.calls)],
        endings=[[*map(timed, ending)] for ending in case.endings],
    )


class Ratio(Target):
    name = "ratio"
    product = dyncycle.CycleRatio
    reference = dyncycle_reference.CycleRatio
    protocol = dyncycle_spec.CycleRatioProtocol
    mover: type[Mover] = TimedMover
    tunings = 3
    takes_any_edge = False
    reach = Reach(nodes=30_000, checked=30_000, long_nodes=5, planar=False, weights="any")

    def large_options(self, trace: Trace, random: Random) -> dict[str, Any]:
        """Their edges take the time 1. The checkers' prices certify each answer."""
        return {"maximize": trace.options["maximize"]}

    def start(self, mover: Mover) -> Trace:
        assert isinstance(mover, TimedMover)
        options: dict[str, Any] = {"maximize": mover.random.random() < 0.4}
        if mover.is_named:
            options["time"] = "time"
        if mover.random.random() < 0.06:
            options["resolution"] = mover.random.choice([2, 0.25, Fraction(1, 3)])
        return Trace(self.name, options, mover.initial_edges())

    def tune(self, engine: Any, tuning: int) -> None:
        """1 makes every rise give up at once, and 2 makes repairs give up early."""
        engine.most_passes = engine.passes = 0 if tuning == 1 else 1
        engine.least_work = 0

    def compare(self, duel: Duel) -> int:
        reference = duel.reference
        got, cycle = duel.product.ratio(), duel.product.cycle()
        duel.expect_same_number("ratio()", got, reference.ratio())
        least = min(map(reference._ratio, reference._walks()), default=math.inf)
        duel.witness = [] if cycle is None else cycle.edges
        if least == math.inf:
            expect(cycle is None, "every ratio will do, yet a cycle is given")
        else:
            duel.exact_cycle_weight(cycle)
            walk = [(edge.source, edge.target, edge.key) for edge in cycle.edges]
            expect(reference._ratio(walk) == least, "{} is not critical", cycle)
        prices = duel.ask("prices", exact=True)
        for (u, v, key), weight in reference._edges.items() if prices else ():
            assert prices is not None
            cost = reference._sign * (weight + prices[0][u] - prices[0][v])
            time = reference._duration([(u, v, key)])
            expect(cost >= least * time, "the prices fail on {}", (u, v, key))
        return 3

    def setups(self) -> Iterable[Setup]:
        yield Setup()
        yield Setup("greatest", {"maximize": True}, most_unknowns=4)
        yield Setup("from above", tuning=1, most_unknowns=4)
        yield Setup("strayed", largest="near", most_unknowns=4)

    def cases(self, setup: Setup, tier: Tier) -> Iterator[Case]:
        for case in standard_cases(tier, False):
            if case.unknowns <= 5 + (tier == "extra"):
                yield case
                if any(step.name == "add_edge" for step in case.calls):
                    yield _with_times(case, (2, 0, 3))
                    yield _with_times(case, (0, 0, 0, 1))

    def update(self, step: Call, structure: Any, definition: Definition) -> None:
        """The definition holds no times. `claim` takes them from the structure."""
        if "time" not in step.kwargs:
            super().update(step, structure, definition)
            return
        step.on(structure)
        definition.add_edge(*step.args, key=step.kwargs.get("key", 0))

    def claim(self, structure: Any, definition: Definition, options: dict[str, Any]) -> None:
        def time_of(names: Iterable[Any]) -> int:
            return sum(structure.time(u, v, key=key) for u, v, key in names)

        sign, cycle = -1 if options.get("maximize") else 1, structure.cycle()
        top: Any = 1
        bottom = 0
        if cycle is not None:
            top = sign * definition.expect_cycle(cycle)
            bottom = time_of((edge.source, edge.target, edge.key) for edge in cycle.edges)
            if bottom == 0:
                expect(top < 0, "a cycle of time 0 is given that rules out nothing")
                return
        for names, weight in definition.cycles():
            time = time_of(names)
            is_allowed = sign * weight * bottom >= top * time if time else sign * weight >= 0
            expect(is_allowed, "the cycle {} has a better ratio", names)
