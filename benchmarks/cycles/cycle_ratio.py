"""The cycle mean beside LEMON's `HowardMmc`, and the ratio beside Boost's `minimum_cycle_ratio`.

`make bench NAME=cycle_ratio`, with Debian's liblemon-dev and libboost-graph-dev installed. ARGS may
name some of the graphs.
"""

import ctypes
import math
import random
import subprocess
import sys
import time
from pathlib import Path

import numpy as np

import dyncycle as dc
from benchmarks.harness import compiled, data_file, duration, machine, ratio, table

RANDOM_STEPS, RAISES = 50_000, 200


def circuit(name):
    path = data_file(f"circuits/{name}.d")
    lines = path.read_text().splitlines() if path else []
    return [tuple(map(int, line.split()[1:])) for line in lines if line.startswith("a ")]


def random_rows(nodes=100_000, edges=400_000):
    rng = random.Random(1)
    ends = [(rng.randrange(nodes), rng.randrange(nodes)) for _ in range(edges)]
    return [(u, v, rng.randint(1, 3000), rng.randint(1, 30)) for u, v in ends if u != v]


def ring_rows(nodes=3000):
    """One long cycle, on which each step of the parametric method moves many prices."""
    rng = random.Random(1)
    return [(v, (v + 1) % nodes, rng.randint(1, 3000), rng.randint(1, 30)) for v in range(nodes)]


GRAPHS = {
    "s38417": lambda: circuit("s38417"),
    "bigkey": lambda: circuit("bigkey"),
    "random": random_rows,
    "ring": ring_rows,
}


def cpu_time(work):
    started = time.process_time()
    result = work()
    return time.process_time() - started, result


class Race:
    """Both sides hold the same graph. An edge's key is its place among the parallel ones."""

    def __init__(self, library, rows, is_mean):
        self.rows = sorted((u, v, w, 1 if is_mean else t) for u, v, w, t in rows)
        array = np.array(self.rows, dtype=np.int64)
        self.library = library
        self.peer = library.build(int(array[:, :2].max()) + 1, len(array), array.ctypes.data)
        self.solver = library.least_mean if is_mean else library.least_ratio
        self.places, self.keys, counts = {}, [], {}
        for place, (u, v, _, _) in enumerate(self.rows):
            self.keys.append(counts.get((u, v), 0))
            counts[u, v] = self.keys[-1] + 1
            self.places[u, v, self.keys[-1]] = place

    def first_answer(self):
        edges = [(u, v, {"weight": w, "time": t}) for u, v, w, t in self.rows]
        times = []
        for _ in range(3):
            self.g = dc.CycleRatio(edges, time="time")
            times.append((cpu_time(self.g.ratio)[0], self.peer_time()))
        return map(min, zip(*times, strict=True))

    def peer_time(self):
        seconds, theirs = cpu_time(lambda: self.solver(self.peer))
        # Boost works in floats, and stops within its tolerance of the answer.
        if not math.isclose(self.g.ratio(), theirs, rel_tol=1e-3):
            raise SystemExit(f"dyncycle says {self.g.ratio()}, and its peer {theirs}")
        return seconds

    def follow(self, changes):
        steps = [(*self.rows[i][:2], w, self.keys[i], self.rows[i][3]) for i, w in changes]
        add_edge, answer = self.g.add_edge, self.g.ratio
        started = time.perf_counter()
        for u, v, weight, key, transit in steps:
            add_edge(u, v, weight, key=key, time=transit)
            answer()
        seconds = time.perf_counter() - started
        for place, weight in changes:
            self.library.set_weight(self.peer, place, weight)
        return seconds

    def random_reweighting(self, rng, steps):
        places = [rng.randrange(len(self.rows)) for _ in range(steps)]
        changes = [(place, rng.choice(self.rows)[2]) for place in places]
        return self.follow(changes) / steps, self.peer_time()

    def raising(self, rng):
        ours, theirs = [], []
        for step in range(RAISES):
            u, v, weight, key = rng.choice(self.g.cycle().edges)
            ours.append(self.follow([(self.places[u, v, key], weight + rng.randint(1, 3000))]))
            if step % 40 == 0:
                theirs.append(self.peer_time())
        return sum(ours) / len(ours), sum(theirs) / len(theirs)


def peers():
    library = compiled(Path(__file__).with_name("ratio_peers.cpp"))
    library.build.argtypes = [ctypes.c_int, ctypes.c_int, ctypes.c_void_p]
    library.build.restype = ctypes.c_void_p
    library.set_weight.argtypes = [ctypes.c_void_p, ctypes.c_int, ctypes.c_int64]
    for solver in (library.least_mean, library.least_ratio):
        solver.argtypes, solver.restype = [ctypes.c_void_p], ctypes.c_double
    return library


def result_rows(library, names):
    for name in names:
        rows = GRAPHS[name]()
        for is_mean in (True, False) if rows else ():
            race, rng = Race(library, rows, is_mean), random.Random(2)
            # On the ring every edge is critical, so each step is a raise or a fall.
            steps = RAISES if name == "ring" else RANDOM_STEPS
            times = [race.first_answer(), race.raising(rng), race.random_reweighting(rng, steps)]
            first, raising, reweighting = ([*pair] for pair in times)
            cells = [f"{duration(a)}, {ratio(b, a)}" for a, b in (first, reweighting, raising)]
            yield name, "mean, LEMON" if is_mean else "ratio, Boost", duration(first[1]), *cells


def main(names):
    print(machine())
    try:
        library = peers()
    except subprocess.CalledProcessError:
        raise SystemExit("skipped: the headers of LEMON and Boost.Graph are needed") from None
    header = ["Graph", "Question and peer", "Peer", "First answer", "Reweighting", "Raising"]
    table(header, result_rows(library, names))


if __name__ == "__main__":
    main(sys.argv[1:] or list(GRAPHS))
