"""The paper's cut and flow ladders over both oracles, beside the defaults.

make bench NAME=cut_ladders [--graphs grid bands] [--sides 32 64 128] [--epsilon 0.25]
"""

import argparse
from collections.abc import Iterator
from typing import Any

from benchmarks.flows import networks
from benchmarks.flows.networks import UNBOUNDED, Network, first_answer, per_update
from benchmarks.harness import duration, figure, machine, table

UPDATES = 4000


def bands(side: int) -> Network:
    """Four rows that cannot be cut, so every small cut runs the whole length between two.

    A search of the dual then covers a third of the graph, and soon pays for a decomposition.
    """
    width, light = side * side // 4, networks.uniform()
    plain = networks.grid(width, 4, lambda u, v: UNBOUNDED if abs(u - v) == 1 else light(u, v))
    return Network(plain.size, plain.edges, [], 0, plain.size - 1, plain.positions)


GRAPHS = {"grid": lambda side: networks.grid(side, side), "bands": bands}


def decompositions(structure: Any) -> int:
    """How often the oracles of the rungs in use have decomposed their graphs."""
    rungs = getattr(structure._ready(), "rungs", ())
    return sum(getattr(rung.engine.oracle, "rebuilds", 0) for rung in rungs)


def rows(graph: str, side: int, epsilon: float) -> Iterator[list[str]]:
    network = GRAPHS[graph](side)
    updates = networks.random_changes(network, UPDATES // 2) + networks.churn(network, UPDATES)
    ladder = {"method": "ladder", "epsilon": epsilon}
    methods = {
        "default": {},
        "ladder, planar oracle": ladder,
        "ladder, plain search": ladder | {"oracle": "search"},
    }
    for question, build in (("cut", Network.min_cut), ("flow", Network.max_flow)):
        values = []
        for name, options in methods.items():
            first, structure = first_answer(lambda: build(network, **options))  # noqa: B023
            values.append(structure.value())
            if max(values) > (1 + epsilon) * min(values[0], values[-1]):
                raise SystemExit(f"the {question}s are too far apart: {values}")
            work = structure.stats.work
            seconds = per_update(structure, updates)
            work = (structure.stats.work - work) / len(updates)
            yield [
                graph,
                f"{side * side:,}",
                question,
                name,
                duration(first),
                duration(seconds),
                figure(work),
                str(decompositions(structure)),
            ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--graphs", nargs="+", choices=list(GRAPHS), default=list(GRAPHS))
    parser.add_argument("--sides", type=int, nargs="+", default=[32, 64, 128])
    parser.add_argument("--epsilon", type=float, default=0.25)
    flags = parser.parse_args()
    print(f"Capacity changes, deletions and insertions, ε = {flags.epsilon}, on {machine()}.")
    header = ["Graph", "Nodes", "Question", "Method", "First answer", "Update and value()"]
    cases = [(graph, side, flags.epsilon) for graph in flags.graphs for side in flags.sides]
    table([*header, "Its work", "Decompositions"], (row for case in cases for row in rows(*case)))


if __name__ == "__main__":
    main()
