"""What all cuts and flows share: capacities, and the cut that a set of nodes stands for."""

import math
from collections.abc import Iterator
from fractions import Fraction
from typing import Any, TypeVar

from dyncycle_spec import Cut, Edge, InputError, Node
from dyncycle_spec._checks import GraphState, State

from .._inputs.file_warnings import warn_of_other_column
from .._inputs.graph_data import GraphData
from .._kernel.flows.link_engine import LinkEngine
from .._kernel.flows.links import Links, Roles
from .._kernel.flows.network_gateway import NetworkGateway
from .._kernel.graph.graph import Graph
from .._kernel.graph.host import Rules
from .._numbers import CapacityScale, Scale
from .._structure.graph_like import GraphLike, WeightSource
from .._structure.rungs import parse_range
from .._structure.structure import Structure

LinkEngineType = TypeVar("LinkEngineType", bound=LinkEngine)


class Network(Structure[Node, LinkEngineType]):
    _DEFAULT_WEIGHT = "capacity"
    _epsilon = Fraction(0)
    """An answer may be off by a factor 1 + ε."""

    def __init__(
        self,
        graph: GraphLike[Node],
        capacity_range: Any,
        weight: WeightSource,
        resolution: Any,
        check: bool,
        headroom: int,
        gateway: type[NetworkGateway],
    ) -> None:
        self._range = self._given_range = None
        if capacity_range is not None:
            self._range = parse_range(capacity_range, "capacity_range")
            # Copies are built from what was given, and the caller may go on to change a list.
            self._given_range = capacity_range[:]
        warn_of_other_column(graph, weight)
        super().__init__(graph, weight, resolution, check, headroom=headroom, gateway=gateway)

    def _options(self) -> dict[str, Any]:
        return {"capacity_range": self._given_range, **super()._options()}

    def _read_batch(self, edges: Any, time: str | None = None) -> GraphData[Node]:
        warn_of_other_column(edges, self._weight)
        return super()._read_batch(edges, time)

    def _new_scale(self, resolution: Any) -> Scale:
        return CapacityScale(resolution, self._epsilon)

    def _rules(self) -> Rules:
        return Rules(self._checks, vets=self._range is not None)

    def _vet(self, source: Node, target: Node, value: int) -> None:
        is_unlimited = value == self._scale.unlimited
        capacity = math.inf if is_unlimited else self._scale.fraction(value)
        if self._range and value and not self._range[0] <= capacity <= self._range[1]:
            raise InputError(
                f"the capacity {capacity} of the edge from {source!r} to {target!r} lies outside "
                f"capacity_range={self._given_range}; "
                f"{'leave it out' if is_unlimited else 'widen it, or leave it out'}"
            )

    def _narrowed(self) -> None:
        """A refused Fraction must leave no flow behind that an int result cannot express."""
        self._discard_engine()

    def _roles(self) -> Roles:
        return self._own(Roles)(self._store.node_names, frozenset(), [])

    def _new_links(self) -> Links:
        return self._own(Links)(self._graph, self._counters, self._roles())

    def _cut(self, side: list[int]) -> Cut[Node]:
        store, number = self._store, self._scale.number
        edges, total = [], 0
        for edge, inside in self._ready().edges_leaving(side):
            u, v, capacity, key = store.row(edge)
            if store.graph.edge(edge)[0] != inside:
                u, v = v, u
            edges.append(Edge(u, v, number(capacity), key))
            total += capacity
        names = store.node_names
        return Cut({names[node] for node in side}, edges, number(total))

    def _snapshots(self) -> Iterator[State]:
        """Each class adds its own, after those of its bases."""
        yield from ()

    def _node_numbers(self) -> list[int]:
        return list(self._store.node_ids.values())


def state_of(graph: Graph, kind: type[GraphState] = GraphState) -> GraphState:
    """A snapshot of a graph that an engine has derived."""
    return kind(True, graph.node_slots(), {edge: graph.edge(edge) for edge in graph.edge_ids()})
