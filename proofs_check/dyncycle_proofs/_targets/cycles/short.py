"""The targets that count only some lengths of cycle, and that list cycles in order."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import islice, pairwise
from random import Random
from typing import Any

import dyncycle_spec
from dyncycle._kernel.cycles.short.engine import ShortCycles

from ..._expect import expect
from ..._fuzz.duel import Duel
from ..._fuzz.marathon import Marathon
from ..._fuzz.moves import Mover
from ..._prove.cases import Case, Tier, cases_for, standard_cases
from ..._prove.definition import Definition
from ..._prove.target import Setup
from ..._trace import Trace
from ..evidence import claim_none_negative, expect_negative_refusal
from .lightest import FAR, ExactMin


def tune_short(engine: ShortCycles, tuning: int) -> None:
    """1 forces look-ups and batches of one cycle, and 2 a refresh at every step."""
    engine.least_batch = 2 + tuning
    engine.first_batch = tuning
    engine.paths.scope.lookup_cost = 0 if tuning == 1 else 3
    if tuning == 2:
        engine.paths.patience = engine.paths.shallow = 0


def _counts(edges: int, options: dict[str, Any]) -> bool:
    return bool(options.get("min_edges", 1) <= edges <= options.get("max_edges", math.inf))


def small_cases(setup: Setup, tier: Tier, is_main: bool) -> Iterator[Case]:
    """Each sign of a weight and each order of the cycles is a path of its own."""
    if tier != "quick":
        cases = standard_cases(tier, setup.undirected)
        yield from (case for case in cases if case.unknowns <= (5 if is_main else 4))
    elif is_main:
        for case in cases_for([(0, 1), (1, 2), (2, 0)], ["loaded"]):
            yield replace(case, endings=case.endings[3:4])
        yield from cases_for([(0, 0), (0, 0)], ["loaded"])
    else:
        for case in cases_for([(0, 1), (1, 0)], ["loaded"], setup.undirected):
            yield replace(case, endings=case.endings[1:3])


class Listed(ExactMin):
    """Without `max_edges`: the search that avoids U-turns, and the branching of `cycles`."""

    name = "min-listed"
    protocol = dyncycle_spec.ShortCyclesProtocol
    undirected_share = 0.3
    longest_run = 30
    reach = replace(FAR, checked=40, long_nodes=5)

    def large_options(self, trace: Trace, random: Random) -> dict[str, Any]:
        """Beside negative cycles, the work grows exponentially with the length allowed."""
        return {name: min(edges, 4) for name, edges in trace.options.items() if "edges" in name}

    def rivals(self, options: Mapping[str, Any], nodes: int) -> Iterable[dict[str, Any]]:
        return []

    def certify(self, duel: Marathon, nodes: Sequence[Any]) -> int:
        got, weight = duel.product.weight(), self.read_witness(duel)
        counts = not duel.witness or _counts(len(duel.witness), duel.trace.options)
        expect(weight < 0 if got == -math.inf else got == weight and counts, "weight() is {}", got)
        return 1

    def options(self, mover: Mover) -> dict[str, Any]:
        # Random signs would leave little to list, so negative edges come from the tilt.
        if mover.random.random() < 0.8:
            palette = mover.palette
            mover.palette = lambda random: abs(palette(random))
        return self._with_few_cycles(mover, {"min_edges": mover.random.choice([1, 2, 3, 3])})

    def _with_few_cycles(self, mover: Mover, options: dict[str, Any]) -> dict[str, Any]:
        """The reference lists them all."""
        mover.names = mover.names[:9]
        mover.most_edges = min(mover.most_edges, 18)
        return options

    def compare(self, duel: Duel) -> int:
        got, wanted = duel.product.weight(), duel.reference.weight()
        duel.expect_same_number("weight()", got, wanted)
        weight, lightest = self.read_witness(duel), duel.reference._answer()
        if wanted == -math.inf:
            expect(weight < 0, "the cycle weighs {}", weight)
        elif lightest is not None:
            expect(weight == duel.reference._length(lightest), "the cycle weighs {}", weight)
            expect(_counts(len(duel.witness), duel.trace.options), "{} is no answer", duel.witness)
        nodes, edges = duel.reference.nodes(), duel.reference.edges()
        if not edges:
            return 2
        turn = duel.answers // 4
        node, (u, v, step, key) = nodes[turn % len(nodes)], edges[turn % len(edges)]
        self._compare_through(duel, node)
        questions: list[dict[str, Any]] = [
            {},
            {"through": node},
            {"through_edge": (u, v, key)},
            {"below": Fraction(str(step)) * (turn % 4)},
            {},
            {"through": node, "through_edge": (v, u, key), "below": turn % 9},
        ]
        self._compare_lists(duel, questions[(turn + len(edges)) % len(questions)])
        return 4

    def _compare_lists(self, duel: Duel, question: dict[str, Any]) -> None:
        lists = duel.ask("cycles", **question)
        if lists is None:
            expect_negative_refusal(duel)
            return
        wanted = list(lists[1])
        got = list(islice(lists[0], len(wanted) + 1))
        weights = [[duel.exact_cycle_weight(cycle) for cycle in side] for side in (got, wanted)]
        expect(weights[0] == weights[1], "cycles({}) weigh {}, not {}", question, *weights)
        name = duel.reference._name
        ours, theirs = (
            {frozenset(name(u, v, key) for u, v, _, key in cycle.edges) for cycle in side}
            for side in (got, wanted)
        )
        expect(ours == theirs, "cycles({}) are {}, not {}", question, got, wanted)
        if "through" in question:
            starts = {cycle.nodes[0] for cycle in got}
            expect(starts <= {question["through"]}, "cycles({}) start at {}", question, starts)

    def setups(self) -> Iterable[Setup]:
        yield Setup("no U-turns", {"min_edges": 3})
        yield Setup("all cycles")
        yield Setup("no loops", {"min_edges": 2})
        yield Setup("undirected", {"min_edges": 3}, undirected=True)

    def cases(self, setup: Setup, tier: Tier) -> Iterator[Case]:
        return small_cases(setup, tier, setup == next(iter(self.setups())))

    def claim(self, structure: Any, definition: Definition, options: dict[str, Any]) -> None:
        phi, cycle = structure.weight(), structure.cycle()
        if "max_edges" not in options and cycle and definition.expect_cycle(cycle) < 0:
            expect(phi == -math.inf, "the cycle is negative, and weight() is {}", phi)
            return
        if "max_edges" not in options:
            claim_none_negative(definition)
        listed = list(structure.cycles())
        weights = [definition.expect_cycle(found) for found in listed]
        expect(all(a <= b for a, b in pairwise(weights)), "the cycles are out of order")
        names = [
            frozenset(definition._name(u, v, key) for u, v, _, key in found.edges)
            for found in listed
        ]
        wanted = {
            frozenset(edges) for edges, _ in definition.cycles() if _counts(len(edges), options)
        }
        expect(len(names) == len(wanted) and set(names) == wanted, "the cycles are {}", listed)
        if cycle is None:
            expect(phi == math.inf and not listed, "a cycle is missed")
        else:
            expect(_counts(len(cycle.edges), options), "{} is no answer", cycle)
            expect(phi == definition.expect_cycle(cycle) == weights[0], "a lighter cycle exists")


class Short(Listed):
    name = "min-short"

    def options(self, mover: Mover) -> dict[str, Any]:
        most = mover.random.choice([1, 2, 3, 3, 4, 4, 5, 6, 7, 9, 10**12])
        least = min(mover.random.choice([1, 1, 1, 2, 3, 3, 4, 5]), most)
        return self._with_few_cycles(mover, {"max_edges": most, "min_edges": least})

    def tune(self, engine: Any, tuning: int) -> None:
        tune_short(engine, tuning)

    def setups(self) -> Iterable[Setup]:
        yield Setup(options={"max_edges": 3})
        yield Setup("two edges", {"max_edges": 2, "min_edges": 2})
        yield Setup("undirected", {"max_edges": 3}, undirected=True)
        yield Setup("look-ups", {"max_edges": 4}, tuning=1)
        yield Setup("refreshed", {"max_edges": 7}, tuning=2)
