"""The default `PairDistances` on hard streams, beside the kernel's Dijkstra from each source."""

import random
from functools import partial

import dyncycle as dc
from benchmarks.harness import means, require_equal, table, timed
from dyncycle_proofs._fuzz.pair_streams import STREAMS, apply, recompute

NODES, UPDATES = 20_000, 200


def update(name):
    stream = STREAMS[name](NODES, random.Random(1))
    routes, plain = (dc.PairDistances(stream.edges, pairs=stream.pairs) for _ in range(2))
    require_equal(name, routes.distances(), plain.distances())

    def turn(number):
        change = stream.choose(routes, number)
        ours, found = timed(partial(apply, routes, change))
        theirs, wanted = timed(partial(recompute, plain, change))
        require_equal(name, found, wanted)
        return ours, theirs

    return means(map(turn, range(UPDATES)))


if __name__ == "__main__":
    rows = ((name, partial(update, name)) for name in STREAMS)
    table(["Hard stream", "An update and all distances"], rows)
