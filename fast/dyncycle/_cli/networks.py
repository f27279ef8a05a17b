"""What `dyncycle cut` and `dyncycle flow` share."""

from collections.abc import Callable, Hashable, Mapping
from typing import Any

from dyncycle_spec import Cut, GraphFormatError, NotPlanarError, Number

from .._inputs.files.node_tables import read_positions
from .._inputs.files.result import GraphFile
from .._number_text import number_text
from .answer import Answer, Question
from .arguments import Group, number
from .job import Job
from .text import printable

_MOST_EDGES_SHOWN = 12


def add_options(group: Group) -> None:
    add = group.add_argument
    add(
        "--positions",
        metavar="FILE",
        help="each node's x and y, for a drawing with no crossings (default: find an embedding)",
    )
    add("--epsilon", type=number, metavar="E", help="accept an answer within a factor 1+E")
    add("--method", help="auto (the default), or the paper's: ladder")
    add("--oracle", help="how the ladder finds distances: planar (the default) or search")
    add(
        "--capacity-range",
        type=number,
        nargs=2,
        metavar=("LOW", "HIGH"),
        help="refuse positive capacities outside this range",
    )


def read_network(job: Job) -> GraphFile:
    graph = job.read_graph(prefer=("capacity", "cap"))
    for index, edge in enumerate(graph.edges):
        if edge[2] < 0:
            raise job.edge_error(index, "a capacity cannot be negative")
    return graph


def follow(job: Job, graph: GraphFile, kind: Callable[..., Any], name: str, **ends: str) -> None:
    """Build a structure of this kind, and print its answers, each a `name` with its cut."""
    flags = job.arguments
    positions = None
    if flags.positions is not None:
        positions = read_positions(flags.positions, job.side_options)
    try:
        structure = job.build(
            kind,
            graph,
            weight=graph.weight,
            positions=positions,
            epsilon=flags.epsilon,
            method=flags.method,
            oracle=flags.oracle,
            capacity_range=flags.capacity_range and tuple(flags.capacity_range),
            **ends,
        )
    except NotPlanarError as error:
        raise GraphFormatError(flags.positions or graph.file, None, str(error)) from error
    shown = _ShownCut(structure, name, positions or graph.positions)
    question = Question(answer=shown.answer, signal=shown.signal, value_name=name, draw=shown.draw)
    job.follow(shown, question)


class _ShownCut:
    """Stands in for the structure, to notice when a new edge leaves the side last shown.

    Listing a cut takes a pass over the graph, so it is done only when the last one has changed.
    """

    def __init__(self, structure: Any, name: str, positions: Mapping[str, Any]) -> None:
        self._structure = structure
        self._name = name
        self._positions = positions
        self._cut: Cut[str] | None = None
        self._crossings = 0

    def __getattr__(self, name: str) -> Any:
        return getattr(self._structure, name)

    def add_edge(self, u: str, v: str, weight: Number, *, key: Hashable) -> None:
        self._structure.add_edge(u, v, weight, key=key)
        if self._cut is not None and (u in self._cut.source_side) != (v in self._cut.source_side):
            self._crossings += 1

    def signal(self) -> tuple[Number, int]:
        return self._structure.value(), self._crossings

    def answer(self) -> Answer:
        value = self._structure.value()
        self._cut = cut = self._structure.cut()
        if cut is None:
            fields = {"value": None, "cut": None}
            return Answer(text="no cut: fewer than two nodes", fields=fields)
        edges = sorted(cut.edges, key=lambda edge: (edge.source, edge.target, str(edge.key)))
        listed = [f"{u} -> {v} ({number_text(c)})" for u, v, c, _ in edges[:_MOST_EDGES_SHOWN]]
        if len(edges) > _MOST_EDGES_SHOWN:
            listed.append(f"and {len(edges) - _MOST_EDGES_SHOWN:,} more")
        text = f"{self._name} {number_text(value)}, across {', '.join(listed) or 'no edge'}"
        return Answer(
            text=printable(text),
            fields={"value": value, "cut": [list(edge) for edge in edges]},
            value=value,
            edges=edges,
        )

    def draw(self, answer: Answer, axes: Any) -> None:
        from ..plot import draw_cut

        cut = self._structure.cut()
        draw_cut(self._structure, cut, positions=self._positions or None, ax=axes)
