"""The records of this package. See records.pxd, and the kernel's own records for the rules."""

from dataclasses import dataclass
from typing import TypeAlias

from ..base.vectors import Vector


@dataclass(slots=True)
class Cell:
    """An item of a sequence. `total` sums `value` over its subtree."""

    left: int = 0
    right: int = 0
    parent: int = 0
    value: int = 0
    total: int = 0


@dataclass(slots=True)
class Trail:
    """A way between a search's root and a face, which meets the root by the link `origin`."""

    distance: int = 0
    mark: int = 0
    origin: int = 0
    parent: int = 0


@dataclass(slots=True)
class Knot:
    """A node or link of a forest. `flipped`, then `pushed`, are still owed to its children."""

    up: int = 0
    down: int = 0
    least_up: int = 0
    least_down: int = 0
    pushed: int = 0
    left: int = 0
    right: int = 0
    parent: int = 0
    flipped: bool = False
    has_link: bool = False


class CellVector(Vector[Cell]):
    blank = Cell


class TrailVector(Vector[Trail]):
    blank = Trail


class KnotVector(Vector[Knot]):
    blank = Knot


CellRef: TypeAlias = Cell
TrailRef: TypeAlias = Trail
KnotRef: TypeAlias = Knot
CellArray: TypeAlias = CellVector
KnotArray: TypeAlias = KnotVector
