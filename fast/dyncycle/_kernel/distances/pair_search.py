"""Distances by Dijkstra's algorithm alone, in O(n) memory."""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.scalars import NONE, Flag, Index, Weight
    from ..graph.graph import Graph
    from ..search.cycle_search import DirectedSearch
    from ..search.dijkstra import Dijkstra
    from ..search.view import View
    from .hierarchy.lengths import NO_PATH


class PairSearch:
    """`view` has prices that are feasible for the whole graph."""

    def __init__(self, graph: Graph, counters: Counters, view: View) -> None:
        self.graph = graph
        self.counters = counters
        self.view = view
        self.search = DirectedSearch(graph, counters)

    def distance(self, source: Index, target: Index) -> Weight:
        """Between distinct nodes, from both at once: the search for a cycle, with no root."""
        search: DirectedSearch = self.search
        search.begin(self.view, NONE)
        search.backward.start(self.view)
        search.forward.seed(source, -self.view.price(source), NONE)
        search.backward.seed(target, self.view.price(target), NONE)
        search.assess()
        while not search.done:
            search.step()
        return search.best if search.found else NO_PATH

    def path(self) -> list[int]:
        """The edges for the finite distance that was last found."""
        return self.trail(self.search.forward)[::-1] + self.trail(self.search.backward)

    def trail(self, side: Dijkstra) -> list[int]:
        edges = []
        node: Index = self.search.meeting
        while side.labels[node].parent != NONE:
            edges.append(side.labels[node].parent)
            node = self.graph.opposite(side.labels[node].parent, node)
        return edges

    def row(self, origin: Index, ends: list[Any], forward: Flag) -> list[Any]:
        """The distances from the origin to the ends, or if not `forward`, back. None is ∞."""
        side: Dijkstra = self.search.forward if forward else self.search.backward
        sign: Index = 1 if forward else -1
        self.counters.searches += 1
        side.start(self.view)
        side.seed(origin, self.view.price(origin) * -sign, NONE)
        row: list[Any] = []
        end: Index
        for end in ends:
            while side.labels[end].mark <= side.epoch and not side.heap.entries.empty():
                side.settle()
            if side.reached(end):
                row.append(side.distance(end) + self.view.price(end) * sign)
            else:
                row.append(None)
        return row
