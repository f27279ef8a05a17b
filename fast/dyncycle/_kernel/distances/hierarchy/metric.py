"""The lengths of the shortcuts: each way, that of the shortest path through lower nodes only.

Such a path is one edge, or has a highest inner node, which makes a triangle with its ends. So a
row follows from the node's edges and the rows in its column. Weights may be negative, cycles not.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.records import ArcArray, EdgeArray
    from ...base.scalars import NONE, Count, Flag, Index, Weight
    from ...base.vectors import IndexArray, WeightArray, WeightVector
    from ...graph.graph import Graph
    from .lengths import NO_PATH, is_finite, lesser, plain, plus
    from .shortcuts import Shortcuts


class Metric:
    """The lengths stay those of the graph as it was, until they are customised or revised."""

    def __init__(self, shortcuts: Shortcuts) -> None:
        self.graph: Graph = shortcuts.graph
        self.counters: Counters = shortcuts.counters
        self.shortcuts = shortcuts
        # By shortcut: from its lower end, and to it.
        self.ups = WeightVector()
        self.downs = WeightVector()
        # The row being computed, by the depths of its heads.
        self.leaving = WeightVector()
        self.entering = WeightVector()
        self.leaving.resize(shortcuts.height)
        self.entering.resize(shortcuts.height)

    def customise(self) -> None:
        """Compute all lengths afresh."""
        shortcuts: Shortcuts = self.shortcuts
        self.take_edges()
        depths: IndexArray = shortcuts.head_depths.data()
        rank: Index
        shortcut: Index
        for rank in range(shortcuts.size):
            if shortcuts.row_triangles[rank] == 0:
                continue
            for shortcut in range(shortcuts.rows[rank], shortcuts.rows[rank + 1]):
                self.leaving[depths[shortcut]] = self.ups[shortcut]
                self.entering[depths[shortcut]] = self.downs[shortcut]
            self.take_triangles(rank)
            for shortcut in range(shortcuts.rows[rank], shortcuts.rows[rank + 1]):
                self.ups[shortcut] = plain(self.leaving[depths[shortcut]])
                self.downs[shortcut] = plain(self.entering[depths[shortcut]])
            self.counters.spend(shortcuts.row_triangles[rank] >> 2)

    def take_edges(self) -> None:
        """Give each shortcut the weights of its lightest edges."""
        self.ups.assign(self.shortcuts.heads.size(), NO_PATH)
        self.downs.assign(self.shortcuts.heads.size(), NO_PATH)
        edges: EdgeArray = self.graph.edges.data()
        edge: Index
        for edge in range(self.graph.edge_slots()):
            if edges[edge].alive and self.shortcuts.seats[edge] != NONE:
                shortcut: Index = self.shortcuts.seats[edge] >> 1
                is_falling: Flag = self.shortcuts.seats[edge] & 1 == 1
                lengths: WeightArray = self.downs.data() if is_falling else self.ups.data()
                lengths[shortcut] = lesser(lengths[shortcut], edges[edge].weight)
                if not self.graph.directed:
                    self.ups[shortcut] = self.downs[shortcut] = lengths[shortcut]
        self.counters.spend((self.graph.edge_slots() + self.shortcuts.heads.size()) >> 1)

    def take_triangles(self, rank: Index) -> None:
        """Lower `leaving` and `entering` by all triangles below the row."""
        shortcuts: Shortcuts = self.shortcuts
        lowers: ArcArray = shortcuts.lowers.data()
        depths: IndexArray = shortcuts.head_depths.data()
        ups: WeightArray = self.ups.data()
        downs: WeightArray = self.downs.data()
        leaving: WeightArray = self.leaving.data()
        entering: WeightArray = self.entering.data()
        index: Count
        side: Count
        for index in range(shortcuts.columns[rank], shortcuts.columns[rank + 1]):
            base: Index = lowers[index].edge
            descent: Weight = downs[base]
            ascent: Weight = ups[base]
            for side in range(base + 1, shortcuts.rows[lowers[index].other + 1]):
                depth: Index = depths[side]
                leaving[depth] = lesser(leaving[depth], plus(descent, ups[side]))
                entering[depth] = lesser(entering[depth], plus(downs[side], ascent))

    def state(self) -> list[dict[int, tuple[int | None, int | None]]]:
        """Each row, by its heads. None is ∞."""
        rows: list[dict[int, tuple[int | None, int | None]]] = []
        rank: Index
        shortcut: Index
        for rank in range(self.shortcuts.size):
            rows.append({})
            for shortcut in range(self.shortcuts.rows[rank], self.shortcuts.rows[rank + 1]):
                up: Weight = self.ups[shortcut]
                down: Weight = self.downs[shortcut]
                lengths = up if is_finite(up) else None, down if is_finite(down) else None
                rows[rank][self.shortcuts.heads[shortcut]] = lengths
        return rows
