"""A graph as a dict of exact weights. Undoing is done with whole copies."""

import decimal
import math
import numbers
from collections.abc import Hashable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from decimal import Decimal
from fractions import Fraction
from types import SimpleNamespace
from typing import Any, Generic, TypeAlias

import networkx as nx

from dyncycle_spec import (
    Edge,
    InputError,
    InputTypeError,
    Node,
    NoMarkError,
    NotFoundError,
    Number,
)

from ._inputs import read

Exact: TypeAlias = int | Fraction
Name: TypeAlias = tuple[Any, Any, Hashable]
"""An edge's source, target and key."""

_WIDENING: list[type] = [int, Decimal, Fraction, float]


def exact(number: Any) -> Exact:
    """A float means the decimal that it prints as."""
    if type(number).__name__ == "timedelta64":
        raise InputTypeError(f"{number!r} is a duration, not a number")
    if isinstance(number, numbers.Integral):
        return int(number)
    if not isinstance(number, numbers.Real | Decimal):
        raise InputTypeError(f"{number!r} is not a number")
    try:
        return Fraction(number if isinstance(number, Fraction | Decimal) else str(number))
    except (ValueError, OverflowError):
        raise InputError(f"{number} is not finite") from None


def is_infinite(number: Any) -> bool:
    return (
        isinstance(number, numbers.Real | Decimal)
        and not isinstance(number, numbers.Rational)
        and str(number) in ("inf", "Infinity")
    )


def type_of(number: Any) -> type:
    if isinstance(number, numbers.Integral):
        return int
    return next((kind for kind in (Decimal, Fraction) if isinstance(number, kind)), float)


