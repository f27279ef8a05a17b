"""The default `PairDistances`: on a road network beside scipy and NetworKit, and on hard streams.

    make bench NAME=pair_distances [GRAPH] [--pairs K] [--updates N] [--size NODES]

Each road update gives a random edge from half to twice its first weight, and is followed by reading
all distances. NetworKit's `DynDijkstra` takes only decreases, so it gets a stream of those alone.
"""

import argparse
import random

import networkit as nk
import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

import dyncycle as dc
from benchmarks.harness import data_file, duration, machine, ratio, require_equal, table, timed
from dyncycle_proofs._fuzz.pair_streams import STREAMS, apply, recompute

PEER_UPDATES = 200


def read_roads(path):
    """Numbered nodes, and whole thousandths as weights, which the peers' floats sum exactly."""
    numbers, weights = {}, {}
    for source, target, weight, *_ in dc.read_graph(path).edges:
        ends = numbers.setdefault(source, len(numbers)), numbers.setdefault(target, len(numbers))
        weights[ends] = max(1, round(1000 * weight))
    return len(numbers), weights


def follow(weights, pairs, updates):
    """The time per update and query, and the last distances."""
    routes = dc.PairDistances([(*ends, weight) for ends, weight in weights.items()], pairs=pairs)
    routes.distances()
    seconds, _ = timed(lambda: sum(len(apply(routes, update)) for update in updates))
    return seconds / len(updates), routes.distances()


def scipy_recompute(size, weights, pairs):
    tails, heads = np.array(list(weights), dtype=np.int32).T
    matrix = csr_array((np.array(list(weights.values()), float), (tails, heads)), (size, size))
    seconds, rows = timed(lambda: dijkstra(matrix, indices=[source for source, _ in pairs]))
    return seconds, {pair: row[pair[1]] for pair, row in zip(pairs, rows, strict=True)}


def networkit_follow(size, weights, pairs, updates):
    nk.setNumberOfThreads(1)
    graph = nk.Graph(size, weighted=True, directed=True)
    for (source, target), weight in weights.items():
        graph.addEdge(source, target, weight)
    trees = [nk.distance.DynDijkstra(graph, source) for source, _ in pairs]
    for tree in trees:
        tree.run()

    def run():
        for source, target, weight in updates:
            graph.setWeight(source, target, weight)
            kind = nk.dynamics.GraphEventType.EDGE_WEIGHT_UPDATE
            event = nk.dynamics.GraphEvent(kind, source, target, weight)
            for tree in trees:
                tree.update(event)
            found = [tree.distance(pair[1]) for pair, tree in zip(pairs, trees, strict=True)]
        return found

    seconds, found = timed(run)
    found = [distance if distance < 1e300 else float("inf") for distance in found]
    return seconds / len(updates), dict(zip(pairs, found, strict=True))


def road_rows(path, pair_count, update_count):
    size, weights = read_roads(path)
    rng, edges = random.Random(1), list(weights)
    pairs = list(dict.fromkeys(tuple(rng.sample(range(size), 2)) for _ in range(pair_count)))
    chosen = rng.choices(edges, k=update_count)
    updates = [(*ends, max(1, round(weights[ends] * 2 ** rng.uniform(-1, 1)))) for ends in chosen]
    ours, found = follow(weights, pairs, updates)
    final = weights | {(source, target): weight for source, target, weight in updates}
    theirs, wanted = scipy_recompute(size, final, pairs)
    require_equal("the distances", found, wanted)
    name = f"{update_count:,} changes up and down"
    yield name, duration(ours), "scipy's Dijkstra", duration(theirs), ratio(theirs, ours)

    chosen = rng.sample(edges, min(PEER_UPDATES, len(edges)))
    updates = [(*ends, max(1, round(weights[ends] * rng.uniform(0.5, 1)))) for ends in chosen]
    ours, found = follow(weights, pairs, updates)
    theirs, wanted = networkit_follow(size, weights, pairs, updates)
    require_equal("the distances", found, wanted)
    name = f"{len(updates)} decreases"
    yield name, duration(ours), "NetworKit's DynDijkstra", duration(theirs), ratio(theirs, ours)


def stream_row(name, size, length=200):
    stream = STREAMS[name](size, random.Random(1))
    ours, plain = (dc.PairDistances(stream.edges, pairs=stream.pairs) for _ in range(2))
    require_equal(name, ours.distances(), plain.distances())
    works, times = [-ours.stats.work, -plain.stats.work], [0.0, 0.0]
    for turn in range(length):
        update = stream.choose(ours, turn)
        fast, found = timed(lambda update=update: apply(ours, update))
        slow, wanted = timed(lambda update=update: recompute(plain, update))
        require_equal(name, found, wanted)
        times = [times[0] + fast, times[1] + slow]
    work = ratio(works[1] + plain.stats.work, works[0] + ours.stats.work)
    return name, *(duration(t / length) for t in times), ratio(times[1], times[0]), work


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("graph", nargs="?", help="default: Sydney's roads")
    parser.add_argument("--pairs", type=int, default=100)
    parser.add_argument("--updates", type=int, default=20_000)
    parser.add_argument("--size", type=int, default=20_000, help="nodes in each hard stream")
    options = parser.parse_args()
    print(machine())
    path = options.graph or data_file("roads/Sydney_net.tntp")
    if path is not None:
        header = ["Stream", "Per update and query", "Peer", "Peer's time", "Speed-up"]
        table(header, road_rows(path, options.pairs, options.updates))
    header = ["Hard stream", "Per update and query", "Recompute", "Speed-up", "In counted work"]
    table(header, (stream_row(name, options.size) for name in STREAMS))


if __name__ == "__main__":
    main()
