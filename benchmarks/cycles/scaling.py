"""How a step of `MinCycle` grows with the graph, compiled and uncompiled, beside recomputing.

make bench NAME=scaling ARGS="--plot docs/images/scaling.png"
"""

import argparse
from collections.abc import Iterator
from typing import NamedTuple

from benchmarks.cycles import graphs
from benchmarks.cycles.min_cycle import follow, reweighting
from benchmarks.cycles.recompute import Recompute
from benchmarks.harness import Times, ratio, table
from dyncycle import _twins

STEPS = 900


class Row(NamedTuple):
    family: str
    edges: int
    compiled: float
    uncompiled: float
    recompute: float


def rows() -> Iterator[Row]:
    random_graphs = (graphs.random_graph(size, 4 * size) for size in (100, 1000, 10**4, 10**5))
    tori = (graphs.torus(side) for side in (8, 16, 32, 64))
    for family, members in (("random", random_graphs), ("torus", tori)):
        for edges in members:
            job = edges, reweighting, STEPS, Recompute(edges).tune().uses_components
            compiled, recompute = follow(*job)
            with _twins.using(_twins.UNCOMPILED):
                uncompiled = follow(*job).ours
            yield Row(family, len(edges), compiled, uncompiled, recompute)


def plot(found: list[Row], path: str) -> None:
    from matplotlib.figure import Figure

    sheet = Figure(figsize=(10, 4), layout="constrained")
    lines = {
        "recompute": ("recompute, in C++", "x:"),
        "uncompiled": ("dyncycle, uncompiled", "s--"),
        "compiled": ("dyncycle", "o-"),
    }
    for axes, family in zip(sheet.subplots(1, 2, sharey=True), ("random", "torus"), strict=True):
        group = [row for row in found if row.family == family]
        for field, (label, style) in lines.items():
            seconds = [getattr(row, field) for row in group]
            axes.loglog([row.edges for row in group], seconds, style, label=label)
        axes.set(title=family, xlabel="edges")
    sheet.axes[0].set_ylabel("mean seconds per update and query")
    sheet.axes[0].legend(frameon=False)
    sheet.savefig(path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--plot", metavar="FILE")
    path = parser.parse_args().plot
    found: list[Row] = []

    def cells(row: Row) -> tuple[object, ...]:
        found.append(row)
        times = Times(row.compiled, row.recompute)
        return row.family, f"{row.edges:,}", times, ratio(row.uncompiled, row.compiled)

    table(["Graph", "Edges", "Reweighting", "Uncompiled ÷ compiled"], map(cells, rows()))
    if path and found:
        plot(found, path)


if __name__ == "__main__":
    main()
