"""The calls of large and long runs. Each is valid, and costs the fuzzer little."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from fractions import Fraction
from random import Random
from typing import Any

from dyncycle import _twins

from .._trace import COMPARE, Call, Table, Trace, call
from .checked import CHECKED
from .duel import Duel, graph_of
from .landscapes import Landscape, brim, landscape
from .target import FuzzTarget
from .twists import PRIMES, choose_way

LONG_RUN = 100_000
HUGE = 24_000
"""Enough for the paths that the kernel takes only above 2^14 nodes or 2^17 edges."""

_WORK = 15_000_000
"""A large run ends early once its updates have done this much counted work."""
_SLOWDOWN = 12
"""Runs on an uncompiled kernel have so many times fewer nodes or moves."""


class Expedition:
    """Plans a run of the kind "medium", "large", "huge", "brim" or "long"."""

    duel: Duel

    def __init__(self, target: FuzzTarget, kind: str, random: Random) -> None:
        self.target, self.kind, self.random = target, kind, random
        self.slowdown = 1 if _twins.current() is _twins.COMPILED else _SLOWDOWN
        self.trace = replace(self._small_start(), kind=kind, calls=[])
        self.land = self._landscape()
        self.arcs = list(self.land.floors)
        self.neighbours: dict[int, list[int]] = {}
        for u, v in self.arcs:
            self.neighbours.setdefault(u, []).append(v)
        self.has_fractions = False
        self.marks = 0
        self.repairs: list[Call] = []
        rows = [self._row(arc) for arc in self.arcs]
        way = "rows" if self.trace.undirected or random.random() < 0.4 else choose_way(random)
        self.trace = replace(self.trace, edges=rows, way=way)
        self.trace = replace(self.trace, options=target.large_options(self.trace, random))

    def _small_start(self) -> Trace:
        """The options of a small run, whose nodes are among ours."""
        while True:
            mover = self.target.mover(self.random)
            if all(isinstance(name, int) for name in mover.names):
                trace = self.target.start(mover)
                if not trace.undirected or self.kind in ("medium", "large", "long"):
                    return trace

    def _landscape(self) -> Landscape:
        reach, random = self.target.reach, self.random
        if self.kind == "long":
            return landscape(reach, reach.long_nodes, self.trace.undirected, False, random)
        if self.kind == "medium":
            self.trace = replace(self.trace, tuning=random.randrange(self.target.tunings))
            size = min(reach.checked, random.randint(40, 120))
            return landscape(reach, size, self.trace.undirected, False, random)
        most = max(reach.nodes // 10, 150) if self.kind == "brim" else reach.nodes
        size = HUGE if self.kind == "huge" else min(most, random.randint(2000, 4000))
        size = max(size // self.slowdown, 40)
        if self.kind != "brim":
            return landscape(reach, size, self.trace.undirected, self.kind == "huge", random)
        self.trace = replace(self.trace, uncompiled=_twins.current().weight_bits is None)
        with _twins.using(CHECKED if self.trace.uncompiled else _twins.current()):
            options = self.target.large_options(replace(self.trace, edges=[]), random)
            scaled = self.target.product(graph_of([], False), **options)._scaled
        return brim(reach, size, scaled.limit(scaled.home), random)

    def calls(self) -> Iterator[Call]:
        if not hasattr(self.target.product, "push"):
            return self._questions()
        return self._long_run() if self.kind == "long" else self._large_run()

    def _questions(self) -> Iterator[Call]:
        for _ in range(LONG_RUN // self.slowdown if self.kind == "long" else 10):
            yield self._about("ask")
        yield COMPARE

    def _long_run(self) -> Iterator[Call]:
        """The inner mark's journal grows long in the kernel. The outer one's outlasts the scale."""
        yield call("push")
        yield from self._stretch(3)
        yield call("push")
        yield from self._stretch(30)
        yield from (call("pop"), COMPARE)
        self.has_fractions = True
        yield from self._stretch(4)
        yield from (call("pop"), COMPARE)
        yield from self._stretch(3)

    def _stretch(self, fortieths: int) -> Iterator[Call]:
        for _ in range(fortieths):
            for _ in range(LONG_RUN // self.slowdown // 40):
                yield from self._move()
            yield COMPARE

    def _large_run(self) -> Iterator[Call]:
        yield self._about("look")
        for stage in range(1 if self.kind == "huge" else 2):
            self.has_fractions = stage == 1 and self.kind != "brim"
            work = _WORK // (self.slowdown**2 if self.kind != "medium" else 10 * self.slowdown)
            budget = self.duel.product.stats.work + work
            for turn in range(1, 150):
                yield from self._move()
                if self.kind == "medium" and turn % 50 == 0:
                    yield COMPARE
                if self.duel.product.stats.work > budget:
                    break
            while self.repairs:
                yield self.repairs.pop()
            yield COMPARE
        if self.kind == "large":
            # Last, since where a signal lands differs from run to run.
            flood = self._flood()[0]
            yield from (call("interrupt", 0), flood, call("interrupt", 0), self._about("ask"))
            yield from (COMPARE, flood, call("copy"), call("interrupt", 0), self._about("ask"))
            yield self._about("look")

    def _move(self) -> list[Call]:
        moves: list[Callable[[], list[Call]]]
        dice = self.random.random()
        if dice < 0.8:
            moves = [self._put, self._put, self._put, self._remove, self._attack]
        elif dice < (0.995 if self.kind == "long" else 0.96):
            moves = [self._star, self._batch, self._parallel, self._spoil]
        else:
            moves = [self._mark, self._mark, self._remove_node, self._flood]
        steps = self.random.choice(moves)()
        return [*steps, self._about("ask")] if self.random.random() < 0.7 else steps

    def _about(self, question: str) -> Call:
        ends = self.random.choice(self.arcs)[0], self.random.choice(self.arcs)[1]
        return Call(question, ends)

    def _weight(self, arc: tuple[int, int], dips: bool = False) -> Any:
        spread = self.land.spread
        share = self.random.random()
        weight = self.land.floors[arc] + int(spread * 2 * share if dips else spread * (1 + share))
        weight += spread > 0 and self.random.random() < 0.3
        if dips and self.has_fractions and spread and self.random.random() < 0.05:
            # Only a few small primes, or the graph would outgrow the compiled kernel.
            return weight + Fraction(1, self.random.choice([2, 3, 7, *PRIMES[:2]]))
        return weight

    def _row(self, arc: tuple[int, int], dips: bool = False) -> tuple[Any, ...]:
        return (*arc, self._weight(arc, dips))

    def _put(self) -> list[Call]:
        return [Call("add_edge", self._row(self.random.choice(self.arcs), dips=True))]

    def _remove(self) -> list[Call]:
        arc = self.random.choice(self.arcs)
        if not self.duel.reference.has_edge(*arc):
            return self._put()
        self._repair_later(arc)
        return [Call("remove_edge", arc)]

    def _repair_later(self, arc: tuple[int, int]) -> None:
        if self.kind != "long":
            self.repairs.append(Call("add_edge", self._row(arc)))

    def _attack(self) -> list[Call]:
        """Remove or reweight an edge of the evidence, and look again."""
        witness = self.duel.witness
        if not witness or self.kind == "long":
            return [*self._put(), *[self._about("look")] * (self.random.random() < 0.1)]
        u, v, _, key = self.random.choice(witness)
        arc = (u, v) if (u, v) in self.land.floors else (v, u)
        if self.random.random() < 0.4 and self.duel.reference.has_edge(u, v, key=key):
            self._repair_later(arc)
            return [call("remove_edge", u, v, key=key), self._about("look")]
        weight = self._weight(arc, dips=self.random.random() < 0.3)
        return [call("add_edge", u, v, weight, key=key), self._about("look")]

    def _parallel(self) -> list[Call]:
        arc = self.random.choice(self.arcs)
        if self.duel.reference.has_edge(*arc, key=1):
            return [call("remove_edge", *arc, key=1)]
        return [call("add_edge", *self._row(arc, dips=True), key=1)]

    def _spoil(self) -> list[Call]:
        """An edge that most likely closes a negative cycle comes, and soon goes again."""
        if self.target.reach.weights != "any" or self.trace.undirected or self.kind == "brim":
            return self._put()
        arc = self.random.choice(self.arcs)
        weight = self.land.floors[arc] - self.land.spread * self.random.choice([2, 9, 200])
        mend = call("add_edge", *self._row(arc))
        return [call("add_edge", *arc, weight), self._about("look"), *self._put(), mend]

    def _star(self) -> list[Call]:
        node = self.random.choice(self.arcs)[0]
        others = [other for other in self.neighbours[node] if self.random.random() < 0.9]
        if self.kind == "huge" and self.random.random() < 0.8:
            return self._put()
        return [call("update_node", node, outgoing={v: self._weight((node, v)) for v in others})]

    def _batch(self) -> list[Call]:
        arcs = dict.fromkeys(self.random.choices(self.arcs, k=self.random.randint(1, 5)))
        if self.random.random() < 0.7 or self.kind == "brim":
            return [call("add_edges_from", [self._row(arc, dips=True) for arc in arcs])]
        return [call("remove_edges_from", [a for a in arcs if self.duel.reference.has_edge(*a)])]

    def _flood(self) -> list[Call]:
        share = self.random.choice([3, 30] if self.kind != "huge" else [50])
        arcs = self.random.sample(self.arcs, 1 + len(self.arcs) // share)
        rows = [self._row(arc) for arc in arcs]
        if self.trace.undirected or self.kind == "long":
            return [call("add_edges_from", rows)]
        return [call("add_edges_from", Table(choose_way(self.random), rows))]

    def _remove_node(self) -> list[Call]:
        return (
            self._put() if self.kind == "brim" else [call("remove_node", self._about("").args[0])]
        )

    def _mark(self) -> list[Call]:
        if self.kind == "long":
            # One that stayed open would take most of the long journal with it.
            return [call("push"), *self._put(), *self._star(), self._about("ask"), call("pop")]
        is_pop = self.marks > 0 and self.random.random() < 0.6
        self.marks += -1 if is_pop else 1
        return [call("pop" if is_pop else "push")]
