"""Restores the invariants of a `RouteTree`: by local repair, or afresh if that grows too dear.

A repair may spend what earlier repairs have saved, up to the cost of one fresh build, plus a grant
of a sixteenth of that cost. So no stream costs much more than a fresh build after each update.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.heap import Heap
    from ..base.records import ArcArray, EdgeArray, LabelArray, LabelRef
    from ..base.scalars import NONE, Count, Flag, Index, Weight, prefetch, ref
    from ..base.vectors import IndexVector
    from ..graph.graph import Graph
    from ..search.dijkstra import Dijkstra
    from ..search.view import View
    from .route_tree import RouteTree


class RouteRepair:
    """Scratch space for all trees. `view` has prices that are feasible for the whole graph.

    Each step of a repair returns False if it gives up. The tree is then fit only for `rebuild`.
    """

    def __init__(self, graph: Graph, counters: Counters, view: View) -> None:
        self.graph = graph
        self.counters = counters
        self.view = view
        self.search = Dijkstra(graph, counters, True)
        self.heap = Heap()
        self.stack = IndexVector()
        self.fallen = IndexVector()
        self.deadline = 0
        self.tether = 0
        # The work that a repair may always spend.
        self.patience = 64

    def restore(self, tree: RouteTree) -> None:
        """Afterwards `tree.waiting` lists every target whose distance may have changed."""
        self.deadline = self.counters.work + tree.credit + self.grant(tree) + self.patience
        self.tether = self.graph.largest * 16 * self.graph.node_slots()
        if tree.is_stale:
            is_new: Flag = tree.cost == 0
            self.rebuild(tree)
            tree.credit = tree.cost if is_new else 0
        elif self.repair(tree):
            tree.credit = min(tree.cost, tree.cost + self.deadline - self.counters.work)
            tree.failures = 0
        else:
            self.rebuild(tree)
            tree.credit = 0
            tree.failures += 1
        tree.violated.clear()
        tree.loose.clear()

    def grant(self, tree: RouteTree) -> Count:
        """While repairs keep failing, only every eighth gets one."""
        return tree.cost >> 4 if tree.failures < 2 or tree.failures & 7 == 0 else 0

    def repair(self, tree: RouteTree) -> Flag:
        node: Index
        for node in tree.loose:
            if not self.cut(tree, node):
                return False
        if tree.violated.size() == 1 and not self.lower_subtree(tree, tree.violated[0]):
            return False
        if not tree.violated.empty() and not self.lower_labels(tree):
            return False
        for node in tree.waiting:
            if tree.slots[node] != NONE and tree.labelled[node] and not tree.is_anchored(node):
                if not self.reroute(tree, node):
                    return False
        return True

    def can_spend(self, work: Count) -> Flag:
        if self.counters.work + work > self.deadline:
            return False
        self.counters.spend(work)
        return True

    def cut(self, tree: RouteTree, node: Index) -> Flag:
        """Take the anchors from a subtree. Its targets start to wait."""
        arcs: ArcArray = self.graph.outgoing.arcs.data()
        tree.parents[node] = NONE
        self.stack.clear()
        self.stack.push_back(node)
        while not self.stack.empty():
            node = self.stack.back()
            self.stack.pop_back()
            if tree.slots[node] != NONE:
                tree.waiting.push_back(node)
            start: Count = self.graph.outgoing.spans[node].start
            size: Index = self.graph.outgoing.spans[node].size
            if not self.can_spend(size + 1):
                return False
            position: Count
            for position in range(start, start + size):
                if tree.parents[arcs[position].other] == arcs[position].edge:
                    tree.parents[arcs[position].other] = NONE
                    self.stack.push_back(arcs[position].other)
        return True

    def lower_subtree(self, tree: RouteTree, edge: Index) -> Flag:
        """Behind a single shortcut, labels along tight edges all fall alike, and need no heap.

        The edges out of that subtree that are then violated are left to `lower_labels`.
        """
        arcs: ArcArray = self.graph.outgoing.arcs.data()
        edges: EdgeArray = self.graph.edges.data()
        node: Index = edges[edge].head
        if not self.graph.directed and not tree.violates(edge, edges[edge].tail, node):
            node = edges[edge].tail
        before: Index = self.graph.opposite(edge, node)
        if not (tree.labelled[node] and tree.violates(edge, before, node)):
            return True
        fall: Weight = tree.labels[node] - tree.labels[before] - edges[edge].weight
        tree.violated.clear()
        tree.labels[node] -= fall
        self.fallen.assign(1, node)
        index: Count = 0
        while index < self.fallen.size():
            node = self.fallen[index]
            index += 1
            start: Count = self.graph.outgoing.spans[node].start
            size: Index = self.graph.outgoing.spans[node].size
            if not (self.can_spend(size + 1) and self.accept_fall(tree, node)):
                return False
            position: Count
            for position in range(start, start + size):
                other: Index = arcs[position].other
                edge = arcs[position].edge
                gain: Weight = tree.labels[other] - tree.labels[node] - edges[edge].weight
                if gain == fall:
                    tree.labels[other] -= fall
                    self.fallen.push_back(other)
                    prefetch(self.graph.outgoing.spans[other])
                    prefetch(tree.parents[other])
                elif gain > 0:
                    tree.violated.push_back(edge)
        return True

    def lower_labels(self, tree: RouteTree) -> Flag:
        """Restore (1) by Dijkstra's algorithm on just the labels that must fall."""
        arcs: ArcArray = self.graph.outgoing.arcs.data()
        self.counters.searches += 1
        self.heap.entries.clear()
        edge: Index
        for edge in tree.violated:
            tail: Index = self.graph.edges[edge].tail
            head: Index = self.graph.edges[edge].head
            if not self.relax(tree, edge, tail, head):
                return False
            if not self.graph.directed and not self.relax(tree, edge, head, tail):
                return False
        while not self.heap.entries.empty():
            node: Index = self.heap.entries[0].item
            key: Weight = self.heap.entries[0].key
            self.heap.pop()
            if key > tree.labels[node] - self.view.price(node):
                continue
            start: Count = self.graph.outgoing.spans[node].start
            size: Index = self.graph.outgoing.spans[node].size
            if not self.can_spend(size + 2):
                return False
            position: Count
            for position in range(start, start + size):
                if not self.relax(tree, arcs[position].edge, node, arcs[position].other):
                    return False
        return True

    def relax(self, tree: RouteTree, edge: Index, tail: Index, head: Index) -> Flag:
        if not tree.violates(edge, tail, head):
            return True
        if not tree.labelled[head]:
            tree.labelled[head] = True
            if tree.slots[head] != NONE:
                tree.waiting.push_back(head)
        tree.labels[head] = tree.labels[tail] + self.graph.edges[edge].weight
        self.heap.push(tree.labels[head] - self.view.price(head), head, 0)
        self.counters.work += 1
        return self.accept_fall(tree, head)

    def accept_fall(self, tree: RouteTree, node: Index) -> Flag:
        """The node's label has just been lowered, so any route through it is no longer tight."""
        # Labels off the routes can drift far from their distances. One that pushes the source
        # down, or that might in the end outgrow a weight's bits, calls for a fresh start.
        label: Weight = tree.labels[node]
        if node == tree.source or label > self.tether or label < -self.tether:
            return False
        return tree.parents[node] == NONE or self.cut(tree, node)

    def reroute(self, tree: RouteTree, target: Index) -> Flag:
        """Search backwards to the nearest anchored node, in weights reduced by the labels.

        This is A* with the labels for estimates. Raising each settled node by what it falls
        short of the search's radius keeps (1), and makes the path found tight.
        """
        search: Dijkstra = self.search
        self.counters.searches += 1
        search.start(self.view)
        search.seed(target, 0, NONE)
        self.stack.clear()
        node: Index = self.next_nearest()
        while node != NONE and not tree.is_anchored(node):
            if not self.can_spend(self.graph.incoming.spans[node].size + 2):
                return False
            self.scan_backwards(tree, node)
            node = self.next_nearest()
        settled: Index
        if node == NONE:
            for settled in search.settled:
                tree.labelled[settled] = False
            return True
        for settled in search.settled:
            tree.labels[settled] += search.labels[node].distance - search.labels[settled].distance
        while node != target:
            edge: Index = search.labels[node].parent
            node = self.graph.opposite(edge, node)
            tree.parents[node] = edge
        return True

    def next_nearest(self) -> Index:
        """Nodes behind tight edges come first and depth first, so that ties cost one path."""
        search: Dijkstra = self.search
        node: Index
        if not self.stack.empty():
            node = self.stack.back()
            self.stack.pop_back()
            return node
        while not search.heap.entries.empty():
            node = search.heap.entries[0].item
            search.heap.pop()
            if search.labels[node].mark == search.epoch:
                return node
        return NONE

    def scan_backwards(self, tree: RouteTree, node: Index) -> None:
        search: Dijkstra = self.search
        arcs: ArcArray = self.graph.incoming.arcs.data()
        edges: EdgeArray = self.graph.edges.data()
        found: LabelArray = search.labels.data()
        radius: Weight = found[node].distance
        found[node].mark = search.epoch + 1
        search.settled.push_back(node)
        start: Count = self.graph.incoming.spans[node].start
        position: Count
        for position in range(start, start + self.graph.incoming.spans[node].size):
            other: Index = arcs[position].other
            label: LabelRef = ref(found[other])
            if label.mark > search.epoch or not tree.labelled[other]:
                continue
            edge: Index = arcs[position].edge
            candidate: Weight = radius + edges[edge].weight + tree.labels[other] - tree.labels[node]
            if label.mark < search.epoch or candidate < label.distance:
                label.distance = candidate
                label.mark = search.epoch
                label.parent = edge
                if candidate > radius:
                    search.heap.push(candidate, other, 0)
                    self.counters.work += 1
                else:
                    self.stack.push_back(other)

    def rebuild(self, tree: RouteTree) -> None:
        """Dijkstra's algorithm as far as the last target. Nodes beyond it get its radius."""
        search: Dijkstra = self.search
        start: Count = self.counters.work
        self.counters.searches += 1
        search.start(self.view)
        search.seed(tree.source, -self.view.price(tree.source), NONE)
        missing: Index = tree.targets.size()
        node: Index
        while missing > 0 and not search.heap.entries.empty():
            node = search.settle()
            if tree.slots[node] != NONE:
                missing -= 1
        self.copy_labels(tree)
        tree.waiting.clear()
        for node in tree.targets:
            tree.waiting.push_back(node)
            while tree.labelled[node] and not tree.is_anchored(node):
                tree.parents[node] = search.labels[node].parent
                node = self.graph.opposite(tree.parents[node], node)
        tree.is_stale = False
        tree.cost = self.counters.work - start

    def copy_labels(self, tree: RouteTree) -> None:
        search: Dijkstra = self.search
        size: Index = tree.labels.size()
        has_frontier: Flag = not search.heap.entries.empty()
        node: Index
        tree.parents.assign(size, NONE)
        tree.labelled.assign(size, has_frontier)
        if has_frontier:
            tree.labels.assign(size, search.heap.entries[0].key)
        for node in search.settled:
            tree.labelled[node] = True
            tree.labels[node] = search.labels[node].distance
        if self.view.priced:
            for node in range(size):
                if tree.labelled[node]:
                    tree.labels[node] += self.view.prices[node]
        self.counters.spend(size >> 3)
