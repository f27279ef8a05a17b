"""Each kind of update beside a plain `add_edge`, and batches beside building afresh."""

import random
from functools import partial
from operator import methodcaller

import numpy as np

import dyncycle as dc
from benchmarks.flows import networks
from benchmarks.harness import chosen_tables, duration, ratio, self_timed_race, table, timed

NODES, EDGES, CALLS = 20_000, 80_000, 79_000


def random_edges(rng):
    ends = {(rng.randrange(NODES), rng.randrange(NODES)) for _ in range(EDGES)}
    return [(u, v, rng.randint(1000, 2000)) for u, v in sorted(ends) if u != v]


def compared(*jobs):
    """Each job is a pair: untimed preparation, and work on its result that returns an answer."""

    def run(prepare, work):
        return timed(partial(work, prepare()))

    return self_timed_race(*(partial(run, *job) for job in jobs), enough=0.3)


def call_rows():
    rng = random.Random(1)
    edges = random_edges(rng)
    changes = [(u, v, rng.randint(1000, 2000)) for u, v, _ in rng.sample(edges, CALLS)]
    array = np.array(changes)
    newcomers = [(u, NODES + i, w) for i, (u, _, w) in enumerate(changes)]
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
        ("`push`, `add_edge`, a query, `pop`", (fresh, tried), with_query),
        ("`add_edges_from` an array, per edge", (fresh, lambda g: g.add_edges_from(array)), ints),
        ("An edge with a new node", plain(newcomers), ints),
        ("A numpy `int64`", plain(changes, np.int64), ints),
        ("A numpy `float64`", plain(changes, lambda w: np.float64(w / 8)), floats),
        ("`update_node` with four edges", (fresh, starred), ints),
    ]:
        ours, plain_time = compared(job, base).each(CALLS)
        yield name, duration(ours), ratio(ours, plain_time)


def subjects(rng):
    """Each default engine: its class, its edges plain and as it gets them, options and a query."""
    edges = random_edges(rng)
    nodes = sorted({edge[0] for edge in edges})
    pairs = [tuple(rng.sample(nodes, 2)) for _ in range(10)]
    heights = [rng.randrange(3000) for _ in range(NODES)]
    tilted = [(u, v, w + heights[u] - heights[v]) for u, v, w in edges]
    yield dc.MinCycle, edges, edges, {}, methodcaller("weight")
    yield dc.NegativeCycle, edges, tilted, {}, methodcaller("exists")
    yield dc.CycleRatio, edges, edges, {}, methodcaller("ratio")
    yield dc.PairDistances, edges, edges, {"pairs": pairs}, methodcaller("distances")
    yield dc.Distances, edges, edges, {}, methodcaller("distance", *pairs[0])
    yield dc.Schedule, edges, tilted, {"origin": pairs[0][0]}, methodcaller("earliest", pairs[0][1])
    grid, ends = networks.grid(64, 64).edges, {"source": 16 * 65, "sink": 48 * 65}
    for cut, flow in ((dc.MinCut, dc.MaxFlow), (dc.PlanarMinCut, dc.PlanarMaxFlow)):
        yield cut, grid, grid, {}, methodcaller("value")
        yield flow, grid, grid, ends, methodcaller("value")


SHARES = (0.01, 0.1, 1)


def batch_rows():
    rng = random.Random(2)
    for kind, plain, edges, options, query in subjects(rng):
        cells = []
        for share in SHARES:
            # Each chosen edge takes the weight of another, on top of its own tilt.
            batch, after = [], list(edges)
            for index in rng.sample(range(len(edges)), round(share * len(edges))):
                u, v, weight = edges[index]
                after[index] = u, v, weight - plain[index][2] + rng.choice(plain)[2]
                batch.append(after[index])
            cells.append(batch_ratio(edges, batch, after, partial(kind, **options), query))
        yield f"`{kind.__name__}`", *cells


def batch_ratio(edges, batch, after, build, query):
    def answered(rows):
        g = build(rows)
        query(g)
        return g

    def update(g):
        g.add_edges_from(batch)
        return query(g)

    afresh = (lambda: after), (lambda rows: query(build(rows)))
    return ratio(*compared((lambda: answered(edges), update), afresh))


TABLES = {
    "calls": lambda: table(["Call", "Time", "÷ a plain `add_edge`"], call_rows()),
    "batches": lambda: table(
        ["A batch ÷ building afresh", *(f"{share:.0%} of the edges" for share in SHARES)],
        batch_rows(),
    ),
}

if __name__ == "__main__":
    chosen_tables(TABLES, __doc__)
