"""A (1+ε)-approximate minimum weight cycle from a ladder of threshold engines (t:appr-cycle)."""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.scalars import Flag, Index, Weight
    from ..graph.graph import Graph
    from ..search.cycle_engine import CycleEngine, ThresholdEngine
    from ..search.cycle_gateway import CycleGateway
    from ..search.view import View
    from ..search.witness import Witness


class Ladder(CycleEngine):
    """The rungs' thresholds rise from 0, and every rung hears of every change.

    The lowest rung that fires has a witness below its own threshold, while φ is at least the
    threshold of the rung beneath.
    """

    def __init__(self, graph: Graph, counters: Counters, rungs: list[ThresholdEngine]) -> None:
        CycleEngine.__init__(self, graph, counters, rungs[0].search)
        self.rungs = rungs

    def answer(self) -> Witness:
        rung: ThresholdEngine
        for rung in self.rungs:
            witness: Witness = rung.answer()
            if witness.intact:
                return witness
        return self.witness

    def feasible_view(self) -> View:
        rung: ThresholdEngine = self.rungs[0]
        return rung.feasible_view()

    def load(self) -> None:
        rung: ThresholdEngine
        for rung in self.rungs:
            rung.load()

    def begin(self, centre: Index) -> None:
        rung: ThresholdEngine
        for rung in self.rungs:
            rung.begin(centre)

    def commit(self) -> None:
        rung: ThresholdEngine
        for rung in self.rungs:
            rung.commit()

    def node_added(self, node: Index) -> None:
        rung: ThresholdEngine
        for rung in self.rungs:
            rung.node_added(node)

    def node_removed(self, node: Index) -> None:
        rung: ThresholdEngine
        for rung in self.rungs:
            rung.node_removed(node)

    def inserted(self, edge: Index) -> None:
        rung: ThresholdEngine
        for rung in self.rungs:
            rung.inserted(edge)

    def removed(self, edge: Index) -> None:
        rung: ThresholdEngine
        for rung in self.rungs:
            rung.removed(edge)

    def reweighted(self, edge: Index, old: Weight) -> None:
        rung: ThresholdEngine
        for rung in self.rungs:
            rung.reweighted(edge, old)

    def rescale(self, factor: Weight) -> Flag:
        rung: ThresholdEngine
        for rung in self.rungs:
            if not rung.rescale(factor):
                return False
        return True


class LadderGateway(CycleGateway):
    def weight(self, host: Any) -> Any:
        """An answer counts only once the host has seen that the rungs cover it."""
        return host._weight_of_answer()
