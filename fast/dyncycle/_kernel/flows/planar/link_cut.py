"""Sleator and Tarjan's dynamic trees, with a residual capacity each way on every link.

Node v is the knot v, and link k the knot `nodes + k`. Each path is a splay tree whose left end is
nearest the root. An operation takes O(log n), amortized.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.scalars import NONE, Flag, Index, Weight, ref
    from ...base.vectors import IndexVector
    from ..records import Knot, KnotArray, KnotRef, KnotVector


class Forest:
    """A link's `up` is its residual capacity towards the root, and `down` that away from it."""

    def __init__(self, nodes: Index, links: Index, counters: Counters) -> None:
        self.counters = counters
        self.nodes = nodes
        self.knots = KnotVector()
        self.stack = IndexVector()
        self.knots.reserve(nodes + links)
        for _ in range(nodes + links):
            self.knots.push_back(Knot(0, 0, 0, 0, 0, NONE, NONE, NONE, False, False))

    def hang(self, node: Index, link: Index, parent: Index, up: Weight, down: Weight) -> None:
        """Put a tree below a node of another. `node` must be new, or just made the root."""
        self.knots[self.nodes + link] = Knot(up, down, up, down, 0, NONE, NONE, parent, False, True)
        self.knots[node].parent = self.nodes + link

    def saturate(self, node: Index) -> Index:
        """Push all that fits from a node to its root. Returns the full link nearest the node."""
        self.expose(node)
        knots: KnotArray = self.knots.data()
        self.push(node, knots[node].least_up)
        item: Index = node
        while True:
            self.hand_down(item)
            right: Index = knots[item].right
            if right != NONE and knots[right].has_link and knots[right].least_up == 0:
                item = right
            elif item >= self.nodes and knots[item].up == 0:
                break
            else:
                item = knots[item].left
        self.splay(item)
        return item - self.nodes

    def cut(self, link: Index) -> None:
        """Take out the link that `saturate` has just returned. Its lower end becomes a root."""
        knot: KnotRef = ref(self.knots[self.nodes + link])
        self.knots[knot.left].parent = NONE
        self.knots[knot.right].parent = NONE
        knot.left = NONE
        knot.right = NONE

    def root(self, node: Index) -> Index:
        self.expose(node)
        while self.knots[node].left != NONE:
            node = self.knots[node].left
            self.hand_down(node)
        self.splay(node)
        return node

    def make_root(self, node: Index) -> None:
        self.expose(node)
        self.flip(node)

    def settle(self) -> None:
        """Bring every link's own `up` and `down` up to date."""
        item: Index
        self.stack.clear()
        for item in range(self.knots.size()):
            if self.is_top(item):
                self.stack.push_back(item)
        while not self.stack.empty():
            item = self.stack.back()
            self.stack.pop_back()
            self.hand_down(item)
            if self.knots[item].left != NONE:
                self.stack.push_back(self.knots[item].left)
            if self.knots[item].right != NONE:
                self.stack.push_back(self.knots[item].right)

    def expose(self, item: Index) -> None:
        """Make the way from the root to the item one path, with the item on top."""
        below: Index = NONE
        top: Index = item
        while top != NONE:
            self.splay(top)
            self.knots[top].right = below
            self.gather(top)
            below = top
            top = self.knots[top].parent
        self.splay(item)

    def is_top(self, item: Index) -> Flag:
        parent: Index = self.knots[item].parent
        if parent == NONE:
            return True
        return self.knots[parent].left != item and self.knots[parent].right != item

    def splay(self, item: Index) -> None:
        knots: KnotArray = self.knots.data()
        above: Index = item
        self.stack.clear()
        while not self.is_top(above):
            self.stack.push_back(above)
            above = knots[above].parent
        self.counters.work += 4 * self.stack.size() + 1
        self.hand_down(above)
        while not self.stack.empty():
            self.hand_down(self.stack.back())
            self.stack.pop_back()
        if above == item:
            return
        while not self.is_top(item):
            parent: Index = knots[item].parent
            if not self.is_top(parent):
                above = knots[parent].parent
                is_straight: Flag = (knots[above].left == parent) == (knots[parent].left == item)
                self.rotate(parent if is_straight else item)
            self.rotate(item)
        self.gather(item)

    def rotate(self, item: Index) -> None:
        """Lift the item over its parent. The item's own minima are left for the caller."""
        knots: KnotArray = self.knots.data()
        parent: Index = knots[item].parent
        above: Index = knots[parent].parent
        if above != NONE:
            if knots[above].left == parent:
                knots[above].left = item
            elif knots[above].right == parent:
                knots[above].right = item
        inner: Index
        if knots[parent].left == item:
            inner = knots[item].right
            knots[parent].left = inner
            knots[item].right = parent
        else:
            inner = knots[item].left
            knots[parent].right = inner
            knots[item].left = parent
        if inner != NONE:
            knots[inner].parent = parent
        knots[parent].parent = item
        knots[item].parent = above
        self.gather(parent)

    def gather(self, item: Index) -> None:
        knot: KnotRef = ref(self.knots[item])
        knot.has_link = item >= self.nodes
        knot.least_up = knot.up
        knot.least_down = knot.down
        child: Index = knot.left
        for _ in range(2):
            if child != NONE and self.knots[child].has_link:
                below: KnotRef = ref(self.knots[child])
                if not knot.has_link or below.least_up < knot.least_up:
                    knot.least_up = below.least_up
                if not knot.has_link or below.least_down < knot.least_down:
                    knot.least_down = below.least_down
                knot.has_link = True
            child = knot.right

    def hand_down(self, item: Index) -> None:
        knot: KnotRef = ref(self.knots[item])
        child: Index = knot.left
        for _ in range(2):
            if child != NONE:
                if knot.flipped:
                    self.flip(child)
                self.push(child, knot.pushed)
            child = knot.right
        knot.flipped = False
        knot.pushed = 0

    def push(self, item: Index, amount: Weight) -> None:
        """Send flow towards the root along all the links under the item."""
        knot: KnotRef = ref(self.knots[item])
        knot.up -= amount
        knot.down += amount
        knot.least_up -= amount
        knot.least_down += amount
        knot.pushed += amount

    def flip(self, item: Index) -> None:
        knot: KnotRef = ref(self.knots[item])
        knot.left, knot.right = knot.right, knot.left
        knot.up, knot.down = knot.down, knot.up
        knot.least_up, knot.least_down = knot.least_down, knot.least_up
        knot.pushed = -knot.pushed
        knot.flipped = not knot.flipped
