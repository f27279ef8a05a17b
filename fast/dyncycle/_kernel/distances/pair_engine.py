"""Engines that keep distances for chosen pairs, on top of an engine that keeps prices."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.scalars import NONE, Flag, Index, Weight
    from ..base.vectors import FlagVector, IndexVector
    from ..graph.graph import Graph
    from ..search.cycle_engine import CycleEngine
    from ..search.view import View
    from ..search.witness import Witness
    from .pairs import Pairs


class PairEngine(CycleEngine):
    """`answer` gives a negative cycle, if there is one. Distances may be asked for only if not."""

    def __init__(self, graph: Graph, counters: Counters, pricing: CycleEngine) -> None:
        CycleEngine.__init__(self, graph, counters, pricing.search)
        self.pricing = pricing
        self.pairs = Pairs()
        # The pairs whose distances may have changed since the last `take_news`.
        self.news = IndexVector()
        self.is_news = FlagVector()

    def bind(self, pair: Index, source: Index, target: Index, centre: Index) -> None:
        """Give two distinct ends to a pair that has none. This is an update at the end `centre`.

        Pairs may be bound before `load`.
        """
        self.pairs.put(pair, source, target)
        self.announce(pair)

    def unbind(self, pair: Index) -> None:
        """Take the pair's ends away, if it has any. Call before removing either."""
        self.pairs.put(pair, NONE, NONE)
        self.announce(pair)

    def update_pair(self, pair: Index) -> None:
        """Finish any work put off that bears on the pair."""

    def update_all(self) -> None:
        """Finish all work put off."""

    def path(self, pair: Index) -> list[int]:
        """The edges of a shortest path for an updated pair that has one."""
        raise NotImplementedError

    def edge_changed(self, edge: Index) -> None:
        """The edge was inserted, removed or reweighted."""

    def announce(self, pair: Index) -> None:
        self.is_news.resize(self.pairs.size(), False)
        if not self.is_news[pair]:
            self.is_news[pair] = True
            self.news.push_back(pair)

    def take_news(self) -> list[tuple[int, int | None]]:
        self.update_all()
        pair: Index
        news = []
        for pair in self.news:
            news.append((pair, self.pairs.distance(pair)))
            self.is_news[pair] = False
        self.news.clear()
        return news

    def answer(self) -> Witness:
        return self.pricing.answer()

    def feasible_view(self) -> View:
        return self.pricing.feasible_view()

    def load(self) -> None:
        self.pricing.load()

    def begin(self, centre: Index) -> None:
        self.centre = centre
        self.pricing.begin(centre)

    def commit(self) -> None:
        self.centre = NONE
        self.pricing.commit()

    def node_added(self, node: Index) -> None:
        self.pricing.node_added(node)

    def node_removed(self, node: Index) -> None:
        self.pricing.node_removed(node)

    def inserted(self, edge: Index) -> None:
        self.pricing.inserted(edge)
        self.edge_changed(edge)

    def removed(self, edge: Index) -> None:
        self.pricing.removed(edge)
        self.edge_changed(edge)

    def reweighted(self, edge: Index, old: Weight) -> None:
        self.pricing.reweighted(edge, old)
        self.edge_changed(edge)

    def rescale(self, factor: Weight) -> Flag:
        self.pairs.rescale(factor)
        return self.pricing.rescale(factor)
