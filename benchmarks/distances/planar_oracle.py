"""Work and CPU time per update plus far query: PlanarDistances beside bidirectional Dijkstra.

    make bench NAME=planar_oracle ARGS="--sizes 12 14 16 18 20 --plot docs/images/planar-oracle.png"

A weight is the edge's length times a random number from 1 to 1,000, for each direction.
A query runs from a random node in the left tenth of the drawing to one in the right tenth.
"reweight" gives a random edge a new weight. "flip" removes an edge and inserts one that crosses its
place, in both directions, and is measured from one rebuild to the next. The peer is the kernel's
own search on the same graph. It answers a sample of the queries, and must agree.
"""

import argparse
import math
import random
import statistics
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.spatial import Delaunay

import dyncycle as dc
from benchmarks.harness import Times, require_equal, table
from dyncycle._kernel.base.counters import Counters
from dyncycle._kernel.graph.graph import Graph
from dyncycle._kernel.search.cycle_engine import CycleEngine

HEAVIEST = 1000
STEPS = 200


@dataclass
class Drawing:
    """Nodes are numbered from left to right. A quad's first and third corners may be joined."""

    size: int
    pairs: list[tuple[int, int]]
    quads: list[tuple[int, int, int, int]]
    length: Callable[[int, int], float]


def grid(size: int) -> Drawing:
    side = math.isqrt(size)
    size = side * side
    pairs = [(node, node + side) for node in range(size - side)]
    pairs += [(node, node + 1) for node in range(size) if (node + 1) % side]
    corners = [node for node in range(size - side) if (node + 1) % side]
    return Drawing(
        size, pairs, [(c, c + 1, c + side + 1, c + side) for c in corners], lambda u, v: 1
    )


def delaunay(size: int) -> Drawing:
    points = np.random.default_rng(size).random((size, 2))
    mesh = Delaunay(points[np.argsort(points[:, 0])])
    triangles, used = mesh.simplices.tolist(), set()
    pairs = {(min(t[i], t[i - 1]), max(t[i], t[i - 1])) for t in triangles for i in range(3)}
    quads = []
    for one, other in enumerate(mesh.neighbors[:, 0].tolist()):
        if other >= 0 and one not in used and other not in used:
            apex, a, b = triangles[one]
            far = sum(triangles[other]) - a - b
            if (diagonal := (min(apex, far), max(apex, far))) not in pairs and diagonal not in used:
                used |= {one, other, diagonal}
                quads.append((a, apex, b, far))
    places = (mesh.points * math.sqrt(size)).tolist()
    return Drawing(size, sorted(pairs), quads, lambda u, v: math.dist(places[u], places[v]))


class Peer:
    """Bidirectional Dijkstra, as the lightest cycle through a spare node between t and s."""

    def __init__(self, size: int, edges: list[tuple[int, int, int]]) -> None:
        self.graph, self.counters = Graph(True), Counters()
        for _ in range(size + 1):
            self.spare = self.graph.add_node()
        for edge in edges:
            self.graph.append_edge(*edge)
        self.graph.link_all()
        self.engine = CycleEngine(self.graph, self.counters)

    def set(self, u: int, v: int, weight: int | None) -> None:
        for edge in self.graph.edges_at(u, True):
            if self.graph.edge(edge)[1] == v:
                self.graph.remove_edge(edge)
        if weight is not None:
            self.graph.add_edge(u, v, weight)

    def distance(self, s: int, t: int) -> float:
        links = self.graph.add_edge(self.spare, s, 0), self.graph.add_edge(t, self.spare, 0)
        witness = self.engine.through(self.spare)
        for link in links:
            self.graph.remove_edge(link)
        return witness.weight if witness.intact else math.inf


class Meter:
    def __init__(self, counters: Any) -> None:
        self.counters = counters
        self.reset()

    def reset(self) -> None:
        self.seconds, self.work, self.steps = 0.0, 0, 0

    def run(self, call: Callable[..., Any], *arguments: Any) -> Any:
        work, start = self.counters.work, time.process_time()
        result = call(*arguments)
        self.seconds += time.process_time() - start
        self.work += self.counters.work - work
        return result


@dataclass
class Row:
    graph: str
    updates: str
    size: int
    work: float
    peer_work: float
    seconds: float
    peer_seconds: float


