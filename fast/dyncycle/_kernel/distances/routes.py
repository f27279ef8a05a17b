"""Distances for chosen pairs from labels: a `RouteTree` for each source, repaired when asked."""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.scalars import NONE, Flag, Index, Weight
    from ..graph.graph import Graph
    from ..search.cycle_engine import CycleEngine
    from .pair_engine import PairEngine
    from .route_repair import RouteRepair
    from .route_tree import RouteTree


class Routes(PairEngine):
    def __init__(
        self, graph: Graph, counters: Counters, pricing: CycleEngine, repair: RouteRepair
    ) -> None:
        PairEngine.__init__(self, graph, counters, pricing)
        self.repair = repair
        self.trees: dict[int, RouteTree] = {}
        # The pairs of each source that has no tree yet. A tree takes memory for every node.
        self.seeds: dict[int, set[int]] = {}
        # The sources with work put off.
        self.queue: set[int] = set()
        # Whether all trees are stale, and will be until this update ends.
        self.is_swamped = False

    def bind(self, pair: Index, source: Index, target: Index, centre: Index) -> None:
        PairEngine.bind(self, pair, source, target, centre)
        if source in self.trees:
            tree: RouteTree = self.trees[source]
            tree.add_target(target, pair)
            self.enqueue(tree)
        else:
            self.seeds.setdefault(source, set()).add(pair)
            self.queue.add(source)

    def unbind(self, pair: Index) -> None:
        source: Index = self.pairs.sources[pair] if pair < self.pairs.size() else NONE
        if source in self.seeds:
            self.seeds[source].remove(pair)
            if not self.seeds[source]:
                del self.seeds[source]
                self.queue.discard(source)
        elif source != NONE:
            tree: RouteTree = self.trees[source]
            tree.remove_target(self.pairs.targets[pair])
            if tree.targets.empty():
                del self.trees[source]
                self.queue.discard(source)
        PairEngine.unbind(self, pair)

    def node_added(self, node: Index) -> None:
        PairEngine.node_added(self, node)
        tree: RouteTree
        for tree in self.trees.values():
            tree.grow()

    def expect(self, changes: Index) -> None:
        """After a batch that touches much of the graph, no repair would beat a fresh search."""
        if changes > self.graph.edge_count() // 16 + 64:
            self.discard_trees()
            self.is_swamped = True

    def commit(self) -> None:
        self.is_swamped = False
        PairEngine.commit(self)

    def begin(self, centre: Index) -> None:
        self.is_swamped = False
        PairEngine.begin(self, centre)

    def edge_changed(self, edge: Index) -> None:
        if self.is_swamped:
            return
        tree: RouteTree
        for tree in self.trees.values():
            if tree.notice(edge):
                self.enqueue(tree)
        self.counters.spend(len(self.trees))

    def enqueue(self, tree: RouteTree) -> None:
        if not tree.is_queued:
            tree.is_queued = True
            self.queue.add(tree.source)

    def update_source(self, source: Index) -> None:
        """`RouteChoice` calls this for one source of the queue at a time."""
        if source in self.queue:
            self.queue.remove(source)
            if source in self.seeds:
                self.plant(source)
            self.update_tree(self.trees[source])

    def plant(self, source: Index) -> None:
        tree: RouteTree = RouteTree(self.graph, source)
        self.trees[source] = tree
        pair: Index
        for pair in sorted(self.seeds.pop(source)):
            tree.add_target(self.pairs.targets[pair], pair)

    def update_tree(self, tree: RouteTree) -> None:
        self.repair.restore(tree)
        node: Index
        for node in tree.waiting:
            if tree.slots[node] != NONE:
                pair: Index = tree.pairs[tree.slots[node]]
                self.pairs.reached[pair] = tree.labelled[node]
                self.pairs.distances[pair] = tree.labels[node]
                self.announce(pair)
        tree.waiting.clear()
        tree.is_queued = False

    def path(self, pair: Index) -> list[int]:
        return self.trees[self.pairs.sources[pair]].route(self.pairs.targets[pair])

    def rescale(self, factor: Weight) -> Flag:
        tree: RouteTree
        for tree in self.trees.values():
            tree.rescale(factor)
            self.counters.work += tree.labels.size()
        return PairEngine.rescale(self, factor)

    def discard_trees(self) -> None:
        """Make the next query a plain recompute."""
        tree: RouteTree
        for tree in self.trees.values():
            tree.is_stale = True
            self.enqueue(tree)

    def state(self) -> list[dict[str, Any]]:
        return [tree.state() for tree in self.trees.values()]
