"""The values that structures take and return."""

from collections.abc import Hashable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Generic, NamedTuple, TypeAlias, TypeVar

Number: TypeAlias = int | Decimal | Fraction | float
Node = TypeVar("Node", bound=Hashable)


class Edge(NamedTuple, Generic[Node]):
    """An edge with its `weight` or capacity. `(source, target, key)` identifies it.

    It is a named tuple, which constructors and batches take as it is.

    >>> source, target, weight, key = Edge("a", "b", 3)
    >>> key
    0
    """

    source: Node
    target: Node
    weight: Number
    key: Hashable = 0


@dataclass(frozen=True)
class Cycle(Generic[Node]):
    """A simple cycle: `edges[i]` leaves `nodes[i]`, and the last edge returns to `nodes[0]`.

    So `nodes` does not repeat its first. `weight` is the exact sum over the `Edge`s, rounded once
    if it is a float. Later updates do not change a cycle.

    >>> loop = Cycle(nodes=["a"], edges=[Edge("a", "a", -2)], weight=-2)
    >>> loop.edges[-1].target == loop.nodes[0]
    True
    """

    nodes: list[Node]
    edges: list[Edge[Node]]
    weight: Number


@dataclass(frozen=True)
class Cut(Generic[Node]):
    """A set of nodes, `source_side`, with the `edges` that leave it and their total, `value`.

    `Edge`s of capacity 0 are included, and undirected ones point outwards. The value is `math.inf`
    if one is unlimited. Later updates do not change a cut.

    >>> cut = Cut(source_side={"s"}, edges=[Edge("s", "t", 4)], value=4)
    >>> [edge.target in cut.source_side for edge in cut.edges]
    [False]
    """

    source_side: set[Node]
    edges: list[Edge[Node]]
    value: Number
