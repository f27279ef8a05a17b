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

    capacity_range: bounds (low, high) on all positive capacities. By default there are none.

    A capacity of `math.inf` is unlimited. Zones count as ordinary nodes.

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
        """`cut().value`, or `math.inf` with fewer than two nodes."""
        return self._scaled.gateway.value(self)  # type: ignore[no-any-return]

    def cut(self) -> Cut[Node] | None:
        """A cut of that value, or None with fewer than two nodes. It takes linear time."""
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
