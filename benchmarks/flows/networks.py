"""Networks and streams of updates, for the benchmarks of cuts and flows."""

import random
import time
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.spatial import Delaunay

Row = tuple[int, int, int]
Update = tuple[int, int, int | None]
"""An edge's ends and its new capacity, or None to remove it."""

TOP = 1000
UNBOUNDED = 10**7


@dataclass
class Network:
    """`edges` join the nodes 0 … size − 1. `feeds` tie them to the source and the sink."""

    size: int
    edges: list[Row]
    feeds: list[Row]
    source: int
    sink: int
    positions: dict[int, Any] | None = None

    def all_edges(self) -> list[Row]:
        return self.edges + self.feeds


def two_way(pairs: Iterable[tuple[int, int]], capacity: Callable[[int, int], int]) -> list[Row]:
    return [(a, b, capacity(a, b)) for u, v in pairs for a, b in ((u, v), (v, u))]


def uniform(seed: int = 1) -> Callable[[int, int], int]:
    rng = random.Random(seed)
    return lambda u, v: rng.randint(1, TOP)


def grid(width: int, height: int, capacity: Callable[[int, int], int] | None = None) -> Network:
    """Flow runs from the left side to the right."""
    size = width * height
    pairs = [(v, v + 1) for v in range(size) if (v + 1) % width]
    pairs += [(v, v + width) for v in range(size - width)]
    feeds = [(size, v, UNBOUNDED) for v in range(0, size, width)]
    feeds += [(v, size + 1, UNBOUNDED) for v in range(width - 1, size, width)]
    positions = {v: (v % width, v // width) for v in range(size)}
    return Network(size, two_way(pairs, capacity or uniform()), feeds, size, size + 1, positions)


def delaunay(size: int) -> Network:
    """Flow runs between two discs inside the square, so its ends share no face."""
    points = np.random.default_rng(1).random((size, 2))
    triangles = Delaunay(points).simplices.tolist()
    pairs = sorted(
        {(min(t[i], t[i - 1]), max(t[i], t[i - 1])) for t in triangles for i in range(3)}
    )
    gaps = [np.hypot(points[:, 0] - x, points[:, 1] - 0.5) for x in (0.25, 0.75)]
    inner = ((gaps[0] < 0.1) | (gaps[1] < 0.1)).tolist()
    capacity = uniform()
    edges = two_way([(u, v) for u, v in pairs if not (inner[u] and inner[v])], capacity)
    feeds = two_way([(u, v) for u, v in pairs if inner[u] and inner[v]], lambda u, v: UNBOUNDED)
    source, sink = (int(gap.argmin()) for gap in gaps)
    return Network(size, edges + feeds, [], source, sink, dict(enumerate(points.tolist())))


def bounded(edges: list[Row]) -> list[Row]:
    return [edge for edge in edges if edge[2] < UNBOUNDED]


def reweightings(edges: list[Row], count: int, capacity: Any = None) -> list[Update]:
    """A random edge gets a new capacity: by default, the first capacity of another."""
    rng, edges = random.Random(2), bounded(edges)
    capacity = capacity or (lambda u, v: rng.choice(edges)[2])
    return [(u, v, capacity(u, v)) for u, v, _ in rng.choices(edges, k=count)]


def increases(edges: list[Row], count: int, most: int) -> list[Update]:
    rng, capacities = random.Random(6), {(u, v): capacity for u, v, capacity in edges}

    def raised(u: int, v: int) -> int:
        capacities[u, v] += rng.randint(1, most)
        return capacities[u, v]

    return reweightings(edges, count, raised)


def churn(edges: list[Row], count: int) -> list[Update]:
    """Remove all edges between two nodes, so that faces merge. They return 100 removals later."""
    links: dict[frozenset[int], list[Row]] = {}
    for edge in bounded(edges):
        links.setdefault(frozenset(edge[:2]), []).append(edge)
    gone = random.Random(3).sample(list(links.values()), min(count // 4, len(links)))
    updates: list[Update] = []
    for step, link in enumerate(gone):
        updates += [(u, v, None) for u, v, _ in link]
        updates += gone[step - 100] if step >= 100 else []
    return updates + [edge for link in gone[-100:] for edge in link]


def aimed(structure: Any, count: int, change: Callable[[int], int | None]) -> Iterator[Update]:
    """Change an edge of the present cut, again and again. A huge cut gives several at a time."""
    rng = random.Random(4)
    while count > 0 and (edges := structure.cut().edges):
        for u, v, capacity, _ in rng.sample(edges, min(1 + len(edges) // 4000, count)):
            yield u, v, change(capacity)
            count -= 1


def raising(structure: Any, edges: list[Row], count: int) -> Iterator[Update]:
    rng, edges = random.Random(5), bounded(edges)
    return aimed(structure, count, lambda capacity: capacity + rng.choice(edges)[2])


Stream = Callable[[Any, list[Row]], Iterable[Update]]
"""From a structure and its first edges. A list is timed as a whole, and the rest step by step."""


def streams(count: int = 40_000, few: int = 60) -> dict[str, Stream]:
    return {
        "Random changes": lambda _, edges: reweightings(edges, count),
        "Deletions": lambda _, edges: churn(edges, count),
        "Raising the cut": lambda structure, edges: raising(structure, edges, few),
        "Halving the cut": lambda structure, _: aimed(structure, few, lambda c: (c + 1) // 2),
    }


def per_update(structure: Any, updates: Iterable[Update]) -> float:
    """The mean time of an update and `value()`. Choosing the update is not counted."""
    add, remove, value = structure.add_edge, structure.remove_edge, structure.value
    seconds, count = 0.0, 0
    for block in [updates] if isinstance(updates, list) else ([update] for update in updates):
        started = time.perf_counter()
        for u, v, capacity in block:
            if capacity is None:
                remove(u, v)
            else:
                add(u, v, capacity)
            value()
        seconds += time.perf_counter() - started
        count += len(block)
    return seconds / count
