"""The lightest few simple cycles through one node or edge, by branch and bound.

With negative weights the lightest closed walk may repeat a node. So the least weight of a walk
home, within the edges left, is only a lower bound, which prunes a search over simple paths.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.heap import Heap
    from ...base.records import Entry
    from ...base.scalars import NONE, Count, Flag, Index, Weight
    from ...base.vectors import FlagVector, IndexVector
    from ...graph.graph import Graph
    from .ball import Ball
    from .scope import Scope


class PathSearch:
    """Set the scope and the limit, then `run`. Afterwards:

    kept: for each cycle found, minus its weight and its place in `cycles`. The heaviest is on top.
    is_cut: with fewer kept than wanted, whether others may exist. None is below `least_cut`.
    """

    def __init__(
        self, graph: Graph, counters: Counters, min_edges: Index, max_edges: Index, anchor: Index
    ) -> None:
        """Unless `anchor` is NONE, only cycles through that node count."""
        self.graph = graph
        self.counters = counters
        self.scope = Scope(graph, counters)
        self.min_edges = min_edges
        self.max_edges = max_edges
        self.anchor = anchor
        # How many edges are negative. The engine counts them.
        self.negatives = 0
        self.limit = 0
        self.is_limited = False
        self.is_cut = False
        self.least_cut = 0
        self.ahead = Ball(graph, True)
        self.back = Ball(graph, False)
        self.recheck = Ball(graph, False)
        # The path leads from `root` to `node`, weighs `weight`, and may take `hops` more edges.
        self.path = IndexVector()
        self.root = NONE
        self.node = NONE
        self.weight = 0
        self.hops = 0
        self.is_rooted_at_edge = False
        # By depth: the steps not yet tried, as (bound, edge, far end), and whether those bounds
        # are of walks that avoid the path.
        self.frames: list[Heap] = []
        self.is_fresh = FlagVector()
        self.kept = Heap()
        self.cycles: list[tuple[int, ...]] = []
        self.wanted = 0
        self.offers = 0
        # Bounds are refreshed once the search has cost `patience` surveys, and never within
        # `shallow` edges of the end.
        self.patience = 4
        self.shallow = 4
        self.allowance = 0

    def set_limit(self, limit: Weight) -> None:
        """Seek only cycles that weigh less."""
        self.limit = limit
        self.is_limited = True

    def aim_above(self, bound: Weight, factor: Index) -> None:
        """A limit clearly above the bound, so that few searches in a row find nothing."""
        self.limit = bound * factor if bound > 0 else 0
        self.is_limited = bound != 0

    def cuts(self, bound: Weight) -> Flag:
        if not self.is_limited or bound < self.limit:
            return False
        if self.kept.entries.size() < self.wanted and (not self.is_cut or bound < self.least_cut):
            self.least_cut = bound
            self.is_cut = True
        return True

    def run(self, root: Index, first: Index, wanted: Count) -> None:
        """Keep the `wanted` lightest cycles that leave the root, by `first` unless that is NONE."""
        self.counters.searches += 1
        self.kept.entries.clear()
        if len(self.cycles) > 0:
            self.cycles = []
        self.is_cut = False
        self.wanted = wanted
        self.offers = 0
        self.root = self.node = root
        self.weight = 0
        self.hops = min(self.max_edges, self.graph.present.size())
        self.scope.block(root)
        if first == NONE:
            self.descend()
        elif self.graph.opposite(first, root) != root:
            self.advance(first)
            self.descend()
            self.retreat()
        elif self.min_edges == 1 and not self.lacks_anchor():
            self.path.push_back(first)
            self.keep(self.graph.edges[first].weight)
            self.path.pop_back()
        self.scope.unblock(root)

    def advance(self, edge: Index) -> None:
        self.path.push_back(edge)
        self.node = self.graph.opposite(edge, self.node)
        self.scope.block(self.node)
        self.weight += self.graph.edges[edge].weight
        self.hops -= 1

    def retreat(self) -> None:
        edge: Index = self.path.back()
        self.path.pop_back()
        self.scope.unblock(self.node)
        self.node = self.graph.opposite(edge, self.node)
        self.weight -= self.graph.edges[edge].weight
        self.hops += 1

    def survey(self, back: Ball) -> None:
        """Label the ways home that avoid the path, wherever a cycle below the limit could be.

        The two ends grow balls, the cheaper first, until one more edge would join them. From there
        the ball round the root grows only into the other.
        """
        self.ahead.start(self.node, self.weight)
        back.start(self.root, 0)
        while self.ahead.depth + back.depth < self.hops - 1:
            if not (self.ahead.is_open() and back.is_open()):
                break
            is_ahead: Flag = self.ahead.spent + self.ahead.cost < back.spent + back.cost
            self.grow(self.ahead if is_ahead else back, False)
        while back.depth < self.hops - 1 and back.is_open():
            self.grow(back, True)

    def grow(self, ball: Ball, meets: Flag) -> None:
        scope: Scope = self.scope
        first: Index = ball.rim
        ball.deepen()
        left: Index = self.hops - ball.depth
        is_home: Flag = not ball.forward and ball.depth == 1
        behind: Weight = 0 if ball.forward else self.weight
        index: Index
        step: Count
        for index in range(first, ball.rim):
            if meets:
                scope.gather_towards(ball.labelled[index], self.ahead, left)
            else:
                scope.gather(ball.labelled[index], ball.forward)
            for step in range(scope.steps.size()):
                other: Index = scope.steps[step].other
                edge: Index = scope.steps[step].edge
                label: Index = self.ahead.label(other, left) if meets else 0
                if label == NONE or (is_home and not self.may_close(edge)):
                    continue
                distance: Weight = ball.labels[index].key + self.graph.edges[edge].weight
                if meets:
                    if self.cuts(distance + self.ahead.labels[label].key):
                        continue
                elif self.negatives == 0 and self.cuts(distance + behind):
                    continue
                ball.offer(other, distance)

    def may_close(self, edge: Index) -> Flag:
        """An undirected cycle counts one way round, and no edge is walked there and back."""
        if self.graph.directed or self.path.empty():
            return True
        return edge != self.path[0] if self.is_rooted_at_edge else edge > self.path[0]

    def lacks_anchor(self) -> Flag:
        return self.anchor != NONE and not self.scope.is_blocked(self.anchor)

    def descend(self) -> None:
        """Depth first, the most promising step first."""
        if self.hops == 0 or (self.negatives == 0 and self.cuts(self.weight)):
            return
        self.is_rooted_at_edge = not self.path.empty()
        started: Count = self.counters.work
        self.survey(self.back)
        self.allowance = self.counters.work + self.patience * (self.counters.work - started + 256)
        depth: Index = 0
        self.enter(0)
        while True:
            frame: Heap = self.frames[depth]
            if frame.entries.empty() or self.cuts(frame.entries[0].key):
                if depth == 0:
                    return
                self.retreat()
                depth -= 1
            elif not self.is_fresh[depth] and frame.entries.size() > 1 and self.is_wasteful():
                self.refresh(frame)
                self.is_fresh[depth] = True
            else:
                self.advance(frame.entries[0].item)
                frame.pop()
                depth += 1
                self.enter(depth)

    def enter(self, depth: Index) -> None:
        """Close the path in every way that counts, and list its next steps."""
        scope: Scope = self.scope
        back: Ball = self.back
        if depth == len(self.frames):
            self.frames.append(Heap())
            self.is_fresh.push_back(False)
        frame: Heap = self.frames[depth]
        frame.entries.clear()
        self.is_fresh[depth] = depth == 0
        lacks_anchor: Flag = self.lacks_anchor()
        is_near: Flag = depth == 0 or back.label(self.node, 1) != NONE
        edge: Index
        if is_near and self.path.size() + 1 >= self.min_edges and not lacks_anchor:
            edge = scope.between(self.node, self.root, NONE)
            while edge != NONE:
                if self.may_close(edge):
                    self.path.push_back(edge)
                    self.keep(self.weight + self.graph.edges[edge].weight)
                    self.path.pop_back()
                self.counters.spend(1)
                edge = scope.between(self.node, self.root, edge)
        if self.hops == 1:
            return
        is_last_chance: Flag = lacks_anchor and back.label(self.anchor, self.hops - 2) == NONE
        scope.gather_towards(self.node, back, self.hops - 1)
        step: Count
        for step in range(scope.steps.size()):
            other: Index = scope.steps[step].other
            label: Index = back.label(other, self.hops - 1)
            if label != NONE and not (is_last_chance and other != self.anchor):
                edge = scope.steps[step].edge
                bound: Weight = self.weight + self.graph.edges[edge].weight + back.labels[label].key
                if not self.cuts(bound):
                    frame.push(bound, edge, other)

    def keep(self, weight: Weight) -> None:
        """Take the path, which is a cycle now, if it is among the lightest so far."""
        if self.cuts(weight):
            return
        self.offers += 1
        cycle = tuple([edge for edge in self.path])
        place: Index = len(self.cycles)
        if place < self.wanted:
            self.cycles.append(cycle)
        else:
            place = self.kept.entries[0].item
            self.cycles[place] = cycle
            self.kept.pop()
        self.kept.push(-weight, place, 0)
        if self.kept.entries.size() == self.wanted:
            self.set_limit(-self.kept.entries[0].key)

    def is_wasteful(self) -> Flag:
        """Whether the search has cost far more than its survey and the cycles found explain."""
        if self.hops <= self.shallow:
            return False
        finds: Count = min(self.offers, 16 * self.wanted)
        return self.counters.work >= self.allowance + 2 * self.patience * self.path.size() * finds

    def refresh(self, frame: Heap) -> None:
        """Bound the frame's steps by walks that avoid the path.

        The first survey's walks may lead home along the path itself, as on any two-way road. In a
        chain of diamonds, exponentially many paths would look promising and close no cycle.
        """
        self.survey(self.recheck)
        count: Count = 0
        slot: Count
        for slot in range(frame.entries.size()):
            edge: Index = frame.entries[slot].item
            other: Index = frame.entries[slot].tag
            label: Index = self.recheck.label(other, self.hops - 1)
            if label != NONE:
                bound: Weight = self.weight + self.graph.edges[edge].weight
                frame.entries[count] = Entry(bound + self.recheck.labels[label].key, edge, other)
                count += 1
        frame.entries.resize(count)
        frame.restore()
