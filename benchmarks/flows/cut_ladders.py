"""The paper's cut and flow ladders over both oracles, beside the default method."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import dyncycle as dc
from benchmarks.flows import networks
from benchmarks.flows.networks import UNBOUNDED, Network, per_update
from benchmarks.harness import duration, figure, require_equal, table

UPDATES, EPSILON = 2000, 0.25
LADDER = {"method": "ladder", "epsilon": EPSILON}
METHODS = {"Default": {}, "Planar oracle": LADDER, "Plain search": LADDER | {"oracle": "search"}}


def bands(side: int) -> Network:
    """Four rows that cannot be cut, so every small cut runs the whole length between two.

    A search of the dual then covers a third of the graph, and soon pays for a decomposition.
    """
    width, light = side * side // 4, networks.uniform()
    plain = networks.grid(width, 4, lambda u, v: UNBOUNDED if abs(u - v) == 1 else light(u, v))
    return Network(plain.size, plain.edges, [], 0, plain.size - 1, plain.positions)


def decompositions(structure: Any) -> int:
    """How often the oracles of the rungs in use have decomposed their graphs."""
    rungs = getattr(structure._ready(), "rungs", ())
    return sum(getattr(rung.engine.oracle, "rebuilds", 0) for rung in rungs)


def is_near(value: int, exact: int) -> bool:
    return max(value, exact) <= (1 + EPSILON) * min(value, exact)


def cells(network: Network, build: Any) -> Iterator[object]:
    """The time and the work of a step by each method, and the oracle's decompositions."""
    updates = networks.reweightings(network.edges, UPDATES // 2)
    updates += networks.churn(network.edges, UPDATES)
    structures = [build(**options) for options in METHODS.values()]
    for structure in structures:
        structure.value()
        work = structure.stats.work
        seconds = per_update(structure, updates)
        work = (structure.stats.work - work) / len(updates)
        require_equal("the value", structure.value(), structures[0].value(), is_near)
        yield f"{duration(seconds)}, {figure(work)}"
    yield decompositions(structures[1])


def rows() -> Iterator[Any]:
    for name, network in ("grid, 16,384", networks.grid(128, 128)), ("bands, 4,096", bands(64)):
        cut = partial(dc.PlanarMinCut, network.edges, positions=network.positions)
        ends = {"source": network.source, "sink": network.sink}
        yield name, "cut", *cells(network, cut)
        yield name, "flow", *cells(network, partial(dc.PlanarMaxFlow, network.all_edges(), **ends))


if __name__ == "__main__":
    table(["Graph, nodes", "Question", *METHODS, "Decompositions"], rows())
