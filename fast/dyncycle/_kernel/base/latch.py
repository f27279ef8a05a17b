"""Lets one call at a time into a structure, since even queries change its state."""

from __future__ import annotations

from dyncycle_spec import ConcurrentUseError


class Latch:
    def __init__(self) -> None:
        self.busy = False

    def take(self) -> None:
        if self.busy:
            raise ConcurrentUseError(
                "another call on this structure is still running; "
                "give each thread its own copy, or share one under a lock"
            )
        self.busy = True

    def __enter__(self) -> None:
        self.take()

    def __exit__(self, kind: object, error: object, traceback: object) -> None:
        self.busy = False
