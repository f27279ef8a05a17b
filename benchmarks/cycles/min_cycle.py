"""One update plus `weight()`, beside recomputing. `make bench NAME=min_cycle`"""

import random
import statistics
import time
from collections import deque
from collections.abc import Callable, Iterator
from typing import Any, TypeAlias

import numpy as np
import scipy.sparse
from scipy.sparse.csgraph import dijkstra

import dyncycle as dc
from benchmarks.cycles import graphs
from benchmarks.cycles.graphs import Edges
from benchmarks.cycles.recompute import ABSENT, Recompute
from benchmarks.harness import duration, figure, machine, ratio, require_equal, table, timed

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


def measure(
    edges: Edges, stream: Stream, count: int, peer: Recompute, **options: Any
) -> tuple[list[float], list[float]]:
    """The times of our steps, and of the peer's recomputes at three points along the way."""
    structure = dc.MinCycle(edges, **options)
    structure.weight()
    ours: list[float] = []
    theirs: list[float] = []
    changes: list[tuple[int, int]] = []
    checkpoints: list[tuple[int, Any]] = []
    for index, weight, is_timed in stream(edges, structure):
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
            ours.append(seconds)
            if len(ours) % (count // 3) == 0:
                checkpoints.append((len(changes), answer))
            if len(ours) == count:
                break
    first_weights, done = peer.weights.copy(), 0
    for position, answer in checkpoints:
        for change in changes[done:position]:
            peer.set_weight(*change)
        done = position
        seconds, phi = timed(peer.solve)
        theirs.append(seconds)
        is_close = phi <= answer <= phi * (1 + options.get("epsilon", 0))
        require_equal("φ", phi if is_close else answer, phi)
    peer.weights[:] = first_weights
    return ours, theirs


def scipy_from_every_node(edges: Edges) -> float:
    """What people do today. Timed from 20 nodes, and scaled up to all."""
    tails, heads, weights = np.array(edges).T
    size = max(tails.max(), heads.max()) + 1
    matrix = scipy.sparse.csr_array((weights.astype(float), (tails, heads)), shape=(size, size))
    sources = np.random.default_rng(1).choice(size, 20)
    return timed(lambda: dijkstra(matrix, indices=sources))[0] * size / 20


def rows(
    named: list[tuple[str, Edges, Recompute]], counts: tuple[int, int], **options: Any
) -> Iterator[Any]:
    for name, edges, peer in named:
        today = scipy_from_every_node(edges)
        for stream, count in zip((reweighting, deleting), counts, strict=True):
            ours, theirs = measure(edges, stream, count, peer, **options)
            median, recompute = statistics.median(ours), statistics.median(theirs)
            times = map(duration, (median, statistics.mean(ours), recompute))
            yield name, stream.__name__, *times, ratio(recompute, median), ratio(today, median)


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


def main() -> None:
    candidates = [
        ("s38417", graphs.from_file("circuits/s38417.d")),
        ("random, n = 10⁵, m = 4·10⁵", graphs.random_graph(10**5, 4 * 10**5)),
        ("100 × 100 torus", graphs.torus(100)),
        ("Sydney", graphs.from_file("roads/Sydney_net.tntp", 100)),
    ]
    named = [(name, edges, Recompute(edges)) for name, edges in candidates if edges]
    for _, _, peer in named:
        peer.tune()
    header = ["Graph", "Stream", "Median", "Mean", "Recompute", "Against it", "Against scipy"]
    print(machine())
    table(header, rows(named, (6000, 600)))
    print("\nThe ladder, at ε = 0.1")
    table(header, rows(named, (150, 60), method="ladder", epsilon=0.1))
    print("\nThresholdCycle on tori")
    table(["n", "Mean work per update", "Most work ÷ (m + n log₂ n)"], threshold_rows())


if __name__ == "__main__":
    main()
