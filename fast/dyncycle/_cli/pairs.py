"""`dyncycle pairs`."""

import math
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from itertools import chain, product
from typing import Any

import dyncycle
from dyncycle_spec import Cycle, InputError, NegativeCycleError, Number

from .._inputs.files.node_tables import read_pairs
from .._number_text import number_text
from .answer import Answer, Question
from .arguments import Group, limit, number
from .cycles import cycle_answer
from .job import Job
from .text import printable

SUMMARY = "the distances between chosen pairs of nodes, or from a node to all others"
EXAMPLES = [
    "dyncycle pairs roads.csv --pairs routes.csv --updates traffic.csv",
    "dyncycle pairs roads.csv --source depot --sink harbour --paths",
    "dyncycle pairs roads.csv --source depot",
]

_Pair = tuple[str, str]


def configure(group: Group) -> None:
    add = group.add_argument
    add("--pairs", metavar="FILE", help="a table with a source and a target in each row")
    add(
        "--source",
        action="append",
        metavar="NODE",
        help="report from this node to each --sink, or with none, to every node; may be repeated",
    )
    add(
        "--sink", action="append", metavar="NODE", help="a target of each --source; may be repeated"
    )
    add("--paths", action="store_true", help="print a shortest path with each distance")
    add("--method", help="auto (the default), or one of the paper's: batch or unweighted")
    add("--seed", type=int, help="for the paper's methods, which draw random samples")
    add(
        "--failure-probability",
        type=number,
        metavar="P",
        help="for the paper's methods: the chance that a step's answer is too high (1e-9)",
    )
    add(
        "--memory-limit",
        type=limit,
        metavar="BYTES",
        help="for the paper's methods: refuse tables that may grow larger (4 GiB)",
    )


def run(job: Job) -> None:
    flags = job.arguments
    pairs = _chosen_pairs(job)
    graph = job.read_graph()
    job.refuse_undirected_negatives(graph)
    plan = job.options_for(("batch", "unweighted"), "seed", "failure_probability", "memory_limit")
    structure = job.build(dyncycle.PairDistances, graph, pairs=pairs, method=flags.method, **plan)
    origins = [] if flags.sink else list(dict.fromkeys(flags.source or ()))
    _mention_missing_ends(job, [*chain(*pairs), *origins], set(structure.nodes()))
    report = _Report(structure, origins, flags.paths, with_total=flags.plot is not None)
    question = Question(
        answer=report.answer,
        signal=None if flags.paths else report.signal,
        value_name="sum of the distances, ∞ while a pair has no path",
    )
    job.follow(structure, question)


def _chosen_pairs(job: Job) -> list[_Pair]:
    flags = job.arguments
    if flags.sink and not flags.source:
        raise InputError("--sink needs a --source")
    if flags.pairs is None and flags.source is None:
        raise InputError("give --pairs FILE, or --source NODE")
    pairs = [] if flags.pairs is None else read_pairs(flags.pairs, job.side_options)
    return [*pairs, *product(flags.source or (), flags.sink or ())]


def _mention_missing_ends(job: Job, ends: list[str], nodes: set[str]) -> None:
    """A misspelt name would otherwise pass for a node that cannot be reached."""
    missing = list(dict.fromkeys(end for end in ends if end not in nodes))
    if missing and job.arguments.graph is not None:
        more = f" and {len(missing) - 3:,} more" if len(missing) > 3 else ""
        names = ", ".join(map(repr, missing[:3]))
        job.console.tell(f"warning: the pairs name nodes that the graph lacks: {names}{more}")


class _Report:
    """JSON has every pair at every step. Text has only the pairs that have changed."""

    def __init__(
        self, structure: Any, origins: list[str], with_paths: bool, with_total: bool
    ) -> None:
        """Each of `origins` is paired with every other node, and with those that come later."""
        self._structure = structure
        self._origins = origins
        self._paired: set[str] = set()
        self._with_total = with_total
        self._with_paths = with_paths
        self._rows: dict[_Pair, dict[str, Any]] | None = None
        self._text = ""

    def _distances(self) -> dict[_Pair, Number]:
        nodes = self._structure.nodes() if self._origins else []
        if not self._paired.issuperset(nodes):
            new = [node for node in nodes if node not in self._paired]
            self._structure.add_pairs_from((s, t) for s, t in product(self._origins, new) if s != t)
            self._paired.update(new)
        return self._structure.distances()  # type: ignore[no-any-return]

    def signal(self) -> dict[_Pair, Number] | None:
        try:
            return self._distances()
        except NegativeCycleError:
            return None

    def answer(self) -> Answer:
        try:
            distances = self._distances()
        except NegativeCycleError as error:
            return self._negative(error.cycle)
        rows = {pair: self._row(pair, distance) for pair, distance in distances.items()}
        if rows != self._rows:
            self._text = self._describe(rows)
            self._rows = rows
        fields = {"status": "distances", "distances": list(rows.values()), "cycle": None}
        total = _total(distances) if self._with_total else None
        return Answer(text=self._text, fields=fields, value=total)

    def _negative(self, cycle: Cycle[str]) -> Answer:
        self._rows = None
        answer = cycle_answer(cycle, absent="")
        self._text = answer.text
        fields = {"status": "negative", "distances": None, "cycle": answer.fields["cycle"]}
        return replace(answer, fields=fields, value=-math.inf)

    def _row(self, pair: _Pair, distance: Number) -> dict[str, Any]:
        row: dict[str, Any] = {"source": pair[0], "target": pair[1], "distance": distance}
        if self._with_paths:
            edges = self._structure.path(*pair)
            row["path"] = None if edges is None else [pair[0], *(edge.target for edge in edges)]
        return row

    def _describe(self, rows: Mapping[_Pair, dict[str, Any]]) -> str:
        lines = []
        for pair, row in rows.items():
            old = None if self._rows is None else self._rows.get(pair)
            if row != old:
                line = f"{pair[0]} to {pair[1]}: {_distance_text(row['distance'])}"
                if old is not None and old["distance"] != row["distance"]:
                    line += f" (was {_distance_text(old['distance'])})"
                if row.get("path"):
                    line += f", by {' -> '.join(row['path'])}"
                lines.append(printable(line))
        if not self._text or len(lines) < 2:
            return "\n".join(lines) or "no pairs"
        return f"{len(lines):,} pairs" + "".join(f"\n  {line}" for line in lines)


def _distance_text(distance: Number) -> str:
    return "no path" if distance == math.inf else number_text(distance)


def _total(distances: Mapping[_Pair, Number]) -> Number:
    if math.inf in distances.values():
        return math.inf
    return sum((Fraction(distance) for distance in distances.values()), Fraction(0))
