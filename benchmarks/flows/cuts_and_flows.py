"""Planar cuts and flows under updates, beside OR-Tools from scratch and PyMaxflow's reuse.

make bench NAME=cuts_and_flows [--side 256] [--updates 40000]
"""

import argparse
import random
from collections.abc import Iterator
from typing import Any

import numpy as np

import dyncycle as dc
from benchmarks.flows import networks, peers
from benchmarks.flows.networks import TOP, Network, first_answer, per_update
from benchmarks.harness import duration, machine, ratio, require_equal, table


def or_tools(structure: Any, network: Network) -> peers.Result:
    """On the structure's present graph, not counting its loading."""
    edges = np.array([edge[:3] for edge in structure.edges()])
    return peers.or_tools(edges, [network.source], [network.sink], loading=False)


def streams(structure: Any, network: Network, count: int, few: int) -> Iterator[tuple[str, Any]]:
    rng = random.Random(5)
    yield "random capacity changes", networks.random_changes(network, count)
    yield (
        "raise an edge of the cut",
        networks.aimed(structure, few, lambda c: c + rng.randint(1, TOP)),
    )
    yield "halve an edge of the cut", networks.aimed(structure, few, lambda c: (c + 1) // 2)
    yield "deletions and insertions", networks.churn(network, count // 2)


def flow_rows(name: str, network: Network, count: int) -> Iterator[list[str]]:
    seconds, structure = first_answer(network.max_flow)
    result = or_tools(structure, network)
    yield [name, "first answer", *peers.compared(seconds, structure, "OR-Tools", result)]
    if network.feeds:
        updates = networks.increases(network, count)
        seconds, result = per_update(structure, updates), peers.py_maxflow(network, updates)
        yield [name, "increases", *peers.compared(seconds, structure, "PyMaxflow", result)]
        structure = first_answer(network.max_flow)[1]
    for stream, updates in streams(structure, network, count, 50):
        seconds, result = per_update(structure, updates), or_tools(structure, network)
        yield [name, stream, *peers.compared(seconds, structure, "OR-Tools", result)]


def cut_rows(name: str, network: Network, count: int) -> Iterator[list[str]]:
    first, structure = first_answer(network.min_cut)
    yield [name, "first answer, from positions", duration(first), ""]
    first = first_answer(lambda: dc.PlanarMinCut(network.edges))[0]
    yield [name, "first answer, no positions", duration(first), ""]
    for stream, updates in streams(structure, network, count, 50):
        seconds = per_update(structure, updates)
        require_equal("the cut", structure.value(), dc.PlanarMinCut(structure.edges()).value())
        yield [name, stream, duration(seconds), ratio(first, seconds)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--side", type=int, default=256)
    parser.add_argument("--updates", type=int, default=40_000)
    parser.add_argument("--only", choices=("flow", "cut"))
    flags = parser.parse_args()
    side, count = flags.side, flags.updates
    graphs = {
        f"{side} × {side} grid": networks.grid(side, side),
        f"Delaunay, {side * side:,} nodes": networks.delaunay(side * side),
    }
    print(f"Processor time of an update and value(), on {machine()}.")
    print("A first answer includes loading and embedding; OR-Tools' time does not include loading.")
    if flags.only != "cut":
        header = ["Graph", "Maximum flow", "dyncycle", "Peer", "Its time", "Speed-up"]
        table(header, (row for item in graphs.items() for row in flow_rows(*item, count)))
    if flags.only != "flow":
        header = ["Graph", "Minimum cut", "dyncycle", "Against a first answer"]
        table(header, (row for item in graphs.items() for row in cut_rows(*item, count)))


if __name__ == "__main__":
    main()
