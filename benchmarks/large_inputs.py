"""Loading, memory and the cost of the simplest calls. `make bench NAME=large_inputs`

Memory is read from /proc, so this needs Linux.
"""

import gc
import os
import random
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np
import scipy.sparse
from scipy.sparse.csgraph import dijkstra

import dyncycle as dc
from benchmarks.cycles import graphs
from benchmarks.cycles.recompute import Recompute
from benchmarks.harness import (
    duration,
    figure,
    machine,
    median_time,
    ratio,
    require_equal,
    table,
    timed,
)
from dyncycle._kernel.search.dijkstra import Dijkstra
from dyncycle._kernel.search.view import View

MILLION = 10**6


def compared(measure: str, ours: float, peer: str, theirs: float) -> tuple[str, ...]:
    return measure, duration(ours), f"{peer}: {duration(theirs)}", ratio(ours, theirs)


def first_answer() -> Iterator[Any]:
    array = graphs.random_array(MILLION // 4, MILLION)
    rows = [tuple(row) for row in array.tolist()]
    peer = Recompute(array)
    peer.tune()
    recompute, phi = median_time(peer.solve, 3)
    times = {}
    for name, graph in (("a list", rows), ("an array", array)):
        times[name], answer = median_time(lambda: dc.MinCycle(graph).weight(), 3)  # noqa: B023
        require_equal("φ", answer, phi)
        yield compared(f"First answer, 10⁶ edges in {name}", times[name], "recompute", recompute)
    floats = [(u, v, weight + random.random()) for u, v, weight in rows]
    seconds = median_time(lambda: dc.MinCycle(floats).weight(), 3)[0]
    yield compared("First answer, 17-digit floats", seconds, "integers", times["a list"])


def full_searches() -> Iterator[Any]:
    for name, array in (
        ("random, n = 10⁴", graphs.random_array(10**4, 4 * 10**4)),
        ("random, n = 10⁶", graphs.random_array(MILLION, 4 * MILLION)),
        ("1000 × 1000 torus", np.array(graphs.torus(1000))),
    ):
        tails, heads, weights = array.T
        size = int(array[:, :2].max()) + 1
        matrix = scipy.sparse.csr_array((weights.astype(float), (tails, heads)), (size, size))
        scaled = dc.NegativeCycle(matrix.astype(np.int64))._scaled
        search, view = Dijkstra(scaled.store.graph, scaled.counters, True), View(scaled.store.graph)

        def ours(search: Any = search, view: Any = view) -> None:
            search.start(view)
            search.seed(0, 0, -1)
            search.run()

        # In turns, so that a slow minute falls on both.
        peer = partial(dijkstra, matrix, indices=0)
        turns = [(timed(ours)[0], timed(peer)[0]) for _ in range(9)]
        (seconds, theirs), distances = np.median(turns, axis=0), peer()
        far = int(np.argmax(np.where(np.isfinite(distances), distances, 0)))
        require_equal("a distance", search.distance(far), distances[far])
        yield compared(f"One full Dijkstra, {name}", seconds, "scipy", theirs)


def simplest_calls() -> Iterator[Any]:
    """Every new weight is above φ, so no search is needed."""
    edges = graphs.random_graph(10**4, 4 * 10**4)
    rng = random.Random(1)
    ints = [(*rng.choice(edges)[:2], rng.randint(1000, 2000)) for _ in range(200_000)]
    floats = [(u, v, weight + rng.random()) for u, v, weight in ints]
    graph = nx.DiGraph()
    graph.add_weighted_edges_from(edges)

    def theirs() -> None:
        for u, v, weight in ints:
            graph.add_edge(u, v, weight=weight)

    def stream(updates: list[Any]) -> Callable[[], None]:
        structure = dc.MinCycle([*edges, (-1, -1, 1)])

        def run() -> None:
            for u, v, weight in updates:
                structure.add_edge(u, v, weight)
                structure.weight()

        return run

    whole, fractional, peer = (
        median_time(run)[0] / len(ints) for run in (stream(ints), stream(floats), theirs)
    )
    yield compared("Update and query with no search", whole, "networkx's `add_edge`", peer)
    yield compared("The same with 17-digit floats", fractional, "integers", whole)


def resident_bytes() -> int:
    gc.collect()
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE")


def footprint(count: int) -> tuple[float, float]:
    array = graphs.random_array(count // 4, count)
    before = resident_bytes()
    seconds, structure = timed(lambda: ((g := dc.MinCycle(array)), g.weight())[0])
    size = resident_bytes() - before
    del structure
    return seconds / count, size / count


def churn(count: int) -> list[int]:
    """Memory after each tenth of a stream in which nodes, keys and negative weights come and go."""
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
            sizes.append(resident_bytes())
    return sizes


def in_new_process(work: Callable[[int], Any], count: int) -> Any:
    with ProcessPoolExecutor(1) as pool:
        return pool.submit(work, count).result()


def memory_rows() -> Iterator[Any]:
    for power, count in (("10⁶", MILLION), ("10⁷", 10 * MILLION)):
        seconds, size = in_new_process(footprint, count)
        yield (
            f"First answer, {power} edges",
            f"{duration(seconds)} and {figure(size)} bytes per edge",
        )
    sizes = [figure(size / 2**20) for size in in_new_process(churn, 10 * MILLION)]
    yield "Memory after 10⁶, 5·10⁶ and 10⁷ updates", f"{sizes[0]}, {sizes[4]} and {sizes[9]} MiB"


def main() -> None:
    print(machine())
    table(["Measure", "Result"], memory_rows())
    timings = (row for part in (first_answer, full_searches, simplest_calls) for row in part())
    table(["Measure", "dyncycle", "Peer", "dyncycle ÷ peer"], timings)


if __name__ == "__main__":
    main()
