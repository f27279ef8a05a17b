"""How a search sees a graph: under which prices, and without which edges and nodes."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.records import EdgeRef
    from ..base.scalars import NONE, Flag, Index, Weight, ref
    from ..base.vectors import CountVector, IndexVector, WeightVector
    from ..graph.graph import Graph


class View:
    """A fresh view shows the whole graph at its own weights. Each part has a switch:

    priced: an edge u→v weighs w + prices[u] − prices[v].
    masked: edge e is hidden unless held[e] is NONE or `centre`.
    ranked: nodes ranked above `ceiling` are hidden.
    layered: if also ranked, edges between different `layers` are hidden.
    """

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.priced = False
        self.prices = WeightVector()
        self.drifted = False
        self.masked = False
        self.held = IndexVector()
        self.centre = NONE
        self.ranked = False
        self.ranks = CountVector()
        self.ceiling = 0
        self.layered = False
        self.layers = IndexVector()

    def price(self, node: Index) -> Weight:
        return self.prices[node] if self.priced else 0

    def reduced(self, edge: Index) -> Weight:
        record: EdgeRef = ref(self.graph.edges[edge])
        if not self.priced:
            return record.weight
        return record.weight + self.prices[record.tail] - self.prices[record.head]

    def shows(self, edge: Index) -> Flag:
        return not self.masked or self.held[edge] == NONE or self.held[edge] == self.centre

    def use_prices(self) -> None:
        """Prices cost nothing until the first one moves."""
        self.priced = True
        self.grow()

    def grow(self) -> None:
        """Call after the graph gains a node."""
        if self.priced:
            self.prices.resize(self.graph.node_slots())
        if self.layered:
            self.layers.resize(self.graph.node_slots())

    def shift(self, node: Index, amount: Weight) -> None:
        """Move a price, and note in `drifted` when it strays far enough to need normalising."""
        if not self.priced:
            self.use_prices()
        price: Weight = self.prices[node] + amount
        self.prices[node] = price
        if self.is_stray(price):
            self.drifted = True

    def is_stray(self, price: Weight) -> Flag:
        tether: Weight = self.graph.largest * (2 * self.graph.node_slots())
        return price > tether or price < -tether

    def rescale(self, factor: Weight) -> None:
        node: Index
        for node in range(self.prices.size()):
            self.prices[node] *= factor

    def price_list(self) -> list[int]:
        return [self.price(node) for node in range(self.graph.node_slots())]
