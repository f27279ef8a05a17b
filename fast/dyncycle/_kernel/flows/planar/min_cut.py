"""The default minimum cut: the lightest non-trivial dual cycle (l:mincut), kept by `Owners`.

A link comes and goes with no capacity, which changes no cut's value. So whatever it does to the
faces, every dual cycle still weighs at least the least bound, and renewing one face that is on all
the new cycles restores the owners' invariant. Only a new bridge makes a new, empty cut.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.scalars import NONE, Count, Flag, Index, Weight
    from ...cycles.owners import Owners
    from ...graph.graph import Graph
    from ..embedding.dual import Dual
    from ..embedding.engine import PlaneEngine
    from ..embedding.plane import Plane
    from .dissection import Dissection
    from .dual_search import DualSearch


class MinCut(PlaneEngine):
    """With `slack` k > 0 the answer may exceed the least by a factor 1 + 1/k."""

    def __init__(self, graph: Graph, counters: Counters, plane: Plane, slack: Count) -> None:
        PlaneEngine.__init__(self, graph, counters, plane)
        self.slack = slack
        self.dual = Dual(plane, counters)
        # The work of the last ranking with its first answer, and that of all answers since.
        self.loading_work = 0
        self.spent = 0
        # Answers may cost so many rankings before the next. `tolerance` is passed to the owners.
        self.patience = 8
        self.tolerance = 4

    def load(self) -> None:
        self.rank()

    def expect(self, changes: Index) -> None:
        """So many renewals would leave little of the ranking, so have the next answer make one."""
        if changes > self.graph.edge_count() // 4 + 64:
            self.spent = self.patience * self.loading_work + 1

    def rank(self) -> None:
        """Start afresh, with the ranks of a nested dissection."""
        dual: Graph = self.dual.graph
        self.loading_work = 0
        self.spent = 0
        self.owners = Owners(dual, self.counters, self.slack, DualSearch(dual, self.counters))
        self.owners.tolerance = self.tolerance
        self.owners.layers.is_allowed = False
        self.owners.node_added(NONE)
        dissection: Dissection = Dissection(dual, self.counters)
        dissection.order.reverse()
        face: Index
        for face in dissection.order:
            self.owners.renew(face, 0)

    def resized(self, dart: Index, old: Weight) -> None:
        self.dual.graph.edges[dart].weight = self.plane.capacity(dart)
        self.owners.reweighted(dart, old)

    def linked(self, dart: Index) -> None:
        self.reshape(self.dual.add_link(dart), self.plane.was_bridge)

    def unlinking(self, dart: Index) -> None:
        self.dual.note_ways(dart)

    def unlinked(self, dart: Index) -> None:
        face: Index = self.dual.remove_link(dart)
        self.owners.removed(dart)
        self.owners.removed(dart ^ 1)
        if face != NONE:
            self.reshape(face, False)

    def reshape(self, face: Index, has_empty_loop: Flag) -> None:
        owners: Owners = self.owners
        owners.node_added(face)
        dart: Index
        for dart in self.dual.moved:
            owners.witness.touch(dart)
            owners.witness.touch(dart ^ 1)
        owners.renew(face, 0 if has_empty_loop else owners.heap.entries[0].key)

    def value(self) -> Weight:
        """There must be two nodes."""
        if self.plane.components > 1:
            return 0
        # Renewals wear the ranking down. Once answers have cost several new ones, make one.
        # An answer that stands must not change, as an approximate one could.
        if self.spent > self.patience * self.loading_work and not self.owners.is_current:
            self.rank()
        before: Count = self.counters.work
        weight: Weight = self.owners.answer().weight
        if self.loading_work == 0:
            self.loading_work = self.counters.work - before + 32 * self.dual.graph.edge_slots()
        else:
            self.spent += self.counters.work - before
        return weight

    def crossed(self) -> list[int]:
        """The darts that leave one side of the cut, in a connected graph."""
        self.value()
        return self.owners.witness.edge_ids()

    def rescale(self, factor: Weight) -> Flag:
        self.plane.darts.rescale(factor)
        self.counters.work += 2 * self.plane.darts.edge_slots()
        self.dual.graph.rescale(factor)
        return self.owners.rescale(factor)
