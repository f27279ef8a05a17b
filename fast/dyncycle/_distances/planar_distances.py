"""Distances in a changing planar graph."""

import math
from collections.abc import Iterator
from typing import Any

from dyncycle_spec import Edge, NegativeCycleError, Node, Number
from dyncycle_spec._checks import State

from .._kernel.graph.engine import Engine
from .._structure.base import GraphLike
from .._structure.changes import Weight
from .._structure.cycle_structure import describe_negative
from .._structure.planar_engines import HEADROOM, edge_threshold_states, not_planar, planar_engine
from .._structure.structure import Structure


class PlanarDistances(Structure[Node]):
    """Exact distances between any two nodes, by the oracle of the paper's t:dist-oracle.

    An edge update or a distance costs Õ(n^(2/3)), amortized. Weights may be negative, but a graph
    or an update with a negative cycle is refused with `NegativeCycleError`.

    The graph given here must be planar, or `NotPlanarError` is raised. Updates need no embedding.
    If they make the graph non-planar, answers stay right and only the bound is lost.

    >>> g = PlanarDistances([("a", "b", 4), ("b", "c", -1), ("a", "c", 5)])
    >>> g.distance("a", "c"), g.distance("c", "a")
    (3, inf)
    >>> g.remove_edge("b", "c")
    >>> g.path("a", "c")
    [Edge(source='a', target='c', weight=5, key=0)]
    """

    _HAS_EXPRESS = False

    def __init__(
        self,
        graph: GraphLike[Node] = None,
        *,
        weight: str | None = "weight",
        resolution: Weight | None = None,
        check: bool = False,
    ) -> None:
        super().__init__(graph, weight, resolution, check, headroom=HEADROOM)

    def distance(self, s: Node, t: Node) -> Number:
        """The least weight of a path from s to t, or `math.inf` if there is none."""
        with self._query() as engine:
            if not self._search(engine, s, t):
                return math.inf
            return self._core.scale.number(engine.oracle.distance)

    def path(self, s: Node, t: Node) -> list[Edge[Node]] | None:
        """The edges of a simple shortest path from s to t, or None. From s to s there are none."""
        with self._query() as engine:
            if not self._search(engine, s, t):
                return None
            return self._walk(self._node_id(s), engine.oracle.path())

    def _search(self, engine: Any, s: Node, t: Node) -> bool:
        source, target = self._node_id(s), self._node_id(t)
        engine.answer()
        return bool(engine.oracle.reaches(source, target, False, 0))

    def _new_engine(self) -> Engine:
        """At μ = 0 the threshold structure admits the edges that close no negative cycle."""
        engine = planar_engine(self._core, self._core.store.graph)
        engine.set_threshold(0, True)
        return engine

    def _start(self) -> None:
        engine = self._ready()
        self._commit()
        if not engine.oracle.rebuild() and not self._is_restored:
            raise not_planar()
        super()._start()

    def _commit(self) -> None:
        if self._core.store.is_attached:
            witness = self._ready().answer()
            if witness.intact:
                cycle = self._cycle(witness)
                raise NegativeCycleError(
                    f"distances would be undefined: {describe_negative(cycle)}", cycle
                )

    def _snapshots(self) -> Iterator[State]:
        engine = self._ready()
        engine.answer()
        yield from edge_threshold_states(self._core, self._graph_state(), engine, True)
