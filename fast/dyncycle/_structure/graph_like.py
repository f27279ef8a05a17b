"""The types of what users pass."""

from collections.abc import Callable, Hashable, Iterable
from typing import Any, Protocol, SupportsFloat, TypeAlias

from dyncycle_spec import Node

Weight: TypeAlias = SupportsFloat
"""An int, float, Decimal, Fraction or numpy scalar."""

WeightSource: TypeAlias = str | Callable[..., Any] | None
"""An attribute or a column, networkx's function of `(u, v, attributes)`, or None for 1."""


class _ForeignGraph(Protocol):
    """A networkx graph. Its iterator gives nodes, which a type checker must not take for edges."""

    def is_directed(self) -> bool: ...


class _Table(Protocol):
    """An array, a frame or a sparse matrix."""

    @property
    def shape(self) -> Any: ...


GraphLike: TypeAlias = (
    Iterable[tuple[Node, Node, Any] | tuple[Node, Node, Any, Hashable] | tuple[Node, Node]]
    | Iterable[list[Any]]
    | _ForeignGraph
    | _Table
    | None
)
