"""The gateway of a structure whose edges have a second number, their time."""

from __future__ import annotations

from typing import Any

import cython

from ...graph import calls
from .timed_rules import TimedRules

if not cython.compiled:
    from ...base.latch import Latch
    from ...base.scalars import Flag, Index, Weight
    from ...graph.calls import PUT, PUT_COLUMNS, PUT_ROWS, PUT_STAR
    from ...graph.gateway import Gateway
    from ...graph.staging import Staging
    from ...graph.store import Store
    from ...graph.units import Units
    from .engine import RatioEngine


TIMED = calls.CUSTOM + 1
"""A kind of update: another kind, its four arguments, and a time for each of its weights."""


class TimedGateway(Gateway):
    """Any other update that sets a weight sets the time 1.

    The journal holds ("time", source, target, key, time): the edge had this time.
    """

    def __init__(self, store: Store, units: Units, latch: Latch, rules: TimedRules) -> None:
        Gateway.__init__(self, store, units, latch, rules)
        self.times = rules.times
        self.time_units = Units(rules.scale)
        self.timing = Staging(self.time_units)
        # While an update sets times: those given, or None, and how many of them it has used.
        self.sets_times = False
        self.given: Any = None
        self.cursor = 0

    def change(self, kind: Index, a: Any, b: Any, c: Any, d: Any) -> Flag:
        self.timing.start(0)
        if kind == TIMED:
            self.timing.take_column(c)
            if len(self.timing.misfits) > 0:
                self.staging.start(0)
                return False
            kind, self.given = a, c
            a, b, c, d = b
        self.sets_times = kind == PUT or kind == PUT_ROWS or kind == PUT_COLUMNS or kind == PUT_STAR
        self.cursor = 0
        try:
            return Gateway.change(self, kind, a, b, c, d)
        finally:
            self.sets_times = False
            self.given = None

    def set_edge(self, tail: Index, head: Index, key: Any, weight: Weight, is_absent: Flag) -> None:
        Gateway.set_edge(self, tail, head, key, weight, is_absent)
        if self.sets_times:
            if not is_absent and (self.given is not None or len(self.times) > 0):
                time = 1 if self.given is None else self.given[self.cursor]
                self.set_time(self.find_edge(tail, head, key), time)
            self.cursor += 1

    def drop(self, edge: Index) -> None:
        self.set_time(edge, 1)
        self.store.remove(edge)

    def time(self, edge: Index) -> Any:
        return self.times[edge] if edge < len(self.times) else 1

    def set_time(self, edge: Index, time: Any) -> None:
        """It must fit the scale of times."""
        old = self.time(edge)
        if old is time:
            return
        self.time_units.convert(old)
        before: Weight = self.time_units.value
        self.time_units.convert(time)
        if self.time_units.value == before:
            return
        source, target, _, key = self.store.row(edge)
        self.journal.remark(("time", source, target, key, old))
        while len(self.times) <= edge:
            self.times.append(1)
        self.times[edge] = time
        if self.store.is_attached:
            engine: RatioEngine = self.store.engine  # type: ignore[assignment]
            engine.retime(edge, self.time_units.value)

    def misfits_among(self, times: Any) -> list[Any]:
        self.timing.start(0)
        self.timing.take_column(times)
        return self.timing.misfits

    def hand_over(self, engine: RatioEngine) -> None:
        """Give a new engine the times."""
        edge: Index
        for edge in range(min(len(self.times), self.store.graph.edge_slots())):
            self.time_units.convert(self.times[edge])
            engine.forest.times[edge] = self.time_units.value

    def ratio(self, host: Any) -> Any:
        """The host's `_ratio_of` the engine, which is asked only if that may have changed."""
        self.latch.take()
        try:
            engine: RatioEngine = self.store.engine if self.store.is_attached else host._ready()  # type: ignore[assignment]
            engine.answer()
            # The ratio borrows the place of the last number, so never call `units.number` here.
            if engine.forest.has_news or self.units.last_number is None:
                self.units.last_number = host._ratio_of(engine)
                engine.forest.has_news = False
            return self.units.last_number
        except BaseException:
            self.store.detach()
            raise
        finally:
            self.latch.busy = False
