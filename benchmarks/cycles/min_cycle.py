"""`MinCycle` beside a recompute in C++, and the paper's ladder and threshold structure."""

import random
import statistics
import time
from collections import deque
from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import Any, TypeAlias

import numpy as np

import dyncycle as dc
from benchmarks.cycles import graphs
from benchmarks.cycles.graphs import Edges
from benchmarks.cycles.recompute import ABSENT, Recompute
from benchmarks.harness import (
    Times,
    chosen_tables,
    figure,
    means,
    race,
    require_equal,
    table,
    warm_time,
)

TURNS = 3
GRAPHS = {
    "s38417": lambda: graphs.from_file("circuits/s38417.d"),
    "Sydney": lambda: graphs.from_file("roads/Sydney_net.tntp", 100),
    "random, 400,000 edges": lambda: graphs.random_graph(10**5, 4 * 10**5),
    "64 × 64 torus": lambda: graphs.torus(64),
}

Step: TypeAlias = tuple[int, int, bool]
"""An edge's index, its new weight or ABSENT, and whether the step is one of those timed."""
Stream: TypeAlias = Callable[[Edges, Any], Iterator[Step]]


def reweighting(edges: Edges, structure: Any) -> Iterator[Step]:
    """A random edge takes the first weight of another, so the weights keep their distribution."""
    rng = random.Random(1)
    while True:
        yield rng.randrange(len(edges)), rng.choice(edges)[2], True


def deleting(edges: Edges, structure: Any) -> Iterator[Step]:
    """An edge of the best cycle goes, and returns 50 deletions later. Deletions alone are timed."""
    rng = random.Random(1)
    indices = {(u, v): index for index, (u, v, _) in enumerate(edges)}
    gone: deque[int] = deque()
    while True:
        gone.append(indices[rng.choice(structure.cycle().edges)[:2]])
        yield gone[-1], ABSENT, True
        if len(gone) > 50:
            yield gone[0], edges[gone.popleft()][2], False


def follow(
    edges: Edges, stream: Stream, count: int, uses_components: bool, **options: Any
) -> Times:
    """Our mean step, and the peer's mean recompute at a few points along the way."""
    peer = Recompute(edges, uses_components)
    structure = dc.MinCycle(edges, **options)
    structure.weight()
    steps, slack = stream(edges, structure), 1 + options.get("epsilon", 0)

    def turn() -> tuple[float, float]:
        times, changes = [], []
        while len(times) < count // TURNS:
            index, weight, is_timed = next(steps)
            u, v, _ = edges[index]
            started = time.perf_counter()
            if weight == ABSENT:
                structure.remove_edge(u, v)
            else:
                structure.add_edge(u, v, weight)
            answer = structure.weight()
            seconds = time.perf_counter() - started
            changes.append((index, weight))
            if is_timed:
                times.append(seconds)
        for change in changes:
            peer.set_weight(*change)
        seconds, phi = warm_time(peer.solve)
        require_equal("φ", answer, phi, lambda ours, least: least <= ours <= least * slack)
        return statistics.mean(times), seconds

    return means(turn() for _ in range(TURNS))


@cache
def graph(name: str) -> tuple[Edges, bool]:
    """The edges, and whether the peer is quicker on them with strong components."""
    edges = GRAPHS[name]()
    return edges, Recompute(edges).tune().uses_components


def first_answer(name: str) -> Times:
    edges, uses_components = graph(name)
    array = np.array(edges)
    return race(
        lambda: dc.MinCycle(array).weight(), lambda: Recompute(array, uses_components).solve()
    )


def update(name: str, stream: Stream, count: int, **options: Any) -> Times:
    edges, uses_components = graph(name)
    return follow(edges, stream, count, uses_components, **options)


def default_rows() -> Iterator[Any]:
    for name in GRAPHS:
        count = 6000 if "torus" in name else 60_000
        steps = partial(update, name, reweighting, count), partial(update, name, deleting, 600)
        yield name, partial(first_answer, name), *steps


def ladder_rows() -> Iterator[Any]:
    ladder = partial(update, method="ladder", epsilon=0.1)
    for name in GRAPHS:
        yield name, partial(ladder, name, reweighting, 150), partial(ladder, name, deleting, 60)


def threshold_rows() -> Iterator[Any]:
    """With μ just below φ no search can stop early at a cycle, and on a torus each one is wide."""
    for side in (32, 100, 316):
        edges = graphs.torus(side)
        structure = dc.ThresholdCycle(edges, threshold=dc.MinCycle(edges).weight() * 0.9)
        rng, works = random.Random(1), []
        for _ in range(200):
            u, v, _ = rng.choice(edges)
            before = structure.stats.work
            structure.add_edge(u, v, rng.randint(1, 1000))
            works.append(structure.stats.work - before)
        bound = len(edges) + side**2 * np.log2(side**2)
        yield f"{side**2:,}", figure(statistics.mean(works)), figure(max(works) / bound)


TABLES = {
    "default": lambda: table(["Graph", "First answer", "Reweighting", "Deleting"], default_rows()),
    "ladder": lambda: table(["The ladder on", "Reweighting", "Deleting"], ladder_rows()),
    "threshold": lambda: table(
        ["n", "Mean work per update", "Most work ÷ (m + n log₂ n)"], threshold_rows()
    ),
}

if __name__ == "__main__":
    chosen_tables(TABLES, __doc__)
