"""Counted work, as users see it."""

from .._kernel.base.counters import Counters


class Stats:
    """Running counts, which follow the structure."""

    def __init__(self, counters: Counters) -> None:
        self._counters = counters

    @property
    def searches(self) -> int:
        """Runs of Dijkstra's algorithm or of Bellman–Ford. One from both ends counts once."""
        return self._counters.searches

    @property
    def work(self) -> int:
        """Edges scanned, heap operations and table entries read, rebuilds included."""
        return self._counters.work

    def __repr__(self) -> str:
        return f"Stats(searches={self.searches}, work={self.work})"
