"""The README's table: each job's first answer and its updates, against the best peer of each.

A cell is dyncycle's mean time and its speed-up. Where two peers are named, the first is that of the
first answer. After the table comes what was skipped, and why.
"""

from collections.abc import Iterator
from functools import cache, partial
from typing import Any

import dyncycle as dc
from benchmarks.cycles import cycle_ratio, min_cycle, negative_cycle, short_cycles
from benchmarks.distances import schedule, traffic
from benchmarks.flows import any_network, networks, peers
from benchmarks.harness import table

HEADER = ["Job", "Peer", "First answer", "Update", "Update and answer"]


@cache
def grid_cut() -> peers.Job:
    return peers.Job(networks.grid(128, 128).edges, dc.MinCut, peers.hao_orlin)


def cycle_rows() -> Iterator[list[Any]]:
    yield [
        "Lightest cycle, a circuit of 35,000 edges",
        "A pruned C++ search",
        partial(min_cycle.first_answer, "s38417"),
        "A random edge changes",
        partial(min_cycle.update, "s38417", min_cycle.reweighting, 150_000),
    ]
    yield [
        "Lightest cycle, 400,000 random edges",
        "A pruned C++ search",
        partial(min_cycle.first_answer, "random, 400,000 edges"),
        "The best cycle loses an edge",
        partial(min_cycle.update, "random, 400,000 edges", min_cycle.deleting, 600),
    ]
    yield [
        "Negative cycle, 100,000 random edges",
        "rustworkx",
        partial(negative_cycle.first_answer, "random, none"),
        "A random edge changes",
        negative_cycle.reweighting,
    ]
    yield [
        "Constraints on 1,000 activities",
        "rustworkx, then z3",
        partial(negative_cycle.first_answer, "ubo1000, none"),
        "One more is tried",
        negative_cycle.constraints,
    ]
    yield [
        "Best three-trade arbitrage, Binance",
        "A C++ search",
        partial(short_cycles.first_answer, "Binance", 3),
        "A quote",
        partial(short_cycles.update, "Binance", 3),
    ]
    yield [
        "Least cycle mean, the circuit",
        "LEMON",
        partial(cycle_ratio.first_answer, "s38417", True),
        "A critical edge rises",
        partial(cycle_ratio.update, "s38417", True, cycle_ratio.raising, cycle_ratio.RAISES),
    ]


def distance_rows() -> Iterator[list[Any]]:
    yield [
        "Earliest end of 1,000 activities",
        "rustworkx, then unified-planning",
        partial(schedule.first_answer, "psp1"),
        "A new precedence",
        partial(schedule.precedence, "psp1"),
    ]
    yield [
        "1,000 distances, Sydney's roads",
        "RoutingKit",
        traffic.first_answer,
        "A random edge changes",
        partial(traffic.update, "One edge", 1000, "Sydney"),
    ]
    yield [
        "The same 1,000 distances",
        "RoutingKit",
        "",
        "Every edge changes",
        partial(traffic.update, "Every edge", 1000, "Sydney"),
    ]


def flow_rows() -> Iterator[list[Any]]:
    streams = networks.streams()
    yield [
        "Maximum flow, Sydney's roads",
        "OR-Tools",
        lambda: any_network.sydney_flow().first_answer(),
        "A random edge changes",
        lambda: any_network.sydney_flow().update(streams["Random changes"], turns=4),
    ]
    yield [
        "Maximum flow, a 256 × 256 image",
        "PyMaxflow",
        any_network.first_segmentation,
        "A pixel changes",
        any_network.terminal_change,
    ]
    yield [
        "Minimum cut, a 128 × 128 grid",
        "LEMON",
        lambda: grid_cut().first_answer(),
        "An edge of the cut rises",
        lambda: grid_cut().update(streams["Raising the cut"], turns=4),
    ]


def rows() -> list[list[Any]]:
    return [*cycle_rows(), *distance_rows(), *flow_rows()]


def main() -> None:
    table(HEADER, rows())


if __name__ == "__main__":
    main()
