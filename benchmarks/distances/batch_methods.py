"""The paper's exact worst-case methods, beside their stated bounds and a plain recompute.

The graphs are random, with 4n edges and n pairs. Each update gives a node new outgoing edges, and
the stream lasts a phase, after a batch that fills D. A recompute is a fresh structure with the
default method. The bounds are evaluated with base-2 logarithms and a constant of 1.
"""

import argparse
import math
import random
import statistics

import dyncycle as dc
from benchmarks.harness import duration, figure, ratio, require_equal, table, timed, warm_time
from dyncycle._structure.batch_plan import Plan


class Instance:
    def __init__(self, size, heaviest, updates=None):
        self.updates = updates
        self.size, self.heaviest, self.random = size, heaviest, random.Random(size)
        self.edges = [(u, v, w) for u in range(size) for v, w in self.star().items()]
        self.pairs = list({tuple(self.random.sample(range(size), 2)) for _ in range(size)})
        self.log = math.log2(size)
        self.breadth = len(self.edges) + size * self.log + len(self.pairs)

    def star(self):
        heads = self.random.sample(range(self.size), 4)
        return {head: self.random.randint(1, self.heaviest) for head in heads}


def dynamic_row(label, graph, build, ask, phase, bound):
    try:
        structure = build(graph.edges, is_plain=False)
    except dc.MemoryLimitError:
        return label, graph.size, "past the memory limit", *[""] * 4
    # One batch fills D as a phase of updates would, at a fraction of the cost.
    structure.add_edges_from(graph.edges[:: len(graph.edges) // phase][:phase])
    works, seconds = [], 0
    for _ in range(graph.updates or phase + 1):
        before, node, star = structure.stats.work, graph.random.randrange(graph.size), graph.star()
        seconds += timed(lambda n=node, s=star: structure.update_node(n, outgoing=s))[0]
        works.append(structure.stats.work - before)
    edges = [tuple(edge) for edge in structure.edges()]
    plain_seconds, wanted = warm_time(lambda: ask(build(edges, is_plain=True)))
    require_equal(label, ask(structure), wanted)
    mean = statistics.mean(works)
    costs = figure(mean), ratio(max(works), mean), figure(bound)
    mean_seconds = seconds / len(works)
    times = duration(mean_seconds), ratio(mean_seconds, plain_seconds)
    return label, graph.size, *costs, *times


def dynamic_rows(sizes, updates, options):
    def pairs_with(method, graph):
        def build(edges, is_plain):
            chosen = {} if is_plain else {"method": method, **options}
            return dc.PairDistances(edges, pairs=graph.pairs, **chosen)

        return build

    def min_cycle(edges, is_plain):
        return dc.MinCycle(edges, **({} if is_plain else {"method": "batch", **options}))

    distances = dc.PairDistances.distances
    for size in sizes:
        graph, phase = Instance(size, 1000, updates), Plan(0, None, None).phase_length(0, size)
        bound = graph.breadth * size ** (2 / 3) * graph.log ** (4 / 3)
        yield dynamic_row(
            "pairs, batch", graph, pairs_with("batch", graph), distances, phase, bound
        )
        yield dynamic_row("cycle, batch", graph, min_cycle, dc.MinCycle.weight, phase, bound)
        graph, phase = Instance(size, 1, updates), math.isqrt(size) // 2
        build = pairs_with("unweighted", graph)
        bound = graph.breadth * math.sqrt(size) * graph.log
        yield dynamic_row("pairs, unweighted", graph, build, distances, phase, bound)


def deletion_row(size, options, removed_count=4):
    graph = Instance(size, 1000)
    try:
        seconds, fixed = timed(lambda: dc.BatchDeletion(graph.edges, pairs=graph.pairs, **options))
    except dc.MemoryLimitError:
        return size, "past the memory limit", *[""] * 4
    removed, before = set(graph.random.sample(range(size), removed_count)), fixed.stats.work
    query_seconds, found = timed(lambda: fixed.distances(removed))
    rest = [edge for edge in graph.edges if removed.isdisjoint(edge[:2])]
    plain = dc.PairDistances(rest, pairs=graph.pairs)
    plain_seconds, wanted = timed(plain.distances)
    require_equal("the distances", found, wanted)
    bound = graph.breadth * math.sqrt(size * removed_count) * graph.log
    works = figure(fixed.stats.work - before), figure(bound)
    return size, duration(seconds), *works, duration(query_seconds), duration(plain_seconds)


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--sizes", type=int, nargs="+", default=[250, 1000])
    parser.add_argument("--updates", type=int, help="default: one phase")
    parser.add_argument("--failure-probability", type=float, default=1e-9)
    flags = parser.parse_args()
    options = {"seed": 1, "failure_probability": flags.failure_probability}
    header = ["Method", "n", "Work", "Most ÷ mean", "Bound", "Time", "Slow-down"]
    table(header, dynamic_rows(flags.sizes, flags.updates, options))
    header = ["`BatchDeletion`, n", "Build", "Work, d = 4", "Bound", "Query", "Recompute"]
    table(header, (deletion_row(n, options) for n in flags.sizes))


if __name__ == "__main__":
    main()