class Structure(Generic[Node]):
    _KEEPS_INFINITY = False
    """Whether an edge may be infinite. If not, such a weight means no edge."""

    def __init__(
        self,
        graph: Any = None,
        *,
        weight: str | None = "weight",
        resolution: Any = None,
        check: bool = False,
        directed: bool = True,
    ) -> None:
        if resolution is not None and exact(resolution) <= 0:
            raise InputError("the resolution must be positive")
        self.stats = SimpleNamespace(searches=0, work=0)
        """Always 0: the reference counts nothing."""
        self._resolution = resolution
        self._weight = weight
        self._type: type = int
        self._nodes: dict[Node, None] = {}
        self._edges: dict[Name, Exact] = {}
        self._marks: list[tuple[dict[Node, None], dict[Name, Exact]]] = []
        nodes, rows, is_directed = read(graph, weight, directed)
        self._directed = directed and is_directed
        self._nodes = dict.fromkeys(nodes)
        for u, v, number, *keys in rows:
            key = keys[0] if keys else 0
            while not keys and self.has_edge(u, v, key=key):
                key += 1
            self._set(u, v, number, key)
        self._validate()

    def add_edge(self, u: Node, v: Node, weight: Any, *, key: Hashable = 0) -> None:
        self.add_edges_from([(u, v, weight, key)])

    def remove_edge(self, u: Node, v: Node, *, key: Hashable = 0) -> None:
        self.remove_edges_from([(u, v, key)])

    def add_node(self, v: Node) -> None:
        with self._all_or_nothing():
            self._nodes[v] = None

    def remove_node(self, v: Node) -> None:
        with self._all_or_nothing():
            self._require_node(v)
            del self._nodes[v]
            self._edges = {name: w for name, w in self._edges.items() if v not in name[:2]}

    def add_edges_from(self, edges: Iterable[Any]) -> None:
        with self._all_or_nothing():
            is_whole = hasattr(edges, "shape") or hasattr(edges, "nodes")
            weight = self._weight if is_whole else "weight"
            nodes, rows, is_directed = read(edges, weight, self._directed)
            if self._directed and not is_directed:
                raise InputError("the batch is undirected and the structure is not")
            self._nodes.update(dict.fromkeys(nodes))
            for row in rows:
                if len(row) not in (3, 4):
                    raise InputError(f"{row!r} is not an edge")
                self._set(row[0], row[1], row[2], row[3] if len(row) == 4 else 0)

    def remove_edges_from(self, edges: Iterable[Any]) -> None:
        with self._all_or_nothing():
            for u, v, *rest in edges:
                name = self._name(u, v, rest[-1] if rest else 0)
                if name not in self._edges:
                    raise NotFoundError(f"there is no edge {name!r}")
                del self._edges[name]

    def update_node(
        self,
        v: Node,
        *,
        outgoing: Mapping[Node, Any] | None = None,
        incoming: Mapping[Node, Any] | None = None,
    ) -> None:
        with self._all_or_nothing():
            self._nodes[v] = None
            for end, side in enumerate((outgoing, incoming)):
                for name in list(self._edges):
                    is_on_side = name[end] == v if self._directed else v in name[:2]
                    if side is not None and is_on_side:
                        del self._edges[name]
            for other, weight in (outgoing or {}).items():
                self._set(v, other, weight, 0)
            for other, weight in (incoming or {}).items():
                earlier = self._edges.get(self._name(other, v, 0))
                self._set(other, v, weight, 0)
                is_twice = other in (outgoing or {}) and (other == v or not self._directed)
                if is_twice and earlier != self._edges.get(self._name(other, v, 0)):
                    raise InputError("the two sides give one edge two weights")

    def push(self) -> None:
        self._marks.append((dict(self._nodes), dict(self._edges)))

    def pop(self) -> None:
        if not self._marks:
            raise NoMarkError("pop() has no push() to match")
        self._nodes, self._edges = self._marks.pop()

    def nodes(self) -> list[Node]:
        return list(self._nodes)

    def edges(self) -> list[Edge[Node]]:
        return [Edge(u, v, self._number(w), key) for (u, v, key), w in self._edges.items()]

    def has_edge(self, u: Node, v: Node, *, key: Hashable = 0) -> bool:
        return self._name(u, v, key) in self._edges

    def to_networkx(self) -> Any:
        if None in self._nodes or any(key is None for _, _, key in self._edges):
            raise InputError("networkx cannot hold None as a node or a key")
        graph: Any = nx.MultiDiGraph() if self._directed else nx.MultiGraph()
        graph.add_nodes_from(self._nodes)
        for u, v, weight, key in self.edges():
            graph.add_edge(u, v, key, **{self._weight or "weight": weight})
        return graph

    def verify(self) -> None:
        """The reference keeps nothing but the graph, so it has no invariant to check."""

    def _validate(self) -> None:
        """A subclass raises here to refuse the graph that an update has led to."""

    @contextmanager
    def _all_or_nothing(self) -> Iterator[None]:
        before = dict(self._nodes), dict(self._edges), self._type
        try:
            yield
            self._validate()
        except BaseException:
            self._nodes, self._edges, self._type = before
            raise

    def _require_node(self, v: Node) -> None:
        if v not in self._nodes:
            raise NotFoundError(f"there is no node {v!r}")

    def _name(self, u: Node, v: Node, key: Hashable) -> Name:
        return (v, u, key) if not self._directed and (v, u, key) in self._edges else (u, v, key)

    def _set(self, u: Node, v: Node, weight: Any, key: Hashable) -> None:
        if is_infinite(weight) and not self._KEEPS_INFINITY:
            self._edges.pop(self._name(u, v, key), None)
        else:
            self._edges[self._name(u, v, key)] = self._take(weight)
        self._nodes.update({u: None, v: None})

    def _take(self, weight: Any) -> Exact:
        """The exact weight that a given number stands for."""
        value, types = exact(weight), [self._type, type_of(weight)]
        if value < 0 and not self._directed:
            raise InputError("an undirected graph cannot have a negative weight")
        if self._resolution is not None:
            step = exact(self._resolution)
            value = math.ceil(Fraction(value) / step) * step
            types.append(type_of(self._resolution))
        self._type = max(types, key=_WIDENING.index)
        return value

    def _number(self, value: Exact, exact: bool = False) -> Number:
        """A result, in the widest type given so far."""
        if value == math.inf:
            return math.inf
        if self._type is int:
            return int(value)
        if self._type is Decimal:
            digits = value.numerator.bit_length() + value.denominator.bit_length()
            with decimal.localcontext(decimal.Context(prec=digits, traps=[decimal.Inexact])):
                return Decimal(value.numerator) / value.denominator
        try:
            return Fraction(value) if exact or self._type is Fraction else float(value)
        except OverflowError:
            return Fraction(value)
