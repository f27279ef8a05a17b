"""The default pair engine: labels or the hierarchy, whichever the counted work favours."""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.scalars import NONE, Count, Flag, Index, Weight
    from ..base.vectors import IndexVector
    from ..graph.graph import Graph
    from ..search.price_repair import PriceRepair
    from .hierarchy.hierarchy import Hierarchy
    from .hierarchy_routes import HierarchyRoutes
    from .pair_engine import PairEngine
    from .route_ledger import RouteLedger
    from .route_repair import RouteRepair
    from .route_tree import RouteTree
    from .routes import Routes


class RouteChoice(PairEngine):
    """Only the `active` engine exists. The prices and the hierarchy outlast it."""

    def __init__(self, graph: Graph, counters: Counters) -> None:
        PairEngine.__init__(self, graph, counters, PriceRepair(graph, counters))
        self.repair = RouteRepair(graph, counters, self.pricing.view)
        self.hierarchy = Hierarchy(graph, counters)
        self.ledger = RouteLedger(graph, self.hierarchy)
        # By node: how many pairs start there.
        self.uses = IndexVector()
        self.active: PairEngine = Routes(graph, counters, self.pricing, self.repair)
        self.pairs = self.active.pairs
        self.uses_hierarchy = False

    def bind(self, pair: Index, source: Index, target: Index, centre: Index) -> None:
        self.uses.resize(self.graph.node_slots())
        self.uses[source] += 1
        self.ledger.pair_count += 1
        if self.uses[source] == 1:
            self.ledger.source_count += 1
            self.ledger.newcomers += 1
        self.active.bind(pair, source, target, centre)

    def unbind(self, pair: Index) -> None:
        if pair < self.pairs.size() and self.pairs.sources[pair] != NONE:
            self.uses[self.pairs.sources[pair]] -= 1
            self.ledger.pair_count -= 1
            self.ledger.source_count -= self.uses[self.pairs.sources[pair]] == 0
        self.active.unbind(pair)

    def begin(self, centre: Index) -> None:
        self.active.begin(centre)

    def expect(self, changes: Index) -> None:
        self.active.expect(changes)

    def commit(self) -> None:
        self.active.commit()

    def node_added(self, node: Index) -> None:
        self.hierarchy.node_added(node)
        self.active.node_added(node)

    def inserted(self, edge: Index) -> None:
        self.ledger.count_change(True)
        self.hierarchy.inserted(edge)
        self.active.inserted(edge)

    def removed(self, edge: Index) -> None:
        self.ledger.count_change(False)
        self.hierarchy.removed(edge)
        self.active.removed(edge)

    def reweighted(self, edge: Index, old: Weight) -> None:
        self.ledger.count_change(self.graph.edges[edge].weight < old)
        if self.graph.edges[edge].weight != old:
            self.hierarchy.touch(edge)
            self.active.reweighted(edge, old)

    def rescale(self, factor: Weight) -> Flag:
        self.hierarchy.rescale()
        return self.active.rescale(factor)

    def update_pair(self, pair: Index) -> None:
        if self.pairs.sources[pair] != NONE:
            self.step(pair)

    def update_all(self) -> None:
        self.step(NONE)

    def step(self, pair: Index) -> None:
        """Update one pair, or with NONE all."""
        if self.hierarchy.tuning.is_scripted():
            self.follow_script()
        elif self.uses_hierarchy and self.ledger.favours_labels():
            self.switch(False)
        if not (self.uses_hierarchy and self.step_on_hierarchy(pair)):
            self.step_on_labels(pair)

    def follow_script(self) -> None:
        wanted: Flag = self.hierarchy.tuning.next_in_script()
        if wanted and not self.uses_hierarchy:
            wanted = self.hierarchy.insist()
        if wanted != self.uses_hierarchy:
            self.switch(wanted)

    def step_on_labels(self, pair: Index) -> None:
        """A tree at a time, so that the hierarchy can take over as soon as they prove dear."""
        labels: Routes = self.active  # type: ignore[assignment]
        sources: list[int] = []
        if pair == NONE:
            sources.extend(labels.queue)
        elif self.pairs.sources[pair] in labels.queue:
            sources.append(self.pairs.sources[pair])
        self.ledger.begin_on_labels(pair == NONE)
        may_switch: Flag = not self.hierarchy.tuning.is_scripted()
        for source in sources:
            start: Count = self.counters.work
            is_new: Flag = source in labels.seeds
            labels.update_source(source)
            tree: RouteTree = labels.trees[source]
            work: Count = self.counters.work - start
            left: Count = len(labels.queue)
            if may_switch and self.ledger.favours_hierarchy(work, tree.cost, is_new, left):
                # The labels are given up only once the hierarchy is sure to serve.
                if self.hierarchy.refresh():
                    self.switch(True)
                    self.step_on_hierarchy(pair)
                    self.ledger.switched(False)
                    return
        self.ledger.end_on_labels()

    def step_on_hierarchy(self, pair: Index) -> Flag:
        """False if the hierarchy is lost, and the labels have taken over."""
        routes: HierarchyRoutes = self.active  # type: ignore[assignment]
        start: Count = self.counters.work
        if not routes.catch_up():
            self.switch(False)
            return False
        if pair == NONE:
            routes.update_all()
        else:
            routes.update_pair(pair)
        self.ledger.end_on_hierarchy(self.counters.work - start)
        return True

    def switch(self, to_hierarchy: Flag) -> None:
        if to_hierarchy:
            self.active = HierarchyRoutes(self.graph, self.counters, self.pricing, self.hierarchy)
        else:
            self.active = Routes(self.graph, self.counters, self.pricing, self.repair)
            self.ledger.switched(True)
        pair: Index
        for pair in range(self.pairs.size()):
            source: Index = self.pairs.sources[pair]
            if source == NONE:
                self.active.unbind(pair)
            else:
                self.active.bind(pair, source, self.pairs.targets[pair], source)
        self.pairs = self.active.pairs
        self.uses_hierarchy = to_hierarchy

    def take_news(self) -> list[tuple[int, int | None]]:
        self.step(NONE)
        return self.active.take_news()

    def path(self, pair: Index) -> list[int]:
        return self.active.path(pair)

    def discard_trees(self) -> None:
        """Make the next query a plain recompute, and never use the hierarchy."""
        self.hierarchy.tuning.script = (False,)
        self.follow_script()
        labels: Routes = self.active  # type: ignore[assignment]
        labels.discard_trees()

    def state(self) -> list[dict[str, Any]]:
        """The trees, while the labels are in use."""
        labels: Routes = self.active  # type: ignore[assignment]
        return labels.state()
