"""Windows from the definition: Bellman–Ford to and from the origin, at each query."""

import math
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from datetime import timedelta
from fractions import Fraction
from typing import Any

from dyncycle_spec import (
    Cycle,
    Edge,
    InputError,
    InputTypeError,
    NegativeCycleError,
    Node,
    NotFoundError,
)

from .._cycles.lightest import CycleStructure, Walk
from .._structure import Exact, exact, is_infinite

_MICROSECOND = timedelta(microseconds=1)


class Schedule(CycleStructure[Node]):
    """Of durations it knows only `timedelta`, which it keeps as microseconds."""

    def __init__(
        self, graph: Any = None, *, origin: Node, resolution: Any = None, **options: Any
    ) -> None:
        self.origin = origin
        self._last_number = 0
        self._edgeless: dict[Hashable, tuple[Node, Node]] = {}
        """The rules that have only infinite bounds."""
        self._marked_edgeless: list[dict[Hashable, tuple[Node, Node]]] = []
        self._step_is_duration = isinstance(resolution, timedelta)
        step = resolution // _MICROSECOND if self._step_is_duration else resolution
        self._has_durations = self._step_is_duration
        self._has_numbers = False
        """Whether the call under way has given one."""
        super().__init__(graph, resolution=step, **options)
        if not self._directed:
            raise InputError("a schedule's edges need directions")
        self._nodes[origin] = None

    def require(
        self, a: Node, b: Node, *, at_least: Any = None, at_most: Any = None, name: Hashable = None
    ) -> Hashable:
        with self._all_or_nothing():
            return self._put_rule(a, b, at_least, at_most, name)

    def try_require(
        self, a: Node, b: Node, *, at_least: Any = None, at_most: Any = None, name: Hashable = None
    ) -> Cycle[Node] | None:
        try:
            with self._all_or_nothing():
                self._put_rule(a, b, at_least, at_most, name)
                self._refuse_negative_cycle()
        except NegativeCycleError as refusal:
            return refusal.cycle
        return None

    def withdraw(self, name: Hashable) -> None:
        if not self._drop_rule(name):
            raise NotFoundError(f"there is no rule {name!r}")

    def remove_node(self, v: Node) -> None:
        if v == self.origin:
            raise InputError("the origin must stay")
        super().remove_node(v)
        self._edgeless = {name: ends for name, ends in self._edgeless.items() if v not in ends}

    def push(self) -> None:
        super().push()
        self._marked_edgeless.append(dict(self._edgeless))

    def pop(self) -> None:
        super().pop()
        self._edgeless = self._marked_edgeless.pop()

    def conflict(self) -> Cycle[Node] | None:
        return self._cycle_below(0)

    def earliest(self, v: Node) -> Any:
        return self.gap(self.origin, v)[0]

    def latest(self, v: Node) -> Any:
        return self.gap(self.origin, v)[1]

    def windows(self, *, exact: bool = False) -> dict[Node, tuple[Any, Any]]:
        return {v: self._gap(self.origin, v, exact) for v in self._nodes}

    def gap(self, a: Node, b: Node) -> tuple[Any, Any]:
        return self._gap(a, b, False)

    def explain(self, a: Node, b: Node) -> list[Edge[Node]] | None:
        walk = self._route(a, b)
        return None if walk is None else self._edges_of(walk)

    def _gap(self, a: Node, b: Node, exact: bool) -> tuple[Any, Any]:
        forth, back = self._route(a, b), self._route(b, a)
        return (
            -math.inf if back is None else self._number(-self._length(back), exact),
            math.inf if forth is None else self._number(self._length(forth), exact),
        )

    def _route(self, source: Node, target: Node) -> Walk | None:
        self._require_node(source)
        self._require_node(target)
        self._refuse_negative_cycle()
        return self._shortest(self._simple_graph(self._edges), source, target)

    def _put_rule(self, a: Node, b: Node, at_least: Any, at_most: Any, name: Hashable) -> Hashable:
        if at_least is None and at_most is None:
            raise InputError("a rule needs a bound")
        edges = []
        if at_least is not None and str(at_least) not in ("-inf", "-Infinity"):
            edges.append((b, a, self._take(at_least, -1)))
        if at_most is not None and not is_infinite(at_most):
            edges.append((a, b, self._take(at_most)))
        while name is None:
            self._last_number += 1
            if f"#{self._last_number}" not in {*self._edgeless, *(e[2] for e in self._edges)}:
                name = f"#{self._last_number}"
        self._drop_rule(name)
        self._nodes.update({a: None, b: None})
        if not edges:
            self._edgeless[name] = a, b
        for u, v, weight in edges:
            self._edges[u, v, name] = min(weight, self._edges.get((u, v, name), weight))
        return name

    def _drop_rule(self, name: Hashable) -> bool:
        """Whether there was one."""
        pairs = {frozenset((u, v)) for u, v, key in self._edges if key == name}
        if len(pairs) > 1:
            raise InputError(f"{name!r} is the key of edges between different pairs")
        self._edges = {edge: w for edge, w in self._edges.items() if edge[2] != name}
        return self._edgeless.pop(name, None) is not None or bool(pairs)

    @contextmanager
    def _all_or_nothing(self) -> Iterator[None]:
        before = self._last_number, self._has_durations, dict(self._edgeless)
        graphs = [self._edges, *(edges for _, edges in self._marks)]
        self._has_numbers = not self._has_durations and any(graphs)
        try:
            with super()._all_or_nothing():
                yield
        except BaseException:
            self._last_number, self._has_durations, self._edgeless = before
            raise

    def _take(self, weight: Any, sign: int = 1) -> Exact:
        if isinstance(weight, timedelta):
            self._has_durations = True
            weight = weight // _MICROSECOND
        else:
            exact(weight)
            self._has_numbers = True
        has_plain_step = self._resolution is not None and not self._step_is_duration
        if self._has_durations and (self._has_numbers or has_plain_step):
            raise InputTypeError("durations cannot be mixed with numbers")
        value = super()._take(weight)
        if sign > 0:
            return value
        step = None if self._resolution is None else exact(self._resolution)
        return -value if step is None else math.ceil(Fraction(-exact(weight)) / step) * step

    def _number(self, value: Exact, exact: bool = False) -> Any:
        return _MICROSECOND * int(value) if self._has_durations else super()._number(value, exact)
