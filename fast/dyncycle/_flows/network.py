"""What `PlanarMinCut` and `PlanarMaxFlow` share: options, capacities, cuts and ladders."""

from collections.abc import Hashable, Iterator, Sequence
from fractions import Fraction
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
from .._numbers import Exact
from .._structure import planar_engines as _planar_engines
from .._structure.base import require_method
from .._structure.rungs import parse_epsilon, parse_range
from .heights import Heights
from .plane_structure import PlaneStructure


class Network(PlaneStructure[Node]):
    _NO_NEGATIVES = "a capacity cannot be negative"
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

    def _batch_data(self, graph: Any, weight: str | None) -> GraphData[Node]:
        warn_of_other_column(graph, weight)
        return super()._batch_data(graph, weight)

    def _start(self) -> None:
        self._kind_before = self._core.scale.kind
        if self._range is not None:
            store = self._core.store
            for edge in store.graph.edge_ids():
                source, target, value, _ = store.row(edge)
                self._require_in_range(source, target, self._core.scale.fraction(value))
        super()._start()

    def _open_express(self) -> None:
        super()._open_express()
        if self._range is not None:
            self._core.express.is_open = False

    def _put(
        self,
        source: Node,
        target: Node,
        key: Hashable,
        weight: Exact,
        wish: tuple[int, int] | None = None,
    ) -> None:
        if self._range is not None:
            self._require_in_range(source, target, Fraction(weight[0], weight[1]))
        super()._put(source, target, key, weight, wish)

    def _require_in_range(self, source: Node, target: Node, capacity: Fraction) -> None:
        if (
            self._range is not None
            and capacity
            and not self._range[0] <= capacity <= self._range[1]
        ):
            raise InputError(
                f"the capacity {capacity} of the edge from {source!r} to {target!r} lies outside "
                f"capacity_range={self._given['capacity_range']}; widen it, or leave it out"
            )

    def _make_room(self, weights: Sequence[Exact]) -> None:
        self._kind_before = self._core.scale.kind
        super()._make_room(weights)

    def _roll_back(self, start: int) -> None:
        super()._roll_back(start)
        # A refused Fraction must leave no flow behind that an int result cannot express.
        if self._core.scale.kind != self._kind_before:
            self._core.store.detach()

    def _cut(self, side: list[int]) -> Cut[Node]:
        store, number = self._core.store, self._core.scale.number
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
        core = self._core
        low = None if self._range is None else self._range[0]
        while True:
            ladder = self._ready()
            # A height is a sum of capacities, and a rung takes sums of multiples of its height.
            most = core.limit(core.kernel)
            if most is not None:
                factor = _planar_engines.HEADROOM if self._oracle == "planar" else 1
                most = most * core.headroom // (factor * max(ladder.most_turn, 1))
            if Heights(self._epsilon, core.scale, low).bracket(ladder, most):
                return ladder
            core.raise_headroom(core.headroom << 8)

    def _rung_states(self, plane: PlaneState) -> Iterator[State]:
        """Each rung as it stands."""
        ladder = self._ready()
        turns = ladder.turns()
        for rung in ladder.rungs:
            graph = state_of(rung.graph)
            yield RungState(plane, turns, rung.height, graph)
            yield from _planar_engines.edge_threshold_states(self._core, graph, rung.engine, False)

    def _ladder_states(self) -> Iterator[State]:
        ladder = self._climb()
        yield from self._rung_states(self._plane_state())
        silent = [rung.height for rung in ladder.rungs if not rung.engine.state()["queue"]]
        yield BracketState(ladder.floor, ladder.ceiling, self._epsilon, silent)


def state_of(graph: Graph, kind: type[GraphState] = GraphState) -> GraphState:
    """A snapshot of a graph that an engine has derived."""
    return kind(True, graph.node_slots(), {edge: graph.edge(edge) for edge in graph.edge_ids()})