class Trial:
    def __init__(self, drawing: Drawing) -> None:
        self.drawing, self.rng = drawing, random.Random(drawing.size)
        edges = [(*arc, self.weight(*arc)) for u, v in drawing.pairs for arc in ((u, v), (v, u))]
        self.oracle = dc.PlanarDistances(edges)
        self.peer = Peer(drawing.size, edges)
        self.ours, self.theirs = Meter(self.oracle.stats), Meter(self.peer.counters)

    def weight(self, u: int, v: int) -> int:
        return math.ceil(self.rng.randint(1, HEAVIEST) * self.drawing.length(u, v))

    def step(self, u: int, v: int, weight: int | None, with_peer: bool) -> None:
        if weight is None:
            self.ours.run(self.oracle.remove_edge, u, v)
        else:
            self.ours.run(self.oracle.add_edge, u, v, weight)
        self.peer.set(u, v, weight)
        tenth = self.drawing.size // 10
        ends = self.rng.randrange(tenth), self.drawing.size - 1 - self.rng.randrange(tenth)
        distance = self.ours.run(self.oracle.distance, *ends)
        self.ours.steps += 1
        if with_peer:
            # The oracle has had the cache to itself, so the peer first gets a turn unmeasured.
            self.peer.distance(*ends[::-1])
            self.theirs.steps += 1
            require_equal(f"between {ends}", distance, self.theirs.run(self.peer.distance, *ends))

    def reweight(self) -> None:
        # A rebuild leaves every table fresh, which would flatter the first steps.
        warm_up = 3 * round(self.drawing.size ** (1 / 3))
        for index in range(-warm_up, STEPS):
            if index == 0:
                self.ours.reset()
            pair = self.rng.choice(self.drawing.pairs)
            while not self.oracle.has_edge(*pair):
                pair = self.rng.choice(self.drawing.pairs)
            self.step(*pair, self.weight(*pair), index >= 0 and index % 10 == 0)

    def flip(self) -> None:
        kernel, quads = self.oracle._ready().oracle, self.drawing.quads
        # Loading has just rebuilt. Small graphs have short phases, so they get several.
        last = kernel.rebuilds + max(1, 2**16 // self.drawing.size)
        while True:
            index = self.rng.randrange(len(quads))
            a, b, c, d = quads[index]
            quads[index] = b, c, d, a
            changes = [(a, c, None), (c, a, None)] if self.oracle.has_edge(a, c) else []
            for u, v, weight in [*changes, (b, d, self.weight(b, d)), (d, b, self.weight(d, b))]:
                self.step(u, v, weight, self.ours.steps % 32 == 0)
                if kernel.rebuilds == last:
                    return

    def measure(self, graph: str, updates: str) -> Row:
        self.theirs.reset()
        getattr(self, updates)()
        ours, theirs = self.ours, self.theirs
        return Row(
            *(graph, updates, self.drawing.size),
            *(ours.work / ours.steps, theirs.work / theirs.steps),
            *(ours.seconds / ours.steps, theirs.seconds / theirs.steps),
        )


def series(rows: list[Row]) -> dict[tuple[str, str], list[Row]]:
    names = dict.fromkeys((row.graph, row.updates) for row in rows)
    return {name: [row for row in rows if (row.graph, row.updates) == name] for name in names}


def exponent(rows: list[Row], field: str) -> float:
    """The slope of the least-squares line on logarithmic axes."""
    sizes = [math.log(row.size) for row in rows]
    values = [math.log(getattr(row, field)) for row in rows]
    return statistics.linear_regression(sizes, values).slope


def report(rows: list[Row]) -> None:
    """A column for each size, and with several, how both sides grow."""
    sizes = [f"n = {size:,}" for size in dict.fromkeys(row.size for row in rows)]
    growths = {"Work": "work", "Time": "seconds"} if len(sizes) > 1 else {}

    def cells(group: list[Row]) -> Iterator[object]:
        yield from (Times(row.seconds, row.peer_seconds) for row in group)
        for field in growths.values():
            yield ", ".join(f"n^{exponent(group, name):.2f}" for name in (field, f"peer_{field}"))

    lines = ([", ".join(name), *cells(group)] for name, group in series(rows).items())
    table(["Graph, updates", *sizes, *growths], lines)


def plot(rows: list[Row], path: str) -> None:
    from matplotlib.figure import Figure

    sheet = Figure(figsize=(10, 4.2), layout="constrained")
    labels = {"work": "counted work per step", "seconds": "CPU seconds per step"}
    for axes, (field, label) in zip(sheet.subplots(1, 2), labels.items(), strict=True):
        for (graph, updates), group in series(rows).items():
            sizes, color = [row.size for row in group], "C0" if graph == "grid" else "C1"
            lines = [(field, f"oracle, {updates}", "o-" if updates == "reweight" else "s--")]
            if updates == "reweight":
                lines.append((f"peer_{field}", "search", "x:"))
            for name, what, style in lines:
                text = f"{graph}, {what}: $n^{{{exponent(group, name):.2f}}}$"
                values = [getattr(row, name) for row in group]
                axes.plot(sizes, values, style, color=color, label=text)
        axes.set_xscale("log", base=2)
        axes.set(yscale="log", xlabel="nodes", ylabel=label)
        axes.legend(frameon=False, fontsize="small")
    sheet.savefig(path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--sizes", type=int, nargs="+", default=[12, 14, 16], help="powers of 2")
    parser.add_argument("--plot", metavar="FILE", help="needs at least two sizes")
    options = parser.parse_args()
    rows = []
    for family in (grid, delaunay):
        for power in options.sizes:
            trial = Trial(family(2**power))
            rows += [trial.measure(family.__name__, updates) for updates in ("flip", "reweight")]
            del trial
    report(rows)
    if options.plot:
        plot(rows, options.plot)


if __name__ == "__main__":
    main()
