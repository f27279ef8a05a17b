"""`MaxFlow` and `MinCut` on graphs that are not planar, beside OR-Tools, PyMaxflow and LEMON.

make bench NAME=any_network [--only flow|cut|families] [--updates 40000]
"""

import argparse
import random
from collections.abc import Callable, Iterator
from functools import partial
from itertools import combinations
from typing import Any

import networkx as nx
import numpy as np
from scipy.ndimage import gaussian_filter

import dyncycle as dc
from benchmarks.flows import networks, peers
from benchmarks.flows.networks import TOP, Network, Update, first_answer, per_update, two_way
from benchmarks.harness import data_file, machine, ratio, require_equal, table

AIMED = 100
ZONES = 3264


def sydney() -> Network | None:
    """By capacity, with zones as ordinary nodes, and the nodes numbered from 0."""
    path = data_file("roads/Sydney_net.tntp")
    if path is None:
        return None
    graph = dc.read_graph(path, weight="capacity")
    edges = [(int(u) - 1, int(v) - 1, int(capacity)) for u, v, capacity, *_ in graph.edges]
    return Network(len(graph.nodes), edges, [], 0, 1)


def strong_part(network: Network) -> Network:
    digraph = nx.DiGraph(edge[:2] for edge in network.edges)
    largest = max(nx.strongly_connected_components(digraph), key=len)
    new = {node: number for number, node in enumerate(sorted(largest))}
    edges = [(new[u], new[v], c) for u, v, c in network.edges if u in new and v in new]
    return Network(len(new), edges, [], 0, 1)


def image(side: int) -> Network:
    """Noisy blobs to segment. Each pixel has an edge from the source and one to the sink."""
    rng = np.random.default_rng(1)
    blobs = gaussian_filter(rng.normal(size=(side, side)), side / 24) > 0
    shades = np.clip(90 + 75 * blobs + rng.normal(0, 40, blobs.shape), 0, 255).ravel()
    shade = shades.round().astype(int).tolist()
    network = networks.grid(
        side, side, lambda u, v: 1 + round(60 * np.exp(-((shade[u] - shade[v]) ** 2) / 5000))
    )
    network.feeds = [(network.source, v, shade[v]) for v in range(network.size)]
    network.feeds += [(v, network.sink, 255 - shade[v]) for v in range(network.size)]
    return network


def reweightings(edges: list[networks.Row], count: int) -> list[Update]:
    """A random edge gets the first capacity of another."""
    rng = random.Random(2)
    return [(*rng.choice(edges)[:2], rng.choice(edges)[2]) for _ in range(count)]


def churn(edges: list[networks.Row], count: int) -> list[Update]:
    """Remove a random edge, which returns 100 removals later."""
    gone = random.Random(3).sample(edges, min(count // 2, len(edges)))
    updates: list[Update] = []
    for step, (u, v, _) in enumerate(gone):
        updates += [(u, v, None), gone[step - 100]] if step >= 100 else [(u, v, None)]
    return updates + gone[-100:]


def streams(structure: Any, edges: list[networks.Row], count: int) -> Iterator[tuple[str, Any]]:
    rng = random.Random(5)
    yield "deletions and insertions", churn(edges, count)
    yield (
        "raise an edge of the cut",
        networks.aimed(structure, AIMED, lambda c: c + rng.choice(edges)[2]),
    )
    yield "halve an edge of the cut", networks.aimed(structure, AIMED, lambda c: (c + 1) // 2)
    yield "random capacity changes", reweightings(edges, count)


def rows(
    name: str,
    edges: list[networks.Row],
    build: Callable[[np.ndarray], Any],
    peer: tuple[str, Callable[[np.ndarray], peers.Result]],
    count: int,
) -> Iterator[list[str]]:
    """Both sides load from one array. The peer solves the graph as each stream has left it."""
    array = np.array(edges)
    seconds, structure = min((first_answer(partial(build, array)) for _ in range(3)), key=_first)
    results = [peer[1](array) for _ in range(3)]
    best = results[0] and min(results)
    yield [name, "first answer", *peers.compared(seconds, structure, peer[0], best)]
    for stream, updates in streams(structure, edges, count):
        seconds = per_update(structure, updates)
        result = peer[1](np.array([edge[:3] for edge in structure.edges()]))
        yield [name, stream, *peers.compared(seconds, structure, peer[0], result)]


def _first(pair: tuple[float, Any]) -> float:
    return pair[0]


def flow_rows(roads: Network | None, count: int) -> Iterator[list[str]]:
    picture = image(256)
    jobs = [("256 × 256 image", picture.edges + picture.feeds, [picture.source], [picture.sink])]
    if roads is not None:
        jobs.insert(0, ("Sydney", roads.edges, range(500), range(ZONES - 500, ZONES)))
    for name, edges, sources, sinks in jobs:
        build = partial(dc.MaxFlow, sources=sources, sinks=sinks)
        peer = partial(peers.or_tools, sources=sources, sinks=sinks, loading=True)
        yield from rows(name, edges, build, ("OR-Tools", peer), count)
    for stream, updates in (
        ("changes at the terminals", reweightings(picture.feeds, count)),
        ("rises between pixels", networks.increases(picture, count, 60)),
    ):
        structure = first_answer(partial(build, edges))[1]
        seconds, result = per_update(structure, updates), peers.py_maxflow(picture, updates)
        yield [name, stream, *peers.compared(seconds, structure, "PyMaxflow", result)]


def families() -> Iterator[tuple[str, list[networks.Row]]]:
    """Shapes on which an earlier node is far away, or the flow to it takes many paths."""
    rng, capacity = random.Random(7), networks.uniform()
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


def worst_rows(count: int) -> Iterator[list[str]]:
    for name, edges in families():
        ends = {"sources": [0], "sinks": [max(edge[0] for edge in edges) * 2 // 3]}
        row, array = [name], np.array(edges)
        for build, peer in (
            (dc.MinCut, peers.hao_orlin),
            (partial(dc.MaxFlow, **ends), partial(peers.or_tools, **ends, loading=True)),
        ):
            first, structure = first_answer(partial(build, array))
            row += peers.compared(first, structure, name, peer(array))[::3]
            worst = max(per_update(structure, each) for _, each in streams(structure, edges, count))
            require_equal(name, structure.value(), build(structure.edges()).value())
            row.append(ratio(first, worst))
        yield row


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--updates", type=int, default=40_000)
    parser.add_argument("--only", choices=("flow", "cut", "families"))
    flags = parser.parse_args()
    roads, columns = sydney(), ["dyncycle", "Peer", "Its time", "Speed-up"]
    print(f"Processor time of an update and value(), on {machine()}. Both sides count loading.")
    if flags.only in (None, "flow"):
        table(["Graph", "Maximum flow", *columns], flow_rows(roads, flags.updates))
    if flags.only in (None, "cut") and roads is not None:
        edges, peer = strong_part(roads).edges, ("LEMON", peers.hao_orlin)
        table(
            ["Graph", "Minimum cut", *columns],
            rows("Sydney", edges, dc.MinCut, peer, flags.updates),
        )
    if flags.only in (None, "families"):
        cut = ["Cut: first answer", "Against LEMON", "Worst stream"]
        flow = ["Flow: first answer", "Against OR-Tools", "Worst stream"]
        table(["Graph", *cut, *flow], worst_rows(flags.updates // 40))


if __name__ == "__main__":
    main()
