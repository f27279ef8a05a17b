"""The weights of one update, all converted before the first change is made."""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ..base.columns import FloatColumn, IntegerColumn
    from ..base.scalars import Count, Flag, check_signals
    from ..base.vectors import FlagVector, WeightVector
    from .units import Units


class Staging:
    """`misfits` are some of the numbers for which the scale has no room, or that are no weights.

    While there is none, `values[i]` is the i-th number's integer, unless `absent[i]`.
    """

    def __init__(self, units: Units) -> None:
        self.units = units
        self.values = WeightVector()
        self.absent = FlagVector()
        self.misfits: list[Any] = []
        # The most edges that the update may add.
        self.size = 0

    def start(self, size: Count) -> None:
        self.size = size
        self.values.clear()
        self.absent.clear()
        if len(self.misfits) > 0:
            self.misfits = []

    def take(self, number: Any) -> Flag:
        if self.units.convert(number):
            self.keep()
            return True
        self.misfits.append(number)
        return False

    def keep(self) -> None:
        self.values.push_back(self.units.value)
        self.absent.push_back(self.units.is_absent)
        if self.values.size() & 0xFFFF == 0:
            check_signals()

    def is_hopeless(self) -> Flag:
        """Room for a few misfits is usually room for the rest, and each costs a slow parse."""
        return len(self.misfits) >= 64

    def take_all(self, numbers: Any) -> None:
        for number in numbers:
            if not self.take(number) and self.is_hopeless():
                return

    def take_column(self, column: Any) -> None:
        if not isinstance(column, memoryview):
            self.take_all(column)
        elif column.format == "d":
            self.take_floats(column)
        else:
            self.take_integers(column)

    def take_integers(self, column: IntegerColumn) -> None:
        index: Count
        for index in range(len(column)):
            if self.units.takes_ints and self.units.from_digits(column[index], 0):
                self.keep()
            elif not self.take(column[index]) and self.is_hopeless():
                return

    def take_floats(self, column: FloatColumn) -> None:
        index: Count
        for index in range(len(column)):
            if self.units.from_float(column[index]):
                self.keep()
            elif not self.take(column[index]) and self.is_hopeless():
                return
