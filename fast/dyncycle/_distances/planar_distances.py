"""Distances in a changing planar graph."""

import math
import warnings
from collections.abc import Iterator
from typing import NoReturn, cast

from dyncycle_spec import Edge, NegativeCycleError, Node, Number
from dyncycle_spec._checks import State

from .._caller import depth_of_caller
from .._kernel.cycles.edge_threshold import EdgeThreshold
from .._kernel.distances.planar_oracle.oracle import PlanarOracle
from .._kernel.search.cycle_gateway import StrictGateway
from .._kernel.search.witness import Witness
from .._structure.cycle_structure import describe_negative
from .._structure.graph_like import GraphLike, Weight, WeightSource
from .._structure.kuratowski import is_planar_by_name, not_planar
from .._structure.planar_engines import HEADROOM, edge_threshold_states, planar_engine
from .._structure.structure import Structure


class PlanarDistances(Structure[Node, EdgeThreshold]):
    """Exact distances between any two nodes of a planar graph, by the paper's Theorem 16.

    Weights may be negative, but a graph or an update with a negative cycle is refused with
    `NegativeCycleError`. A batch is judged as a whole.

    The graph given here must be planar, or `NotPlanarError` is raised. Updates need no embedding.
    If they make the graph non-planar, answers stay right, and only the bound is lost until it is
    planar again. A path passes through no zone of the graph's file; if splitting each into a start
    and an end breaks planarity, a `UserWarning` says that the bound is lost.

    Cost: an update or a distance is Õ(n^(2/3)) amortized, in O(n log n) memory. One call may pay
        for a rebuild. The bound assumes that few Monge blocks cover each table, which is not
        proved. An update also reads the edges parallel to its own, and a weight that enlarges the
        common denominator discards the oracle.

    >>> g = PlanarDistances([("a", "b", 4), ("b", "c", -1), ("a", "c", 5)])
    >>> g.distance("a", "c"), g.distance("c", "a")
    (3, inf)
    >>> g.remove_edge("b", "c")
    >>> g.path("a", "c")
    [Edge(source='a', target='c', weight=5, key=0)]
    """

    _SPLITS_ZONES = True

    def __init__(
        self,
        graph: GraphLike[Node] = None,
        *,
        weight: WeightSource = "weight",
        resolution: Weight | None = None,
        check: bool = False,
    ) -> None:
        super().__init__(graph, weight, resolution, check, headroom=HEADROOM, gateway=StrictGateway)

    def distance(self, s: Node, t: Node) -> Number:
        """The least weight of a path from s to t: 0 if they are equal, `math.inf` if there is none.

        Raises `NotFoundError` if either is not a node.

        Cost: Õ(n^(2/3)) amortized, within the limits that the class gives.
        """
        with self._query() as engine:
            if not self._search(engine, s, t):
                return math.inf
            return self._scale.number(_oracle(engine).distance)

    def path(self, s: Node, t: Node) -> list[Edge[Node]] | None:
        """The `Edge`s of a simple shortest path from s to t, or None. From s to s it is `[]`.

        Raises `NotFoundError` if either is not a node.

        Cost: as for `distance`, and a search within each piece of the graph that the path crosses.
        """
        with self._query() as engine:
            if not self._search(engine, s, t):
                return None
            return self._walk(self._node_id(s), _oracle(engine).path())

    def _search(self, engine: EdgeThreshold, s: Node, t: Node) -> bool:
        source, target = self._node_id(s), self._arrival_id(t)
        if source == self._node_id(t):
            target = source
        engine.answer()
        return _oracle(engine).reaches(source, target, False, 0)

    def _new_engine(self) -> EdgeThreshold:
        """At μ = 0 the threshold structure admits the edges that close no negative cycle."""
        engine = planar_engine(self._scaled, self._graph)
        engine.set_threshold(0, True)
        return engine

    def _require_suitable(self) -> None:
        if self._rebuild_oracle():
            return
        # The oracle sees each zone as two nodes, which can make a planar graph cross.
        if not (self._zones and is_planar_by_name(self._scaled)):
            raise not_planar(self._scaled)
        warnings.warn(
            "the graph is planar, but not with each zone split into a start and an end, so "
            "answers are right but lose their bound; Distances suits this graph",
            stacklevel=depth_of_caller(),
        )

    def _start(self) -> None:
        if not self._store.is_attached:
            self._rebuild_oracle()
        super()._start()

    def _rebuild_oracle(self) -> bool:
        """Whether the graph is planar."""
        engine = self._ready()
        if engine.answer().intact:
            self._objection(engine.witness)
        return _oracle(engine).rebuild()

    def _objection(self, witness: Witness) -> NoReturn:
        cycle = self._cycle(witness)
        raise NegativeCycleError(f"distances would be undefined: {describe_negative(cycle)}", cycle)

    def _snapshots(self) -> Iterator[State]:
        engine = self._ready()
        engine.answer()
        yield from edge_threshold_states(self._scaled, self._graph_state(), engine, True)


def _oracle(engine: EdgeThreshold) -> PlanarOracle:
    return cast(PlanarOracle, engine.oracle)
