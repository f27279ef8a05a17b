"""The lightest cycle through one node (obs:through), found a step at a time."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.heap import Heap
    from ..base.scalars import NONE, Count, Flag, Index, Weight
    from ..base.vectors import IndexVector
    from ..graph.graph import Graph
    from .dijkstra import Dijkstra
    from .view import View


class CycleSearch:
    """After `start` and after each `step`:

    found: some cycle through the root has been seen, and the lightest seen weighs `best`.
    done: no cycle through the root is lighter than `best`, or there is none at all.
    lower: while not done, no cycle through the root weighs less.
    """

    def __init__(self, graph: Graph, counters: Counters) -> None:
        self.graph = graph
        self.counters = counters
        self.forward = Dijkstra(graph, counters, True)
        self.root = NONE
        self.found = False
        self.best = 0
        self.done = True
        self.lower = 0
        self.work = 0
        self.cycle = IndexVector()

    def start(self, view: View, root: Index) -> None:
        raise NotImplementedError

    def step(self) -> None:
        raise NotImplementedError

    def trace(self) -> None:
        """Put the edges of the best cycle into `cycle`, in order from the root. It is simple."""
        raise NotImplementedError

    def reprice(self) -> None:
        """Make the view's prices feasible for the edges that the search started with."""

    def begin(self, view: View, root: Index) -> None:
        self.counters.searches += 1
        self.root = root
        self.found = False
        self.forward.start(view)

    def offer(self, weight: Weight) -> Flag:
        """Take a cycle of this weight if it is lighter than the best so far."""
        if self.found and weight >= self.best:
            return False
        self.found = True
        self.best = weight
        return True

    def assess_sides(self, ahead: Heap, behind: Heap, work: Count) -> None:
        """For a search from both ends: a cycle not yet seen has an open node on each side."""
        self.work = work
        self.done = ahead.entries.empty() or behind.entries.empty()
        if not self.done:
            self.lower = ahead.entries[0].key + behind.entries[0].key
            self.done = self.found and self.lower >= self.best

    def climb(self, tree: Dijkstra, node: Index) -> None:
        """Append the tree's edges from the node to the root."""
        while node != self.root:
            self.cycle.push_back(tree.labels[node].parent)
            node = self.graph.opposite(tree.labels[node].parent, node)


class DirectedSearch(CycleSearch):
    """Dijkstra from the root and towards it, with the work kept even between the two.

    The root's own edges may have negative reduced weights, as in l:price: they are only seeds.
    """

    def __init__(self, graph: Graph, counters: Counters) -> None:
        CycleSearch.__init__(self, graph, counters)
        self.backward = Dijkstra(graph, counters, False)
        self.meeting = NONE
        self.is_split = False

    def start(self, view: View, root: Index) -> None:
        self.begin(view, root)
        self.is_split = True
        self.backward.start(view)
        # The root has no label yet, so an arc into it gives it one: the weight of a cycle.
        self.backward.scan(root, 0)
        self.forward.scan(root, 0)
        self.meet(self.forward, self.backward)
        self.assess()

    def start_edge(self, view: View, edge: Index) -> None:
        """Search for cycles through an edge that the view hides. Its tail is the root."""
        self.begin(view, self.graph.edges[edge].tail)
        self.is_split = False
        self.backward.start(view)
        self.backward.seed(self.root, 0, NONE)
        self.forward.seed(self.graph.edges[edge].head, view.reduced(edge), edge)
        if self.graph.edges[edge].head == self.root:
            self.offer(view.reduced(edge))
            self.meeting = self.root
        self.assess()

    def closes_negative(self, view: View, edge: Index) -> Flag:
        """Whether a hidden edge is on a negative cycle. If so, `trace`, and if not, `reprice`.

        A node that one side has not settled is at least that side's radius from its end. So the
        other side need not queue it at minus that radius or beyond.
        """
        self.start_edge(view, edge)
        while not (self.found and self.best < 0):
            if self.done or self.lower >= 0:
                return False
            self.forward.confine(-self.backward.heap.entries[0].key)
            self.backward.confine(-self.forward.heap.entries[0].key)
            self.step()
        return True

    def step(self) -> None:
        if self.next_work(self.forward) <= self.next_work(self.backward):
            self.forward.settle()
            self.meet(self.forward, self.backward)
        else:
            self.backward.settle()
            self.meet(self.backward, self.forward)
        self.assess()

    def next_work(self, side: Dijkstra) -> Count:
        """Counting the coming scan lets the other side finish before a hub is opened."""
        return side.work + side.side.spans[side.heap.entries[0].item].size

    def meet(self, side: Dijkstra, other: Dijkstra) -> None:
        node: Index
        for node in side.improved:
            if node == self.root:
                if side.forward and self.offer(side.labels[node].distance):
                    self.meeting = node
            elif other.labels[node].mark >= other.epoch:
                if self.offer(side.labels[node].distance + other.labels[node].distance):
                    self.meeting = node

    def assess(self) -> None:
        work: Count = self.forward.work + self.backward.work
        self.assess_sides(self.forward.heap, self.backward.heap, work)

    def trace(self) -> None:
        last: Index = self.forward.labels[self.meeting].parent
        self.cycle.clear()
        self.cycle.push_back(last)
        self.climb(self.forward, self.graph.opposite(last, self.meeting))
        self.cycle.reverse()
        self.climb(self.backward, self.meeting)

    def reprice(self) -> None:
        """Needs a search that has shown that no cycle through the root is negative.

        Take radii r and −r that the two sides have both covered. Nodes inside the forward
        radius fall and nodes inside the backward one rise, each by its distance to the rim.
        An edge from the one ball to the other stays feasible, or it would close a negative cycle.
        """
        view: View = self.forward.view
        # A confined side has covered only what lies below its bound, whatever its heap holds.
        radius: Weight = self.forward.bound if self.forward.is_bounded else 0
        if not self.forward.heap.entries.empty() and self.forward.heap.entries[0].key < radius:
            radius = self.forward.heap.entries[0].key
        elif not self.backward.heap.entries.empty() and self.backward.heap.entries[0].key < 0:
            radius = -self.backward.heap.entries[0].key
        self.shift_ball(self.forward, radius)
        self.shift_ball(self.backward, -radius)
        if self.is_split and radius != 0:
            view.shift(self.root, -radius)

    def shift_ball(self, side: Dijkstra, radius: Weight) -> None:
        node: Index
        for node in side.settled:
            depth: Weight = radius - side.labels[node].distance
            if depth <= 0:
                break
            if node != self.root or not self.is_split:
                side.view.shift(node, -depth if side.forward else depth)


