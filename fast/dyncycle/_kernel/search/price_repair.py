"""The default negative cycle engine: feasible prices, repaired locally and only when asked.

It is the threshold structure at μ = 0, taken an edge at a time. An edge that the prices do not
suit is held back. A query admits held edges until none is left, or one closes a negative cycle.
"""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.scalars import NONE, Count, Flag, Index, Weight
    from ..base.vectors import IndexVector
    from ..graph.graph import Graph
    from .archive import Archive
    from .bellman_ford import BellmanFord
    from .cycle_engine import CycleEngine
    from .cycle_search import CycleSearch, DirectedSearch
    from .probe import Probe
    from .witness import Witness


class PriceRepair(CycleEngine):
    """The prices are feasible on all edges but those in `pending`, which `view.held` indexes."""

    def __init__(self, graph: Graph, counters: Counters, search: CycleSearch | None = None) -> None:
        CycleEngine.__init__(self, graph, counters, search)
        self.pending = IndexVector()
        # How many edges were held since the last repair.
        self.fresh = 0
        # More single repairs than this, plus one per 64 nodes, give way to Bellman–Ford.
        self.patience = 16
        # The last negative cycle, and whether one of its edges has been held since it broke.
        self.archive = Archive(graph)
        self.may_recur = False
        self.probe = Probe(graph, counters, self.view)

    def load(self) -> None:
        edge: Index
        for edge in range(self.graph.edge_slots()):
            if self.graph.edges[edge].alive:
                self.inserted(edge)

    def node_added(self, node: Index) -> None:
        self.view.grow()

    def inserted(self, edge: Index) -> None:
        if self.view.reduced(edge) < 0:
            self.view.held.resize(self.graph.edge_slots(), NONE)
            self.view.held[edge] = self.pending.size()
            self.pending.push_back(edge)
            self.fresh += 1
            self.may_recur = self.may_recur or self.witness.used(edge)

    def removed(self, edge: Index) -> None:
        self.witness.touch(edge)
        self.release(edge)

    def reweighted(self, edge: Index, old: Weight) -> None:
        if self.witness.follow(edge, old):
            self.witness.intact = self.witness.weight < 0
        self.release(edge)
        self.inserted(edge)

    def release(self, edge: Index) -> None:
        if self.pending.empty() or edge >= self.view.held.size() or self.view.held[edge] == NONE:
            return
        last: Index = self.pending.back()
        self.pending[self.view.held[edge]] = last
        self.view.held[last] = self.view.held[edge]
        self.view.held[edge] = NONE
        self.pending.pop_back()

    def answer(self) -> Witness:
        if not (self.pending.empty() or self.witness.intact or self.recurs()):
            self.admit_pending()
            if self.witness.intact:
                self.archive.pool.clear()
                self.archive.store(self.witness.start, self.witness.edges)
        return self.witness

    def recurs(self) -> Flag:
        """A cycle that comes and goes is found again in the time it takes to walk it."""
        if self.may_recur:
            self.may_recur = False
            self.counters.spend(self.witness.edges.size())
            if self.archive.recall(0, self.witness.start) and self.archive.weight < 0:
                self.witness.adopt(self.witness.start, self.archive.cycle, self.archive.weight)
        return self.witness.intact

    def admit_pending(self) -> None:
        self.view.held.resize(self.graph.edge_slots(), NONE)
        self.view.masked = True
        repairs: Count = self.patience + (self.graph.node_slots() >> 6)
        if self.fresh > repairs:
            repairs = 0
        self.fresh = 0
        # Single repairs also give way once they have cost as much as a pass over the graph.
        budget: Count = self.counters.work + self.graph.edge_slots() + 64 * self.patience
        while not self.pending.empty() and not self.witness.intact:
            if repairs > 0 and self.counters.work <= budget:
                repairs -= 1
                self.repair(self.pending.back())
            elif BellmanFord(self.graph, self.counters).solve(self.view, self.witness):
                while not self.pending.empty():
                    self.release(self.pending.back())
            self.rein_in_prices()
        self.view.masked = False

    def repair(self, edge: Index) -> None:
        """Admit the edge, moving only the prices that must move, or find the cycle it closes."""
        if self.view.reduced(edge) < 0:
            if self.probe.finds(edge, self.witness):
                return
            # Only directed graphs have negative weights.
            search: DirectedSearch = self.search  # type: ignore[assignment]
            # That search never follows the edge itself, so only other held edges need the mask.
            self.view.masked = self.pending.size() > 1
            is_closing: Flag = search.closes_negative(self.view, edge)
            self.view.masked = True
            if is_closing:
                self.keep(self.witness)
                self.probe.note_cycle(search.work)
                return
            search.reprice()
        self.release(edge)

    def rescale(self, factor: Weight) -> Flag:
        self.view.rescale(factor)
        self.witness.rescale(factor)
        self.counters.work += self.view.prices.size()
        return True

    def state(self) -> dict[str, Any]:
        return {"pending": [edge for edge in self.pending], "prices": self.view.price_list()}
