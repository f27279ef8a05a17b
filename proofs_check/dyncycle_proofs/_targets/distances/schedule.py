"""The target for schedules."""

import copy
import math
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import replace
from fractions import Fraction
from typing import Any

import dyncycle
import dyncycle_reference
import dyncycle_spec
from dyncycle._structure.structure import Structure
from dyncycle_spec import NegativeCycleError

from ..._expect import expect
from ..._fuzz.duel import Duel
from ..._fuzz.moves import Mover
from ..._fuzz.weights import BAD_WEIGHTS
from ..._prove.cases import Case, Tier, Unknown, standard_cases
from ..._prove.definition import Definition
from ..._prove.extremes import time_range
from ..._prove.target import Setup
from ..._trace import Call, call
from ..cycles.lightest import FAR, CycleTarget
from ..evidence import claim_negative, claim_none_negative, expect_negative_refusal, expect_shortest


class _Planner(Mover):
    """Most rules fit a hidden schedule, and most conflicts are mended, so that there are times."""

    def __init__(self, random: Any) -> None:
        super().__init__(random)
        self.is_careful = random.random() < 0.7
        self.most_edges += len(self.names)

    def moves(self) -> dict[Callable[[], list[Call]], float]:
        ours = {self.rule: 25, self.withdraw: 10, self.tie: 5, self.ask_one: 6, self.bad_rule: 1}
        return {**super().moves(), **ours}

    def next_calls(self) -> list[Call]:
        if self.is_careful and self.random.random() < 0.7:
            if conflict := self.duel.reference.conflict():
                source, target, _, key = self.random.choice(conflict.edges)
                return [self.drop(source, target, key)]
        return super().next_calls()

    def name(self) -> Hashable:
        return self.random.choice([None, None, None, "p", "q", "r", "#2", "k", 0, 1])

    def rule(self) -> list[Call]:
        a, b, most = self.row(self.node(), self.node())
        bounds = {"at_least": -self.weight(b, a), "at_most": most}
        side = self.random.choice(list(bounds))
        chance = self.random.random()
        if chance < 0.5:
            del bounds[side]
        elif chance < 0.65:
            bounds["at_least"] = most
        elif chance < 0.75:
            bounds[side] = math.inf if side == "at_most" else -math.inf
        method = self.random.choice(["require", "try_require"])
        return [Call(method, (a, b), {**bounds, "name": self.name()})]

    def withdraw(self) -> list[Call]:
        names = [*(key for _, _, key in self.present()), *self.duel.reference._edgeless]
        return [call("withdraw", self.random.choice([*names, *names, "absent"]))]

    def tie(self) -> list[Call]:
        """A rule that says no more than the others do, or just more."""
        nodes = self.duel.reference.nodes()
        a, b = self.random.choice(nodes), self.random.choice(nodes)
        if self.duel.reference.conflict() or (most := self.duel.reference.gap(a, b)[1]) == math.inf:
            return self.rule()
        return [call("require", a, b, at_most=most - self.random.choice([0, 0, 0, 1]))]

    def ask_one(self) -> list[Call]:
        """Leaves the other tree unbuilt, or with its work put off."""
        return [call(self.random.choice(["earliest", "earliest", "latest"]), self.node())]

    def bad_rule(self) -> list[Call]:
        bad = self.random.choice(BAD_WEIGHTS[:-1])
        bounds: list[dict[str, Any]] = [
            {},
            {"at_least": 0.5, "at_most": bad},
            {"at_least": math.inf, "at_most": 1},
        ]
        return [
            Call("require", (self.node(), "stranger"), {**self.random.choice(bounds), "name": "p"})
        ]


