"""The maximum flow of any graph: a `Repair` with detours by local flows, after push–relabel."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.scalars import Flag, Index, Weight
    from ...graph.graph import Graph
    from ..link_engine import LinkEngine
    from ..links import Links
    from ..repair import Repair
    from .local_flow import LocalFlow
    from .push_relabel import PushRelabel


class PathRepair(Repair):
    def __init__(self, links: Links, counters: Counters, source: Index, sink: Index) -> None:
        Repair.__init__(self, links, counters, source, sink)
        self.detours = LocalFlow(self.residual, counters)

    def reroute(self, dart: Index) -> None:
        """If this stops for want of allowance, the caller gives up before it looks further."""
        excess: Weight = -self.residual.rooms[dart]
        left: Weight = self.detours.send(
            self.links.tail(dart),
            self.links.head(dart),
            excess,
            max(self.allowance - self.spent, 0),
        )
        self.push(dart ^ 1, excess - left)

    def from_nothing(self) -> None:
        solver: PushRelabel = PushRelabel(
            self.residual, self.counters, self.source.goal, self.sink.goal
        )
        solver.solve()


class MaxFlow(LinkEngine):
    def __init__(
        self, graph: Graph, counters: Counters, links: Links, source: Index, sink: Index
    ) -> None:
        LinkEngine.__init__(self, graph, counters, links)
        self.repair = PathRepair(links, counters, source, sink)

    def expect(self, changes: Index) -> None:
        self.repair.expect(changes)

    def node_added(self, node: Index) -> None:
        LinkEngine.node_added(self, node)
        self.repair.grow()

    def linked(self, dart: Index) -> None:
        self.repair.linked(dart)

    def resized(self, dart: Index, old: Weight) -> None:
        self.repair.resized(dart, old)

    def value(self) -> Weight:
        return self.repair.value()

    def rescale(self, factor: Weight) -> Flag:
        self.repair.rescale(factor)
        return True
