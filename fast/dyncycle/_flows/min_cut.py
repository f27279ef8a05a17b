"""The minimum cut of any graph."""

from collections.abc import Iterator

from dyncycle_spec import Cut, Node, Number
from dyncycle_spec._checks import ClaimsState, CutState, State

from .._kernel.flows.general import min_cut
from .._kernel.flows.network_gateway import GeneralGateway
from .._structure.graph_like import GraphLike, Weight, WeightSource
from .network import Network


class MinCut(Network[Node, min_cut.MinCut]):
    """Keeps the least total capacity of the edges that leave a proper, non-empty set of nodes.

    capacity_range: `(low, high)`. A positive capacity outside it, once `resolution` has rounded it
        up, raises `InputError`. By default any capacity goes.
    weight: the attribute or column of the capacities. An edge of a networkx graph without
        "capacity", among edges that have it, is unlimited. For a file, choose them with
        `read_graph(path, weight="capacity")`: the times of TNTP or the costs of DIMACS get a
        `UserWarning` unless they are named here.

    A capacity is at least 0, and `math.inf` is unlimited. An undirected edge has its capacity in
    both directions. Zones count as ordinary nodes.

    Cost: the first answer takes 2n maximum flows, most of them local. An update is O(1), with no
        repair, if it adds capacity off the cut. Any other and its repair are mostly one local flow,
        with no better bound than a first answer. Memory is O(n + m).

    >>> g = MinCut([(u, v, u + v) for u in range(5) for v in range(5) if u != v])
    >>> g.value()
    10
    >>> g.remove_edge(0, 4)
    >>> g.value(), g.cut().source_side
    (6, {0})
    """

    def __init__(
        self,
        graph: GraphLike[Node] = None,
        *,
        capacity_range: tuple[Weight, Weight] | None = None,
        weight: WeightSource = "capacity",
        resolution: Weight | None = None,
        check: bool = False,
    ) -> None:
        super().__init__(graph, capacity_range, weight, resolution, check, 1, GeneralGateway)

    def value(self) -> Number:
        """`cut().value`: 0 unless the graph is strongly connected, `math.inf` below two nodes.

        Cost: the repair, then O(1).
        """
        return self._scaled.gateway.value(self)  # type: ignore[no-any-return]

    def cut(self) -> Cut[Node] | None:
        """A minimum `Cut`, or None with fewer than two nodes.

        Cost: the repair, and O(n + m).
        """
        with self._query() as engine:
            return None if engine.links.nodes < 2 else self._cut(engine.source_side())

    def _new_engine(self) -> min_cut.MinCut:
        return self._own(min_cut.MinCut)(self._graph, self._counters, self._new_links())

    def _snapshots(self) -> Iterator[State]:
        """The claims with their tests put off, then with them done."""
        graph, engine = self._graph_state(), self._ready()
        if engine.links.nodes < 2:
            return
        if engine.is_ranked:
            yield ClaimsState(graph, None, **engine.state())
        value = engine.value()
        yield CutState(graph, self._node_numbers(), engine.source_side(), value)
        yield ClaimsState(graph, value, **engine.state())
