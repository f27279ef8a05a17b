"""The ladders of t:min-cut and t:planar-flow-intro. An update makes O(1) changes to each rung.

A rung fires exactly if some cut is below its height: any cut in a `CutLadder`, and one that parts
the source from the sink in a `FlowLadder`. The caller chooses the heights.
"""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.scalars import NONE, Count, Flag, Index, Weight
    from ...base.vectors import IndexVector
    from ...graph.graph import Graph
    from ...search.witness import Witness
    from ..embedding.dual import Dual
    from ..embedding.engine import PlaneEngine
    from ..embedding.plane import Plane
    from ..residual import Guide
    from .leftmost import Leftmost
    from .rung import Rung

MOST_TURN = 64
"""The first cap on a corner's value. A rung's weights stay within the cap times its height."""


class CutLadder(PlaneEngine):
    """`oracle(graph, counters)` makes a rung's distance oracle.

    `floor` is the height that the caller last found silent. `ceiling` is the value of the cut that
    the last rung to fire has found. The caller sets `is_current`, which any change clears, and
    `start`, the height to try first next time.
    """

    def __init__(self, graph: Graph, counters: Counters, plane: Plane, oracle: Any) -> None:
        PlaneEngine.__init__(self, graph, counters, plane)
        self.oracle = oracle
        self.rungs: list[Rung] = []
        self.floor = 0
        self.ceiling = 0
        self.start = 0
        self.is_current = False
        self.clock = 0
        self.most_turn = 0
        # Once `is_bounded` is off, or up to `room`, a rung's weights are known to fit the kernel.
        self.is_bounded = True
        self.room = 0

    def allow(self, height: int | None) -> None:
        """The greatest height that fits the kernel under the present cap. None is no limit."""
        self.is_bounded = height is not None
        self.room = 0 if height is None else height * self.most_turn

    def linked(self, dart: Index) -> None:
        self.follow()

    def unlinked(self, dart: Index) -> None:
        self.follow()

    def follow(self) -> None:
        rung: Rung
        for rung in self.rungs:
            rung.follow()

    def resized(self, dart: Index, old: Weight) -> None:
        self.is_current = False
        self.clock += 1
        rung: Rung
        for rung in self.rungs:
            rung.resize(dart)

    def is_open(self) -> bool:
        """Whether the rungs have a say. If not, the graph has come apart and the answer is 0."""
        return self.plane.components == 1 or self.shut()

    def shut(self) -> Flag:
        self.floor = 0
        self.ceiling = 0
        self.is_current = False
        return False

    def guess(self) -> Weight:
        """The least cut with one node on a side."""
        least: Weight = self.capacity_at(self.plane.tail(self.plane.darts.edge_ids()[0]), 0)
        node: Index
        for node in range(self.plane.darts.node_slots()):
            if self.plane.degree(node) > 0:
                least = min(least, self.capacity_at(node, 0), self.capacity_at(node, 1))
        return least

    def capacity_at(self, node: Index, against: Index) -> Weight:
        total: Weight = 0
        dart: Index = self.plane.first[node]
        for _ in range(self.plane.degree(node)):
            total += self.plane.capacity(dart ^ against)
            dart = self.plane.after[dart]
        self.counters.work += self.plane.degree(node)
        return total

    def fires(self, height: Weight) -> bool:
        rung: Rung = self.rung_at(height)
        rung.asked = self.clock
        witness: Witness = rung.engine.answer()
        if witness.intact:
            self.fired = rung
            self.ceiling = witness.weight if self.most_turn == 0 else witness.weight + height
        return witness.intact

    def rung_at(self, height: Weight) -> Rung:
        """A rung that has been idle for as many updates as a new one would cost makes way."""
        rung: Rung
        for rung in self.rungs:
            if rung.height == height:
                return rung
        kept = []
        for rung in self.rungs:
            if self.clock - rung.asked <= rung.graph.edge_slots():
                kept.append(rung)
        rung = Rung(self.plane, self.counters, height, self.most_turn, self.oracle)
        self.rungs = [*kept, rung]
        return rung

    def crossed(self) -> list[int]:
        """The darts of the cut whose value is `ceiling`."""
        return self.fired.crossed()

    def turns(self) -> dict[int, int]:
        return {dart: self.plane.walks.cells[dart].value for dart in self.plane.darts.edge_ids()}


