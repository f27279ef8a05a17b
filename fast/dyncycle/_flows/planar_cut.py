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

    positions: `{node: (x, y)}`, or a list or an array for the nodes 0, 1, 2, …, of a drawing with
        straight edges. It must cover every node that has an edge, and may name nodes yet to come.
    embedding: in its place, a networkx `PlanarEmbedding` or `{node: neighbours, clockwise}`. It may
        list edges that the graph lacks. Given neither, an embedding is found in linear time. Only
        the cost of insertions depends on it.
    epsilon: allow an answer of up to 1 + ε times the least. method="ladder" needs one above 0.
    oracle: how a ladder finds distances: by the "planar" oracle, which carries the bound, or by
        plain "search". The default method needs none, so there "search" gives a `UserWarning`.
    capacity_range, weight: as in `MinCut`. A ladder needs no rung below the range.

    `NotPlanarError` refuses a graph or an update that is not planar, even by an edge of capacity 0
    or at a zone. So it does an embedding that breaks Euler's formula, and a drawing in which edges
    cross, a node lies on an edge or two nodes coincide, by an exact test. `pop`, refused updates,
    copies and pickles keep the very embedding.

    Cost: by `method`, and for an edge that comes or goes, what `add_edge` says too:

    - "auto": the first answer is O(n^1.5 log n) on grids and meshes, and O(n² log n) at worst. An
      update and its repair are mostly one local search, with no better bound than that.
    - "ladder", the paper's Theorem 21: an update and the next query take Õ(n^(2/3) log(W)/ε)
      amortized, where the greatest capacity is W times the least, within the limits of
      `PlanarDistances`. Each rung holds a copy of the dual, so a tiny ε can take much memory.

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
        self._set_options(graph, positions, embedding, epsilon, method, oracle)
        self._method: CutMethod = (
            LadderCutMethod(self._epsilon, oracle)
            if method == "ladder"
            else DualCutMethod(self._epsilon)
        )
        super().__init__(graph, capacity_range, weight, resolution, check, self._method.headroom)

    def value(self) -> Number:
        """`cut().value`: 0 unless the graph is strongly connected, `math.inf` below two nodes.

        Cost: the repair, then O(1).
        """
        return self._method.value(self)

    def cut(self) -> Cut[Node] | None:
        """A minimum `Cut`, to within `epsilon`, or None with fewer than two nodes.

        Cost: the repair, and O(n + m).
        """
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
