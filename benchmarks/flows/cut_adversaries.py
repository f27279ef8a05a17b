"""Streams chosen against the default cut and flow engines, beside recomputing after each update.

make bench NAME=cut_adversaries [--nodes 10000] [--updates 40]
"""

import argparse
import math
import random
from collections.abc import Iterator
from itertools import cycle, islice
from typing import Any

import dyncycle as dc
from benchmarks.flows import networks
from benchmarks.flows.networks import (
    TOP,
    Network,
    Update,
    first_answer,
    per_update,
    two_way,
    uniform,
)
from benchmarks.harness import duration, machine, ratio, require_equal, table


def plain(pairs: list[tuple[int, int]], source: int, sink: int, capacity: Any = None) -> Network:
    size = max(map(max, pairs)) + 1
    return Network(size, two_way(pairs, capacity or uniform()), [], source, sink)


def tube(size: int, girth: int, capacity: Any = None) -> Network:
    """Nested rings, with the source inside and the sink outside."""
    size -= size % girth
    pairs = [(v, v - v % girth + (v + 1) % girth) for v in range(size)]
    pairs += [(v, v + girth) for v in range(size - girth)]
    network = plain(pairs, size, size + 1, capacity)
    network.feeds = [(size, v, networks.UNBOUNDED) for v in range(girth)]
    network.feeds += [(v, size + 1, networks.UNBOUNDED) for v in range(size - girth, size)]
    return network


def graphs(size: int) -> Iterator[tuple[str, Network]]:
    side = math.isqrt(size)
    ring = [(v, (v + 1) % size) for v in range(size)]
    yield "grid, all ties", networks.grid(side, side, lambda u, v: 1)
    yield "cylinder, all ties", tube(size, side, lambda u, v: 1)
    # Dual distances are tiny in two directions, while every cut is heavy.
    capacity = uniform()
    lopsided = tube(size, side, lambda u, v: capacity(u, v) + 9 * TOP if u < v else 0)
    lopsided.edges += [(v + side, v, 10 * TOP) for v in range(0, size - 2 * side, side)]
    lopsided.edges = list({edge[:2]: edge for edge in lopsided.edges}.values())
    yield "one-way cylinder", lopsided
    yield "strip, 3 wide", networks.grid(size // 3, 3)
    yield "tube, 3 round", tube(size, 3)
    yield "tube, all ties", tube(size, 3, lambda u, v: 1)
    yield "ring", plain(ring, 0, size // 2)
    yield "path", plain(ring[:-1], 0, size - 1)
    yield "two hubs", plain([(hub, v) for v in range(2, size) for hub in (0, 1)], 0, 1)
    spokes = [(hub, v) for v in range(size) for hub in (size, size + 1)]
    yield "wheel with two hubs", plain(ring + spokes, size, size + 1)


def streams(structure: Any, network: Network, count: int) -> Iterator[tuple[str, Any]]:
    rng = random.Random(6)
    yield "raise the cut by 1", networks.aimed(structure, count, lambda c: c + 1)
    yield "raise the cut far", networks.aimed(structure, count, lambda c: c + 20 * TOP)
    u, v, capacity, _ = rng.choice(structure.cut().edges)
    yield "switch a cut edge", list(islice(cycle([(u, v, 0), (u, v, capacity + TOP**2)]), count))
    u, v, _ = network.edges[len(network.edges) // 2]
    toggles: list[Update] = [(u, v, None), (v, u, None), (u, v, TOP), (v, u, TOP)]
    yield "switch a middle link", toggles * (count // 4)
    if structure.has_edge(0, 9) and structure.has_edge(1, 9):
        # Two nodes between the two hubs seldom share a face, so each edge needs a new embedding.
        pairs = [rng.sample(range(2, network.size), 2) for _ in range(count // 8)]
        yield "edges with no face", [(u, v, c) for u, v in pairs for c in (1, None)]
    yield "random changes", networks.random_changes(network, 10 * count)


def rows(size: int, count: int) -> Iterator[list[str]]:
    for name, network in graphs(size):
        row = [name]
        ends = {"source": network.source, "sink": network.sink}
        for kind, options, edges in (
            (dc.PlanarMinCut, {}, network.edges),
            (dc.PlanarMaxFlow, ends, network.edges + network.feeds),
        ):
            structure = kind(edges, **options)
            structure.value()
            costs = []
            for stream, updates in streams(structure, network, count):
                seconds, edges = per_update(structure, updates), structure.edges()
                again, fresh = first_answer(lambda: kind(edges, **options))  # noqa: B023
                require_equal(f"{name}, {stream}", structure.value(), fresh.value())
                costs.append((again / seconds, stream, seconds, again))
            _, stream, seconds, again = min(costs)
            row += [stream, duration(seconds), duration(again), ratio(again, seconds)]
        yield row


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--nodes", type=int, default=10_000)
    parser.add_argument("--updates", type=int, default=40)
    flags = parser.parse_args()
    print(f"The worst stream on about {flags.nodes:,} nodes, on {machine()}.")
    columns = ["Per update", "Recompute", "Speed-up"]
    header = ["Graph", "Cut: worst stream", *columns, "Flow: worst stream", *columns]
    table(header, rows(flags.nodes, flags.updates))


if __name__ == "__main__":
    main()
