"""Counted work. Spending it is also where a long compiled call notices Ctrl-C."""

from __future__ import annotations

import cython

if not cython.compiled:
    from .scalars import WEIGHT_BITS, Count, check_signals


def weight_bits() -> int:
    """The width of a weight, or 0 when this module runs uncompiled."""
    return WEIGHT_BITS


class Counters:
    def __init__(self) -> None:
        self.searches = 0
        self.work = 0
        self.next_check = 0

    def spend(self, work: Count) -> None:
        """May raise KeyboardInterrupt. The caller's engine is then discarded, not repaired."""
        self.work += work
        if self.work >= self.next_check:
            self.next_check = self.work + 65536
            check_signals()