class Windows(CycleTarget):
    name = "schedule"
    product = dyncycle.Schedule
    reference = dyncycle_reference.Schedule
    protocol = dyncycle_spec.ScheduleProtocol
    mover = _Planner
    tunings = 3
    undirected_share = 0.01
    reach = replace(FAR, checked=FAR.nodes)

    def options(self, mover: Mover) -> dict[str, Any]:
        return {"origin": mover.names[0]}

    def tune(self, engine: Any, tuning: int) -> None:
        """The tree gives way after one search: to single repairs, or to Bellman–Ford."""
        engine.passes = 0
        engine.patience = 16 if tuning == 1 else 0

    def compare(self, duel: Duel) -> int:
        conflict = duel.product.conflict()
        is_right = (conflict is None) == (duel.reference.conflict() is None)
        expect(is_right, "conflict() is {}", conflict)
        windows = duel.ask("windows")
        if windows is None:
            expect_negative_refusal(duel)
            expect(duel.exact_cycle_weight(conflict) < 0, "{} is not negative", conflict)
            duel.witness = conflict.edges
            return 2
        got, wanted = windows
        expect(got.keys() == wanted.keys(), "the events are {}", list(got))
        for event, window in wanted.items():
            _expect_same_range(duel, f"the window of {event!r}", got[event], window)
        events, origin = list(wanted), duel.trace.options["origin"]
        a, b = events[duel.answers % len(events)], events[duel.answers // 3 % len(events)]
        ends = duel.product.earliest(a), duel.product.latest(a)
        _expect_same_range(duel, f"the times of {a!r}", ends, wanted[a])
        _expect_same_range(
            duel, f"the gap {a, b}", duel.product.gap(a, b), duel.reference.gap(a, b)
        )
        duel.witness = [
            edge for pair in ((a, b), (a, origin), (origin, b)) for edge in _explained(duel, *pair)
        ]
        if duel.answers % 8 == 0:
            _expect_z3_agrees(duel, origin, b)
        return len(events) + 6

    def compare_results(self, duel: Duel, step: Call, got: Any, wanted: Any) -> None:
        if step.name in ("earliest", "latest"):
            duel.expect_same_number(str(step), got, wanted)
        elif step.name == "try_require" and got is not None and wanted is not None:
            before = duel.reference
            duel.reference = copy.deepcopy(before)
            replace(step, name="require").on(duel.reference)
            expect(duel.exact_cycle_weight(got) < 0, "{} is not negative", got)
            duel.reference = before
        else:
            super().compare_results(duel, step, got, wanted)

    def setups(self) -> Iterable[Setup]:
        """The trees' stand-in for ∞ is a multiple of the bound on weights, so that is a symbol."""
        yield Setup(options={"origin": 0}, largest="unknown")
        yield Setup("another origin", {"origin": 2}, largest="unknown", most_unknowns=4)
        yield Setup("rebuilt", {"origin": 1}, tuning=2, largest="unknown", most_unknowns=4)

    def proof_fields(self) -> dict[str, Any]:
        """A symbol is no number that the wording of errors would know."""
        return {"_update_declined": Structure._update_declined}

    def cases(self, setup: Setup, tier: Tier) -> Iterator[Case]:
        """With two trees to search, each further weight multiplies the paths."""
        yield from (case for case in standard_cases(tier, False) if case.unknowns <= 5)
        if tier != "extra":
            yield from _rule_cases(tier)

    def update(self, step: Call, structure: Any, definition: Definition) -> None:
        """The definition knows only edges."""
        if step.name not in ("require", "try_require", "withdraw"):
            super().update(step, structure, definition)
            return
        definition.push()
        _put_rule(step, definition)
        conflict = step.on(structure)
        if step.name == "try_require" and conflict is not None:
            claim_negative(conflict, definition)
            definition.pop()
        else:
            definition._marks.pop()
            if step.name == "try_require":
                claim_none_negative(definition)

    def claim(self, structure: Any, definition: Definition, options: dict[str, Any]) -> None:
        try:
            windows = structure.windows()
        except NegativeCycleError:
            claim_negative(structure.conflict(), definition)
            return
        claim_none_negative(definition)
        origin = options["origin"]
        for event, (earliest, latest) in windows.items():
            _claim_greatest(structure, definition, origin, event, latest)
            _claim_greatest(structure, definition, event, origin, -earliest)
        others = [event for event in windows if event != origin]
        if len(others) > 1:
            a, b = others[:2]
            _claim_greatest(structure, definition, a, b, structure.gap(a, b)[1])


def _expect_same_range(duel: Duel, what: str, got: Any, wanted: Any) -> None:
    for ours, theirs in zip(got, wanted, strict=True):
        duel.expect_same_number(f"an end of {what}", ours, theirs)


def _explained(duel: Duel, a: Hashable, b: Hashable) -> list[Any]:
    path = duel.product.explain(a, b)
    expect_shortest(duel, path, duel.reference._route(a, b), a, b)
    return path or []


def _expect_z3_agrees(duel: Duel, origin: Hashable, event: Hashable) -> None:
    edges = [(u, v, weight) for (u, v, _), weight in duel.reference._edges.items()]
    window = duel.product.windows(exact=True)[event]
    got = tuple(end if isinstance(end, float) else Fraction(end) for end in window)
    wanted = time_range(edges, origin, event)
    expect(got == wanted, "z3 gives {!r} the window {}, not {}", event, wanted, got)


def _claim_greatest(structure: Any, definition: Definition, a: Any, b: Any, gap: Any) -> None:
    weights, path = definition.path_weights(a, b), structure.explain(a, b)
    if isinstance(gap, float):
        expect(gap == math.inf and path is None and not weights, "a bound on {} is missed", (a, b))
    else:
        expect(all(gap <= w for w in weights), "{} has a tighter bound", (a, b))
        expect(definition.expect_walk(path, a, b) == gap, "{} does not explain its gap", path)


def _put_rule(step: Call, definition: Definition) -> None:
    name = step.args[0] if step.name == "withdraw" else step.kwargs["name"]
    definition.remove_edges_from([edge for edge in definition.edges() if edge.key == name])
    if step.name != "withdraw":
        a, b = step.args
        edges = [(a, b, step.kwargs["at_most"])] if "at_most" in step.kwargs else []
        edges += [(b, a, -step.kwargs["at_least"])] if "at_least" in step.kwargs else []
        for u, v, weight in [min(edges)] if a == b else edges:
            definition.add_edge(u, v, weight, key=name)


def _rule_cases(tier: Tier) -> Iterator[Case]:
    """A rule with both bounds, then a second rule in each way and place, then each undoing."""
    w = [Unknown(index) for index in range(4)]
    first = Call("require", (0, 1), {"at_least": w[0], "at_most": w[1], "name": "first"})
    places = [(0, 1), (1, 1)] if tier == "quick" else [(0, 1), (1, 0), (1, 1), (1, 2), (2, 0)]
    for a, b in places:
        for method, name in (
            ("require", "second"),
            ("try_require", "second"),
            ("require", "first"),
        ):
            second = Call(method, (a, b), {"at_least": w[2], "at_most": w[3], "name": name})
            endings = [[call("pop")], [call("withdraw", "first")]]
            label = f"rules 01 {a}{b} ({method} {name})"
            yield Case(label, 4, calls=[first, call("push"), second], endings=endings)
