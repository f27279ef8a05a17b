"""One threshold structure, on the dual with constant degrees (the paper's G*₁).

Each dart is a node. A *crossing* leads from it to its twin, and weighs its capacity. The darts of a
walk are joined into a two-way path by *steps*, with one gap, where `Plane.walks` has cut the walk
open. The graph is plane, so a simple cycle is a closed curve, and its crossings are a cut.

The steps at a corner weigh −f·x forwards and f·x backwards, where f is the height and x the
corner's value. All values are 0 in a cut ladder.
"""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.scalars import NONE, Flag, Index, Weight
    from ...base.vectors import IndexVector
    from ...cycles.edge_threshold import EdgeThreshold, Twins
    from ...graph.graph import Graph
    from ..embedding.plane import Plane


class Rung:
    """With `most_turn` 0 it fires on a non-trivial cycle below the height, else on a negative one.

    Capacities are clipped at the height, which changes neither answer.
    """

    def __init__(
        self, plane: Plane, counters: Counters, height: Weight, most_turn: Index, oracle: Any
    ) -> None:
        self.plane = plane
        self.height = height
        self.graph = Graph(True)
        self.graph.largest = height * max(most_turn, 1)
        self.twins = Twins()
        # An arc and its reverse make no negative cycle, so only a cut ladder must pair them.
        self.pairs_arcs = most_turn == 0
        # By dart: its crossing, and the steps into it and back. Each is an arc or NONE.
        self.crossings = IndexVector()
        self.forwards = IndexVector()
        self.backwards = IndexVector()
        # When it was last asked, and how many changes the threshold structure has been told of.
        self.asked = 0
        self.changes = 0
        self.is_loaded = False
        self.grow()
        dart: Index
        for dart in range(plane.darts.edge_slots()):
            self.complete(dart)
        self.graph.link_all()
        self.engine = EdgeThreshold(
            self.graph, counters, oracle(self.graph, counters), None, self.twins
        )
        self.engine.defers_tracing = True
        self.engine.set_threshold(height if self.pairs_arcs else 0, True)
        self.engine.load()
        self.is_loaded = True

    def grow(self) -> None:
        while self.graph.node_slots() < self.plane.darts.edge_slots():
            node: Index = self.graph.add_node()
            self.crossings.push_back(NONE)
            self.forwards.push_back(NONE)
            self.backwards.push_back(NONE)
            if self.is_loaded:
                self.engine.node_added(node)

    def follow(self) -> None:
        """Catch up with the disturbed darts. Removals come first, to keep the graph plane."""
        self.grow()
        dart: Index
        for dart in self.plane.disturbed:
            self.prune(dart)
        for dart in self.plane.disturbed:
            self.complete(dart)

    def has_gap(self, dart: Index) -> Flag:
        return not self.plane.darts.edges[dart].alive or self.plane.walks.first(dart) == dart

    def prune(self, dart: Index) -> None:
        if self.crossings[dart] != NONE and not self.plane.darts.edges[dart].alive:
            self.remove(self.crossings[dart])
            self.crossings[dart] = NONE
        step: Index = self.forwards[dart]
        if step == NONE:
            return
        if self.has_gap(dart) or self.graph.edges[step].tail != self.plane.preceding(dart):
            self.remove(step)
            self.remove(self.backwards[dart])
            self.forwards[dart] = NONE

    def complete(self, dart: Index) -> None:
        plane: Plane = self.plane
        if not plane.darts.edges[dart].alive:
            return
        if self.crossings[dart] == NONE:
            self.crossings[dart] = self.add(dart, dart ^ 1, min(plane.capacity(dart), self.height))
            if self.pairs_arcs:
                self.twins.pair(self.crossings[dart], self.crossings[dart ^ 1])
        toll: Weight = self.height * plane.walks.cells[dart].value
        if self.forwards[dart] != NONE:
            self.weigh(self.forwards[dart], -toll)
            self.weigh(self.backwards[dart], toll)
        elif not self.has_gap(dart):
            self.forwards[dart] = self.add(plane.preceding(dart), dart, -toll)
            self.backwards[dart] = self.add(dart, plane.preceding(dart), toll)
            if self.pairs_arcs:
                self.twins.pair(self.forwards[dart], self.backwards[dart])

    def resize(self, dart: Index) -> None:
        self.weigh(self.crossings[dart], min(self.plane.capacity(dart), self.height))

    def add(self, tail: Index, head: Index, weight: Weight) -> Index:
        if not self.is_loaded:
            return self.graph.append_edge(tail, head, weight)
        arc: Index = self.graph.add_edge(tail, head, weight)
        self.engine.inserted(arc)
        self.changes += 1
        return arc

    def remove(self, arc: Index) -> None:
        self.graph.remove_edge(arc)
        self.twins.pair(arc, NONE)
        self.engine.removed(arc)
        self.changes += 1

    def weigh(self, arc: Index, weight: Weight) -> None:
        old: Weight = self.graph.edges[arc].weight
        if weight != old:
            self.graph.edges[arc].weight = weight
            self.engine.reweighted(arc, old)
            self.changes += 1

    def crossed(self) -> list[int]:
        """The darts whose crossings are on the witness."""
        self.engine.trace()
        darts = []
        arc: Index
        for arc in self.engine.witness.edges:
            if self.crossings[self.graph.edges[arc].tail] == arc:
                darts.append(self.graph.edges[arc].tail)
        return darts
