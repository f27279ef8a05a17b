"""Routes under traffic, beside customizable contraction hierarchies (`routingkit-cch`).

A step gives random edges from half to twice their first weights, then reads all distances. The peer
gets its updates ready in its own form, and the quicker of its partial and full customisation. On
Sydney it has its inertial order. Bremen has no coordinates, so there it is lent ours.
"""

from functools import cache, partial

import numpy as np

import dyncycle as dc
from benchmarks.harness import (
    chosen_tables,
    data_file,
    duration,
    figure,
    in_new_process,
    installed,
    means,
    race,
    require_equal,
    resident_bytes,
    table,
    timed,
)

STEPS = {"One edge": (None, 300), "1% of the edges": (0.01, 12), "Every edge": (1, 12)}
"""The share of the edges that a step changes, and how many steps are timed."""
CITIES = {"Sydney": ("roads/Sydney_net.tntp", 1000), "Bremen": ("roads/bremen_dist.gr", 1)}


@cache
def roads(city):
    """An array of edges, with whole weights and no zones, loops or parallels, as the peer needs."""
    name, unit = CITIES[city]
    rows = dc.read_graph(data_file(name)).edges
    weights = {(int(u), int(v)): max(1, round(unit * w)) for u, v, w, *_ in rows if u != v}
    return np.array([(*ends, weight) for ends, weight in weights.items()])


@cache
def sydney_places():
    return np.loadtxt(data_file("roads/Sydney_node.tntp"), skiprows=1)[:, 1:]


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


def node_order(city):
    edges = roads(city)
    size = int(edges[:, :2].max()) + 1
    if city == "Sydney":
        x, y = np.vstack([sydney_places()[:1], sydney_places()]).T.tolist()
        inertial = installed("routingkit_cch").compute_order_inertial
        return inertial(size, *edges[:, :2].T.tolist(), y, x)
    ours = dc.Distances(edges)
    names = ours.nodes()
    order = sorted(set(range(size)) - set(names))
    return order + [names[node] for node in ours._ready().hierarchy.shortcuts.state()["nodes"]]


kept_order = cache(node_order)


class Peer:
    def __init__(self, edges, order):
        self.library, self.order = installed("routingkit_cch"), order
        self.tails, self.heads, self.weights = edges.T.tolist()
        self.contract()
        self.updater = self.library.CCHMetricPartialUpdater(self.shortcuts)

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


def same(ours, theirs):
    return ours == [np.inf if distance is None else distance for distance in theirs]


def first_answer(count=1000):
    """On Sydney, where the peer finds its own order."""
    edges = roads("Sydney")
    pairs = random_pairs(edges, count, np.random.default_rng(1))

    def ours():
        found = dc.PairDistances(edges, pairs=pairs).distances()
        return [found[pair] for pair in pairs]

    return race(ours, lambda: Peer(edges, node_order("Sydney")).distances(pairs), same)


class Job:
    """Both sides, having given their first answers."""

    def __init__(self, city, count):
        self.edges, self.rng = roads(city), np.random.default_rng(1)
        self.peer = Peer(self.edges, kept_order(city))
        self.pairs = random_pairs(self.edges, count, self.rng)
        self.routes = dc.PairDistances(self.edges, pairs=self.pairs)
        self.routes.distances()

    def turn(self, rows, their_step):
        (ours, found), (theirs, wanted) = our_step(self.routes, rows), their_step()
        require_equal("the distances", [found[pair] for pair in self.pairs], wanted, same)
        return ours, theirs


def update(step, count, city):
    job = Job(city, count)
    return means(
        job.turn(rows, partial(job.peer.step, chosen, rows, job.pairs))
        for chosen, rows in batches(job.edges, *STEPS[step], job.rng)
    )


def new_road(city):
    job = Job(city, 1000)
    added = [(*ends, 10**6) for ends in random_pairs(job.edges, 10, job.rng)]
    return means(
        job.turn(np.array([road]), partial(timed, partial(job.peer.insert, road, job.pairs)))
        for road in added
    )


def one_distance(city, count=5000):
    job = Job(city, count)
    distance = dc.Distances(job.edges).distance
    return race(
        lambda: [distance(source, target) for source, target in job.pairs],
        lambda: job.peer.distances(job.pairs),
        same,
    ).each(count)


def peer_rows():
    yield "First answer", "1,000", first_answer, ""
    yield "`Distances.distance`", "1", *(partial(one_distance, city) for city in CITIES)
    for step in STEPS:
        for count in (100, 1000):
            yield step, f"{count:,}", *(partial(update, step, count, city) for city in CITIES)
    yield "A new road", "1,000", *(partial(new_road, city) for city in CITIES)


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


def alone(edges):
    """The first answer, each kind of step, and the most that the process grows by."""
    rng = np.random.default_rng(1)
    pairs = random_pairs(edges, 1000, rng)
    dc.PairDistances(edges[:9]).distances()
    before = resident_bytes()
    first, routes = timed(lambda: dc.PairDistances(edges, pairs=pairs))
    times = [first + timed(routes.distances)[0]]
    for share, count in STEPS.values():
        steps = batches(edges, share, count // 3, rng)
        times.append(np.mean([our_step(routes, rows)[0] for _, rows in steps]))
    return [*map(duration, times), f"{figure((resident_bytes(peak=True) - before) / 1e6)} MB"]


@cache
def scale_cells(count):
    return in_new_process(alone, copies(roads("Sydney"), sydney_places(), count))


def scale_table():
    columns = ["First answer", *STEPS, "Memory"]

    def cell(count, column):
        return scale_cells(count)[columns.index(column)]

    rows = ([count, *(partial(cell, count, column) for column in columns)] for count in (1, 10))
    table(["Copies of Sydney", *columns], rows)


TABLES = {"peer": lambda: table(["Step", "Pairs", *CITIES], peer_rows()), "scale": scale_table}

if __name__ == "__main__":
    chosen_tables(TABLES, __doc__)
