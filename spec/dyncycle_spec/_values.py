"""The values that structures take and return."""

from collections.abc import Hashable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Generic, NamedTuple, TypeAlias, TypeVar

Number: TypeAlias = int | Decimal | Fraction | float
Node = TypeVar("Node", bound=Hashable)


class Edge(NamedTuple, Generic[Node]):
    """An edge. `(source, target, key)` identifies it."""

    source: Node
    target: Node
    weight: Number
    key: Hashable = 0


@dataclass(frozen=True)
class Cycle(Generic[Node]):
    """A simple cycle: `edges[i]` leaves `nodes[i]`, and the last edge returns to `nodes[0]`."""

    nodes: list[Node]
    edges: list[Edge[Node]]
    weight: Number


@dataclass(frozen=True)
class Cut(Generic[Node]):
    """`edges` are all those that leave `source_side`, and `value` is their total capacity."""

    source_side: set[Node]
    edges: list[Edge[Node]]
    value: Number
