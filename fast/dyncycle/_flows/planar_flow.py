"""The maximum flow of a planar graph."""

from collections.abc import Hashable, Iterator
from fractions import Fraction
from typing import Any, Literal

from dyncycle_spec import Cut, InputError, Node, Number
from dyncycle_spec._checks import CutState, FlowRepairState, FlowState, RouteState, State

from .._inputs.file_warnings import warn_of_number_for_name, warn_of_other_column
from .._inputs.graph_data import GraphData
from .._inputs.objects import require_hashable
from .._kernel.flows.embedding.engine import PlaneEngine
from .._kernel.flows.embedding.plane import Plane
from .._kernel.flows.planar.ladder import FlowLadder
from .._kernel.flows.planar.max_flow import MaxFlow
from .._structure.graph_like import GraphLike, Weight
from .network import Network, state_of

_HEADROOM = 4
"""A guided search multiplies the residual capacity of a whole link by up to 256."""


class PlanarMaxFlow(Network[Node]):
    """Keeps a maximum flow from `source` to `sink`, and a cut that proves it so.

    source, sink: two nodes, which are added if the graph lacks them and cannot be removed.
        By default, those that the graph's file names.
    epsilon: allow an answer as low as the greatest divided by 1 + ε. "auto" is exact regardless.
    method: "auto" is the fastest. "ladder" is the paper's t:planar-flow-intro, and needs `epsilon`.

    The other options are those of `PlanarMinCut`.

    >>> g = PlanarMaxFlow([("s", "a", 3), ("a", "t", 2), ("s", "t", 1)], source="s", sink="t")
    >>> g.value(), g.flow()["s", "a", 0]
    (3, 2)
    >>> g.add_edge("a", "t", 7)
    >>> g.value(), g.cut().source_side
    (4, {'s'})
    """

    def __init__(
        self,
        graph: GraphLike[Node] = None,
        *,
        source: Node | None = None,
        sink: Node | None = None,
        positions: Any = None,
        embedding: Any = None,
        epsilon: Weight = 0,
        method: Literal["auto", "ladder"] = "auto",
        capacity_range: tuple[Weight, Weight] | None = None,
        oracle: Literal["planar", "search"] = "planar",
        weight: str | None = "capacity",
        resolution: Weight | None = None,
        check: bool = False,
    ) -> None:
        self._set_options(epsilon, method, capacity_range, oracle)
        for role, node in (("source", source), ("sink", sink)):
            if node is None and isinstance(graph, GraphData):
                node = getattr(graph, role, None)
            if node is None:
                raise InputError(f"a flow needs a {role}; name it with {role}=")
            require_hashable(node)
            warn_of_number_for_name(graph, role, [node])
            self._given[role] = node
        self._terminals = self._given["source"], self._given["sink"]
        if len(set(self._terminals)) < 2:
            raise InputError(f"the source and the sink must differ, but both are {node!r}")
        warn_of_other_column(graph, weight)
        super().__init__(graph, positions, embedding, weight, resolution, check, _HEADROOM)

    def value(self) -> Number:
        """The value of `flow()`."""
        with self._query() as engine:
            value = self._climb().floor if self._is_ladder else engine.value()
            return self._scale.number(value)

    def flow(self, *, exact: bool = False) -> dict[tuple[Node, Node, Hashable], Number]:
        """Each edge's flow, by `(source, target, key)`. An undirected edge is there both ways.

        Floats are rounded one by one, so they may not add up. `exact` gives Fractions instead.
        """
        with self._query():
            flows, result = self._edge_flows(), {}
            store, number = self._store, self._scale.number
            for edge, flow in flows.items():
                u, v, _, key = store.row(edge)
                result[u, v, key] = number(max(flow, 0), exact)
                if not self._is_directed:
                    result[v, u, key] = number(max(-flow, 0), exact)
            return result

    def cut(self) -> Cut[Node]:
        """The minimum cut with the smallest source side. A ladder's is within 1 + ε."""
        with self._query():
            return self._cut(self._solved().source_side())

    def remove_node(self, v: Node) -> None:
        """Remove the node with its edges. The source and the sink cannot be removed."""
        require_hashable(v)
        if v in set(self._terminals):
            raise InputError(f"{v!r} is an end of the flow and must stay; remove its edges instead")
        super().remove_node(v)

    def _start(self) -> None:
        store = self._store
        for name in self._terminals:
            if name not in store.node_ids:
                store.place_node(name)
        self._ends = store.node_ids[self._terminals[0]], store.node_ids[self._terminals[1]]
        super()._start()

    def _engine_on(self, plane: Plane) -> PlaneEngine:
        graph, counters = self._graph, self._counters
        if self._is_ladder:
            return self._own(FlowLadder)(graph, counters, plane, self._oracle_maker(), *self._ends)
        return self._own(MaxFlow)(graph, counters, plane, *self._ends)

    def _solved(self) -> Any:
        if self._is_ladder:
            return self._climb()
        self._ready().value()
        return self._ready()

    def _edge_flows(self) -> dict[int, int]:
        engine = self._solved()
        flows: dict[int, int] = engine.share_out(engine.dart_flows())
        return flows

    def _snapshots(self) -> Iterator[State]:
        plane, engine = self._plane_state(), self._ready()
        yield plane
        if self._is_ladder:
            if engine.is_open():
                yield RouteState(plane, engine.turns(), *self._ends)
            yield from self._ladder_states()
            # Climbing may have changed the kernel and the scale.
            plane, engine = self._plane_state(), self._ready()
            value, capacity, epsilon = engine.floor, engine.ceiling, self._epsilon
        else:
            if engine.is_solved:
                darts = state_of(engine.plane.darts)
                flows = dict(enumerate(engine.dart_flows()))
                yield FlowRepairState(darts, *self._ends, flows, **engine.state())
            value = capacity = engine.value()
            epsilon = Fraction(0)
        flows = engine.share_out(engine.dart_flows())
        cut = CutState(plane.graph, plane.nodes, engine.source_side(), capacity)
        yield FlowState(cut, *self._ends, flows, value, epsilon)
