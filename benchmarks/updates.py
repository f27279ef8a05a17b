"""Each kind of update beside a plain `add_edge`, and batches beside building afresh.

`make bench NAME=updates ARGS="calls batches"`
"""

import gc
import random
import sys
import time
from functools import partial
from operator import methodcaller

import numpy as np

import dyncycle as dc
from benchmarks.harness import data_file, duration, machine, ratio, table

NODES, EDGES, CALLS = 20_000, 80_000, 79_000


def random_edges(rng):
    ends = {(rng.randrange(NODES), rng.randrange(NODES)) for _ in range(EDGES)}
    return [(u, v, rng.randint(1000, 2000)) for u, v in sorted(ends) if u != v]


def least_times(jobs, repeats):
    """Each job is a pair: untimed preparation, and work on its result. They take turns."""
    least = [float("inf")] * len(jobs)
    for _ in range(repeats):
        for index, (prepare, work) in enumerate(jobs):
            subject = prepare()
            gc.disable()
            started = time.process_time()
            work(subject)
            least[index] = min(least[index], time.process_time() - started)
            gc.enable()
    return least


def call_rows():
    rng = random.Random(1)
    edges = random_edges(rng)
    changes = [(u, v, rng.randint(1000, 2000)) for u, v, _ in rng.sample(edges, CALLS)]
    array = np.array(changes)
    newcomers = [(u, NODES + i, w) for i, (u, _, w) in enumerate(changes)]
    insertions = [(u, rng.randrange(NODES), w) for u, _, w in changes]
    stars = [(u, dict.fromkeys(rng.sample(range(NODES), 4), w)) for u, _, w in changes]

    def fresh(convert=int):
        g = dc.MinCycle([(u, v, convert(w)) for u, v, w in edges])
        g.weight()
        return g

    def plain(rows, convert=int):
        rows = [(u, v, convert(w)) for u, v, w in rows]

        def work(g):
            for u, v, w in rows:
                g.add_edge(u, v, w)

        return lambda: fresh(convert), work

    def asked(g):
        for u, v, w in changes:
            g.add_edge(u, v, w)
            g.weight()

    def marked(g):
        g.push()
        asked(g)

    def tried(g):
        for u, v, w in changes:
            g.push()
            g.add_edge(u, v, w)
            g.weight()
            g.pop()

    def starred(g):
        for u, side in stars:
            g.update_node(u, outgoing=side)

    ints, floats, with_query = plain(changes), plain(changes, lambda w: w / 8), (fresh, asked)
    for name, job, base in [
        ("`add_edge` and a query, under a mark", (fresh, marked), with_query),
        ("`push`, `add_edge`, a query, `pop`", (fresh, tried), with_query),
        ("`add_edges_from` a list, per edge", (fresh, lambda g: g.add_edges_from(changes)), ints),
        ("`add_edges_from` an array, per edge", (fresh, lambda g: g.add_edges_from(array)), ints),
        ("An edge with a new node", plain(newcomers), ints),
        ("The same, against a plain insertion", plain(newcomers), plain(insertions)),
        ("A numpy `int64`", plain(changes, np.int64), ints),
        ("A numpy `float64`", plain(changes, lambda w: np.float64(w / 8)), floats),
        ("A numpy `float32`", plain(changes, lambda w: np.float32(w / 8)), floats),
        ("`update_node` with four edges", (fresh, starred), ints),
    ]:
        ours, plain_time = least_times([job, base], 5)
        yield name, duration(ours / CALLS), duration(plain_time / CALLS), ratio(ours, plain_time)


def subjects(rng):
    """Each default engine: a name, edges, how to build it, and its query."""
    graphs = {"random": random_edges(rng)}
    if path := data_file("circuits/s38417.d"):
        arcs = {(int(u), int(v)): w for u, v, w in dc.read_graph(path).edges}
        graphs["s38417"] = [(u, v, w) for (u, v), w in arcs.items()]
    for name, edges in graphs.items():
        nodes = sorted({edge[0] for edge in edges})
        pairs = [tuple(rng.sample(nodes, 2)) for _ in range(10)]
        heights = {node: rng.randrange(3000) for edge in edges for node in edge[:2]}
        tilted = [(u, v, w + heights[u] - heights[v]) for u, v, w in edges]
        yield f"`MinCycle`, {name}", edges, edges, dc.MinCycle, methodcaller("weight")
        yield f"`NegativeCycle`, {name}", edges, tilted, dc.NegativeCycle, methodcaller("exists")
        routes = partial(dc.PairDistances, pairs=pairs)
        yield f"`PairDistances`, {name}", edges, edges, routes, methodcaller("distances")
        yield (
            f"`Distances`, {name}",
            edges,
            edges,
            dc.Distances,
            methodcaller("distance", *pairs[0]),
        )
        yield f"`CycleRatio`, {name}", edges, edges, dc.CycleRatio, methodcaller("ratio")
        schedule = partial(dc.Schedule, origin=pairs[0][0])
        yield f"`Schedule`, {name}", edges, tilted, schedule, methodcaller("earliest", pairs[0][1])
    edges, source, sink = planar_network(rng)
    for cut, flow in ((dc.MinCut, dc.MaxFlow), (dc.PlanarMinCut, dc.PlanarMaxFlow)):
        yield f"`{cut.__name__}`, grid", edges, edges, cut, methodcaller("value")
        build = partial(flow, source=source, sink=sink)
        yield f"`{flow.__name__}`, grid", edges, edges, build, methodcaller("value")


def planar_network(rng, side=64):
    links = [(v, v + 1) for v in range(side * side) if (v + 1) % side]
    links += [(v, v + side) for v in range(side * (side - 1))]
    edges = [(*ends, rng.randint(1, 1000)) for u, v in links for ends in ((u, v), (v, u))]
    return edges, side * side // 4 + side // 4, 3 * side * side // 4 + 3 * side // 4


SHARES = (0.001, 0.01, 0.03, 0.1, 0.3, 1)


def batch_rows():
    rng = random.Random(2)
    for name, plain, edges, build, query in subjects(rng):
        cells = []
        for share in SHARES:
            # Each chosen edge takes the weight of another, on top of its own tilt.
            batch, after = [], list(edges)
            for index in rng.sample(range(len(edges)), round(share * len(edges))):
                u, v, weight = edges[index]
                after[index] = u, v, weight - plain[index][2] + rng.choice(plain)[2]
                batch.append(after[index])
            cells.append(batch_ratio(edges, batch, after, build, query))
        yield name, *cells


def batch_ratio(edges, batch, after, build, query):
    def answered(rows):
        g = build(rows)
        query(g)
        return g

    def update(g):
        g.add_edges_from(batch)
        query(g)

    return ratio(*least_times([(lambda: answered(edges), update), (lambda: after, answered)], 3))


def main(parts):
    print(machine())
    if "calls" in parts:
        table(["Call", "Time", "Plain `add_edge`", "Ratio"], call_rows())
    if "batches" in parts:
        table(["Edges reweighted", *(f"{share:.1%}" for share in SHARES)], batch_rows())


if __name__ == "__main__":
    main(sys.argv[1:] or ["calls", "batches"])
