"""Memory, loading and start-up, each in a new process, and the kernel's search beside scipy's."""

import random
import statistics
import subprocess
import sys
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
import scipy.sparse
from scipy.sparse.csgraph import dijkstra

import dyncycle as dc
from benchmarks.cycles import graphs
from benchmarks.flows import networks
from benchmarks.harness import (
    Times,
    duration,
    figure,
    in_new_process,
    race,
    resident_bytes,
    table,
    timed,
)
from dyncycle._kernel.search.dijkstra import Dijkstra
from dyncycle._kernel.search.view import View

MILLION = 10**6


def footprint(count: int) -> str:
    array = graphs.random_array(count // 4, count)
    before = resident_bytes()
    loading, structure = timed(partial(dc.MinCycle, array))
    seconds, size = loading + timed(structure.weight)[0], resident_bytes() - before
    return f"{duration(seconds / count)} and {figure(size / count)} bytes per edge"


def churn(count: int) -> str:
    """Memory along a stream in which nodes, keys and negative weights come and go."""
    rng, edges = random.Random(1), graphs.random_graph(10**4, 4 * 10**4)
    structure, sizes = dc.MinCycle(edges), []
    for turn in range(count // 10):
        for _ in range(6):
            structure.add_edge(*rng.choice(edges)[:2], rng.randint(1, 1000))
        u, v, _ = rng.choice(edges)
        structure.add_edge(u, v, -rng.randrange(20), key=f"key {turn}")
        structure.add_edge(u, f"node {turn}", 1)
        structure.weight()
        structure.remove_edge(u, v, key=f"key {turn}")
        structure.remove_node(f"node {turn}")
        if (turn + 1) % (count // 100) == 0:
            sizes.append(figure(resident_bytes() / 2**20))
    return f"{sizes[0]}, {sizes[4]} and {sizes[9]} MiB"


def chain_of_rules(events: int) -> str:
    plan = dc.Schedule(origin=0)
    before = resident_bytes()
    for event in range(events):
        plan.require(event, event + 1, at_least=1, at_most=2)
        plan.earliest(event + 1), plan.latest(event + 1)
    return f"{figure((resident_bytes(peak=True) - before) / events)} bytes per event"


def planar_oracle(side: int) -> str:
    array = np.array(networks.grid(side, side).edges)
    before = resident_bytes()
    oracle = dc.PlanarDistances(array)
    oracle.distance(0, 1)
    return f"{figure((resident_bytes() - before) / side**2 / 1000)} kB per node"


def full_search(size: int) -> Times:
    tails, heads, weights = graphs.random_array(size, 4 * size).T
    matrix = scipy.sparse.csr_array((weights.astype(float), (tails, heads)), (size, size))
    scaled = dc.NegativeCycle(matrix.astype(np.int64))._scaled
    search, view = Dijkstra(scaled.store.graph, scaled.counters, True), View(scaled.store.graph)
    far = int(np.nan_to_num(dijkstra(matrix, indices=0), posinf=0).argmax())

    def ours() -> Any:
        search.start(view)
        search.seed(0, 0, -1)
        search.run()
        return search.distance(far)

    return race(ours, lambda: dijkstra(matrix, indices=0)[far])


_START = """
from time import perf_counter
started = perf_counter()
import dyncycle
imported = perf_counter()
dyncycle.MinCycle([(0, 0, 1)]).weight()
print(imported - started, perf_counter() - imported)
"""


def start_up() -> str:
    runs = [subprocess.check_output([sys.executable, "-c", _START]).split() for _ in range(10)]
    parts = (statistics.mean(map(float, part)) for part in zip(*runs, strict=True))
    return " and ".join(map(duration, parts))


def rows() -> Iterator[Any]:
    for name, work, size in (
        ("`MinCycle`'s first answer, 10⁶ edges", footprint, MILLION),
        ("The same, 10⁷ edges", footprint, 10 * MILLION),
        ("The process after 10⁶, 5·10⁶ and 10⁷ updates", churn, 10 * MILLION),
        ("`Schedule` at its peak, a chain of 250,000 events", chain_of_rules, 250_000),
        ("`PlanarDistances`, a 512 × 512 grid", planar_oracle, 512),
    ):
        yield name, partial(in_new_process, work, size)
    yield "`import dyncycle`, and the first use of a class", start_up
    yield "The kernel's Dijkstra against scipy's, 10⁴ nodes", partial(full_search, 10**4)


if __name__ == "__main__":
    table(["Measure", "Result"], rows())
