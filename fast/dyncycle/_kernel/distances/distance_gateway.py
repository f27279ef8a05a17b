"""The gateway of `Distances`, whose queries are too quick to pay for Python."""

from __future__ import annotations

from math import inf
from typing import Any

import cython

from dyncycle_spec import DyncycleError

if not cython.compiled:
    from ..base.scalars import NONE, Flag, Index, Weight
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
        forward: Flag = len(starts) <= len(ends)
        found = engine.table(
            starts if forward else arrivals, arrivals if forward else starts, forward
        )
        number = self.units.scale.number
        rows: list[list[Any]] = []
        row: Index
        column: Index
        for row in range(len(starts)):
            rows.append([])
            for column in range(len(ends)):
                value = found[row][column] if forward else found[column][row]
                # A zone is at no distance from itself, although it has two numbers.
                if starts[row] == ends[column]:
                    value = 0
                rows[row].append(inf if value is None else number(value))
        return rows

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
