"""What `dyncycle cut` and `dyncycle flow` share."""

from collections import Counter
from collections.abc import Callable, Hashable, Mapping
from typing import Any, TypeAlias

import dyncycle
from dyncycle_spec import Cut, GraphFormatError, InputError, NotPlanarError, Number

from .._inputs.files.names import CAPACITIES, is_weight_name, listed, words
from .._inputs.files.node_tables import read_positions
from .._inputs.files.result import GraphFile
from .._inputs.graph_data import GraphData
from .._number_text import number_text
from .answer import Answer, Question
from .arguments import Group, number
from .job import Job
from .text import printable

_Kind: TypeAlias = Callable[..., Any]

_MOST_EDGES_SHOWN = 12


def add_options(group: Group) -> None:
    add = group.add_argument
    add(
        "--positions",
        metavar="FILE",
        help="each node's x and y, for --plot and as the drawing of a planar graph",
    )
    add("--epsilon", type=number, metavar="E", help="accept an answer within a factor 1+E")
    add(
        "--method",
        help="auto (the default), or the paper's for planar graphs: ladder, with --epsilon",
    )
    add("--oracle", help="how the ladder finds distances: planar (the default) or search")
    add(
        "--capacity-range",
        type=number,
        nargs=2,
        metavar=("LOW", "HIGH"),
        help="refuse positive capacities outside this range",
    )


def read_network(job: Job) -> GraphFile:
    graph = job.read_graph(prefer=CAPACITIES)
    taken = graph.weight or ""
    if job.arguments.weight is None and is_weight_name(taken):
        if set(words(taken)).isdisjoint(CAPACITIES) and (spare := job.spare_numbers()):
            job.console.tell(
                f"note: capacities come from {taken!r}, not from {listed(spare)}; "
                "--weight settles it"
            )
    for index, edge in enumerate(graph.edges):
        if edge[2] < 0:
            raise job.edge_error(index, "a capacity cannot be negative")
    return graph


def follow(job: Job, graph: GraphFile, name: str, general: _Kind, planar: _Kind | None) -> None:
    """Print the answers, each a `name` with its cut. The `planar` kind serves while it can.

    It is the faster for the cut, and for the flow has the better bound at much the same speed.
    """
    flags = job.arguments
    positions = None
    if flags.positions is not None:
        positions = read_positions(flags.positions, job.side_options)
    bounds = flags.capacity_range and tuple(flags.capacity_range)
    method = {"epsilon": flags.epsilon, "method": flags.method}
    method |= job.options_for(("ladder",), "oracle")
    shared = {"weight": graph.weight, "capacity_range": bounds}
    structure = None
    if planar is None:
        job.build(dyncycle.PlanarMinCut, None, **method)  # Only to refuse bad flags.
        if flags.method == "ladder":
            raise InputError("--method ladder takes one source and one sink; leave it out")
    else:
        try:
            structure = job.build(planar, graph, positions=positions, **method, **shared)
        except NotPlanarError as error:
            _explain(job, graph, error)
    if structure is None:
        structure = job.build(general, graph, **shared)
        if flags.plot is None:
            job.note_unused("no planar engine runs", "positions")

    def carry_on(planar: Any, error: NotPlanarError) -> Any:
        if flags.method == "ladder":
            job.console.tell(f"note: {error}, so the exact method takes over from the ladder")
        nodes, edges = planar.nodes(), planar.edges()
        data = GraphData(edges=edges, nodes=nodes, directed=graph.directed, zones=graph.zones)
        return job.build(general, data, capacity_range=bounds)

    shown = _ShownCut(structure, carry_on, name, positions or graph.positions)
    question = Question(answer=shown.answer, signal=shown.signal, value_name=name, draw=shown.draw)
    job.follow(shown, question)


def _explain(job: Job, graph: GraphFile, error: NotPlanarError) -> None:
    """The planar kind has refused the graph or its drawing: an error, if it was asked for."""
    flags = job.arguments
    if flags.method != "ladder":
        if flags.positions is not None:
            job.console.tell(f"note: {flags.positions}: {error}")
        return
    if error.edges is None:
        raise GraphFormatError(flags.positions, None, f"{error}; leave out --positions") from error
    degrees = Counter(node for edge in error.edges for node in edge[:2])
    branches = sorted(node for node, degree in degrees.items() if degree > 2)
    cause = (
        f"the graph is not planar: paths between {', '.join(map(repr, branches))} form a "
        f"{'K5' if len(branches) == 5 else 'K3,3'}; without --method ladder any graph will do"
    )
    raise GraphFormatError(graph.file, None, cause) from error


class _ShownCut:
    """Stands in for the structure, which `carry_on` replaces once the graph is not planar.

    Listing a cut takes a pass over the graph, so it is done only when the last one has changed. So
    this also notices when a new edge leaves the side last shown.
    """

    def __init__(
        self,
        structure: Any,
        carry_on: Callable[[Any, NotPlanarError], Any],
        name: str,
        positions: Mapping[str, Any],
    ) -> None:
        self._structure = structure
        self._carry_on = carry_on
        self._name = name
        self._positions = positions
        self._cut: Cut[str] | None = None
        self._changes = 0

    def __getattr__(self, name: str) -> Any:
        return getattr(self._structure, name)

    def add_edge(self, u: str, v: str, weight: Number, *, key: Hashable) -> None:
        try:
            self._structure.add_edge(u, v, weight, key=key)
        except NotPlanarError as error:
            self._replace(error).add_edge(u, v, weight, key=key)
        if self._cut is not None and (u in self._cut.source_side) != (v in self._cut.source_side):
            self._changes += 1

    def remove_edge(self, u: str, v: str, *, key: Hashable) -> None:
        """The job keeps this method, which must not be that of a structure since replaced."""
        self._structure.remove_edge(u, v, key=key)

    def add_edges_from(self, edges: list[Any]) -> None:
        self._insert("add_edges_from", edges)

    def update_node(self, v: str, **sides: Any) -> None:
        self._insert("update_node", v, **sides)

    def _insert(self, update: str, *arguments: Any, **options: Any) -> None:
        try:
            getattr(self._structure, update)(*arguments, **options)
        except NotPlanarError as error:
            getattr(self._replace(error), update)(*arguments, **options)
        self._changes += 1

    def _replace(self, error: NotPlanarError) -> Any:
        self._structure = self._carry_on(self._structure, error)
        self._changes += 1
        return self._structure

    def signal(self) -> tuple[Number, int]:
        return self._structure.value(), self._changes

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
