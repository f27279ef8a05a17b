"""Routes under traffic, beside customizable contraction hierarchies (`routingkit-cch`).

    make bench NAME=traffic ARGS="sydney bremen memory scale"

A step gives random edges from half to twice their first weights, then reads all distances. The peer
gets its updates ready in its own form, and the quicker of its partial and full customisation. On
Sydney it has its inertial order. Bremen has no coordinates, so there it is lent ours.
"""

import multiprocessing
import sys
from pathlib import Path

import numpy as np

import dyncycle as dc
from benchmarks.harness import (
    data_file,
    duration,
    figure,
    machine,
    ratio,
    require_equal,
    table,
    timed,
)

STEPS = [("One edge", None, 400), ("1% of the edges", 0.01, 12), ("Every edge", 1, 12)]


def read_roads(path, unit):
    """An array of edges, with whole weights and no zones, loops or parallels, as the peer needs."""
    rows = dc.read_graph(path).edges
    weights = {(int(u), int(v)): max(1, round(unit * w)) for u, v, w, *_ in rows if u != v}
    return np.array([(*ends, weight) for ends, weight in weights.items()])


def random_pairs(edges, count, rng):
    return [tuple(pair) for pair in rng.choice(np.unique(edges[:, :2]), (count, 2)).tolist()]


def batches(edges, share, count, rng):
    """Each is the numbers of some edges, and their rows."""
    for _ in range(count):
        size = 1 if share is None else round(share * len(edges))
        chosen = np.sort(rng.choice(len(edges), size, replace=False))
        rows = edges[chosen]
        rows[:, 2] = np.ceil(rows[:, 2] * 2 ** rng.uniform(-1, 1, size))
        yield chosen, rows


class Peer:
    def __init__(self, edges, places):
        import routingkit_cch

        self.library = routingkit_cch
        tails, heads, self.weights = edges.T.tolist()
        size = max(tails + heads) + 1
        if places is None:
            ours = dc.Distances(edges)
            names = ours.nodes()
            order = sorted(set(range(size)) - set(names))
            order += [names[node] for node in ours._ready().hierarchy.shortcuts.state()["nodes"]]
        else:
            x, y = np.vstack([places[:1], places]).T.tolist()
            order = routingkit_cch.compute_order_inertial(size, tails, heads, y, x)
        self.order, self.tails, self.heads = order, tails, heads
        self.contract()
        self.updater = routingkit_cch.CCHMetricPartialUpdater(self.shortcuts)

    def contract(self):
        self.shortcuts = self.library.CCH(self.order, self.tails, self.heads, False)
        self.metric = self.library.CCHMetric(self.shortcuts, self.weights)

    def insert(self, edge, pairs):
        """Its topology is fixed, so it must contract again. It keeps its order."""
        for column, value in zip((self.tails, self.heads, self.weights), edge, strict=True):
            column.append(value)
        self.contract()
        return self.distances(pairs)

    def distances(self, pairs):
        run = self.library.CCHQuery(self.metric).run
        return [run(source, target).distance for source, target in pairs]

    def step(self, chosen, rows, pairs):
        changes = dict(zip(chosen.tolist(), rows[:, 2].tolist(), strict=True))
        for edge, weight in changes.items():
            self.weights[edge] = weight
        seconds = timed(lambda: self.updater.apply(self.metric, changes))[0]
        if len(changes) > 1:
            seconds = min(seconds, timed(lambda: self.metric.reset(self.weights))[0])
        asking, found = timed(lambda: self.distances(pairs))
        return seconds + asking, found


def our_step(routes, rows):
    if len(rows) == 1:
        row = rows[0].tolist()
        return timed(lambda: (routes.add_edge(*row), routes.distances())[1])
    return timed(lambda: (routes.add_edges_from(rows), routes.distances())[1])


def race(edges, places):
    rng = np.random.default_rng(1)
    theirs, peer = timed(lambda: Peer(edges, places))
    ours, anywhere = timed(lambda: dc.Distances(edges))
    if places is not None:
        yield row("Build", "", ours, theirs)
    pairs = random_pairs(edges, 20_000, rng)
    ours, found = timed(lambda: [anywhere.distance(source, target) for source, target in pairs])
    theirs, wanted = timed(lambda: peer.distances(pairs))
    require_same(found, wanted)
    yield row("One distance, by `Distances`", "", ours / len(pairs), theirs / len(pairs))
    for count in (100, 1000):
        pairs = random_pairs(edges, count, rng)
        routes = dc.PairDistances(np.column_stack([edges[:, :2], peer.weights]), pairs=pairs)
        routes.distances()
        for name, share, steps in STEPS:
            times = np.zeros(2)
            for chosen, rows in batches(edges, share, steps, rng):
                ours, found = our_step(routes, rows)
                theirs, wanted = peer.step(chosen, rows, pairs)
                require_same([found[pair] for pair in pairs], wanted)
                times += ours, theirs
            yield row(name, f"{count:,}", *times / steps)
    others = random_pairs(edges, 2000, rng)
    ours, _ = timed(lambda: [(routes.add_pair(*pair), routes.distance(*pair)) for pair in others])
    theirs, _ = timed(lambda: peer.distances(others))
    yield row("`add_pair` and its distance", "", ours / len(others), theirs / len(others))
    routes.remove_pairs_from(set(others) - set(pairs))
    routes.distances()
    times, roads = np.zeros(2), [(*ends, 10**6) for ends in random_pairs(edges, 10, rng)]
    for road in roads:
        ours, found = our_step(routes, np.array([road]))
        theirs, wanted = timed(lambda road=road: peer.insert(road, pairs))
        require_same([found[pair] for pair in pairs], wanted)
        times += ours, theirs
    yield row("A new road", f"{len(pairs):,}", *times / len(roads))


