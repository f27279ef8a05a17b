"""Records whose fields are read together, and so share a cache line. See records.pxd.

C copies a record on assignment and Python does not: reach one through `ref`, and never change a
record that was copied whole.
"""

from dataclasses import dataclass
from typing import TypeAlias

from .vectors import Vector


@dataclass(slots=True)
class EdgeRecord:
    weight: int = 0
    tail: int = 0
    head: int = 0
    key: int = 0
    alive: bool = False


@dataclass(slots=True)
class Arc:
    """An edge as seen from one end."""

    other: int = 0
    edge: int = 0


@dataclass(slots=True)
class Span:
    """Where a node's arcs lie in the shared pool."""

    start: int = 0
    size: int = 0
    capacity: int = 0


@dataclass(slots=True)
class Entry:
    key: int = 0
    item: int = 0
    tag: int = 0


@dataclass(slots=True)
class Label:
    """A node's state in one search."""

    distance: int = 0
    mark: int = 0
    parent: int = 0


@dataclass(slots=True)
class Owner:
    version: int = 0
    effort: int = 0
    kept: int = 0
    blame: int = 0


@dataclass(slots=True)
class Undo:
    """An entry of the journal."""

    weight: int = 0
    kind: int = 0
    first: int = 0
    second: int = 0
    item: int = 0


class UndoVector(Vector[Undo]):
    blank = Undo


class EdgeVector(Vector[EdgeRecord]):
    blank = EdgeRecord


class ArcVector(Vector[Arc]):
    blank = Arc


class SpanVector(Vector[Span]):
    blank = Span


class EntryVector(Vector[Entry]):
    blank = Entry


class LabelVector(Vector[Label]):
    blank = Label


class OwnerVector(Vector[Owner]):
    blank = Owner


EdgeRef: TypeAlias = EdgeRecord
SpanRef: TypeAlias = Span
LabelRef: TypeAlias = Label
OwnerRef: TypeAlias = Owner
EdgeArray: TypeAlias = EdgeVector
ArcArray: TypeAlias = ArcVector
EntryArray: TypeAlias = EntryVector
LabelArray: TypeAlias = LabelVector
