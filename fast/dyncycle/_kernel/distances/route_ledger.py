"""The accounts by which the default pair engine chooses between labels and the hierarchy.

A *step* is the changes since the last query, and the next one. The engine in use has its work
counted, and the other has it estimated. *Regret* is how much more the first has cost of late. When
that would have paid for starting the other, they change places.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.scalars import Count, Flag
    from ..graph.graph import Graph
    from .hierarchy.hierarchy import Hierarchy


class RouteLedger:
    def __init__(self, graph: Graph, hierarchy: Hierarchy) -> None:
        self.graph = graph
        self.hierarchy = hierarchy
        self.pair_count = 0
        self.source_count = 0
        # In this step: changed edges, new sources, and the labels' work on how many trees.
        self.changes = 0
        self.newcomers = 0
        self.step_work = 0
        self.step_trees = 0
        # The strain of those changes on labels, which a rise seldom disturbs.
        self.strain = 0
        # `hierarchy.novelties` when the step began.
        self.novelties = 0
        # What may still be spent on finding an order. A forecast may have overdrawn it.
        self.funds = 0
        self.regret = 0
        # How many times over regret must pay. It grows with each return to the labels.
        self.patience = 2
        # A running mean of a fresh search's work.
        self.tree_cost = 0
        # How many trees have ever been made.
        self.planted = 0
        # The work of recent repairs, and their steps' strain times sources.
        self.repair_work = 0
        self.repair_chances = 0

    def count_change(self, is_fall: Flag) -> None:
        self.changes += 1
        self.strain += 16 if is_fall else 1

    def begin_on_labels(self, asks_all: Flag) -> None:
        hierarchy: Hierarchy = self.hierarchy
        if not hierarchy.exists:
            return
        rival: Count = hierarchy.upkeep(self.changes, hierarchy.novelties != self.novelties)
        rival += (self.newcomers + 1) * hierarchy.query_cost()
        if asks_all:
            sweeps: Count = 2 * min(self.changes, self.pair_count)
            rival += min(sweeps * hierarchy.sweep_cost(self.pair_count), self.answers_cost())
        self.regret = max(0, self.regret + self.changes * self.source_count - rival)

    def favours_hierarchy(
        self, work: Count, tree_cost: Count, is_new: Flag, trees_left: Count
    ) -> Flag:
        """After one tree's update. Those left are forecast to cost what this step's others did."""
        self.tree_cost += (tree_cost - self.tree_cost) >> (3 if self.tree_cost > 0 else 0)
        self.step_work += work
        self.step_trees += 1
        forecast: Count = self.step_work // self.step_trees * trees_left
        self.planted += is_new
        if not (self.hierarchy.exists or self.hierarchy.is_given_up()):
            share: Count = self.share(is_new, trees_left)
            self.funds += work // share
            self.funds -= self.hierarchy.plan(self.funds + forecast // share)
        if not self.hierarchy.exists:
            return False
        self.regret += work
        entry: Count = self.hierarchy.price() + self.answers_cost()
        return (self.regret + forecast) // self.patience > entry

    def share(self, is_new: Flag, trees_left: Count) -> Count:
        """One part in this many of the labels' work is matched by work on an order.

        It is more where the hierarchy is likely to win, or yet more trees would fill the memory.
        """
        if is_new and self.planted + trees_left > 32:
            return 1
        return 4 if self.changes >= 64 else 32

    def end_on_labels(self) -> None:
        if self.newcomers == 0 and 0 < self.changes < 64:
            self.repair_work += self.step_work - (self.repair_work >> 6)
            self.repair_chances += self.strain * self.source_count - (self.repair_chances >> 6)
        self.close_step()

    def favours_labels(self) -> Flag:
        """Before a step. No step may cost much more than starting afresh would."""
        entry: Count = self.source_count * self.tree_cost
        if self.regret // self.patience > entry:
            return True
        size: Count = self.graph.edge_count() + self.graph.node_slots()
        return self.changes > 0 and self.hierarchy.price() > entry + size

    def end_on_hierarchy(self, work: Count) -> None:
        """Labels that would take over 128 MB must promise far more than a small gain."""
        # The work on one tree for one fall. On roads it is about a thousandth of a search.
        repair: Count = self.tree_cost >> 10
        if self.repair_chances > 0:
            repair = 16 * self.repair_work // self.repair_chances
        each: Count = min(self.tree_cost, self.changes + (self.strain * repair >> 4))
        rival: Count = self.source_count * each
        rival += self.newcomers * self.tree_cost + 16
        is_bulky: Flag = 25 * self.source_count * self.graph.node_slots() > 1 << 27
        self.regret = max(0, self.regret + (work >> 4 if is_bulky else work) - rival)
        self.close_step()

    def switched(self, to_labels: Flag) -> None:
        self.regret = 0
        if to_labels:
            self.patience = min(2 * self.patience, 16)
            self.newcomers = self.source_count

    def close_step(self) -> None:
        self.changes = self.strain = self.newcomers = self.step_work = self.step_trees = 0
        self.novelties = self.hierarchy.novelties

    def answers_cost(self) -> Count:
        """Of all distances from a current hierarchy."""
        targets: Count = self.pair_count // max(self.source_count, 1)
        return self.source_count * self.hierarchy.sweep_cost(targets) + self.pair_count