def require_same(ours, theirs):
    require_equal("the distances", ours, [np.inf if d is None else d for d in theirs])


def row(name, pairs, ours, theirs):
    return name, pairs, duration(ours), duration(theirs), ratio(theirs, ours)


def resident(field):
    """In MB. Linux only."""
    lines = Path("/proc/self/status").read_text().splitlines()
    return next(int(line.split()[1]) for line in lines if line.startswith(field)) / 1000


def memory_used(edges, pair_count):
    """The most that the process grows by, over the build and a step of each kind."""
    rng = np.random.default_rng(1)
    pairs = random_pairs(edges, pair_count, rng)
    dc.PairDistances(edges[:9]).distances()
    before = resident("VmRSS")
    routes = dc.PairDistances(edges, pairs=pairs)
    routes.distances()
    for _, share, _ in STEPS:
        for _, rows in batches(edges, share, 2, rng):
            our_step(routes, rows)
    return f"{figure(resident('VmHWM') - before)} MB"


def in_new_process(*arguments):
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        return pool.apply(memory_used, arguments)


def copies(edges, places, count):
    """Cities in two rows, each joined to its neighbours by 20 roads between their near sides."""
    size, parts = len(places) + 1, []
    for city in range(count):
        parts.append(edges + np.array([city * size, city * size, 0]))
        for axis, neighbour in ((0, city - 2), (1, city - 1 if city % 2 else -1)):
            if neighbour >= 0:
                line = np.argsort(places[:, axis]) + 1
                near, far = line[:2000:100] + city * size, line[-2000::100] + neighbour * size
                parts += [
                    np.column_stack([*ends, [9000] * 20]) for ends in ((near, far), (far, near))
                ]
    return np.vstack(parts)


def scale_row(edges):
    rng = np.random.default_rng(1)
    seconds, anywhere = timed(lambda: dc.Distances(edges))
    pairs = random_pairs(edges, 1000, rng)
    asking = timed(lambda: [anywhere.distance(*pair) for pair in pairs])[0] / len(pairs)
    shortcuts = anywhere._ready().hierarchy.shortcuts
    sizes = len(anywhere.nodes()), shortcuts.triangles, shortcuts.climb_entries
    routes = dc.PairDistances(edges, pairs=pairs)
    first = timed(routes.distances)[0]
    steps = [
        np.mean([our_step(routes, rows)[0] for _, rows in batches(edges, share, count // 3, rng)])
        for _, share, count in STEPS
    ]
    times = map(duration, (seconds, asking, first, *steps))
    return *(f"{size:,}" for size in sizes), *times, in_new_process(edges, 1000)


def main(parts):
    print(machine())
    header = ["Step", "Pairs", "dyncycle", "Peer", "Speed-up"]
    if "bremen" in parts and (path := data_file("roads/bremen_dist.gr")):
        table(["Bremen", *header[1:]], race(read_roads(path, 1), None))
    path, nodes = data_file("roads/Sydney_net.tntp"), data_file("roads/Sydney_node.tntp")
    if path is None or nodes is None:
        return
    edges, places = read_roads(path, 1000), np.loadtxt(nodes, skiprows=1)[:, 1:]
    if "sydney" in parts:
        table(["Sydney", *header[1:]], race(edges, places))
    if "memory" in parts:
        table(["Pairs", "Memory"], ((count, in_new_process(edges, count)) for count in (100, 1000)))
    if "scale" in parts:
        header = ["Nodes", "Triangles", "Shortcuts in a climb", "Build", "One distance"]
        header += ["First 1,000", *(name for name, *_ in STEPS), "Memory"]
        table(header, (scale_row(copies(edges, places, count)) for count in (1, 10)))


if __name__ == "__main__":
    main(sys.argv[1:] or ["sydney", "bremen", "memory", "scale"])
