"""The oracle's records and constants. See records.pxd for the C types."""

from dataclasses import dataclass
from typing import TypeAlias

from ...base.vectors import Vector

# What a separator balances.
TRIANGLES = 0
PORTS = 1
HOLES = 2
# The slot of a mark that is not in the queue.
UNSEEN = -1
DONE = -2
# The way to a mark, when it is not a table's column.
BY_SEED = -1
BY_DART = -2
BY_ARC = -3


@dataclass(slots=True)
class Piece:
    """`children`, `sites` and `holes` each start a run of numbers. The first sites are ports."""

    rent: int = 0
    fee: int = 0
    synced: int = 0
    parent: int = 0
    children: int = 0
    child_count: int = 0
    sites: int = 0
    site_count: int = 0
    port_count: int = 0
    holes: int = 0
    hole_count: int = 0
    triangles: int = 0
    balanced: int = 0
    pins: int = 0
    fresh: bool = False


@dataclass(slots=True)
class Site:
    """A vertex as one piece sees it. `begin:end` are its darts in a leaf, or else its members."""

    piece: int = 0
    begin: int = 0
    end: int = 0


@dataclass(slots=True)
class Member:
    port: int = 0
    piece: int = 0


@dataclass(slots=True)
class Dart:
    """A way out of `site` to the leaf's site number `head`, at `vertex`, with its first arc."""

    weight: int = 0
    site: int = 0
    head: int = 0
    vertex: int = 0
    arc: int = 0


@dataclass(slots=True)
class Mark:
    """A node's state in a search. It was reached from the port, dart or arc `source`.

    `way` is the port at which it left that port's table, or else says which of them `source` is.
    """

    distance: int = 0
    slot: int = 0
    source: int = 0
    way: int = 0
    passive: bool = False


@dataclass(slots=True)
class Block:
    """Rows `top:bottom` and columns `left:right`. Add a row to `seats`, a column to `turns`."""

    top: int = 0
    bottom: int = 0
    left: int = 0
    right: int = 0
    monge: bool = False
    turned: bool = False
    seats: int = 0
    turns: int = 0
    # The least power of two that is no less than the number of rows.
    leaves: int = 0


@dataclass(slots=True)
class Seat:
    """A row on a block's lower envelope: the columns that it owns, and the rows beside it."""

    distance: int = 0
    low: int = 0
    high: int = 0
    leftward: int = 0
    rightward: int = 0


@dataclass(slots=True)
class Stretch:
    """The columns `low:high` of the row of port `site`, waiting in the heap."""

    site: int = 0
    block: int = 0
    low: int = 0
    high: int = 0


class PieceVector(Vector[Piece]):
    blank = Piece


class SiteVector(Vector[Site]):
    blank = Site


class MemberVector(Vector[Member]):
    blank = Member


class DartVector(Vector[Dart]):
    blank = Dart


class MarkVector(Vector[Mark]):
    blank = Mark


class BlockVector(Vector[Block]):
    blank = Block


class SeatVector(Vector[Seat]):
    blank = Seat


class StretchVector(Vector[Stretch]):
    blank = Stretch


PieceRef: TypeAlias = Piece
SiteRef: TypeAlias = Site
DartRef: TypeAlias = Dart
MarkRef: TypeAlias = Mark
BlockRef: TypeAlias = Block
SeatRef: TypeAlias = Seat
MarkArray: TypeAlias = MarkVector
