"""Distances from the definition, by Bellman–Ford on the whole graph."""

from typing import Any

from dyncycle_spec import Node

from .anywhere import AnyPair


class PlanarDistances(AnyPair[Node]):
    """Planarity is asked only of the graph as first given."""

    def __init__(self, graph: Any = None, **options: Any) -> None:
        super().__init__(graph, **options)
        self._require_planar()

    def _validate(self) -> None:
        if any(weight < 0 for weight in self._edges.values()):
            self._refuse_negative_cycle()
