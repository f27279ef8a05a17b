"""The commonest calls, answered without leaving the kernel.

Each method either does the whole call or changes nothing and declines. The public class then takes
its general route, which also words every error.
"""

from __future__ import annotations

from collections.abc import Callable
from math import inf
from typing import Any

import cython

if not cython.compiled:
    from ..base.latch import Latch
    from ..base.scalars import NONE, Flag, Index, Weight
    from ..graph.store import Store
    from ..graph.units import Units
    from .cycle_engine import CycleEngine
    from .witness import Witness


class Express:
    """`is_open` must be False whenever updates need more than the engine's attention."""

    def __init__(self, store: Store, latch: Latch, to_number: Callable[[int], Any]) -> None:
        self.store = store
        self.latch = latch
        self.units = Units()
        self.is_open = False
        self.takes_insertions = True
        self.to_number = to_number
        # The last finite answer, as an integer and as the user's number.
        self.last_weight = 0
        self.last_number: Any = None

    def enter(self) -> Flag:
        """Take the latch for an update, if one may come this way."""
        if self.latch.busy or not (self.is_open and self.store.is_attached):
            return False
        self.latch.busy = True
        return True

    def find(self, source: Any, target: Any, key: Any) -> Index:
        """The edge, or NONE, or less than that if a name is not hashable."""
        try:
            return self.store.find(source, target, key)
        except TypeError:
            return NONE - 1

    def put(self, source: Any, target: Any, number: Any, key: Any) -> Flag:
        if not self.enter():
            return False
        try:
            edge: Index = self.find(source, target, key)
            if edge < NONE or not self.units.convert(number):
                return False
            if edge != NONE:
                self.reweight(edge, self.units.value)
                return True
            return self.takes_insertions and self.insert(source, target, self.units.value, key)
        finally:
            self.latch.busy = False

    def reweight(self, edge: Index, weight: Weight) -> None:
        store: Store = self.store
        old: Weight = store.graph.edges[edge].weight
        try:
            store.reweight(edge, weight)
            store.engine.commit()
        except BaseException:
            store.detach()
            store.reweight(edge, old)
            raise

    def insert(self, source: Any, target: Any, weight: Weight, key: Any) -> Flag:
        store: Store = self.store
        tail = store.node_ids.get(source)
        head = store.node_ids.get(target)
        if tail is None or head is None or store.graph.edge_count() >= 1 << 28:
            return False
        try:
            store.insert(tail, head, weight, key)
            store.engine.commit()
        except BaseException:
            store.detach()
            edge: Index = store.find(source, target, key)
            if edge != NONE:
                store.remove(edge)
            raise
        return True

    def remove(self, source: Any, target: Any, key: Any) -> Flag:
        if not self.enter():
            return False
        try:
            edge: Index = self.find(source, target, key)
            if edge > NONE:
                self.remove_edge(edge, key)
            return edge > NONE
        finally:
            self.latch.busy = False

    def remove_edge(self, edge: Index, key: Any) -> None:
        store: Store = self.store
        try:
            store.remove(edge)
            store.engine.commit()
        except BaseException:
            store.detach()
            tail: Index = store.graph.edges[edge].tail
            store.insert(tail, store.graph.edges[edge].head, store.graph.edges[edge].weight, key)
            raise

    def attempt(
        self, source: Any, target: Any, number: Any, key: Any, describe: Callable[[Witness], Any]
    ) -> Any:
        """Insert a new edge and return None, unless a cycle engine then has an answer.

        In that case take the edge out again, and return what `describe` made of the answer.
        False means that the call is declined.
        """
        if not self.enter():
            return False
        try:
            is_usable: Flag = self.find(source, target, key) == NONE and self.units.convert(number)
            if is_usable and self.insert(source, target, self.units.value, key):
                return self.judge(self.store.find(source, target, key), key, describe)
            return False
        finally:
            self.latch.busy = False

    def judge(self, edge: Index, key: Any, describe: Callable[[Witness], Any]) -> Any:
        engine: CycleEngine = self.store.engine  # type: ignore[assignment]
        try:
            witness: Witness = engine.answer()
            if not witness.intact:
                return None
            refusal = describe(witness)
        except BaseException:
            self.store.detach()
            self.store.remove(edge)
            raise
        self.remove_edge(edge, key)
        return refusal

    def weight(self) -> Any:
        """The weight of a cycle engine's answer, −∞ if negative and ∞ if none; or else None."""
        if self.latch.busy or not self.store.is_attached:
            return None
        engine: CycleEngine = self.store.engine  # type: ignore[assignment]
        self.latch.busy = True
        try:
            witness: Witness = engine.answer()
            if not witness.intact:
                return inf
            if witness.weight < 0:
                return -inf
            if self.last_number is None or witness.weight != self.last_weight:
                self.last_number = self.to_number(witness.weight)
                self.last_weight = witness.weight
            return self.last_number
        except BaseException:
            self.store.detach()
            raise
        finally:
            self.latch.busy = False
