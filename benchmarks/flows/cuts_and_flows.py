"""`PlanarMaxFlow` beside OR-Tools and PyMaxflow, and `PlanarMinCut` beside LEMON."""

from collections.abc import Iterator
from functools import cache, partial
from typing import Any

import dyncycle as dc
from benchmarks.flows import networks, peers
from benchmarks.flows.networks import TOP, Network
from benchmarks.harness import Times, chosen_tables, table

FLOW_SIDE, CUT_SIDE = 256, 128
"""The graphs of the cuts are smaller, for LEMON's sake."""


@cache
def network(shape: str, side: int) -> Network:
    return networks.grid(side, side) if shape == "grid" else networks.delaunay(side * side)


def flow(shape: str) -> peers.Job:
    return peers.flow_job(dc.PlanarMaxFlow, network(shape, FLOW_SIDE))


def cut(shape: str) -> peers.Job:
    return peers.Job(network(shape, CUT_SIDE).edges, dc.PlanarMinCut, peers.hao_orlin)


def against_bare_solve(shape: str) -> Times:
    return flow(shape).against_bare_solve()


def stream_rows() -> Iterator[Any]:
    for shape in ("grid", "Delaunay"):
        yield f"Flow, {shape}, OR-Tools", *peers.cells(partial(flow, shape), turns=1)
    for shape in ("grid", "Delaunay"):
        yield f"Cut, {shape}, LEMON", *peers.cells(partial(cut, shape), turns=1)


def other_rows() -> Iterator[Any]:
    for shape in ("grid", "Delaunay"):
        yield f"First answer, {shape}", "OR-Tools' bare solve", partial(against_bare_solve, shape)
    grid = network("grid", FLOW_SIDE)
    job = partial(peers.PyMaxflow, dc.PlanarMaxFlow, grid)
    rises = networks.increases(grid.edges, 10_000, TOP)
    yield "Random rises, grid", "PyMaxflow", lambda: job().update(rises)


TABLES = {
    "streams": lambda: table(["Planar", "First answer", *networks.streams()], stream_rows()),
    "others": lambda: table(["Planar flow", "Peer", "`PlanarMaxFlow`"], other_rows()),
}

if __name__ == "__main__":
    chosen_tables(TABLES, __doc__)
