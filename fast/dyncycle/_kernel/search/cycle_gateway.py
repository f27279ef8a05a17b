"""The gateways of structures whose engine answers with a cycle."""

from __future__ import annotations

from math import inf
from typing import Any

import cython

from ..graph.host import Host, Rules

if not cython.compiled:
    from ..base.latch import Latch
    from ..base.scalars import Index
    from ..graph.calls import TRY
    from ..graph.gateway import Gateway
    from ..graph.store import Store
    from ..graph.units import Units
    from .cycle_engine import CycleEngine
    from .witness import Witness


class CycleGateway(Gateway):
    """For iterators, it counts the `updates` judged, and the `commits`, which undoing makes too."""

    def __init__(self, store: Store, units: Units, latch: Latch, rules: Rules) -> None:
        Gateway.__init__(self, store, units, latch, rules)
        self.updates = 0
        self.commits = 0

    def commit(self) -> None:
        self.commits += 1
        self.store.engine.commit()

    def judge(self, kind: Index) -> Any:
        self.updates += 1
        return self.objection() if kind == TRY else None

    def objection(self) -> Any:
        """What the host's `_objection` makes of the engine's cycle, or None if it has none."""
        engine: CycleEngine = self.store.engine  # type: ignore[assignment]
        witness: Witness = engine.answer()
        return self.host._objection(witness) if witness.intact else None

    def has_cycle(self, host: Host) -> bool:
        return self.answer(host).intact

    def weight(self, host: Host) -> Any:
        """The weight of the engine's cycle: −∞ if it is negative, and ∞ if there is none."""
        witness: Witness = self.answer(host)
        if not witness.intact:
            return inf
        return -inf if witness.weight < 0 else self.units.number(witness.weight)

    def answer(self, host: Host) -> Witness:
        self.latch.take()
        try:
            if not self.store.is_attached:
                host._ready()
            engine: CycleEngine = self.store.engine  # type: ignore[assignment]
            return engine.answer()
        except BaseException:
            self.store.detach()
            raise
        finally:
            self.latch.busy = False


class StrictGateway(CycleGateway):
    """Every update is on trial."""

    def judge(self, kind: Index) -> Any:
        return self.objection()
