"""Counted work, as users see it."""

from .._kernel.base.counters import Counters


class Stats:
    """A structure's `stats`: counts of its work so far, which do not depend on the clock.

    They go on following the structure, so keep the numbers to measure a difference.

    >>> from dyncycle import MinCycle
    >>> g = MinCycle([(0, 1, 1), (1, 0, 1)])
    >>> g.weight()
    2
    >>> before = g.stats.searches
    >>> cycle = g.cycle_through(0)
    >>> g.stats.searches - before
    1
    """

    def __init__(self, counters: Counters) -> None:
        self._counters = counters

    @property
    def searches(self) -> int:
        """Runs of Dijkstra's algorithm or of Bellman–Ford. One from both ends counts once.

        Cost: O(1).
        """
        return self._counters.searches

    @property
    def work(self) -> int:
        """Edges scanned, heap operations and table entries read, rebuilds included.

        Cost: O(1).
        """
        return self._counters.work

    def __repr__(self) -> str:
        return f"Stats(searches={self.searches}, work={self.work})"
