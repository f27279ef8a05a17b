"""Random updates to capacities, on graphs that are mostly strongly connected."""

import math
from collections.abc import Callable, Hashable
from itertools import pairwise
from random import Random
from typing import Any

from .._trace import Call, call
from .moves import Mover


class NetworkMover(Mover):
    def __init__(self, random: Random) -> None:
        super().__init__(random)
        self.allows_negatives = False
        if len(self.names) < 2:
            self.names = list(range(random.choice([2, 8, 20])))
        self.most_edges = random.choice([2, 3, 4, 6]) * len(self.names)
        self.unlimited = random.choice([0, 0, 0, 0.1, 0.5])

    def moves(self) -> dict[Callable[[], list[Call]], float]:
        moves = super().moves()
        del moves[self.aim_at_bound]
        return moves | {self.replace_node: 2, self.widen_witness: 4, self.load_in_bulk: 0.1}

    def initial_edges(self) -> list[Any]:
        ring = self.random.sample(self.names, len(self.names)) * (self.random.random() < 0.8)
        pairs = [*pairwise(ring + ring[:1])]
        pairs += [(self.node(), self.node()) for _ in range(self.random.randrange(self.most_edges))]
        return [self.row(u, v) for u, v in pairs[: self.most_edges]]

    def weight(self, source: Hashable, target: Hashable) -> Any:
        return math.inf if self.random.random() < self.unlimited else super().weight(source, target)

    def replace_node(self) -> list[Call]:
        """A node goes, and one comes that is joined both ways, so that no cut need be empty."""
        node, others = self.node(), self.duel.reference.nodes() or self.names
        ends = [(node, self.random.choice(others)), (self.random.choice(others), node)]
        return [
            call("remove_node", self.node()),
            call("add_edges_from", [self.row(*e) for e in ends]),
        ]

    def widen_witness(self) -> list[Call]:
        """So the answer moves to another cut. An empty one is crossed by a new edge."""
        cut = self.duel.reference.cut()
        if cut is None:
            return self.insert()
        sides = [
            [v for v in self.duel.reference.nodes() if (v in cut.source_side) == k] for k in (1, 0)
        ]
        return [self.put(self.random.choice(sides[0]), self.random.choice(sides[1]), self.key())]

    def load_in_bulk(self) -> list[Call]:
        """Enough rows for the engine to be built afresh."""
        pairs = [(self.node(), self.node()) for _ in range(4)]
        return [call("add_edges_from", [self.row(u, v) for u, v in pairs * 35])]
