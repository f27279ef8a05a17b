"""The minimum cut of a planar graph."""

import math
from collections.abc import Iterator
from typing import Any, Literal

from dyncycle_spec import Cut, Node, Number
from dyncycle_spec._checks import CutState, DualGraphState, DualState, State

from .._inputs.file_warnings import warn_of_other_column
from .._kernel.flows.embedding.engine import PlaneEngine
from .._kernel.flows.embedding.plane import Plane
from .._kernel.flows.planar.ladder import CutLadder
from .._kernel.flows.planar.min_cut import MinCut
from .._structure.graph_like import GraphLike, Weight
from .._structure.rungs import slack_for
from .._structure.snapshots import owners_states
from .network import Network, state_of


class PlanarMinCut(Network[Node]):
    """Keeps the least total capacity of the edges that leave a proper, non-empty set of nodes.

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
        weight: str | None = "capacity",
        resolution: Weight | None = None,
        check: bool = False,
    ) -> None:
        self._set_options(epsilon, method, capacity_range, oracle)
        self._slack = 0 if self._is_ladder else slack_for(self._epsilon)
        headroom = max(self._slack, 1)
        warn_of_other_column(graph, weight)
        super().__init__(graph, positions, embedding, weight, resolution, check, headroom)

    def value(self) -> Number:
        """`cut().value`, or `math.inf` with fewer than two nodes."""
        with self._query() as engine:
            if engine.plane.nodes < 2:
                return math.inf
            value = self._climb().ceiling if self._is_ladder else engine.value()
            return self._scale.number(value)

    def cut(self) -> Cut[Node] | None:
        """A cut of that value, or None with fewer than two nodes. It takes linear time."""
        with self._query() as engine:
            return None if engine.plane.nodes < 2 else self._cut(self._answer()[0])

    def _answer(self) -> tuple[list[int], int]:
        """A side and its value."""
        engine = self._climb() if self._is_ladder else self._ready()
        if engine.plane.components > 1:
            return engine.enclosed(min(self._store.node_ids.values()), []), 0
        crossed = engine.crossed()
        value = engine.ceiling if self._is_ladder else engine.value()
        return engine.enclosed(engine.plane.tail(crossed[0]), crossed), value

    def _engine_on(self, plane: Plane) -> PlaneEngine:
        graph, counters = self._graph, self._counters
        if self._is_ladder:
            return self._own(CutLadder)(graph, counters, plane, self._oracle_maker())
        return self._own(MinCut)(graph, counters, plane, self._slack)

    def _snapshots(self) -> Iterator[State]:
        plane, engine = self._plane_state(), self._ready()
        yield plane
        if not self._is_ladder:
            dual = state_of(engine.dual.graph, DualGraphState)
            yield DualState(plane, dual)
            yield from owners_states(dual, engine.owners, self._slack)
        if len(plane.nodes) > 1:
            if self._is_ladder:
                yield from self._ladder_states()
                plane = self._plane_state()  # Climbing may have changed the scale.
            yield CutState(plane.graph, plane.nodes, *self._answer())
