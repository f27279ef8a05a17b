"""Random updates that mostly keep a graph planar, on triangulations and all their subgraphs."""

from collections.abc import Callable, Hashable
from itertools import combinations
from random import Random
from typing import Any

from .._trace import Call, call
from .moves import Mover

_Point = tuple[int, int]


def _side(a: _Point, b: _Point, c: _Point) -> int:
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def cross(a: _Point, b: _Point, c: _Point, d: _Point) -> bool:
    return _side(a, b, c) * _side(a, b, d) < 0 and _side(c, d, a) * _side(c, d, b) < 0


def lies_on(point: _Point, a: _Point, b: _Point) -> bool:
    return min(a, b) < point < max(a, b) and _side(a, b, point) == 0


def triangulate(points: dict[Hashable, _Point], random: Random) -> list[tuple[Any, Any]]:
    """Straight edges in random order, each kept unless it crosses another or meets a point."""
    pairs = list(combinations(points, 2))
    random.shuffle(pairs)
    kept: list[tuple[Any, Any]] = []
    for u, v in pairs:
        a, b = sorted((points[u], points[v]))
        if not any(lies_on(c, a, b) for c in points.values()):
            if not any(cross(a, b, points[x], points[y]) for x, y in kept):
                kept.append((u, v))
    return kept


class PlaneMover(Mover):
    """Most edges belong to one drawing. The others force new embeddings and refusals."""

    largest = 2
    """The size that stands in for a single node, which has no cut."""

    def __init__(self, random: Random) -> None:
        super().__init__(random)
        self.allows_negatives = False
        if len(self.names) < 2:
            self.names = list(range(self.largest))
        width = random.choice([5, 6, 30])
        cells = random.sample(range(width * width), len(self.names))
        self.points = {
            name: divmod(cell, width) for name, cell in zip(self.names, cells, strict=True)
        }
        self.drawn = triangulate(self.points, random)
        self.strays = random.choice([0, 0.05, 0.05, 0.4])
        self.most_edges = random.choice([1, 2, 3, 4, 6]) * len(self.names)

    def moves(self) -> dict[Callable[[], list[Call]], float]:
        moves = super().moves()
        del moves[self.aim_at_bound]
        return moves | {self.insert_at_corners: 3, self.remove_link: 3, self.move_node: 0.3}

    def initial_edges(self) -> list[Any]:
        share = self.random.choice([0, 0.4, 0.7, 1, 1])
        arcs = [arc for u, v in self.drawn for arc in ((u, v), (v, u))]
        return [(u, v, self.weight(u, v)) for u, v in arcs if self.random.random() < share]

    def row(self, source: Hashable, target: Hashable) -> tuple[Any, ...]:
        if self.random.random() >= self.strays:
            source, target = self.random.sample(self.random.choice(self.drawn), 2)
        return source, target, self.weight(source, target)

    def remove_link(self) -> list[Call]:
        """All the edges between two nodes, so that faces merge."""
        ends = set(self.random.choice(self.drawn))
        return [self.drop(*name) for name in self.present() if set(name[:2]) == ends]

    def insert_at_corners(self) -> list[Call]:
        """Two corners of one face of the product's embedding, which it must then accept."""
        embedding = None if self.duel.is_foreign else self.duel.product.embedding()
        if embedding is None or not embedding.edges:
            return self.insert()
        walk = embedding.traverse_face(*self.random.choice(sorted(embedding.edges, key=repr)))
        # networkx's walks turn anticlockwise, so the corner lies clockwise after the next node.
        steps = list(zip(walk, walk[1:] + walk[:1], strict=True))
        (u, a), (v, b) = self.random.sample(steps, 2)
        corners = self.random.choice([(a, b), (a, b), (a, None), (None, b)])
        return [call("add_edge", u, v, self.weight(u, v), corners=corners)]

    def move_node(self) -> list[Call]:
        """Positions only guide insertions, so a wrong one must do no harm."""
        position = self.random.randrange(5), self.random.randrange(10) / 2
        return [] if self.duel.is_foreign else [call("add_node", self.node(), position=position)]


class DeepMover(PlaneMover):
    """Now and then has a graph large enough for long paths in dynamic trees."""

    largest = 25
