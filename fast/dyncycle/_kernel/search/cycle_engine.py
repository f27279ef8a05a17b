"""Engines whose answer is a cycle."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.scalars import Flag, Index, Weight
    from ..graph.engine import Engine
    from ..graph.graph import Graph
    from .cycle_search import CycleSearch, search_for
    from .view import View
    from .witness import Witness


class CycleEngine(Engine):
    """`search` is scratch space, which engines on one graph may share."""

    def __init__(self, graph: Graph, counters: Counters, search: CycleSearch | None = None) -> None:
        Engine.__init__(self, graph, counters)
        self.search: CycleSearch = search_for(graph, counters) if search is None else search
        self.view = View(graph)
        self.witness = Witness(graph)

    def answer(self) -> Witness:
        """Finish any work put off so far. The witness is intact unless the answer is "none"."""
        return self.witness

    def feasible_view(self) -> View:
        """The whole graph under feasible prices. `answer` must have shown no negative cycle."""
        return self.view

    def prices(self) -> list[int]:
        """The greatest feasible prices that are at most 0, which no earlier update affects."""
        view: View = self.feasible_view()
        self.search.forward.normalise(view)
        return view.price_list()

    def through(self, node: Index) -> Witness:
        """The lightest cycle through the node. `answer` must have shown no negative cycle."""
        search: CycleSearch = self.search
        search.start(self.feasible_view(), node)
        while not search.done:
            search.step()
        witness: Witness = Witness(self.graph)
        if search.found:
            self.keep(witness)
        return witness

    def keep(self, witness: Witness) -> None:
        """Hand the search's best cycle to the witness."""
        self.search.trace()
        witness.adopt(self.search.root, self.search.cycle, self.search.best)

    def rein_in_prices(self) -> None:
        """Repairs let prices drift without bound, so pull them back when they stray."""
        if self.view.drifted:
            self.search.forward.normalise(self.view)


class ThresholdEngine(CycleEngine):
    """Has a witness exactly when some cycle weighs less than the threshold μ ≥ 0."""

    def set_threshold(self, threshold: Weight, bounded: Flag) -> None:
        """Call before `load`, and after `rescale`. If not `bounded`, μ is ∞."""
        self.threshold = threshold
        self.bounded = bounded

    def is_below(self, weight: Weight) -> Flag:
        return not self.bounded or weight < self.threshold
