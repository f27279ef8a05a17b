"""The lightest cycle through one node that is no loop, or no U-turn either.

A walk from or to the root has a *colour*: its edge at the root, or to rule out U-turns, that
edge's other end. A closed walk counts if its two ends differ in colour. Each side keeps, for each
node, its two lightest walks of different colours: one of them suits any walk of the other side.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.heap import Heap
    from ..base.records import Entry, EntryVector
    from ..base.scalars import NONE, Count, Flag, Index, Weight
    from ..base.vectors import IndexVector
    from ..graph.graph import Adjacency, Graph
    from ..search.cycle_search import CycleSearch, search_for
    from ..search.view import View


class Fan:
    """One side's walks. A step is (distance, last edge, step before), with a node and a colour."""

    def __init__(self, side: Adjacency) -> None:
        self.side = side
        self.heap = Heap()
        self.steps = EntryVector()
        self.nodes = IndexVector()
        self.colours = IndexVector()
        # At 2v and 2v + 1, the steps settled at node v.
        self.settled = IndexVector()
        self.work = 0

    def start(self) -> None:
        node: Index
        for node in self.nodes:
            self.settled[2 * node] = self.settled[2 * node + 1] = NONE
        self.settled.resize(2 * self.side.spans.size(), NONE)
        self.heap.entries.clear()
        self.steps.clear()
        self.nodes.clear()
        self.colours.clear()
        self.work = 0

    def takes(self, node: Index, colour: Index) -> Flag:
        first: Index = self.settled[2 * node]
        if first == NONE:
            return True
        return self.settled[2 * node + 1] == NONE and self.colours[first] != colour

    def add(
        self, distance: Weight, edge: Index, previous: Index, node: Index, colour: Index
    ) -> None:
        self.heap.push(distance, self.steps.size(), 0)
        self.steps.push_back(Entry(distance, edge, previous))
        self.nodes.push_back(node)
        self.colours.push_back(colour)

    def settle(self) -> Index:
        """The nearest step. The heap's top is never stale afterwards."""
        step: Index = self.heap.entries[0].item
        slot: Index = 2 * self.nodes[step]
        self.settled[slot if self.settled[slot] == NONE else slot + 1] = step
        while not self.heap.entries.empty():
            top: Index = self.heap.entries[0].item
            if self.takes(self.nodes[top], self.colours[top]):
                break
            self.heap.pop()
        return step

    def next_work(self) -> Count:
        return self.work + self.side.spans[self.nodes[self.heap.entries[0].item]].size


class LongSearch(CycleSearch):
    """For cycles of at least 2 or 3 edges, directed or not. The view's prices must be feasible."""

    def __init__(self, graph: Graph, counters: Counters, min_edges: Index) -> None:
        CycleSearch.__init__(self, graph, counters)
        self.by_neighbour = min_edges == 3
        self.view = View(graph)
        self.out = Fan(graph.outgoing)
        self.home = Fan(graph.incoming)
        # The best closed walk: a step of each side, or NONE for the root, and the edge between.
        self.last_out = self.closing = self.last_home = NONE

    def start(self, view: View, root: Index) -> None:
        self.counters.searches += 1
        self.view = view
        self.root = root
        self.found = False
        self.out.start()
        self.home.start()
        self.scan(self.out, self.home, NONE)
        self.scan(self.home, self.out, NONE)
        self.assess()
        self.done = self.done or not self.has_two_colours()

    def has_two_colours(self) -> Flag:
        """If not, as at a dead end, no search is needed."""
        colour: Index
        for colour in self.out.colours:
            if colour != self.home.colours[0]:
                return True
        for colour in self.home.colours:
            if colour != self.out.colours[0]:
                return True
        return False

    def step(self) -> None:
        if self.out.next_work() <= self.home.next_work():
            self.scan(self.out, self.home, self.out.settle())
        else:
            self.scan(self.home, self.out, self.home.settle())
        self.assess()

    def scan(self, fan: Fan, opposite: Fan, step: Index) -> None:
        """Lengthen a settled step by each edge, or with NONE, leave the root."""
        view: View = self.view
        node: Index = self.root if step == NONE else fan.nodes[step]
        so_far: Weight = 0 if step == NONE else fan.steps[step].key
        start: Count = fan.side.spans[node].start
        position: Count
        slot: Index
        for position in range(start, start + fan.side.spans[node].size):
            other: Index = fan.side.arcs[position].other
            edge: Index = fan.side.arcs[position].edge
            if other == node or not view.shows(edge):
                continue
            if view.ranked and view.ranks[other] > view.ceiling:
                continue
            if view.ranked and view.layered and view.layers[other] != view.layers[node]:
                continue
            distance: Weight = so_far + view.reduced(edge)
            if step == NONE:
                fan.add(distance, edge, NONE, other, other if self.by_neighbour else edge)
                continue
            colour: Index = fan.colours[step]
            if other == self.root:
                if colour != (node if self.by_neighbour else edge):
                    self.join(fan, step, edge, NONE, distance)
                continue
            for slot in range(2 * other, 2 * other + 2):
                met: Index = opposite.settled[slot]
                if met != NONE and opposite.colours[met] != colour:
                    self.join(fan, step, edge, met, distance + opposite.steps[met].key)
            if fan.takes(other, colour):
                fan.add(distance, edge, step, other, colour)
        fan.work += fan.side.spans[node].size + 1
        self.counters.spend(fan.side.spans[node].size + 1)

    def join(self, fan: Fan, step: Index, edge: Index, other_step: Index, weight: Weight) -> None:
        if self.offer(weight):
            self.last_out = step if fan is self.out else other_step
            self.last_home = other_step if fan is self.out else step
            self.closing = edge

    def assess(self) -> None:
        self.assess_sides(self.out.heap, self.home.heap, self.out.work + self.home.work)

    def trace(self) -> None:
        """The best walk may hold loops, of weight 0. Cutting them out keeps both its colours."""
        walk: IndexVector = IndexVector()
        step: Index = self.last_out
        while step != NONE:
            walk.push_back(self.out.steps[step].item)
            step = self.out.steps[step].tag
        walk.reverse()
        walk.push_back(self.closing)
        step = self.last_home
        while step != NONE:
            walk.push_back(self.home.steps[step].item)
            step = self.home.steps[step].tag
        last_exits = {}
        node: Index = self.root
        edge: Index
        for edge in walk:
            last_exits[node] = edge
            node = self.graph.opposite(edge, node)
        self.cycle.clear()
        while self.cycle.empty() or node != self.root:
            edge = last_exits[node]
            self.cycle.push_back(edge)
            node = self.graph.opposite(edge, node)


def search_for_at_least(graph: Graph, counters: Counters, min_edges: Index) -> CycleSearch:
    if min_edges == 1:
        return search_for(graph, counters)
    return LongSearch(graph, counters, min_edges)
