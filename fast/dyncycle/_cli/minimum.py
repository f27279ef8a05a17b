"""`dyncycle min`."""

import argparse
import math
from collections.abc import Callable
from functools import partial
from itertools import islice
from typing import Any

import dyncycle
from dyncycle_spec import InputError, NegativeCycleError, NotFoundError

from .._inputs.files.result import GraphFile
from .._number_text import number_text
from .answer import Answer, Question
from .arguments import Group, given_flag, limit, number
from .cycles import cycle_answer, cycle_drawer, how_many, list_answer
from .job import Job
from .text import printable

SUMMARY = "the cycle of least weight"
EXAMPLES = [
    "dyncycle min roads.csv --updates changes.csv",
    "dyncycle min city.graphml --weight length --plot cycle.png",
    "dyncycle min payments.csv --min-edges 3 --max-edges 5 --through alice --top 10",
    "dyncycle min circuit.gr --threshold 7000 --updates - --json",
]


def configure(group: Group) -> None:
    add = group.add_argument
    add("--max-edges", type=int, metavar="K", help="count only cycles of at most K edges")
    add(
        "--min-edges",
        type=int,
        metavar="J",
        help="and of at least J; 3 rules out U-turns, and more needs --max-edges",
    )
    add("--through", metavar="NODE", help="count only cycles through this node")
    add("--top", type=how_many, metavar="N", help="list the N lightest cycles, or 'all'")
    add(
        "--epsilon",
        type=number,
        metavar="E",
        help="accept a cycle within a factor 1+E of the least",
    )
    add("--threshold", type=limit, metavar="T", help="ask only for a cycle of weight below T")
    add(
        "--method",
        help="auto (the default), or one of the paper's: batch, or with --epsilon ladder or "
        "planar; with --threshold, auto or planar",
    )
    add(
        "--cycle-range",
        type=number,
        nargs=2,
        metavar=("LOW", "HIGH"),
        help="the range of all positive cycle weights, for ladder and planar",
    )
    add("--seed", type=int, help="for the random samples of --method batch")


def run(job: Job) -> None:
    flags = job.arguments
    if flags.threshold is not None:
        _refuse_beside_threshold(flags)
    graph = job.read_graph()
    job.refuse_undirected_negatives(graph)
    is_listed = any(getattr(flags, name) is not None for name in ("through", "top"))
    has_lengths = any(getattr(flags, name) is not None for name in ("max_edges", "min_edges"))
    structure: Any
    if flags.threshold is None or is_listed or has_lengths:
        structure = job.build(
            dyncycle.MinCycle,
            graph,
            max_edges=flags.max_edges,
            min_edges=flags.min_edges,
            epsilon=flags.epsilon,
            method=flags.method,
            **job.options_for(("ladder", "planar"), "cycle_range"),
            **job.options_for(("batch",), "seed"),
        )
        signal = structure.weight
        is_listed = is_listed or flags.threshold is not None
    else:
        structure = job.build(
            dyncycle.ThresholdCycle, graph, threshold=flags.threshold, method=flags.method
        )
        signal = structure.below
    absent = _no_cycle(flags)

    def answer() -> Answer:
        return cycle_answer(structure.cycle(), absent=absent, directed=graph.directed)

    question = Question(
        answer=_lister(job, structure, graph, absent) if is_listed else answer,
        signal=None if is_listed else signal,
        value_name="weight of the cycle",
        draw=cycle_drawer(structure, graph),
    )
    job.follow(structure, question)


def _refuse_beside_threshold(flags: argparse.Namespace) -> None:
    for name in ("epsilon", "cycle_range", "seed"):
        if flag := given_flag(flags, name):
            raise InputError(f"--threshold takes no {flag}")
    if flags.method in ("ladder", "planar"):
        # These flags need a `MinCycle`, which would ask for the epsilon that is refused above.
        for name in ("top", "through", "max_edges", "min_edges"):
            if flag := given_flag(flags, name):
                raise InputError(f"--threshold with {flag} takes no --method {flags.method}")


def _no_cycle(flags: argparse.Namespace) -> str:
    limits = {"at least": flags.min_edges, "at most": flags.max_edges}
    lengths = " and ".join(f"{words} {count}" for words, count in limits.items() if count)
    text = "no cycle"
    if flags.threshold not in (None, math.inf):
        text += f" of weight below {number_text(flags.threshold)}"
    if lengths:
        text += f" with {lengths} edge{'s' * (not lengths.endswith(' 1'))}"
    return text + ("" if flags.through is None else printable(f" through {flags.through}"))


def _lister(
    job: Job, structure: "dyncycle.MinCycle[str]", graph: GraphFile, absent: str
) -> Callable[[], Answer]:
    """The answer from `cycles`. Updates may bring the node of `--through`, or remove it."""
    flags = job.arguments
    below = math.inf if flags.threshold is None else flags.threshold
    if flags.through is not None and flags.graph is not None and flags.through not in graph.nodes:
        job.lacks(f"--through: {graph.file} has no node {flags.through!r}")
    shown = partial(cycle_answer, absent=absent, directed=graph.directed, start=flags.through)
    has_noted = False

    def answer() -> Answer:
        nonlocal has_noted
        found, obstacle = [], None
        try:
            cycles = structure.cycles(below=below, through=flags.through)
            found = [shown(cycle) for cycle in islice(cycles, flags.top or 1)]
        except NotFoundError:
            pass
        except NegativeCycleError as error:
            obstacle = error.cycle
            if not has_noted:
                has_noted = True
                job.console.tell(
                    "note: beside a negative cycle, --top and --through need --max-edges; "
                    "that cycle is shown in their place"
                )
        if flags.top is None:
            return found[0] if found else shown(obstacle)
        # So that cycles which tie do not change places from step to step.
        found.sort(key=lambda one: (one.value, one.text))
        return list_answer(found, shown(obstacle))

    return answer
