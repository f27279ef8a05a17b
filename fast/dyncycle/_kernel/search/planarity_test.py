"""The left-right planarity test, with an embedding, in linear time and without recursion.

After de Fraysseix and Rosenstiehl, in the form given by Brandes. A depth-first search orients the
edges. The graph is planar exactly if its back edges can be dealt to the left and the right of the
tree so that no two on one side cross.

Edge e has the darts 2e, which leaves its tail, and 2e + 1, which leaves its head. Loops, parallel
edges and any number of components are allowed.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.scalars import NONE, Flag, Index
    from ..base.vectors import FlagVector, IndexVector


def rotation_system(node_count: Index, tails: list[int], heads: list[int]) -> list[int] | None:
    """For each dart the next one around its origin, or None if the graph is not planar."""
    test: Planarity = Planarity(Counters())
    node: Index
    for node in tails:
        test.tails.push_back(node)
    for node in heads:
        test.heads.push_back(node)
    if not test.embed(node_count):
        return None
    return [dart for dart in test.after]


class Planarity:
    """Fill `tails` and `heads`, then call `embed`.

    If it succeeds, `after[d]` and `before[d]` are the neighbours of dart d around its origin, and
    `first[v]` is a dart that leaves v, or NONE. The faces are the orbits of d → after[d ^ 1].
    """

    def __init__(self, counters: Counters) -> None:
        self.counters = counters
        self.tails = IndexVector()
        self.heads = IndexVector()
        self.after = IndexVector()
        self.before = IndexVector()
        self.first = IndexVector()
        # A search has yet to follow darts[cursors[v] : starts[v + 1]] out of node v.
        self.starts = IndexVector()
        self.cursors = IndexVector()
        self.darts = IndexVector()
        self.queue = IndexVector()
        self.path = IndexVector()
        # By node: its depth in the tree, and the tree edge that enters it.
        self.heights = IndexVector()
        self.parents = IndexVector()
        # By edge: the dart that the search followed, the two least heights to which back edges
        # return from it, and its place in the nesting order.
        self.forward = IndexVector()
        self.lowest = IndexVector()
        self.second = IndexVector()
        self.depths = IndexVector()
        self.bottoms = IndexVector()
        self.lowest_edge = IndexVector()
        # An edge lies on its partner's side, or on the right if it has none, unless flipped.
        self.partners = IndexVector()
        self.flipped = FlagVector()
        # A stack of pairs of intervals of back edges that must lie on opposite sides. A pair takes
        # four entries: the left interval's lowest and highest edge, then the right one's.
        self.pairs = IndexVector()

    def embed(self, node_count: Index) -> Flag:
        edge_count: Index = self.tails.size()
        self.counters.spend(node_count + 6 * self.tails.size())
        self.heights.assign(node_count, NONE)
        self.parents.assign(node_count, NONE)
        self.forward.assign(edge_count, NONE)
        self.lowest.assign(edge_count, 0)
        self.second.assign(edge_count, 0)
        self.depths.assign(edge_count, 0)
        self.bottoms.assign(edge_count, 0)
        self.lowest_edge.assign(edge_count, NONE)
        self.partners.assign(edge_count, NONE)
        self.flipped.assign(edge_count, False)
        self.pairs.clear()

        self.queue.clear()
        dart: Index
        for dart in range(2 * edge_count):
            if self.tails[dart >> 1] != self.heads[dart >> 1]:
                self.queue.push_back(dart)
        self.list_darts(node_count)
        roots: IndexVector = IndexVector()
        node: Index
        for node in range(node_count):
            if self.heights[node] == NONE:
                roots.push_back(node)
                self.orient(node)

        self.sort_by_depth(node_count)
        for node in roots:
            if not self.constrain(node):
                return False

        self.resolve_sides()
        self.sort_by_depth(node_count)
        self.after.assign(2 * edge_count, NONE)
        self.before.assign(2 * edge_count, NONE)
        self.first.assign(node_count, NONE)
        for dart in self.darts:
            self.append(dart)
        for node in roots:
            self.arrange(node)
        for dart in range(2 * edge_count):
            if self.forward[dart >> 1] == NONE:
                self.append(dart)
        return True

    def origin(self, dart: Index) -> Index:
        return self.heads[dart >> 1] if dart & 1 else self.tails[dart >> 1]

    def list_darts(self, node_count: Index) -> None:
        """Group the queued darts by origin, keeping their order, and rewind the cursors."""
        self.starts.assign(node_count + 1, 0)
        dart: Index
        node: Index
        for dart in self.queue:
            self.starts[self.origin(dart) + 1] += 1
        self.cursors.resize(node_count)
        for node in range(node_count):
            self.starts[node + 1] += self.starts[node]
            self.cursors[node] = self.starts[node + 1]
        self.darts.resize(self.queue.size())
        position: Index
        for position in range(self.queue.size() - 1, -1, -1):
            node = self.origin(self.queue[position])
            self.cursors[node] -= 1
            self.darts[self.cursors[node]] = self.queue[position]

    def orient(self, root: Index) -> None:
        self.heights[root] = 0
        node: Index = root
        edge: Index
        while True:
            if self.cursors[node] == self.starts[node + 1]:
                if node == root:
                    return
                edge = self.parents[node]
                node = self.origin(self.forward[edge])
                self.pass_up(edge, node)
                continue
            dart: Index = self.darts[self.cursors[node]]
            self.cursors[node] += 1
            edge = dart >> 1
            if self.forward[edge] != NONE:
                continue
            self.forward[edge] = dart
            self.lowest[edge] = self.heights[node]
            self.second[edge] = self.heights[node]
            other: Index = self.origin(dart ^ 1)
            if self.heights[other] == NONE:
                self.parents[other] = edge
                self.heights[other] = self.heights[node] + 1
                node = other
            else:
                self.lowest[edge] = self.heights[other]
                self.pass_up(edge, node)

    def pass_up(self, edge: Index, node: Index) -> None:
        """Hand the return heights of a finished edge out of `node` to the edge into it."""
        self.depths[edge] = 2 * self.lowest[edge] + (self.second[edge] < self.heights[node])
        parent: Index = self.parents[node]
        if parent == NONE:
            return
        if self.lowest[edge] < self.lowest[parent]:
            self.second[parent] = min(self.lowest[parent], self.second[edge])
            self.lowest[parent] = self.lowest[edge]
        elif self.lowest[edge] > self.lowest[parent]:
            self.second[parent] = min(self.second[parent], self.lowest[edge])
        else:
            self.second[parent] = min(self.second[parent], self.second[edge])

    def sort_by_depth(self, node_count: Index) -> None:
        """List each node's forward darts by nesting depth, which lies within ±2n."""
        places: IndexVector = IndexVector()
        places.assign(4 * node_count + 2, 0)
        edge: Index
        for edge in range(self.forward.size()):
            if self.forward[edge] != NONE:
                places[2 * node_count + self.depths[edge] + 1] += 1
        bucket: Index
        for bucket in range(1, places.size()):
            places[bucket] += places[bucket - 1]
        self.queue.resize(places.back())
        for edge in range(self.forward.size()):
            if self.forward[edge] != NONE:
                bucket = 2 * node_count + self.depths[edge]
                self.queue[places[bucket]] = self.forward[edge]
                places[bucket] += 1
        self.list_darts(node_count)

    def constrain(self, root: Index) -> Flag:
        """Collect which back edges share a side. False if the constraints contradict each other."""
        node: Index = root
        edge: Index
        while True:
            if self.cursors[node] == self.starts[node + 1]:
                if node == root:
                    return True
                edge = self.parents[node]
                node = self.origin(self.forward[edge])
                self.trim(edge, node)
            else:
                dart: Index = self.darts[self.cursors[node]]
                edge = dart >> 1
                self.bottoms[edge] = self.pairs.size()
                if self.parents[self.origin(dart ^ 1)] == edge:
                    node = self.origin(dart ^ 1)
                    continue
                self.lowest_edge[edge] = edge
                self.push_pair(NONE, NONE, edge, edge)
            if self.lowest[edge] < self.heights[node]:
                if self.cursors[node] == self.starts[node]:
                    self.lowest_edge[self.parents[node]] = self.lowest_edge[edge]
                elif not self.integrate(edge, node):
                    return False
            self.cursors[node] += 1

    def integrate(self, edge: Index, node: Index) -> Flag:
        """Put the edge's back edges on one side, and those of its siblings that cross opposite."""
        parent: Index = self.parents[node]
        left_low: Index = NONE
        left_high: Index = NONE
        right_low: Index = NONE
        right_high: Index = NONE
        top: Index = self.pairs.size()
        interval: Index
        while top > self.bottoms[edge]:
            top -= 4
            if self.pairs[top] != NONE and self.pairs[top + 2] != NONE:
                return False
            interval = top if self.pairs[top] != NONE else top + 2
            if self.lowest[self.pairs[interval]] <= self.lowest[parent]:
                self.partners[self.pairs[interval]] = self.lowest_edge[parent]
                continue
            if right_low == NONE:
                right_high = self.pairs[interval + 1]
            else:
                self.partners[right_low] = self.pairs[interval + 1]
            right_low = self.pairs[interval]
        while top > 0:
            on_left: Flag = self.conflicts(self.pairs[top - 3], edge)
            on_right: Flag = self.conflicts(self.pairs[top - 1], edge)
            if on_left and on_right:
                return False
            if not on_left and not on_right:
                break
            top -= 4
            interval = top + 2 if on_left else top
            if self.pairs[interval] != NONE:
                if right_low == NONE:
                    right_high = self.pairs[interval + 1]
                else:
                    self.partners[right_low] = self.pairs[interval + 1]
                right_low = self.pairs[interval]
            interval ^= 2
            if left_low == NONE:
                left_high = self.pairs[interval + 1]
            else:
                self.partners[left_low] = self.pairs[interval + 1]
            left_low = self.pairs[interval]
        self.pairs.resize(top)
        if left_low != NONE or right_low != NONE:
            self.push_pair(left_low, left_high, right_low, right_high)
        return True

    def conflicts(self, high: Index, edge: Index) -> Flag:
        return high != NONE and self.lowest[high] > self.lowest[edge]

    def push_pair(
        self, left_low: Index, left_high: Index, right_low: Index, right_high: Index
    ) -> None:
        self.pairs.push_back(left_low)
        self.pairs.push_back(left_high)
        self.pairs.push_back(right_low)
        self.pairs.push_back(right_high)

    def trim(self, edge: Index, parent: Index) -> None:
        """On the way back over a tree edge, forget the back edges that end at its tail."""
        height: Index = self.heights[parent]
        top: Index = self.pairs.size() - 4
        while top >= 0:
            left: Index = self.pairs[top]
            right: Index = self.pairs[top + 2]
            if (left != NONE and self.lowest[left] < height) or (
                right != NONE and self.lowest[right] < height
            ):
                break
            if left != NONE:
                self.flipped[left] = True
            top -= 4
        self.pairs.resize(top + 4)
        if top < 0:
            return
        self.trim_interval(top, top + 2, parent)
        self.trim_interval(top + 2, top, parent)
        if self.lowest[edge] < height:
            left = self.pairs[top + 1]
            right = self.pairs[top + 3]
            is_left: Flag = right == NONE or self.conflicts(left, right)
            self.partners[edge] = left if is_left else right

    def trim_interval(self, interval: Index, other: Index, parent: Index) -> None:
        high: Index = self.pairs[interval + 1]
        while high != NONE and self.origin(self.forward[high] ^ 1) == parent:
            high = self.partners[high]
        self.pairs[interval + 1] = high
        low: Index = self.pairs[interval]
        if high == NONE and low != NONE:
            self.partners[low] = self.pairs[other]
            self.flipped[low] = True
            self.pairs[interval] = NONE

    def resolve_sides(self) -> None:
        """Make `flipped` mean "on the left", and negate the depths of those edges."""
        edge: Index
        for edge in range(self.forward.size()):
            link: Index = edge
            while self.partners[link] != NONE:
                self.path.push_back(link)
                link = self.partners[link]
            while not self.path.empty():
                link = self.path.back()
                self.path.pop_back()
                self.flipped[link] = self.flipped[link] != self.flipped[self.partners[link]]
                self.partners[link] = NONE
            if self.flipped[edge]:
                self.depths[edge] = -self.depths[edge]

    def arrange(self, root: Index) -> None:
        """Place the darts that point against the search. The others are in order already."""
        # By height on the current path: the leftmost dart of the branch being searched.
        self.path.assign(1, NONE)
        node: Index = root
        while True:
            if self.cursors[node] == self.starts[node + 1]:
                if node == root:
                    self.path.clear()
                    return
                node = self.origin(self.forward[self.parents[node]])
                self.path.pop_back()
                self.cursors[node] += 1
                continue
            dart: Index = self.darts[self.cursors[node]]
            other: Index = self.origin(dart ^ 1)
            if self.parents[other] == dart >> 1:
                self.append(dart ^ 1)
                self.path[self.heights[node]] = dart
                self.path.push_back(NONE)
                node = other
                continue
            if self.flipped[dart >> 1]:
                self.insert_after(dart ^ 1, self.before[self.path[self.heights[other]]])
                self.path[self.heights[other]] = dart ^ 1
            else:
                self.insert_after(dart ^ 1, self.darts[self.cursors[other]])
            self.cursors[node] += 1

    def append(self, dart: Index) -> None:
        node: Index = self.origin(dart)
        if self.first[node] == NONE:
            self.first[node] = dart
            self.after[dart] = dart
            self.before[dart] = dart
        else:
            self.insert_after(dart, self.before[self.first[node]])

    def insert_after(self, dart: Index, anchor: Index) -> None:
        self.after[dart] = self.after[anchor]
        self.before[dart] = anchor
        self.before[self.after[anchor]] = dart
        self.after[anchor] = dart
