"""Planar networks and streams of updates, for the benchmarks of cuts and flows."""

import gc
import random
import time
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.spatial import Delaunay

import dyncycle as dc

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

    def min_cut(self, **options: Any) -> dc.PlanarMinCut[int]:
        return dc.PlanarMinCut(self.edges, positions=self.positions, **options)

    def max_flow(self, **options: Any) -> dc.PlanarMaxFlow[int]:
        ends = {"source": self.source, "sink": self.sink}
        return dc.PlanarMaxFlow(self.edges + self.feeds, **ends, **options)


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


def random_changes(network: Network, count: int) -> list[Update]:
    rng = random.Random(2)
    edges = [edge for edge in network.edges if edge[2] < UNBOUNDED]
    return [(*rng.choice(edges)[:2], rng.randint(1, TOP)) for _ in range(count)]


def increases(network: Network, count: int, most: int = TOP) -> list[Update]:
    capacities = {(u, v): capacity for u, v, capacity in network.edges}
    updates: list[Update] = []
    for u, v, amount in random_changes(network, count):
        capacities[u, v] += 1 + ((amount or 1) - 1) % most
        updates.append((u, v, capacities[u, v]))
    return updates


def churn(network: Network, count: int) -> list[Update]:
    """Remove both edges between two nodes, so that faces merge, and bring them back later."""
    rng = random.Random(3)
    gone: dict[tuple[int, int], None] = {}
    updates: list[Update] = []
    for u, v, _ in random_changes(network, count // 4):
        if (u, v) not in gone and (v, u) not in gone:
            gone[u, v] = None
            updates += [(u, v, None), (v, u, None)]
        if len(gone) > 100:
            u, v = next(iter(gone))
            del gone[u, v]
            updates += [(u, v, rng.randint(1, TOP)), (v, u, rng.randint(1, TOP))]
    return updates


def aimed(structure: Any, count: int, change: Callable[[int], int | None]) -> Iterator[Update]:
    """Change an edge of the present cut, again and again. A huge cut gives several at a time."""
    rng = random.Random(4)
    while count > 0 and (edges := structure.cut().edges):
        for u, v, capacity, _ in rng.sample(edges, min(1 + len(edges) // 4000, count)):
            yield u, v, change(capacity)
            count -= 1


def cpu_time(work: Callable[[], Any]) -> tuple[float, Any]:
    gc.collect()
    started = time.process_time()
    result = work()
    return time.process_time() - started, result


def first_answer(build: Callable[[], Any]) -> tuple[float, Any]:
    def answered() -> Any:
        structure = build()
        structure.value()
        return structure

    return cpu_time(answered)


def per_update(structure: Any, updates: Iterable[Update]) -> float:
    """The mean processor time of an update and `value()`. Choosing the update is not counted."""
    add, remove, value = structure.add_edge, structure.remove_edge, structure.value
    seconds, count = 0.0, 0
    for block in [updates] if isinstance(updates, list) else ([update] for update in updates):
        started = time.process_time()
        for u, v, capacity in block:
            if capacity is None:
                remove(u, v)
            else:
                add(u, v, capacity)
            value()
        seconds += time.process_time() - started
        count += len(block)
    return seconds / count
