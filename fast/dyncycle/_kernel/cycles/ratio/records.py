"""The records of this package. See records.pxd, and the kernel's own records for the rules."""

from dataclasses import dataclass
from typing import TypeAlias

from ...base.vectors import Vector


@dataclass(slots=True)
class Site:
    """A node's price, `weight − λ·time`, and its edge in the forest."""

    weight: int = 0
    time: int = 0
    parent: int = 0
    is_queued: bool = False
    has_moved: bool = False
    """Whether the price has changed since the node was last scanned."""
    is_unsure: bool = False
    """Whether its event may be later than the true one."""


@dataclass(slots=True)
class Event:
    """It comes at λ = `weight` / `time`, and `time` is above 0."""

    weight: int = 0
    time: int = 0
    node: int = 0


class SiteVector(Vector[Site]):
    blank = Site


class EventVector(Vector[Event]):
    blank = Event


SiteRef: TypeAlias = Site
EventArray: TypeAlias = EventVector
