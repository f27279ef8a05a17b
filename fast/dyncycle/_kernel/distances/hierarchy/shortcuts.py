"""The links that are left when nodes are eliminated in order. They depend on no weight.

A node's place in the order is its *rank*. Its *row* has its shortcuts to higher ranks, and its
*column* those from lower ones, both sorted. The first of its row is its parent in the elimination
tree. The others are further ancestors, so their depths tell them apart.
"""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.records import Arc, ArcVector
    from ...base.scalars import NONE, Count, Flag, Index
    from ...base.vectors import CountVector, IndexVector
    from ...graph.graph import Adjacency, Graph


class Shortcuts:
    def __init__(self, graph: Graph, counters: Counters) -> None:
        self.graph = graph
        self.counters = counters
        self.size = 0
        self.height = 0
        # `nodes` is by rank, and `ranks` by node. The rest is in ranks.
        self.nodes = IndexVector()
        self.ranks = IndexVector()
        # A root's parent is `size`. The subtree of r is the ranks from lowest[r] to r.
        self.parents = IndexVector()
        self.depths = IndexVector()
        self.lowest = IndexVector()
        # The row of r is the shortcuts from rows[r] up to rows[r + 1].
        self.rows = IndexVector()
        self.heads = IndexVector()
        self.head_depths = IndexVector()
        # Likewise for `lowers`, each of which is a lower end and its shortcut.
        self.columns = IndexVector()
        self.lowers = ArcVector()
        self.neighbours = IndexVector()
        # By edge: twice its shortcut, plus 1 if it leads to the lower end. A loop has NONE.
        self.seats = IndexVector()
        # By rank: how many triangles lie below the shortcuts of its row.
        self.row_triangles = CountVector()
        self.triangles = 0
        # Means over the nodes: what the rows from it to its root hold, and what they rest on.
        self.climb_entries = 0
        self.chain_triangles = 0

    def contract(self, order: IndexVector, limit: Count) -> Flag:
        """False if it takes more than `limit` shortcuts. Nodes newer than the order go first."""
        self.size = self.graph.node_slots()
        node: Index
        for node in range(order.size(), self.size):
            self.nodes.push_back(node)
        for node in order:
            self.nodes.push_back(node)
        self.ranks.resize(self.size)
        rank: Index
        for rank in range(self.size):
            self.ranks[self.nodes[rank]] = rank
        self.find_tree()
        self.renumber()
        self.counters.spend(self.size + 2 * self.graph.edge_count())
        if not self.find_columns(limit):
            return False
        self.lay_out_rows()
        self.measure()
        edge: Index
        for edge in range(self.graph.edge_slots()):
            if self.graph.edges[edge].alive:
                self.seat(edge)
        return True

    def find_neighbours_below(self, rank: Index) -> None:
        self.neighbours.clear()
        self.gather(self.graph.outgoing, rank)
        if self.graph.directed:
            self.gather(self.graph.incoming, rank)

    def gather(self, side: Adjacency, rank: Index) -> None:
        start: Count = side.spans[self.nodes[rank]].start
        position: Count
        for position in range(start, start + side.spans[self.nodes[rank]].size):
            other: Index = self.ranks[side.arcs[position].other]
            if other < rank:
                self.neighbours.push_back(other)

    def find_tree(self) -> None:
        """Each node adopts the roots of the trees that hold its lower neighbours."""
        ancestors: IndexVector = IndexVector()
        ancestors.assign(self.size, self.size)
        self.parents.assign(self.size, self.size)
        rank: Index
        lower: Index
        for rank in range(self.size):
            self.find_neighbours_below(rank)
            for lower in self.neighbours:
                while lower < rank:
                    above: Index = ancestors[lower]
                    ancestors[lower] = rank
                    if above == self.size:
                        self.parents[lower] = rank
                    lower = above

    def renumber(self) -> None:
        """Postorder leaves the same shortcuts, and puts the rows of a climb close together."""
        sizes: IndexVector = IndexVector()
        sizes.assign(self.size + 1, 1)
        old: Index
        for old in range(self.size):
            sizes[self.parents[old]] += sizes[old]
        # By old rank: the new one, and the highest that is still free for a child.
        places: IndexVector = IndexVector()
        free: IndexVector = IndexVector()
        places.assign(self.size + 1, self.size)
        free.assign(self.size + 1, self.size - 1)
        parents: IndexVector = IndexVector()
        parents.resize(self.size)
        self.lowest.resize(self.size)
        self.depths.assign(self.size + 1, -1)
        for old in range(self.size - 1, -1, -1):
            rank: Index = free[self.parents[old]]
            free[self.parents[old]] -= sizes[old]
            places[old] = rank
            free[old] = rank - 1
            parents[rank] = places[self.parents[old]]
            self.lowest[rank] = rank - sizes[old] + 1
            self.depths[rank] = self.depths[parents[rank]] + 1
            self.height = max(self.height, self.depths[rank] + 1)
            self.ranks[self.nodes[old]] = rank
        self.parents.swap(parents)
        node: Index
        for node in range(self.size):
            self.nodes[self.ranks[node]] = node

    def find_columns(self, limit: Count) -> Flag:
        """A column has the nodes on the tree's paths up from the lower neighbours, as yet unsorted.

        `rows[r + 1]` counts the shortcuts of row r.
        """
        seen: IndexVector = IndexVector()
        seen.assign(self.size, NONE)
        self.rows.assign(self.size + 1, 0)
        self.columns.assign(1, 0)
        rank: Index
        lower: Index
        for rank in range(self.size):
            seen[rank] = rank
            self.find_neighbours_below(rank)
            for lower in self.neighbours:
                while seen[lower] != rank:
                    seen[lower] = rank
                    self.lowers.push_back(Arc(lower, NONE))
                    self.rows[lower + 1] += 1
                    lower = self.parents[lower]
            if self.lowers.size() > limit:
                return False
            self.columns.push_back(self.lowers.size())
            self.counters.spend(self.columns[rank + 1] - self.columns[rank])
        return True

    def lay_out_rows(self) -> None:
        """Transposing sorts the rows, and transposing back sorts the columns."""
        ends: IndexVector = IndexVector()
        ends.resize(self.size)
        self.heads.resize(self.lowers.size())
        self.head_depths.resize(self.lowers.size())
        rank: Index
        index: Index
        for rank in range(self.size):
            self.rows[rank + 1] += self.rows[rank]
            ends[rank] = self.rows[rank]
        for rank in range(self.size):
            for index in range(self.columns[rank], self.columns[rank + 1]):
                shortcut: Index = ends[self.lowers[index].other]
                ends[self.lowers[index].other] += 1
                self.heads[shortcut] = rank
                self.head_depths[shortcut] = self.depths[rank]
        for rank in range(self.size):
            ends[rank] = self.columns[rank]
        for rank in range(self.size):
            for index in range(self.rows[rank], self.rows[rank + 1]):
                self.lowers[ends[self.heads[index]]] = Arc(rank, index)
                ends[self.heads[index]] += 1

    def measure(self) -> None:
        entries: CountVector = CountVector()
        triangles: CountVector = CountVector()
        entries.assign(self.size + 1, 0)
        triangles.assign(self.size + 1, 0)
        self.row_triangles.resize(self.size)
        rank: Index
        index: Index
        for rank in range(self.size - 1, -1, -1):
            own: Count = 0
            for index in range(self.columns[rank], self.columns[rank + 1]):
                own += self.rows[self.lowers[index].other + 1] - self.lowers[index].edge - 1
            self.row_triangles[rank] = own
            self.triangles += own
            triangles[rank] = triangles[self.parents[rank]] + own
            entries[rank] = entries[self.parents[rank]] + self.rows[rank + 1] - self.rows[rank] + 1
            self.climb_entries += entries[rank]
            self.chain_triangles += (triangles[rank] << 12) // self.size
        self.climb_entries //= max(self.size, 1)
        self.chain_triangles >>= 12

    def find(self, low: Index, high: Index) -> Index:
        """The shortcut between two ranks, or NONE."""
        return self.find_from(self.rows[low], low, high)

    def find_from(self, first: Index, low: Index, high: Index) -> Index:
        """The same, if it is not before `first`. Within a separator it is `first` itself."""
        last: Index = self.rows[low + 1]
        middle: Index = first
        while first < last:
            if self.heads[middle] == high:
                return middle
            if self.heads[middle] < high:
                first = middle + 1
            else:
                last = middle
            middle = (first + last) >> 1
        return NONE

    def find_in_column(self, rank: Index, lower: Index) -> Index:
        """The first place in the column whose lower end is at least this."""
        first: Index = self.columns[rank]
        last: Index = self.columns[rank + 1]
        while first < last:
            middle: Index = (first + last) >> 1
            if self.lowers[middle].other < lower:
                first = middle + 1
            else:
                last = middle
        return first

    def seat(self, edge: Index) -> Flag:
        """Give a new edge its seat. False if it needs a shortcut that is not there."""
        tail: Index = self.graph.edges[edge].tail
        head: Index = self.graph.edges[edge].head
        if max(tail, head) >= self.size:
            return False
        if edge >= self.seats.size():
            self.seats.resize(self.graph.edge_slots(), NONE)
        tail, head = self.ranks[tail], self.ranks[head]
        shortcut: Index = self.find(min(tail, head), max(tail, head))
        self.seats[edge] = NONE if shortcut == NONE else 2 * shortcut + (tail > head)
        return tail == head or shortcut != NONE

    def state(self) -> dict[str, Any]:
        ranks = range(self.size)
        return {
            "nodes": [node for node in self.nodes],
            "depths": [self.depths[rank] for rank in ranks],
            "lowest": [rank for rank in self.lowest],
        }
