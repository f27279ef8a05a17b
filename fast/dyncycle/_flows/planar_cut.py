"""The minimum cut of a planar graph."""

from collections.abc import Iterator
from typing import Any, Literal

from dyncycle_spec import Cut, Node, Number
from dyncycle_spec._checks import CutState, State

from .._kernel.flows.embedding.engine import PlaneEngine
from .._kernel.flows.embedding.plane import Plane
from .._structure.graph_like import GraphLike, Weight, WeightSource
from .planar_methods import CutMethod, DualCutMethod, LadderCutMethod
from .plane_structure import PlaneStructure


class PlanarMinCut(PlaneStructure[Node]):
    """`MinCut` for a graph that stays planar, by cycles of its dual.

    positions: each node's (x, y), for a drawing with straight edges that do not cross.
    embedding: a networkx `PlanarEmbedding`, or each node's neighbours in clockwise order.
        Given neither, an embedding is found.
    epsilon: allow an answer of up to 1 + ε times the least. The default is exact.
    method: "auto" is the fastest. "ladder" is the paper's t:min-cut, and needs `epsilon`.
    capacity_range: bounds (low, high) on all positive capacities. By default there are none.
    oracle: how a ladder finds distances: by the "planar" oracle, or by plain "search".

    >>> g = PlanarMinCut([("a", "b", 3), ("b", "c", 4), ("c", "a", 5)])
    >>> g.value()
    3
    >>> g.add_edge("a", "c", 2)
    >>> g.value(), g.cut().edges
    (3, [Edge(source='a', target='b', weight=3, key=0)])
    """

    def __init__(
        self,
        graph: GraphLike[Node] = None,
        *,
        positions: Any = None,
        embedding: Any = None,
        epsilon: Weight = 0,
        method: Literal["auto", "ladder"] = "auto",
        capacity_range: tuple[Weight, Weight] | None = None,
        oracle: Literal["planar", "search"] = "planar",
        weight: WeightSource = "capacity",
        resolution: Weight | None = None,
        check: bool = False,
    ) -> None:
        self._set_options(positions, embedding, epsilon, method, oracle)
        self._method: CutMethod = (
            LadderCutMethod(self._epsilon, oracle)
            if method == "ladder"
            else DualCutMethod(self._epsilon)
        )
        super().__init__(graph, capacity_range, weight, resolution, check, self._method.headroom)

    def value(self) -> Number:
        """`cut().value`, or `math.inf` with fewer than two nodes."""
        return self._method.value(self)

    def cut(self) -> Cut[Node] | None:
        """A cut of that value, or None with fewer than two nodes. It takes linear time."""
        with self._query() as engine:
            return None if engine.plane.nodes < 2 else self._cut(self._answer()[0])

    def _answer(self) -> tuple[list[int], int]:
        """A side and its value."""
        engine, value = self._method.solve(self)
        if engine.plane.components > 1:
            return engine.enclosed(min(self._node_numbers()), []), 0
        crossed = engine.crossed()
        return engine.enclosed(engine.plane.tail(crossed[0]), crossed), value

    def _engine_on(self, plane: Plane) -> PlaneEngine:
        return self._method.new_engine(self, plane)

    def _snapshots(self) -> Iterator[State]:
        yield from super()._snapshots()
        yield from self._method.states(self)
        if self._ready().plane.nodes > 1:
            side, value = self._answer()
            yield CutState(self._graph_state(), self._node_numbers(), side, value)
