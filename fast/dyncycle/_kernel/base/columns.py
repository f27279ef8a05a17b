"""Columns of a caller's array. In columns.pxd they are memory views.

Those add 20,000 lines of C++ to each module that imports them, so they stand apart from vectors.
"""

from collections.abc import Sequence
from typing import TypeAlias

IndexColumn: TypeAlias = Sequence[int]
IntegerColumn: TypeAlias = Sequence[int]
FloatColumn: TypeAlias = Sequence[float]
