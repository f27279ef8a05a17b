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

    source, sink: two different nodes. By default, those that the graph's file names. They are added
        if the graph lacks them, and cannot be removed. If a graph with nodes lacks one, a
        `UserWarning` names a near match; if that is meant, start from no graph.
    sources, sinks: collections of nodes, either in place of one. The value is the total from all
        sources to all sinks.
    capacity_range, weight: as in `MinCut`, which also says what a capacity may be.

    A flow may start or end at a zone of the graph's file, and passes through none. So the edges at
    a zone that is neither a source nor a sink carry nothing, and are left out of a cut.

    Cost: the first answer is O(n²√m), by push–relabel. An update is O(1), with no repair, if it
        adds capacity off the cut, or takes away capacity that the flow does not use. Any other and
        the next query make local searches, which at worst come to about 1.5 times a first answer.
        Memory is O(n + m).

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
        """The value of `flow()`, or `math.inf` if unlimited edges lead from a source to a sink.

        Cost: the repair, then O(1).
        """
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
