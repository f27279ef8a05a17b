"""Zones from the definition: a walk may begin or end at one, but not pass through."""

from collections.abc import Iterator, Set
from typing import Any

from dyncycle_spec import Node

from .._cycles.lightest import CycleStructure, Walk


class ZonedStructure(CycleStructure[Node]):
    _zones: Set[Any] = frozenset()
    """Pickles from before there were zones lack this."""

    def __init__(self, graph: Any = None, **options: Any) -> None:
        is_directed = getattr(graph, "directed", True)
        self._zones = set(getattr(graph, "zones", ())) if is_directed else set()
        super().__init__(graph, **options)

    def _shortest(self, graph: Any, source: Node, target: Node) -> Walk | None:
        if self._zones:
            graph = graph.copy()
            graph.remove_edges_from(
                [(u, v) for u, v in graph.edges if v in self._zones - {target}]
                + [(u, v) for u, v in graph.edges if u in self._zones - {source}]
            )
        return super()._shortest(graph, source, target)

    def _closed(self) -> Iterator[Walk]:
        """A cycle would pass through any zone that it touched, so their edges are left out."""
        edges = self._edges
        self._edges = {name: w for name, w in edges.items() if self._zones.isdisjoint(name[:2])}
        try:
            return iter(list(super()._closed()))
        finally:
            self._edges = edges
