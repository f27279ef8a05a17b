"""The cycle ratio from the definition: every simple cycle is listed."""

import itertools
import math
from collections.abc import Hashable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from fractions import Fraction
from typing import Any

import networkx as nx

from dyncycle_spec import Cycle, InputError, NegativeCycleError, Node, Number

from .._structure import Exact, Name, exact, type_of
from .lightest import CycleStructure, Walk


class CycleRatio(CycleStructure[Node]):
    """Times come from `add_edge`, and from dicts of attributes in rows and networkx graphs."""

    def __init__(
        self, graph: Any = None, *, time: str | None = None, maximize: bool = False, **options: Any
    ) -> None:
        self._time = time
        self._sign = -1 if maximize else 1
        self._times: dict[Name, Any] = {}
        self._time_marks: list[dict[Name, Any]] = []
        self._has_float_times = False
        if isinstance(graph, nx.DiGraph) and time is not None:
            view: Any = nx.MultiDiGraph(graph).edges
            rows = [(u, v, data, key) for u, v, key, data in view(keys=True, data=True)]
            super().__init__(rows, **options)
            self._nodes.update(dict.fromkeys(graph))
        else:
            super().__init__(graph, **options)
        if not self._directed:
            raise InputError("a cycle ratio needs a directed graph")

    def add_edge(self, u: Node, v: Node, weight: Any, *, key: Hashable = 0, time: Any = 1) -> None:
        with self._all_or_nothing():
            self._set(u, v, (weight, time), key)

    def update_node(
        self,
        v: Node,
        *,
        outgoing: Mapping[Node, Any] | None = None,
        incoming: Mapping[Node, Any] | None = None,
    ) -> None:
        def timed(side: Mapping[Node, Any] | None) -> dict[Node, Any] | None:
            if side is None:
                return None
            return {
                u: self._split(x) if isinstance(x, Mapping) else (x, 1) for u, x in side.items()
            }

        sides = timed(outgoing), timed(incoming)
        if len({exact(side[v][1]) for side in sides if side and v in side}) > 1:
            raise InputError("the two sides give one edge two times")
        super().update_node(v, outgoing=sides[0], incoming=sides[1])

    def push(self) -> None:
        super().push()
        self._time_marks.append(dict(self._times))

    def pop(self) -> None:
        super().pop()
        self._times = self._time_marks.pop()

    def time(self, u: Node, v: Node, *, key: Hashable = 0) -> Any:
        return self._times[u, v, key]

    def ratio(self) -> Number:
        least = min(map(self._ratio, self._walks()), default=math.inf)
        return self._sign * least if isinstance(least, float) else self._shown(self._sign * least)

    def cycle(self) -> Cycle[Node] | None:
        walk = min(self._walks(), key=self._ratio, default=None)
        return None if walk is None or self._ratio(walk) == math.inf else self._cycle(walk)

    def prices(self, *, exact: bool = False) -> dict[Node, Number]:
        least, cycle = min(map(self._ratio, self._walks()), default=math.inf), self.cycle()
        if cycle is None:
            raise InputError("no cycle takes any time")
        if least == -math.inf:
            raise NegativeCycleError("a cycle of time 0 rules out every ratio", cycle)
        prices: dict[Node, Any] = dict.fromkeys(self._nodes, Fraction(0))
        for _ in self._nodes:
            for name, weight in self._edges.items():
                cost = self._sign * weight - least * self._duration([name])
                prices[name[1]] = min(prices[name[1]], prices[name[0]] + cost)
        return {node: self._shown(self._sign * price, exact) for node, price in prices.items()}

    def _walks(self) -> Iterator[Walk]:
        parallel: dict[tuple[Node, Node], list[Name]] = {}
        for name in self._edges:
            parallel.setdefault(name[:2], []).append(name)
        for nodes in nx.simple_cycles(nx.DiGraph(list(parallel))):
            steps = [parallel[step] for step in itertools.pairwise([*nodes, nodes[0]])]
            yield from map(list, itertools.product(*steps))

    def _duration(self, walk: Iterable[Name]) -> Exact:
        return sum(exact(self._times[name]) for name in walk)

    def _ratio(self, walk: Walk) -> Fraction | float:
        """The greatest λ at which this cycle, its weight times the sign, is not negative."""
        weight, time = self._sign * self._length(walk), self._duration(walk)
        if time == 0:
            return -math.inf if weight < 0 else math.inf
        return Fraction(weight) / time

    def _shown(self, value: Fraction, exact: bool = False) -> Number:
        try:
            is_float = self._type is float or self._has_float_times
            return float(value) if is_float and not exact else value
        except OverflowError:
            return value

    def _split(self, attributes: Mapping[Any, Any]) -> tuple[Any, Any]:
        if not {self._weight or "weight", self._time or "time"} <= attributes.keys():
            raise InputError(f"{attributes!r} lacks a weight or a time")
        return attributes[self._weight or "weight"], attributes[self._time or "time"]

    def _set(self, u: Node, v: Node, weight: Any, key: Hashable) -> None:
        """The weight is a number, a dict of attributes, or a pair of a weight and a time."""
        if isinstance(weight, Mapping):
            weight = self._split(weight) if self._time else (weight[self._weight], 1)
        elif not isinstance(weight, tuple):
            if self._time is not None:
                raise InputError(f"the edge from {u!r} to {v!r} has no time")
            weight = weight, 1
        if exact(weight[1]) < 0:
            raise InputError("a time cannot be negative")
        super()._set(u, v, weight[0], key)
        self._times[u, v, key] = weight[1]
        self._has_float_times |= type_of(weight[1]) is float

    @contextmanager
    def _all_or_nothing(self) -> Iterator[None]:
        before = dict(self._times), self._has_float_times
        try:
            with super()._all_or_nothing():
                yield
        except BaseException:
            self._times, self._has_float_times = before
            raise


def cycle_ratio(graph: Any, **options: Any) -> tuple[Number, Cycle[Any] | None]:
    g: CycleRatio[Any] = CycleRatio(graph, **options)
    return g.ratio(), g.cycle()
