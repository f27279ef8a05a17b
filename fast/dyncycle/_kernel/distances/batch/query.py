"""Answering a batch deletion: paths through single nodes, and short paths rebuilt in sketches."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.scalars import NONE, Count, Flag, Index, Weight
    from ...base.vectors import CountVector, IndexVector
    from ...graph.graph import Adjacency, Graph
    from ...search.dijkstra import Dijkstra
    from ...search.view import View
    from ..pairs import Pairs
    from .level import Level
    from .snapshot import Snapshot


class HubSearch:
    def __init__(self, graph: Graph, counters: Counters) -> None:
        self.counters = counters
        self.forward = Dijkstra(graph, counters, True)
        self.backward = Dijkstra(graph, counters, False)

    def offer_paths(self, view: View, hub: Index, pairs: Pairs) -> None:
        """Offer each pair its shortest path through the hub."""
        self.explore(self.forward, view, hub)
        self.explore(self.backward, view, hub)
        pair: Index
        for pair in range(pairs.size()):
            source: Index = pairs.sources[pair]
            target: Index = pairs.targets[pair]
            if source != NONE and self.backward.reached(source) and self.forward.reached(target):
                reduced: Weight = self.backward.distance(source) + self.forward.distance(target)
                pairs.offer(pair, reduced - view.price(source) + view.price(target))
        self.counters.spend(pairs.size())

    def explore(self, search: Dijkstra, view: View, hub: Index) -> None:
        self.counters.searches += 1
        search.start(view)
        search.seed(hub, 0, NONE)
        search.run()


class Query(HubSearch):
    """Improves the distances of a snapshot's pairs with paths that avoid D.

    In `view` the nodes of D have rank 1 and all others at most 0. Each sketch gives its nodes a
    rank lower than any before, so lowering the ceiling shows just that sketch, and resets nothing.
    """

    def __init__(self, snapshot: Snapshot, counters: Counters) -> None:
        HubSearch.__init__(self, snapshot.graph, counters)
        self.snapshot = snapshot
        self.pairs = snapshot.pairs
        self.removed = IndexVector()
        self.view = View(snapshot.graph)
        self.view.ranked = True
        self.sketch_rank = 0
        # A level's casualties, chained by row: each row's first, and each one's next.
        self.firsts = CountVector()
        self.nexts = CountVector()
        self.affected = IndexVector()

    def pose(self, removed: IndexVector, prices: View) -> None:
        """Both are in the old numbers. The prices must be feasible without the removed nodes."""
        size: Index = self.snapshot.nodes.size()
        self.view.ranks.assign(size, 0)
        self.removed.clear()
        node: Index
        for node in removed:
            place: Index = self.snapshot.place(node)
            if place != NONE:
                self.removed.push_back(place)
                self.view.ranks[place] = 1
        self.take_prices(prices)
        self.firsts.resize(2 * size, NONE)
        self.pairs.forget()
        self.counters.spend(size + self.pairs.size())

    def take_prices(self, prices: View) -> None:
        self.view.use_prices()
        node: Index
        for node in range(self.snapshot.nodes.size()):
            self.view.prices[node] = prices.price(self.snapshot.nodes[node])

    def is_removed(self, node: Index) -> Flag:
        return self.view.ranks[node] > 0

    def offer_long_paths(self, level: Level) -> None:
        """l:long: the paths through the level's sample, of any number of hops."""
        self.view.ceiling = 0
        hub: Index
        for hub in level.sample:
            if not self.is_removed(hub):
                self.offer_paths(self.view, hub, self.pairs)

    def offer_short_paths(self, level: Level) -> None:
        """Offer each pair the level's estimate, which satisfies eq:est."""
        node: Index
        for node in self.removed:
            level.destroy(node)
        self.offer_intact_paths(level)
        self.chain_casualties(level)
        index: Index
        for index in self.affected:
            if not self.is_removed(level.centres[index]):
                self.search_sketch(level, 2 * index, self.forward)
                self.search_sketch(level, 2 * index + 1, self.backward)
                self.stitch(level, 2 * index, self.snapshot.demands.incoming)
                self.stitch(level, 2 * index + 1, self.snapshot.demands.outgoing)
            self.firsts[2 * index] = NONE
            self.firsts[2 * index + 1] = NONE
        level.revive()

    def offer_intact_paths(self, level: Level) -> None:
        """The first entry of each sorted array that is not in the pair's set X."""
        pair: Index
        position: Count
        for pair in range(self.pairs.size()):
            for position in range(level.starts[pair], level.starts[pair + 1]):
                self.counters.work += 1
                if level.joins(level.ranking[position], pair):
                    self.pairs.offer(pair, level.length_through(level.ranking[position], pair))
                    break

    def chain_casualties(self, level: Level) -> None:
        self.affected.clear()
        self.nexts.clear()
        path: Count
        for path in level.casualties:
            row: Count = path // level.size
            if self.firsts[row] == NONE and self.firsts[row ^ 1] == NONE:
                self.affected.push_back(row >> 1)
            self.nexts.push_back(self.firsts[row])
            self.firsts[row] = self.nexts.size() - 1
        self.counters.spend(self.nexts.size())

    def search_sketch(self, level: Level, row: Count, search: Dijkstra) -> None:
        """l:sketch. The sketch's nodes are the far ends of the row's destroyed paths."""
        self.counters.searches += 1
        self.sketch_rank -= 1
        self.view.ceiling = self.sketch_rank
        search.start(self.view)
        casualty: Count = self.firsts[row]
        while casualty != NONE:
            node: Index = level.casualties[casualty] - row * level.size
            if not self.is_removed(node):
                self.view.ranks[node] = self.sketch_rank
                self.seed_shortcuts(level, row, search, node)
            casualty = self.nexts[casualty]
        search.run()

    def seed_shortcuts(self, level: Level, row: Count, search: Dijkstra, node: Index) -> None:
        """The sketch's edges at the centre: an intact path, and then one edge to the node."""
        graph: Graph = self.snapshot.graph
        side: Adjacency = graph.incoming if search.forward else graph.outgoing
        start: Count = side.spans[node].start
        position: Count
        for position in range(start, start + side.spans[node].size):
            other: Index = side.arcs[position].other
            if level.is_intact(row, other):
                edge: Index = side.arcs[position].edge
                length: Weight = level.length(row, other) + graph.edges[edge].weight
                search.seed(node, length - self.signed_price(search, node), NONE)
        self.counters.spend(side.spans[node].size)

    def signed_price(self, search: Dijkstra, node: Index) -> Weight:
        """What turns the search's distance of a node into a true length."""
        return self.view.prices[node] if search.forward else -self.view.prices[node]

    def stitch(self, level: Level, row: Count, demands: Adjacency) -> None:
        """Offer λ to each pair that has lost a path of this row."""
        casualty: Count = self.firsts[row]
        while casualty != NONE:
            node: Index = level.casualties[casualty] - row * level.size
            start: Count = demands.spans[node].start
            position: Count
            for position in range(start, start + demands.spans[node].size):
                self.offer_rebuilt_path(level, row >> 1, demands.arcs[position].edge)
            self.counters.spend(demands.spans[node].size)
            casualty = self.nexts[casualty]

    def offer_rebuilt_path(self, level: Level, index: Index, pair: Index) -> None:
        source: Index = self.pairs.sources[pair]
        target: Index = self.pairs.targets[pair]
        if not (level.is_intact(2 * index + 1, source) or self.backward.reached(source)):
            return
        if not (level.is_intact(2 * index, target) or self.forward.reached(target)):
            return
        inward: Weight = self.best_length(level, 2 * index + 1, self.backward, source)
        self.pairs.offer(pair, inward + self.best_length(level, 2 * index, self.forward, target))

    def best_length(self, level: Level, row: Count, search: Dijkstra, node: Index) -> Weight:
        if level.is_intact(row, node):
            return level.length(row, node)
        return search.distance(node) + self.signed_price(search, node)
