"""A graph as read from a file or an object, before any structure holds it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Generic

from dyncycle_spec import Node


@dataclass(frozen=True, kw_only=True)
class GraphData(Generic[Node]):
    """Every structure accepts this as its graph. Iterating over it gives its edges."""

    edges: Sequence[Any]
    """Tuples `(source, target, weight)` or `(source, target, weight, key)`."""
    nodes: Sequence[Node] = ()
    """Declared nodes, isolated ones included. The ends of edges need not be listed."""
    directed: bool = True
    zones: Sequence[Node] = ()
    """Nodes at which a route or a flow may start or end, and through which none may pass."""
    times: Sequence[Any] | None = None
    """A second number for each of `edges`, if one was asked for."""

    def __iter__(self) -> Iterator[tuple[Node, Node, Any]]:
        return iter(self.edges)
