"""`dyncycle ratio`."""

import math
from collections.abc import Hashable
from dataclasses import replace
from decimal import MAX_PREC, Context, Decimal, localcontext
from fractions import Fraction
from typing import Any

from dyncycle_spec import InputError

from .._cycles.cycle_ratio import CycleRatio
from .._number_text import number_text
from .answer import Answer, Question
from .arguments import Group
from .cycles import cycle_drawer, from_first_name
from .job import Job
from .text import printable

SUMMARY = "the least or greatest ratio of a cycle's weight to its time"
EXAMPLES = [
    "dyncycle ratio circuit.d --max",
    "dyncycle ratio pipeline.csv --weight delay --time registers --max --updates changes.csv",
    "dyncycle ratio roads.csv --mean --json",
]

_DIGITS = Context(prec=12)


class _KeepsTimes(CycleRatio[str]):
    """In a file with times, a row that has none must not pass for one with the time 1."""

    def add_edge(self, u: str, v: str, weight: Any, *, key: Hashable = 0, time: Any = None) -> None:
        if time is None:
            time = self._present_time(u, v, weight, key)
        super().add_edge(u, v, weight, key=key, time=time)

    def add_edges_from(self, edges: Any) -> None:
        for u, v, weight, key in edges:
            self.add_edge(u, v, weight, key=key)

    def update_node(self, v: str, *, outgoing: Any = None, incoming: Any = None) -> None:
        def timed(source: str, target: str, weight: Any) -> dict[str, Any]:
            return {
                "weight": weight,
                str(self._time): self._present_time(source, target, weight, 0),
            }

        super().update_node(
            v,
            outgoing=outgoing and {u: timed(v, u, weight) for u, weight in outgoing.items()},
            incoming=incoming and {u: timed(u, v, weight) for u, weight in incoming.items()},
        )

    def _present_time(self, u: str, v: str, weight: Any, key: Hashable) -> Any:
        if self.has_edge(u, v, key=key):
            return self.time(u, v, key=key)
        if weight == math.inf:
            return 0
        raise InputError(f"the new edge from {u!r} to {v!r} needs a time, under {self._time!r}")


def configure(group: Group) -> None:
    add = group.add_argument
    add("--max", action="store_true", help="the greatest ratio, such as a clock period")
    add(
        "--time",
        metavar="COLUMN",
        help="the column of the times (default: a circuit's transit times, or 1)",
    )
    add("--mean", action="store_true", help="give every edge the time 1, whatever the file has")


def run(job: Job) -> None:
    flags = job.arguments
    if flags.mean and flags.time is not None:
        raise InputError("--mean takes no --time")
    graph = job.read_graph(time=flags.time)
    if not graph.directed:
        raise InputError("a cycle ratio needs a directed graph; --directed reads each edge as two")
    time = job.time = None if flags.mean else graph.time or flags.time
    if time is None and not flags.mean and (spare := job.spare_numbers()):
        job.console.tell(
            f"note: every edge takes the time 1, and the numbers under {spare[0]!r} are not used; "
            "--time takes them as times, and --mean confirms the 1"
        )
    if time is None:
        graph = replace(graph, time=None, times=None)
    kind: type[CycleRatio[str]] = CycleRatio if time is None else _KeepsTimes
    structure = job.build(kind, graph if flags.graph else None, time=time, maximize=flags.max)
    name = "mean" if time is None else "ratio"
    question = Question(
        answer=lambda: _answer(structure, name),
        signal=structure.ratio,
        value_name=f"{'greatest' if flags.max else 'least'} {name}",
        draw=cycle_drawer(structure, graph, lambda answer: {"title": answer.text.split(":")[0]}),
    )
    job.follow(structure, question)


def _answer(structure: CycleRatio[str], name: str) -> Answer:
    """Files give no floats, so a finite ratio is a Fraction."""
    ratio, cycle = structure.ratio(), structure.cycle()
    fields: dict[str, Any] = dict.fromkeys(
        ["status", "ratio", "decimal", "weight", "time", "cycle"]
    )
    if cycle is None:
        text = "no cycle" if name == "mean" else "no cycle that takes time"
        return Answer(text=text, fields=fields | {"status": "none"})
    edges = from_first_name(cycle.edges, True)
    nodes = [edge.source for edge in edges]
    time = _sum([structure.time(u, v, key=key) for u, v, _, key in edges])
    route = printable(" -> ".join([*nodes, nodes[0]]))
    sums = f"weight {number_text(cycle.weight)}, time {number_text(time)}"
    fields |= {"weight": cycle.weight, "time": time, "cycle": nodes}
    answer = Answer(text="", fields=fields, edges=edges)
    if not isinstance(ratio, Fraction):
        text = f"{name} {'inf' if ratio == math.inf else '-inf'}, {sums}: {route}"
        return replace(answer, text=text, fields=fields | {"status": "unbounded"})
    decimal = _DIGITS.divide(ratio.numerator, ratio.denominator)
    shown = f"{ratio} {'=' if decimal == ratio else '≈'} {number_text(decimal)}"
    text = f"{name} {ratio if ratio.denominator == 1 else shown}, {sums}: {route}"
    fields |= {"status": "cycle", "ratio": str(ratio), "decimal": decimal}
    return replace(answer, text=text, value=ratio)


def _sum(times: list[Any]) -> int | Decimal:
    """Of ints and Decimals, with nothing rounded."""
    with localcontext(prec=MAX_PREC):
        total: int | Decimal = sum(times)
    return total
