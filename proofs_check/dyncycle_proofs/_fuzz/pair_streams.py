"""Hard streams of updates for `PairDistances`, shared by its tests and its benchmark.

Each function takes about `size` nodes. A stream may read the current routes to aim at them.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from random import Random
from typing import Any

from dyncycle_spec import NegativeCycleError

_Edges = list[tuple[int, int, int]]
_Pairs = list[tuple[int, int]]
Update = tuple[int, int, int | None]
"""A source, a target, and a new weight or None to remove the edge."""


@dataclass(frozen=True)
class Stream:
    edges: _Edges
    pairs: _Pairs
    choose: Callable[[Any, int], Update]
    """The next update, given the structure and the number of updates so far."""


def apply(structure: Any, update: Update) -> dict[Any, Any] | None:
    """Make the update, and read all distances. None stands for a negative cycle."""
    source, target, weight = update
    if weight is None:
        structure.remove_edge(source, target)
    else:
        structure.add_edge(source, target, weight)
    try:
        return structure.distances()  # type: ignore[no-any-return]
    except NegativeCycleError:
        return None


def recompute(structure: Any, update: Update) -> dict[Any, Any] | None:
    """The baseline: Dijkstra from each source as far as its last target, with prices for free."""
    structure._ready().discard_trees()
    return apply(structure, update)


def grid(size: int, weight: Callable[[], int]) -> _Edges:
    side = math.isqrt(size)
    links = [(v, v + 1) for v in range(side * side) if (v + 1) % side]
    links += [(v, v + side) for v in range(side * side - side)]
    return [(u, v, weight()) for link in links for u, v in (link, link[::-1])]


def _far_pairs(size: int, random: Random) -> _Pairs:
    count = math.isqrt(size) ** 2
    return [
        (random.randrange(count // 4), count - 1 - random.randrange(count // 4)) for _ in range(4)
    ]


def _closures(edges: _Edges, pairs: _Pairs, random: Random) -> Stream:
    """Remove an edge of a current route. Every third update reopens the oldest closure."""
    closed: _Edges = []

    def choose(structure: Any, turn: int) -> Update:
        route = structure.path(*random.choice(pairs))
        if closed and (turn % 3 == 2 or not route):
            return closed.pop(0)
        closed.append(random.choice(route)[:3])
        return closed[-1][0], closed[-1][1], None

    return Stream(edges, pairs, choose)


def ties_everywhere(size: int, random: Random) -> Stream:
    return _closures(grid(size, lambda: 1), _far_pairs(size, random), random)


def zero_cycles(size: int, random: Random) -> Stream:
    return _closures(grid(size, lambda: random.choice([0, 0, 1])), _far_pairs(size, random), random)


def jams_on_routes(size: int, random: Random) -> Stream:
    pairs = _far_pairs(size, random)

    def choose(structure: Any, turn: int) -> Update:
        source, target, weight, _ = random.choice(structure.path(*random.choice(pairs)))
        return source, target, weight // 2 if turn % 2 else 3 * weight + 1

    return Stream(grid(size, lambda: random.randint(50, 100)), pairs, choose)


def hubs(size: int, random: Random) -> Stream:
    """Two hubs serve every other node, and take turns to be the nearer."""
    edges = [(0, 1, 10), (0, 2, 10)]
    for node in range(3, size):
        edges += [(1, node, random.randint(1, 9)), (2, node, random.randint(1, 9)), (node, 1, 9)]
    pairs = [(0, node) for node in random.sample(range(3, size), 20)]
    return Stream(edges, pairs, lambda _, turn: (0, 1, 20 if turn % 2 else 0))


def long_path(size: int, random: Random) -> Stream:
    """Each update, at the start of the path, changes the distance of every node."""
    edges = [(node, node + 1, 1) for node in range(size - 1)]
    pairs = [(0, size - 1), (0, size // 2)]
    return Stream(edges, pairs, lambda _, turn: (0, 1, 9 if turn % 2 else 2))


def bridge(size: int, random: Random) -> Stream:
    """The only way out of the source closes and opens."""
    edges = [*grid(size, lambda: random.randint(1, 100)), (-1, 0, 1)]
    pairs = [(-1, target) for _, target in _far_pairs(size, random)]
    return Stream(edges, pairs, lambda _, turn: (-1, 0, 1 if turn % 2 else None))


def negative_cycle_on_and_off(size: int, random: Random) -> Stream:
    tilt = [random.randint(0, 500) for _ in range(size)]
    edges = [(u, v, w + tilt[v] - tilt[u]) for u, v, w in grid(size, lambda: random.randint(1, 99))]
    pairs = _far_pairs(size, random)
    spoilt: _Edges = []

    def choose(structure: Any, turn: int) -> Update:
        if turn % 2:
            return spoilt.pop()
        spoilt.append(random.choice(structure.path(*random.choice(pairs)))[:3])
        return spoilt[-1][0], spoilt[-1][1], spoilt[-1][2] - 200

    return Stream(edges, pairs, choose)


def every_node_a_target(size: int, random: Random) -> Stream:
    edges = grid(size, lambda: random.randint(1, 100))
    pairs = [(0, node) for node in range(1, math.isqrt(size) ** 2)]
    return Stream(edges, pairs, lambda *_: (*random.choice(edges)[:2], random.randint(1, 100)))


STREAMS: dict[str, Callable[[int, Random], Stream]] = {
    "ties everywhere": ties_everywhere,
    "zero cycles": zero_cycles,
    "jams on the routes": jams_on_routes,
    "hubs": hubs,
    "a long path": long_path,
    "a bridge": bridge,
    "a negative cycle on and off": negative_cycle_on_and_off,
    "every node a target": every_node_a_target,
}
