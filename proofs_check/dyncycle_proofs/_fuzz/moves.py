"""Random updates, aimed at what breaks dynamic graph code."""

import math
from collections.abc import Callable, Hashable
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise
from random import Random
from typing import Any

from .._trace import Call, call
from .duel import Duel
from .weights import BAD_WEIGHTS, PALETTES


class Mover:
    """Makes the calls of one run. Each move returns a few, and may look at the `duel` for them.

    A subclass changes `moves` and `initial_edges` to keep to its own kind of graph.
    """

    duel: Duel

    def __init__(self, random: Random) -> None:
        self.random = random
        self.palette = random.choice(PALETTES)
        size = random.choice([1, 2, 3, 3, 4, 4, 5, 5, 6, 7, 9, 14])
        self.names: list[Hashable] = list(range(size))
        if random.random() < 0.1:
            self.names = [f"n{node}" if node % 2 else (node, "pair") for node in range(size)]
        self.most_edges = random.choice([1, 2, 2, 3]) * size + 2
        self.allows_negatives = True
        # Adding p(v) − p(u) makes many edges negative, and changes no cycle's weight.
        is_tilted = random.random() < 0.3
        self.tilt = {name: random.randint(-9, 9) * is_tilted for name in self.names}
        self.removed: list[Call] = []
        self.odds = {
            move: odds * random.choice([0, 1, 1, 1, 3]) for move, odds in self.moves().items()
        }

    def moves(self) -> dict[Callable[[], list[Call]], float]:
        return {
            self.insert: 12,
            self.reweight: 8,
            self.remove: 4,
            self.attack_witness: 6,
            self.restore: 2,
            self.aim_at_bound: 2,
            self.update_node: 3,
            self.make_hub: 0.5,
            self.make_ring: 1,
            self.add_batch: 1,
            self.split: 0.5,
            self.seesaw: 0.15,
            self.change_nodes: 1,
            self.mark_or_undo: 2,
            self.close: 1,
            self.misuse: 1,
            self.copy: 0.2,
        }

    def next_calls(self) -> list[Call]:
        if len(self.present()) > self.most_edges:
            return self.remove()
        odds = [odds + 0.01 for odds in self.odds.values()]
        return self.random.choices(list(self.odds), odds)[0]()

    def initial_edges(self) -> list[Any]:
        count = self.random.choice([0, 0, self.most_edges // 2, self.most_edges])
        return [self.row(self.node(), self.node()) for _ in range(count)]

    def node(self) -> Hashable:
        return self.random.choice(self.names)

    def key(self) -> Hashable:
        return self.random.choice([1, 2, "k"]) if self.random.random() < 0.12 else 0

    def weight(self, source: Hashable, target: Hashable) -> Any:
        weight = self.palette(self.random)
        if not self.allows_negatives:
            return abs(weight)
        if isinstance(weight, int) and abs(weight) < 1 << 60:
            return weight + self.tilt.get(target, 0) - self.tilt.get(source, 0)
        return weight

    def row(self, source: Hashable, target: Hashable) -> tuple[Any, ...]:
        """Loops are made rare: a light one hides every other cycle."""
        if source == target and self.random.random() < 0.7:
            target = self.node()
        return source, target, self.weight(source, target)

    def present(self) -> list[Any]:
        """The source, target and key of each edge."""
        return list(self.duel.reference._edges)

    def put(self, source: Hashable, target: Hashable, key: Hashable, weight: Any = None) -> Call:
        weight = self.weight(source, target) if weight is None else weight
        return call("add_edge", source, target, weight, **({"key": key} if key else {}))

    def drop(self, source: Hashable, target: Hashable, key: Hashable) -> Call:
        for edge in self.duel.reference.edges():
            if (edge.source, edge.target, edge.key) == (source, target, key):
                self.removed.append(self.put(source, target, key, edge.weight))
        return call("remove_edge", source, target, **({"key": key} if key else {}))

    def insert(self) -> list[Call]:
        source, target, weight = self.row(self.node(), self.node())
        return [self.put(source, target, self.key(), weight)]

    def reweight(self) -> list[Call]:
        return [self.put(*self.random.choice(self.present()))] if self.present() else self.insert()

    def remove(self) -> list[Call]:
        return [self.drop(*self.random.choice(self.present()))] if self.present() else self.insert()

    def attack_witness(self) -> list[Call]:
        """The adversary reads the last answer, and breaks it or nudges it."""
        if not self.duel.witness:
            return self.insert()
        source, target, weight, key = self.random.choice(self.duel.witness)
        if self.random.random() < 0.5:
            return [self.drop(source, target, key)]
        return [self.put(source, target, key, weight + self.random.choice([1, 1, 3, -1]))]

    def restore(self) -> list[Call]:
        """Bring back a removed edge, so that cycles come and go."""
        return [self.removed.pop()] if self.removed else self.insert()

    def aim_at_bound(self) -> list[Call]:
        """Make the witness weigh exactly 0 or the threshold, or one more or less."""
        reference = self.duel.reference
        names = [reference._name(edge.source, edge.target, edge.key) for edge in self.duel.witness]
        if not names or not all(name in reference._edges for name in names):
            return self.reweight()
        bound = self.duel.trace.options.get("threshold", 0)
        aim = Fraction(str(bound)) if bound < float("inf") else Fraction(0)
        weight = aim + self.random.choice([0, 0, 1, -1]) - sum(map(reference._edges.get, names[1:]))
        source, target, key = names[0]
        return [self.put(source, target, key, int(weight) if weight.denominator == 1 else weight)]

    def star(self, node: Hashable, most: int) -> list[Call]:
        sides: dict[str, Any] = {}
        for side in ("outgoing", "incoming"):
            if self.random.random() < 0.8:
                others = self.random.sample(self.names, self.random.randint(0, most))
                sides[side] = {
                    other: self.weight(*((node, other) if side == "outgoing" else (other, node)))
                    for other in others
                    if other != node or self.random.random() < 0.3
                }
        return [call("update_node", node, **sides)]

    def update_node(self) -> list[Call]:
        return self.star(self.node(), min(3, len(self.names)))

    def make_hub(self) -> list[Call]:
        return self.star(self.names[0], len(self.names))

    def make_ring(self) -> list[Call]:
        ring = self.random.sample(self.names, len(self.names))
        return [call("add_edges_from", [self.row(u, v) for u, v in pairwise([*ring, ring[0]])])]

    def add_batch(self) -> list[Call]:
        count = self.random.randint(0, 5)
        rows = [(*self.row(self.node(), self.node()), self.key()) for _ in range(count)]
        return [call("add_edges_from", rows)]

    def split(self) -> list[Call]:
        """Let the graph fall apart."""
        side = {name for name in self.names if self.random.random() < 0.5}
        crossing = [name for name in self.present() if (name[0] in side) != (name[1] in side)]
        return [call("remove_edges_from", crossing)]

    def seesaw(self) -> list[Call]:
        """Two opposite negative edges take turns, which drives prices apart without end."""
        if not self.allows_negatives or len(self.names) > 4:
            return self.insert()
        size = max((abs(edge.weight) for edge in self.duel.reference.edges()), default=0) or 9
        turns = [("see", "saw"), ("saw", "see")] * 4 * (len(self.names) + 2)
        pairs = ((self.put(u, v, 0, -size), call("remove_edge", u, v)) for u, v in turns)
        return [step for pair in pairs for step in pair]

    def change_nodes(self) -> list[Call]:
        return [call(self.random.choice(["add_node", "remove_node"]), self.node())]

    def mark_or_undo(self) -> list[Call]:
        return [call(self.random.choice(["push", "pop", "pop"]))]

    def copy(self) -> list[Call]:
        return [call("copy")]

    def close(self) -> list[Call]:
        """Infinite weights, by each way in."""
        u, v, key = self.random.choice(self.present() or [(self.node(), self.node(), 0)])
        infinity = self.random.choice([math.inf, Decimal("Infinity")])
        calls = [
            self.put(u, v, key, infinity),
            call("add_edges_from", [self.row(v, u), (u, v, infinity, key), self.row(u, u)]),
            call("update_node", u, outgoing={v: infinity}),
        ]
        return [self.random.choice(calls)]

    def misuse(self) -> list[Call]:
        """Calls that must be refused, some only after their first half would have worked."""
        bad, u, v = self.random.choice(BAD_WEIGHTS), self.node(), self.node()
        calls = [
            call("add_edge", u, "stranger", bad),
            call("add_edges_from", [(u, v, 0.25), (v, "stranger", bad)]),
            call("add_edges_from", [(u, v, 1), (v, u)]),
            call("update_node", u, outgoing={v: Fraction(1, 7)}, incoming={v: bad}),
            call("update_node", u, outgoing={u: 1}, incoming={u: 2}),
            call("remove_edge", u, v, key="absent"),
            call("remove_edges_from", [*self.present()[:2], (u, "stranger")]),
            call("remove_edges_from", self.present()[:1] * 2),
            call("remove_node", "stranger"),
            call("add_edge", u, v, -1),
        ]
        return [self.random.choice(calls)]
