"""What `MaxFlow` and `PlanarMaxFlow` share: terminals, zones, and the answers to queries."""

import math
from collections.abc import Hashable, Iterator
from dataclasses import replace
from fractions import Fraction
from typing import Any, Protocol, cast

from dyncycle_spec import Cut, InputError, Node, Number
from dyncycle_spec._checks import CutState, FlowRepairState, FlowState, GraphState, State

from .._inputs.objects import require_hashable
from .._kernel.flows.links import Roles
from .._kernel.flows.repair import Repair
from .network import LinkEngineType, Network, state_of
from .terminals import require_apart, warn_of_strangers

HEADROOM = 4
"""A guided search multiplies the residual capacity of a whole link by up to 256."""


class Solution(Protocol):
    def source_side(self) -> list[int]: ...

    def dart_flows(self) -> list[int]:
        """With no cycle."""


class _RepairEngine(Protocol):
    repair: Repair


class FlowMethod:
    """How to ask an engine that keeps a `Repair`, as both default ones do."""

    epsilon = Fraction(0)

    def value(self, network: "FlowNetwork[Any, Any]") -> Number:
        return network._scaled.gateway.value(network)  # type: ignore[no-any-return]

    def solve(self, network: "FlowNetwork[Any, Any]") -> tuple[Solution, int, int]:
        """With the value of its flow, and that of its cut."""
        repair = cast(_RepairEngine, network._ready()).repair
        value = repair.value()
        return repair, value, value

    def states(self, network: "FlowNetwork[Any, Any]") -> Iterator[State]:
        repair = cast(_RepairEngine, network._ready()).repair
        if repair.is_solved:
            yield FlowRepairState(state_of(repair.links.darts), **repair.state())


class FlowNetwork(Network[Node, LinkEngineType]):
    """The engine sees all sources as one node and all sinks as another, which are its `_ends`.

    A zone that is no terminal is closed. One that is needs no care: a flow with no cycle enters no
    source and leaves no sink.
    """

    _method = FlowMethod()

    def value(self) -> Number:
        """The value of `flow()`, or `math.inf` if unlimited edges lead from source to sink.

        Cost: the repair, then O(1).
        """
        return self._method.value(self)

    def flow(self, *, exact: bool = False) -> dict[tuple[Node, Node, Hashable], Number]:
        """A new dict of every edge's flow, by `(source, target, key)`.

        The flow has no cycle, and none enters a source or leaves a sink. An undirected edge is
        there both ways, and at most one of the two is positive. An infinite flow is `math.inf`
        along one unlimited path, and 0 elsewhere. Floats are rounded one by one, so they may not
        add up; `exact` gives Fractions that do.

        Cost: the repair, O(n + m), and the length of each cycle that repairs have left in the flow.
            A ladder takes a few searches in place of the last.
        """
        with self._query():
            solution, value, _ = self._method.solve(self)
            flows = self._unlimited_path() if self._is_infinite(value) else self._shares(solution)
            store, number, result = self._store, self._scale.number, {}
            for edge, flow in flows.items():
                u, v, _, key = store.row(edge)
                result[u, v, key] = number(max(flow, 0), exact)
                if not self._is_directed:
                    result[v, u, key] = number(max(-flow, 0), exact)
            return result

    def cut(self) -> Cut[Node]:
        """The minimum `Cut` with the smallest source side. A ladder's is within 1 + ε of `value()`.

        With an infinite flow all cuts are infinite, and this one has just the sources on its side.

        Cost: the repair, and O(n + m).
        """
        with self._query():
            solution, value, _ = self._method.solve(self)
            # With an infinite flow all cuts are equal.
            return self._cut(self._groups[0] if self._is_infinite(value) else self._side(solution))

    def remove_node(self, v: Node) -> None:
        """Remove the node v with its edges.

        Raises `NotFoundError` if it is absent, and `InputError` if it is a source or a sink.

        Cost: one update for each of its edges.
        """
        require_hashable(v)
        if v in self._terminals:
            raise InputError(f"{v!r} is an end of the flow and must stay; remove its edges instead")
        super().remove_node(v)

    def _set_terminals(self, sources: list[Node], sinks: list[Node]) -> None:
        require_apart(sources, sinks)
        self._sources, self._sinks = sources, sinks
        self._terminals = frozenset(sources + sinks)

    def _start(self) -> None:
        store = self._store
        warn_of_strangers("source", self._sources, store.node_ids)
        warn_of_strangers("sink", self._sinks, store.node_ids)
        ids = store.node_ids
        self._groups = [
            [ids[name] if name in ids else store.place_node(name) for name in names]
            for names in (self._sources, self._sinks)
        ]
        self._ends = self._groups[0][0], self._groups[1][0]
        self._closed = frozenset(self._zones) - self._terminals
        super()._start()

    def _roles(self) -> Roles:
        return self._own(Roles)(self._store.node_names, self._closed, self._groups)

    def _is_infinite(self, value: int) -> bool:
        return self._scale.number(value) is math.inf

    def _side(self, solution: Solution) -> list[int]:
        return solution.source_side() + self._groups[0][1:]

    def _shares(self, solution: Solution) -> dict[int, int]:
        return self._ready().share_out(solution.dart_flows())

    def _unlimited_path(self) -> dict[int, int]:
        """As a flow by edge. Every cut is infinite, so there is such a path."""
        graph, unlimited, names = self._graph, self._scale.unlimited, self._store.node_names
        entries: dict[int, int | None] = dict.fromkeys(self._groups[0])
        queue, sinks = list(entries), set(self._groups[1])
        for node in queue:
            if node in sinks:
                break
            for edge in graph.edges_at(node, True):
                other = graph.opposite(edge, node)
                is_open = graph.edge(edge)[2] == unlimited and names[other] not in self._closed
                if is_open and other not in entries:
                    entries[other] = edge
                    queue.append(other)
        flows = dict.fromkeys(graph.edge_ids(), 0)
        while (entry := entries[node]) is not None:
            flows[entry] = unlimited if graph.edge(entry)[1] == node else -unlimited
            node = graph.opposite(entry, node)
        return flows

    def _graph_state(self) -> GraphState:
        """The edges at closed nodes are shown with no capacity."""
        state, ids = super()._graph_state(), self._store.node_ids
        closed = {ids[name] for name in self._closed if name in ids}
        edges = {
            edge: (tail, head, 0 if tail in closed or head in closed else capacity)
            for edge, (tail, head, capacity) in state.edges.items()
        }
        return replace(state, edges=edges)

    def _snapshots(self) -> Iterator[State]:
        yield from super()._snapshots()
        yield from self._method.states(self)
        solution, value, capacity = self._method.solve(self)
        cut = CutState(self._graph_state(), self._node_numbers(), self._side(solution), capacity)
        sources, sinks = self._groups
        yield FlowState(cut, sources, sinks, self._shares(solution), value, self._method.epsilon)
