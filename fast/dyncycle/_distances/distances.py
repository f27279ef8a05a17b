"""Distances between any two nodes of a changing graph."""

from collections.abc import Iterable, Iterator
from typing import NoReturn

from dyncycle_spec import Edge, Node, Number
from dyncycle_spec._checks import ShortcutsState, State

from .._kernel.distances.any_pair import AnyPair
from .._kernel.distances.distance_gateway import DistanceGateway
from .._kernel.search.witness import Witness
from .._structure.graph_like import GraphLike, Weight, WeightSource
from .._structure.snapshots import repair_states
from .._structure.structure import Structure
from .pair_book import no_distances, parse_nodes


class Distances(Structure[Node, AnyPair]):
    """Exact distances and shortest paths between any nodes. Weights may be negative.

    A path may begin or end at a zone of the graph's file, and passes through none. A query raises
    `NotFoundError` for a name that is not a node, and `NegativeCycleError` while the graph has a
    negative cycle anywhere. Updates go on through that.

    Cost: an update only notes the change. A query is O((n + m) log n) amortized, as for one search.
        On roads and other graphs with small separators, a contraction hierarchy answers in place of
        the search, by a climb of O(h²) in a tree of height h. Its repair is local after a new
        weight or a removal, and a new contraction after a new node or a new road. The class chooses
        by counted work. Negative weights add the cost of `NegativeCycle`. Memory is O(n + m).

    >>> g = Distances([("a", "b", 4), ("b", "c", -1), ("a", "c", 5)])
    >>> g.distance("a", "c"), g.distance("c", "a")
    (3, inf)
    >>> g.remove_edge("b", "c")
    >>> g.table(["a", "b"], ["b", "c"])
    [[4, 5], [0, inf]]
    """

    _SPLITS_ZONES = True

    def __init__(
        self,
        graph: GraphLike[Node] = None,
        *,
        weight: WeightSource = "weight",
        resolution: Weight | None = None,
        check: bool = False,
    ) -> None:
        super().__init__(graph, weight, resolution, check, gateway=DistanceGateway)

    def distance(self, s: Node, t: Node) -> Number:
        """The least weight of a path from s to t: 0 if they are equal, `math.inf` if there is none.

        Cost: the repair, and one climb or one search from both ends.
        """
        return self._scaled.gateway.distance(self, s, t)  # type: ignore[no-any-return]

    def path(self, s: Node, t: Node) -> list[Edge[Node]] | None:
        """The `Edge`s of a simple shortest path from s to t, or None. From s to s it is `[]`.

        Cost: as for `distance`, and unpacking the path's edges.
        """
        with self._query():
            edges = self._scaled.gateway.path(self, s, t)
            return None if edges is None else self._walk(self._node_id(s), edges)

    def table(self, sources: Iterable[Node], targets: Iterable[Node]) -> list[list[Number]]:
        """A row for each of `sources`, with its distance to each of `targets`. Nodes may repeat.

        A lone string raises `InputTypeError`, since it would be read as one node a letter.

        Cost: the repair, one search or one sweep of the hierarchy for each node of the shorter
            list, and O(1) for each cell.
        """
        rows, columns = parse_nodes(sources, "sources"), parse_nodes(targets, "targets")
        with self._query():
            return self._scaled.gateway.table(self, rows, columns)  # type: ignore[no-any-return]

    def _refuse_negative_cycle(self, witness: Witness) -> NoReturn:
        raise no_distances(self._cycle(witness))

    def _new_engine(self) -> AnyPair:
        return self._own(AnyPair)(self._graph, self._counters)

    def _snapshots(self) -> Iterator[State]:
        engine, graph = self._ready(), self._graph_state()
        yield from repair_states(graph, engine.pricing)
        if not engine.answer().intact and engine.hierarchy.exists and engine.hierarchy.refresh():
            yield ShortcutsState(graph, **engine.hierarchy.state())
