"""Planar graphs of many shapes, as lists of adjacent pairs over the nodes 0, 1, 2, …."""

import math
from random import Random
from typing import Any, TypeAlias

import networkx as nx

Pairs: TypeAlias = list[tuple[int, int]]


def grid(size: int, rng: Random) -> Pairs:
    side = max(2, math.isqrt(size))
    return _pairs(nx.grid_2d_graph(side, side))


def cylinder(size: int, rng: Random) -> Pairs:
    girth = rng.randint(3, max(3, math.isqrt(size)))
    return _rings(girth, size)


def tube(size: int, rng: Random) -> Pairs:
    """Nested triangles, on which every balanced cycle of a breadth-first tree is long."""
    return _rings(3, size)


def triangulation(size: int, rng: Random) -> Pairs:
    triangles, pairs = [(0, 1, 2)] * 2, [(0, 1), (1, 2), (2, 0)]
    for node in range(3, size):
        a, b, c = triangles.pop(rng.randrange(len(triangles)))
        triangles += [(a, b, node), (b, c, node), (c, a, node)]
        pairs += [(a, node), (b, node), (c, node)]
    return pairs


def tree(size: int, rng: Random) -> Pairs:
    return [(rng.randrange(node), node) for node in range(1, size)]


def star(size: int, rng: Random) -> Pairs:
    return [(0, node) for node in range(1, size)]


def wheel(size: int, rng: Random) -> Pairs:
    return _pairs(nx.wheel_graph(size))


def sieve(size: int, rng: Random) -> Pairs:
    """A grid with many holes, which may fall apart."""
    gone = set(rng.sample(range(size), size // 4))
    return [pair for pair in grid(size, rng) if gone.isdisjoint(pair)] or [(0, 1)]


def coral(size: int, rng: Random) -> Pairs:
    """Ever shorter tubes that grow from the cells of a grid. Cutting them off leaves many holes."""
    side = max(2, math.isqrt(size // 12))
    pairs, count = grid(side * side, rng), side * side
    corners = [node for node in range(count - side) if (node + 1) % side]
    for corner in rng.sample(corners, len(corners)):
        ring = [corner, corner + 1, corner + side + 1, corner + side]
        for _ in range(-((count - size) // 11)):
            inner = list(range(count, count + 4))
            pairs += [(inner[i], other) for i in range(4) for other in (inner[i - 1], ring[i])]
            ring, count = inner, count + 4
    return pairs


FAMILIES = [grid, cylinder, tube, triangulation, tree, star, wheel, sieve, coral]


def _rings(girth: int, size: int) -> Pairs:
    return _pairs(nx.cartesian_product(nx.cycle_graph(girth), nx.path_graph(max(2, size // girth))))


def _pairs(graph: Any) -> Pairs:
    return list(nx.convert_node_labels_to_integers(graph).edges)
