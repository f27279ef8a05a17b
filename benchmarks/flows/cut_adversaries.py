"""Shapes and streams chosen against the default cut and flow engines, beside LEMON and OR-Tools."""

import math
import random
from collections.abc import Iterator
from functools import partial
from itertools import combinations, cycle, islice
from typing import Any

import dyncycle as dc
from benchmarks.flows import networks, peers
from benchmarks.flows.networks import TOP, Network, Row, Stream, Update, two_way, uniform
from benchmarks.harness import chosen_tables, table

PLANAR_NODES, UPDATES = 10_000, 40


def any_graphs() -> Iterator[tuple[str, list[Row]]]:
    """Shapes on which an earlier node is far away, or the flow to it takes many paths."""
    rng, capacity = random.Random(7), uniform()
    yield "128 × 128 grid", networks.grid(128, 128).edges
    yield "ring of 20,000", two_way([(v, (v + 1) % 20_000) for v in range(20_000)], capacity)
    yield "complete, 400 nodes", two_way(combinations(range(400), 2), capacity)
    halves = [(u + k, v + k) for k in (0, 200) for u, v in combinations(range(200), 2)]
    yield "two cliques of 200", two_way(halves + [(v, v + 200) for v in range(150)], lambda u, v: 1)
    cycles = [rng.sample(range(10_000), 10_000) for _ in range(5)]
    pairs = {(cycle[k - 1], cycle[k]) for cycle in cycles for k in range(10_000)}
    yield "random, 10,000 nodes", [(u, v, capacity(u, v)) for u, v in sorted(pairs)]
    rings = [(v, (v + step) % 5000) for v in range(5000) for step in range(1, 9)]
    yield "one-way tube, 8 wide", [(u, v, TOP + capacity(u, v)) for u, v in rings]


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


def planar_graphs(size: int) -> Iterator[tuple[str, Network]]:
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


def switched_cut_edge(structure: Any, edges: list[Row]) -> list[Update]:
    u, v, capacity, _ = random.Random(6).choice(structure.cut().edges)
    return list(islice(cycle([(u, v, 0), (u, v, capacity + TOP**2)]), UPDATES))


def switched_middle_link(structure: Any, edges: list[Row]) -> list[Update]:
    u, v, _ = edges[len(edges) // 2]
    return [(u, v, None), (v, u, None), (u, v, TOP), (v, u, TOP)] * (UPDATES // 4)


def edges_with_no_face(structure: Any, edges: list[Row]) -> list[Update]:
    """Two nodes between the two hubs seldom share a face, so each edge needs a new embedding."""
    rng = random.Random(6)
    pairs = [rng.sample(range(2, PLANAR_NODES), 2) for _ in range(UPDATES // 8)]
    return [(u, v, capacity) for u, v in pairs for capacity in (1, None)]


def planar_streams(name: str) -> Iterator[Stream]:
    yield lambda structure, _: networks.aimed(structure, UPDATES, lambda c: c + 1)
    yield lambda structure, _: networks.aimed(structure, UPDATES, lambda c: c + 20 * TOP)
    yield switched_cut_edge
    yield switched_middle_link
    if name == "two hubs":
        yield edges_with_no_face
    yield lambda _, edges: networks.reweightings(edges, 10 * UPDATES, uniform(2))


def any_rows() -> Iterator[list[Any]]:
    streams = networks.streams(1000).values()
    for name, edges in any_graphs():
        last = max(edge[0] for edge in edges)
        cut = peers.Job(edges, dc.MinCut, peers.hao_orlin)
        flow = peers.flow_job(dc.MaxFlow, Network(last + 1, edges, [], 0, last * 2 // 3))
        slowest_cut, slowest_flow = (partial(job.slowest, streams) for job in (cut, flow))
        yield [name, cut.first_answer, slowest_cut, flow.first_answer, slowest_flow]


def planar_rows() -> Iterator[list[Any]]:
    for name, network in planar_graphs(PLANAR_NODES):
        cut = peers.Job(network.edges, dc.PlanarMinCut, peers.hao_orlin)
        flow = peers.flow_job(dc.PlanarMaxFlow, network)
        yield [name, *(partial(job.slowest, planar_streams(name)) for job in (cut, flow))]


TABLES = {
    "any": lambda: table(
        ["Graph", "First cut", "Slowest stream", "First flow", "Slowest stream"], any_rows()
    ),
    "planar": lambda: table(
        ["Planar graph", "The cut's slowest stream", "The flow's slowest stream"], planar_rows()
    ),
}

if __name__ == "__main__":
    chosen_tables(TABLES, __doc__)