class GirthSearch(CycleSearch):
    """Undirected and non-negative: a cycle is an edge between two branches of the root's tree."""

    def __init__(self, graph: Graph, counters: Counters) -> None:
        CycleSearch.__init__(self, graph, counters)
        self.branches = IndexVector()
        self.closing = NONE

    def start(self, view: View, root: Index) -> None:
        self.begin(view, root)
        self.branches.resize(self.graph.node_slots())
        self.forward.seed(root, 0, NONE)
        self.step()
        if self.forward.improved.size() == 1 and not self.has_parallel_edges():
            self.done = True

    def has_parallel_edges(self) -> Flag:
        """Whether a second visible edge leads to the root's only neighbour."""
        neighbour: Index = self.forward.improved[0]
        start: Count = self.graph.outgoing.spans[self.root].start
        position: Count
        for position in range(start, start + self.graph.outgoing.spans[self.root].size):
            edge: Index = self.graph.outgoing.arcs[position].edge
            if self.graph.outgoing.arcs[position].other == neighbour:
                if edge != self.forward.labels[neighbour].parent and self.forward.view.shows(edge):
                    return True
        return False

    def step(self) -> None:
        tree: Dijkstra = self.forward
        node: Index = tree.settle()
        parent: Index = tree.labels[node].parent
        self.branches[node] = node
        if node != self.root and self.graph.opposite(parent, node) != self.root:
            self.branches[node] = self.branches[self.graph.opposite(parent, node)]
        start: Count = tree.side.spans[node].start
        position: Count
        for position in range(start, start + tree.side.spans[node].size):
            other: Index = tree.side.arcs[position].other
            edge: Index = tree.side.arcs[position].edge
            if tree.labels[other].mark <= tree.epoch or edge == parent or not tree.view.shows(edge):
                continue
            if self.branches[other] != self.branches[node] or node == self.root:
                around: Weight = tree.labels[node].distance + tree.labels[other].distance
                if self.offer(around + self.graph.edges[edge].weight):
                    self.closing = edge
        self.work = tree.work
        self.done = tree.heap.entries.empty()
        if not self.done:
            # A cycle not yet seen has an open node, which it must reach and return from.
            self.lower = tree.heap.entries[0].key * 2
            self.done = self.found and self.lower >= self.best

    def trace(self) -> None:
        self.cycle.clear()
        self.climb(self.forward, self.graph.edges[self.closing].tail)
        self.cycle.reverse()
        self.cycle.push_back(self.closing)
        self.climb(self.forward, self.graph.edges[self.closing].head)


def search_for(graph: Graph, counters: Counters) -> CycleSearch:
    return DirectedSearch(graph, counters) if graph.directed else GirthSearch(graph, counters)
