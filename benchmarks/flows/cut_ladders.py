"""The paper's cut and flow ladders on growing grids, over both oracles, beside the defaults.

make bench NAME=cut_ladders [--sides 32 64 128] [--epsilon 0.25]
"""

import argparse
from collections.abc import Iterator

from benchmarks.flows import networks
from benchmarks.flows.networks import Network, first_answer, per_update
from benchmarks.harness import duration, figure, machine, table

UPDATES = 4000


def rows(side: int, epsilon: float) -> Iterator[list[str]]:
    network = networks.grid(side, side)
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
                f"{side * side:,}",
                question,
                name,
                duration(first),
                duration(seconds),
                figure(work),
            ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sides", type=int, nargs="+", default=[32, 64, 128])
    parser.add_argument("--epsilon", type=float, default=0.25)
    flags = parser.parse_args()
    print(f"Capacity changes, deletions and insertions, ε = {flags.epsilon}, on {machine()}.")
    header = ["Nodes", "Question", "Method", "First answer", "Update and value()", "Its work"]
    table(header, (row for side in flags.sides for row in rows(side, flags.epsilon)))


if __name__ == "__main__":
    main()
