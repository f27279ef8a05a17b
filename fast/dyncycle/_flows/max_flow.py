"""The maximum flow of any graph."""

from collections.abc import Iterable
from typing import Any

from dyncycle_spec import Node, Number

from .._kernel.flows.general import max_flow
from .._kernel.flows.network_gateway import GeneralGateway
from .._structure.graph_like import GraphLike, Weight, WeightSource
from .flow_network import HEADROOM, FlowNetwork
from .terminals import named_ends


class MaxFlow(FlowNetwork[Node, max_flow.MaxFlow]):
    """Keeps a maximum flow from the sources to the sinks, and a cut that proves it so.

    source, sink: two nodes. By default, those that the graph's file names.
    sources, sinks: collections of nodes, either in place of one. All of them are added if the graph
        lacks them, and cannot be removed.
    capacity_range: bounds (low, high) on all positive capacities. By default there are none.

    A capacity of `math.inf` is unlimited. No flow passes through a zone of the graph's file.

    >>> g = MaxFlow([("s", "a", 3), ("r", "a", 4), ("a", "t", 5)], sources=["r", "s"], sink="t")
    >>> g.value(), g.cut().edges
    (5, [Edge(source='a', target='t', weight=5, key=0)])
    >>> g.add_edge("a", "t", float("inf"))
    >>> g.value(), g.flow()["s", "a", 0]
    (7, 3)
    """

    def __init__(
        self,
        graph: GraphLike[Node] = None,
        *,
        source: Node | None = None,
        sink: Node | None = None,
        sources: Iterable[Node] | None = None,
        sinks: Iterable[Node] | None = None,
        capacity_range: tuple[Weight, Weight] | None = None,
        weight: WeightSource = "capacity",
        resolution: Weight | None = None,
        check: bool = False,
    ) -> None:
        self._set_terminals(
            named_ends(graph, "source", source, sources), named_ends(graph, "sink", sink, sinks)
        )
        super().__init__(graph, capacity_range, weight, resolution, check, HEADROOM, GeneralGateway)

    def value(self) -> Number:
        """The value of `flow()`, or `math.inf` if unlimited edges lead from a source to a sink."""
        return self._scaled.gateway.value(self)  # type: ignore[no-any-return]

    def _options(self) -> dict[str, Any]:
        ends: dict[str, Any] = {}
        for role, nodes in (("source", self._sources), ("sink", self._sinks)):
            is_one = len(nodes) == 1 and nodes[0] is not None
            ends |= {role: nodes[0]} if is_one else {f"{role}s": list(nodes)}
        return ends | super()._options()

    def _new_engine(self) -> max_flow.MaxFlow:
        links = self._new_links()
        return self._own(max_flow.MaxFlow)(self._graph, self._counters, links, *self._ends)
