"""The gateway of `Distances`, whose queries are too quick to pay for Python."""

from __future__ import annotations

from math import inf
from typing import Any

import cython

from dyncycle_spec import DyncycleError

if not cython.compiled:
    from ..base.scalars import NONE, Index, Weight
    from ..graph.gateway import Gateway
    from .any_pair import AnyPair
    from .hierarchy.lengths import is_finite


class DistanceGateway(Gateway):
    """The host also has `_refuse_negative_cycle`. Call all but `distance` inside a `Query`."""

    def distance(self, host: Any, s: Any, t: Any) -> Any:
        self.latch.take()
        try:
            return self.measure(host, s, t)
        except BaseException as error:
            if not isinstance(error, DyncycleError):
                self.store.detach()
            raise
        finally:
            self.latch.busy = False

    def measure(self, host: Any, s: Any, t: Any) -> Any:
        source: Index = self.node(host, s)
        target: Index = self.node(host, t)
        engine: AnyPair = self.engine(host)
        if source == target:
            return self.units.scale.number(0)
        distance: Weight = engine.distance(source, self.store.arrival(target))
        return self.units.scale.number(distance) if is_finite(distance) else inf

    def path(self, host: Any, s: Any, t: Any) -> list[int] | None:
        source: Index = self.node(host, s)
        target: Index = self.node(host, t)
        engine: AnyPair = self.engine(host)
        if source == target:
            return []
        if not is_finite(engine.distance(source, self.store.arrival(target))):
            return None
        return engine.last_path()

    def table(self, host: Any, sources: list[Any], targets: list[Any]) -> list[list[Any]]:
        """It takes a search or a sweep for each node of the shorter side."""
        starts: list[int] = [self.node(host, name) for name in sources]
        ends: list[int] = [self.node(host, name) for name in targets]
        arrivals: list[int] = [self.store.arrival(node) for node in ends]
        engine: AnyPair = self.engine(host)
        rows: list[Any]
        if len(starts) <= len(ends):
            rows = engine.table(starts, arrivals, True)
        else:
            columns = engine.table(arrivals, starts, False)
            rows = [[column[index] for column in columns] for index in range(len(starts))]
        for index, start in enumerate(starts):
            if self.store.arrival(start) != start:
                # A zone is at no distance from itself, although it has two numbers.
                row = zip(ends, rows[index], strict=True)
                rows[index] = [0 if end == start else value for end, value in row]
            rows[index] = self.numbers(rows[index])
        return rows

    def numbers(self, values: list[Any]) -> list[Any]:
        """The user's numbers for the engine's, where None is ∞. Plain ints need no call each."""
        if self.units.shows_integers():
            return [inf if value is None else value for value in values]
        number = self.units.scale.number
        return [inf if value is None else number(value) for value in values]

    def engine(self, host: Any) -> AnyPair:
        if not self.store.is_attached:
            host._ready()
        engine: AnyPair = self.store.engine  # type: ignore[assignment]
        if engine.answer().intact:
            host._refuse_negative_cycle(engine.answer())
        return engine

    def node(self, host: Any, name: Any) -> Index:
        node: Index = NONE
        try:
            node = self.store.node_named(name)
        except TypeError:
            host._require_hashable(name)
            raise
        if node == NONE:
            host._node_id(name)
        return node