class FlowLadder(CutLadder):
    """The corners' values stand for the paper's path P, which so needs no place in the embedding.

    While `is_routed`, they add up to 1 around the source, to −1 around the sink, and to 0 around
    every other node and along every walk. A closed curve around the source but not the sink then
    weighs its cut less the height, and no other is negative (l:flow, with its signs mended).
    """

    def __init__(
        self,
        graph: Graph,
        counters: Counters,
        plane: Plane,
        oracle: Any,
        source: Index,
        sink: Index,
    ) -> None:
        CutLadder.__init__(self, graph, counters, plane, oracle)
        self.most_turn = MOST_TURN
        self.source = source
        self.sink = sink
        self.is_routed = False
        self.may_be_joined = True
        # The `clock` when P was last laid. `patience` updates for each dart pay for the next time.
        self.routed_at = 0
        self.patience = 1

    def linked(self, dart: Index) -> None:
        """What a split leaves over on one walk passes to the other, through the link's tail."""
        if self.plane.was_bridge:
            self.may_be_joined = True
        elif self.is_routed:
            surplus: Count = self.plane.walks.total(dart)
            self.turn(dart, -surplus)
            self.turn(self.plane.after[dart], surplus)
        self.follow()

    def unlinking(self, dart: Index) -> None:
        """The two corners at each end become one."""
        for _ in range(2):
            value: Index = self.plane.walks.cells[dart].value
            self.turn(dart, -value)
            if self.plane.after[dart] != dart:
                self.turn(self.plane.after[dart], value)
            elif value != 0:
                self.is_routed = False
            dart ^= 1

    def unlinked(self, dart: Index) -> None:
        corner: Index = self.plane.first[self.plane.tail(dart)]
        if self.plane.was_bridge and corner != NONE and self.plane.walks.total(corner) != 0:
            self.is_routed = False
        self.follow()

    def turn(self, dart: Index, amount: Count) -> None:
        value: Count = self.plane.walks.cells[dart].value + amount
        while abs(value) > self.most_turn:
            if not self.raise_cap():
                value = 0
                self.is_routed = False
        self.plane.walks.set_value(dart, value)

    def raise_cap(self) -> Flag:
        """Updates can wind P round the source. Until they have paid for a new P, make room."""
        is_paid: Flag = self.clock - self.routed_at >= self.patience * self.plane.darts.edge_slots()
        if is_paid or not self.is_routed or self.most_turn >= 1 << 29:
            return False
        rung: Rung
        for rung in self.rungs:
            if self.is_bounded and 2 * rung.graph.largest > self.room:
                return False
        self.most_turn *= 2
        for rung in self.rungs:
            rung.graph.largest *= 2
        return True

    def is_open(self) -> bool:
        if not self.is_routed and self.may_be_joined:
            self.route()
        return self.is_routed or self.shut()

    def route(self) -> None:
        """Start again from a shortest path, or learn that there is none."""
        plane: Plane = self.plane
        guide: Guide = Guide(self.sink)
        guide.measure(plane.darts, self.counters)
        self.is_routed = guide.hops[self.source] != NONE
        self.may_be_joined = self.is_routed
        if not self.is_routed:
            return
        self.routed_at = self.clock
        values: IndexVector = IndexVector()
        values.resize(plane.darts.edge_slots())
        node: Index = self.source
        dart: Index
        while node != self.sink:
            dart = plane.first[node]
            while guide.hops[plane.head(dart)] >= guide.hops[node]:
                dart = plane.after[dart]
            values[dart] += 1
            values[plane.following(dart)] -= 1
            node = plane.head(dart)
        plane.disturbed.clear()
        for dart in range(values.size()):
            if plane.darts.edges[dart].alive and plane.walks.cells[dart].value != values[dart]:
                plane.walks.set_value(dart, values[dart])
                plane.disturbed.push_back(dart)
        self.follow()

    def guess(self) -> Weight:
        return min(self.capacity_at(self.source, 0), self.capacity_at(self.sink, 1))

    def source_side(self) -> list[int]:
        return self.enclosed(self.source, self.crossed() if self.is_routed else [])

    def dart_flows(self) -> list[int]:
        """A flow of the value `floor`: the differences of that rung's prices."""
        if self.floor == 0:
            return [0] * self.plane.darts.edge_slots()
        prices = self.rung_at(self.floor).engine.prices()
        solver: Leftmost = Leftmost(self.plane, Dual(self.plane, self.counters), self.counters)
        dart: Index
        for dart in self.plane.darts.edge_ids():
            solver.flows[dart] = prices[dart ^ 1] - prices[dart]
        solver.untangle(self.sink)
        return [flow for flow in solver.flows]
