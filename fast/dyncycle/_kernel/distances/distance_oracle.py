"""What the edge-at-a-time threshold structure asks of a distance oracle, and the plainest one."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.scalars import NONE, Flag, Index, Weight
    from ..base.vectors import IndexVector
    from ..graph.graph import Graph
    from ..search.cycle_search import CycleSearch, DirectedSearch
    from ..search.view import View


class DistanceOracle:
    """Knows the distances among the edges that a view shows, and looks after the view's prices."""

    def __init__(self, graph: Graph, counters: Counters) -> None:
        self.graph = graph
        self.counters = counters
        self.view = View(graph)
        # The edge of the last `closes_below`, and the cycle that it found.
        self.closing = NONE
        self.weight = 0
        self.cycle = IndexVector()

    def load(self, view: View) -> None:
        """Take in the visible edges, on which the prices must be feasible."""
        self.view = view

    def admit(self, edge: Index) -> None:
        """A hidden edge that closes no negative cycle is about to be shown."""
        raise NotImplementedError

    def withdraw(self, edge: Index) -> None:
        """A visible edge has been hidden. It may have a new weight, or be gone from the graph."""

    def closes_below(self, edge: Index, bounded: Flag, threshold: Weight) -> Flag:
        """Whether a hidden edge closes a cycle, one lighter than `threshold` if bounded."""
        raise NotImplementedError

    def trace(self, at_any_cost: Flag) -> Flag:
        """Put the simple cycle just found into `cycle`, its closing edge first.

        Unless `at_any_cost`, an oracle may decline where that could cost more than the query.
        """
        raise NotImplementedError

    def normalise(self) -> None:
        """Give the view the greatest prices of at most 0 that are feasible on its edges."""
        raise NotImplementedError


class SearchOracle(DistanceOracle):
    """Bidirectional Dijkstra. `search` is scratch space, which oracles on one graph may share."""

    def __init__(self, graph: Graph, counters: Counters, search: CycleSearch | None = None) -> None:
        DistanceOracle.__init__(self, graph, counters)
        if not isinstance(search, DirectedSearch):
            search = DirectedSearch(graph, counters)
        self.search: DirectedSearch = search

    def admit(self, edge: Index) -> None:
        if self.view.drifted:
            self.normalise()
        if self.view.reduced(edge) < 0:
            self.search.closes_negative(self.view, edge)
            self.search.reprice()

    def closes_below(self, edge: Index, bounded: Flag, threshold: Weight) -> Flag:
        if bounded and self.view.reduced(edge) >= threshold:
            return False
        search: DirectedSearch = self.search
        search.start_edge(self.view, edge)
        while not (search.found and (not bounded or search.best < threshold)):
            if search.done or (bounded and search.lower >= threshold):
                return False
            search.step()
        self.closing = edge
        self.weight = search.best
        return True

    def trace(self, at_any_cost: Flag) -> Flag:
        self.search.trace()
        self.cycle.swap(self.search.cycle)
        return True

    def normalise(self) -> None:
        self.search.forward.normalise(self.view)
