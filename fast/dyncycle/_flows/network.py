"""What `PlanarMinCut` and `PlanarMaxFlow` share: options, capacities, cuts and ladders."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

from dyncycle_spec import Cut, Edge, InputError, Node
from dyncycle_spec._checks import BracketState, GraphState, PlaneState, RungState, State

from .._inputs.file_warnings import warn_of_other_column
from .._inputs.graph_data import GraphData
from .._kernel.distances.distance_oracle import SearchOracle
from .._kernel.distances.planar_oracle.oracle import PlanarOracle
from .._kernel.distances.planar_oracle.tuning import Tuning
from .._kernel.graph.graph import Graph
from .._kernel.graph.host import Rules
from .._numbers import CapacityScale, Scale
from .._structure import planar_engines as _planar_engines
from .._structure.rungs import parse_epsilon, parse_range
from .._structure.static import require_method
from .heights import Heights
from .plane_structure import PlaneStructure


class Network(PlaneStructure[Node]):
    _DEFAULT_WEIGHT = "capacity"

    def _set_options(self, epsilon: Any, method: str, capacity_range: Any, oracle: str) -> None:
        require_method(method, ("auto", "ladder"))
        if oracle not in ("planar", "search"):
            raise InputError(f"oracle must be 'planar' or 'search', not {oracle!r}")
        self._given: dict[str, Any] = {
            "epsilon": epsilon,
            "method": method,
            "capacity_range": capacity_range,
        }
        if oracle != "planar":
            self._given["oracle"] = oracle
        self._oracle = oracle
        self._is_ladder = method == "ladder"
        self._epsilon = parse_epsilon(epsilon)
        if self._is_ladder and self._epsilon == 0:
            raise InputError("method='ladder' approximates, so it needs an epsilon above 0")
        self._range = None
        if capacity_range is not None:
            self._range = parse_range(capacity_range, "capacity_range")
            # Copies are built from what was given, and the caller may go on to change a list.
            self._given["capacity_range"] = capacity_range[:]

    def _options(self) -> dict[str, Any]:
        return {**self._given, **super()._options()}

    def _read_batch(self, edges: Any) -> GraphData[Node]:
        warn_of_other_column(edges, self._weight)
        return super()._read_batch(edges)

    def _new_scale(self, resolution: Any) -> Scale:
        return CapacityScale(resolution, self._epsilon)

    def _rules(self) -> Rules:
        return Rules(self._checks, vets=self._range is not None)

    def _vet(self, source: Node, target: Node, value: int) -> None:
        capacity = math.inf if value == self._scale.unlimited else self._scale.fraction(value)
        if self._range and value and not self._range[0] <= capacity <= self._range[1]:
            raise InputError(
                f"the capacity {capacity} of the edge from {source!r} to {target!r} lies outside "
                f"capacity_range={self._given['capacity_range']}; widen it, or leave it out"
            )

    def _narrowed(self) -> None:
        """A refused Fraction must leave no flow behind that an int result cannot express."""
        self._discard_engine()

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

    def _oracle_maker(self) -> Any:
        if self._oracle == "search":
            return self._own(SearchOracle)
        return partial(self._own(PlanarOracle), tuning=self._own(Tuning)(**_planar_engines.TUNING))

    def _climb(self) -> Any:
        """The ladder, with `floor` silent and a cut known that is below the next height."""
        scaled = self._scaled
        low = None if self._range is None else self._range[0]
        while True:
            ladder = self._ready()
            # A height is a sum of capacities, and a rung takes sums of multiples of its height.
            most = scaled.limit(scaled.kernel)
            if most is not None:
                factor = _planar_engines.HEADROOM if self._oracle == "planar" else 1
                most = most * scaled.headroom // (factor * max(ladder.most_turn, 1))
            if Heights(self._epsilon, scaled.scale, low).bracket(ladder, most):
                return ladder
            scaled.raise_headroom(scaled.headroom << 8)

    def _rung_states(self, plane: PlaneState) -> Iterator[State]:
        """Each rung as it stands."""
        ladder = self._ready()
        turns = ladder.turns()
        for rung in ladder.rungs:
            graph = state_of(rung.graph)
            yield RungState(plane, turns, rung.height, graph)
            yield from _planar_engines.edge_threshold_states(
                self._scaled, graph, rung.engine, False
            )

    def _ladder_states(self) -> Iterator[State]:
        ladder = self._climb()
        yield from self._rung_states(self._plane_state())
        silent = [rung.height for rung in ladder.rungs if not rung.engine.state()["queue"]]
        yield BracketState(ladder.floor, ladder.ceiling, self._epsilon, silent)


def state_of(graph: Graph, kind: type[GraphState] = GraphState) -> GraphState:
    """A snapshot of a graph that an engine has derived."""
    return kind(True, graph.node_slots(), {edge: graph.edge(edge) for edge in graph.edge_ids()})
