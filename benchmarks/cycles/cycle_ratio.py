"""The cycle mean beside LEMON's `HowardMmc`, and the ratio beside Boost's `minimum_cycle_ratio`.

The peers need Debian's liblemon-dev and libboost-graph-dev, or the same headers from elsewhere.
"""

import ctypes
import math
import random
import time
from collections import Counter
from functools import cache, partial
from pathlib import Path

import numpy as np

import dyncycle as dc
from benchmarks.harness import compiled, data_file, means, race, require_equal, table, warm_time

TURNS, RAISES = 5, 200
COLUMNS = [(name, np.int64) for name in ("source", "target", "weight", "time")]


def circuit():
    lines = data_file("circuits/s38417.d").read_text().splitlines()
    return [tuple(map(int, line.split()[1:])) for line in lines if line.startswith("a ")]


def random_rows(nodes=25_000, edges=100_000):
    rng = random.Random(1)
    ends = [(rng.randrange(nodes), rng.randrange(nodes)) for _ in range(edges)]
    return [(u, v, rng.randint(1, 3000), rng.randint(1, 30)) for u, v in ends if u != v]


def ring_rows(nodes=3000):
    """One long cycle, on which each step of the parametric method moves many prices."""
    rng = random.Random(1)
    return [(v, (v + 1) % nodes, rng.randint(1, 3000), rng.randint(1, 30)) for v in range(nodes)]


GRAPHS = {"s38417": circuit, "random, 100,000 edges": random_rows, "ring of 3,000": ring_rows}


@cache
def peer_library(is_mean):
    library = compiled(Path(__file__).with_name(f"howard_{'lemon' if is_mean else 'boost'}.cpp"))
    library.build.argtypes = [ctypes.c_int, ctypes.c_int, ctypes.c_void_p]
    library.build.restype = ctypes.c_void_p
    library.set_weight.argtypes = [ctypes.c_void_p, ctypes.c_int, ctypes.c_int64]
    library.solve.argtypes = library.release.argtypes = [ctypes.c_void_p]
    library.solve.restype = ctypes.c_double
    return library


class Job:
    """Both sides load one array, sorted as LEMON needs it."""

    def __init__(self, name, is_mean):
        self.rows = sorted((u, v, w, 1 if is_mean else t) for u, v, w, t in GRAPHS[name]())
        self.array, self.is_mean = np.array(self.rows, dtype=np.int64), is_mean
        self.nodes, self.library = int(self.array[:, :2].max()) + 1, peer_library(is_mean)
        # Both peers answer in floats, and Boost stops within its tolerance of the answer.
        self.agree = partial(math.isclose, rel_tol=1e-12 if is_mean else 1e-3)

    def ours(self):
        if self.is_mean:
            return dc.CycleRatio(self.array[:, :3])
        return dc.CycleRatio(self.array.view(COLUMNS).ravel(), time="time")

    def theirs(self):
        return self.library.build(self.nodes, len(self.array), self.array.ctypes.data)

    def their_answer(self):
        peer = self.theirs()
        answer = self.library.solve(peer)
        self.library.release(peer)
        return answer


def first_answer(name, is_mean):
    job = Job(name, is_mean)
    return race(lambda: job.ours().ratio(), job.their_answer, job.agree)


def reweighting(structure, edges, rng):
    return *rng.choice(edges)[:3], rng.choice(edges)[3]


def raising(structure, edges, rng):
    u, v, weight, key = rng.choice(structure.cycle().edges)
    return u, v, key, weight + rng.randint(1, 3000)


def update(name, is_mean, choose, count):
    """`choose` gives the ends and the key of an edge, and its new weight."""
    job, rng, seen, edges = Job(name, is_mean), random.Random(2), Counter(), []
    for u, v, weight, _ in job.rows:
        edges.append((u, v, seen[u, v], weight))
        seen[u, v] += 1
    places = {edge[:3]: place for place, edge in enumerate(edges)}
    structure, peer = job.ours(), job.theirs()
    structure.ratio()

    def turn():
        total = 0.0
        for _ in range(count // TURNS):
            u, v, key, weight = choose(structure, edges, rng)
            transit = job.rows[places[u, v, key]][3]
            started = time.perf_counter()
            structure.add_edge(u, v, weight, key=key, time=transit)
            answer = structure.ratio()
            total += time.perf_counter() - started
            job.library.set_weight(peer, places[u, v, key], weight)
        seconds, wanted = warm_time(partial(job.library.solve, peer))
        require_equal("the ratio", answer, wanted, job.agree)
        return total / (count // TURNS), seconds

    times = means(turn() for _ in range(TURNS))
    job.library.release(peer)
    return times


def rows():
    for name in GRAPHS:
        # On the ring every edge is critical, so each step is a raise or a fall.
        count = RAISES if "ring" in name else 50_000
        for question, is_mean in (("mean, LEMON", True), ("ratio, Boost", False)):
            yield (
                name,
                question,
                partial(first_answer, name, is_mean),
                partial(update, name, is_mean, reweighting, count),
                partial(update, name, is_mean, raising, RAISES),
            )


if __name__ == "__main__":
    table(["Graph", "Question and peer", "First answer", "Reweighting", "Raising"], rows())
