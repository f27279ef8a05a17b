"""`MaxFlow` and `MinCut` on roads and on an image, beside OR-Tools, LEMON and PyMaxflow."""

from collections.abc import Iterator
from functools import cache, partial
from typing import Any

import networkx as nx
import numpy as np
from scipy.ndimage import gaussian_filter

import dyncycle as dc
from benchmarks.flows import networks, peers
from benchmarks.flows.networks import Network, Row
from benchmarks.harness import Times, chosen_tables, data_file, table

ZONES, UPDATES = 3264, 40_000


@cache
def sydney() -> list[Row]:
    """By capacity, with zones as ordinary nodes, and the nodes numbered from 0."""
    graph = dc.read_graph(data_file("roads/Sydney_net.tntp"), weight="capacity")
    return [(int(u) - 1, int(v) - 1, int(capacity)) for u, v, capacity, *_ in graph.edges]


def sydney_flow() -> peers.Job:
    ends = {"sources": range(500), "sinks": range(ZONES - 500, ZONES)}
    return peers.Job(sydney(), partial(dc.MaxFlow, **ends), partial(peers.or_tools, **ends))


def sydney_cut() -> peers.Job:
    """Of the largest strong component, since the cut of the whole is 0."""
    digraph = nx.DiGraph(edge[:2] for edge in sydney())
    largest = max(nx.strongly_connected_components(digraph), key=len)
    new = {node: number for number, node in enumerate(sorted(largest))}
    edges = [(new[u], new[v], c) for u, v, c in sydney() if u in new and v in new]
    return peers.Job(edges, dc.MinCut, peers.hao_orlin)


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


@cache
def segmentation() -> peers.PyMaxflow:
    return peers.PyMaxflow(dc.MaxFlow, image(256))


def first_segmentation() -> Times:
    return segmentation().first_answer()


def terminal_change() -> Times:
    return segmentation().update(networks.reweightings(segmentation().network.feeds, UPDATES))


def inner_rise() -> Times:
    return segmentation().update(networks.increases(segmentation().network.edges, UPDATES, 60))


def road_rows() -> Iterator[Any]:
    yield "`MaxFlow`, OR-Tools", *peers.cells(sydney_flow)
    yield "`MinCut`, LEMON", *peers.cells(sydney_cut, turns=1)


TABLES = {
    "roads": lambda: table(["On Sydney", "First answer", *networks.streams()], road_rows()),
    "image": lambda: table(
        ["On an image", "First answer", "Changes at the terminals", "Rises between pixels"],
        [["`MaxFlow`, PyMaxflow", first_segmentation, terminal_change, inner_rise]],
    ),
}

if __name__ == "__main__":
    chosen_tables(TABLES, __doc__)
