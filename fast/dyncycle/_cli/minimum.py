"""`dyncycle min`."""

import math
from typing import Any

import dyncycle
from dyncycle_spec import InputError

from .._number_text import number_text
from .answer import Question
from .arguments import Group, limit, number
from .cycles import cycle_answer, cycle_drawer
from .job import Job

SUMMARY = "the cycle of least weight"
EXAMPLES = [
    "dyncycle min roads.csv --updates changes.csv",
    "dyncycle min city.graphml --weight length --plot cycle.png",
    "dyncycle min circuit.gr --threshold 7000 --updates - --json",
]


def configure(group: Group) -> None:
    add = group.add_argument
    add(
        "--epsilon",
        type=number,
        metavar="E",
        help="accept a cycle within a factor 1+E of the least",
    )
    add("--threshold", type=limit, metavar="T", help="ask only for a cycle of weight below T")
    add("--method", help="auto (the default), or one of the paper's: ladder, batch or planar")
    add(
        "--cycle-range",
        type=number,
        nargs=2,
        metavar=("LOW", "HIGH"),
        help="the range of all positive cycle weights, for the ladder",
    )
    add("--seed", type=int, help="for the methods that draw random samples")


def run(job: Job) -> None:
    flags = job.arguments
    if flags.threshold is not None:
        for name in ("epsilon", "cycle_range", "seed"):
            if getattr(flags, name) is not None:
                raise InputError(f"--threshold takes no --{name.replace('_', '-')}")
    graph = job.read_graph()
    job.refuse_undirected_negatives(graph)
    structure: Any
    if flags.threshold is None:
        structure = job.build(
            dyncycle.MinCycle,
            graph,
            epsilon=flags.epsilon,
            method=flags.method,
            cycle_range=flags.cycle_range and tuple(flags.cycle_range),
            seed=flags.seed,
        )
        signal, absent = structure.weight, "no cycle"
    else:
        structure = job.build(
            dyncycle.ThresholdCycle, graph, threshold=flags.threshold, method=flags.method
        )
        signal, absent = structure.below, "no cycle"
        if flags.threshold != math.inf:
            absent += f" of weight below {number_text(flags.threshold)}"
    question = Question(
        answer=lambda: cycle_answer(structure.cycle(), absent=absent, directed=graph.directed),
        signal=signal,
        value_name="weight of the cycle",
        draw=cycle_drawer(structure, graph),
    )
    job.follow(structure, question)
