"""From a search's route through tables to a simple path of the graph."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.scalars import NONE, Flag, Index, ref
    from ...base.vectors import IndexVector
    from .hierarchy import Hierarchy
    from .placement import Placement
    from .records import BY_ARC, BY_DART, BY_SEED, MarkRef
    from .search import Search


class Unpacker:
    def __init__(self, hierarchy: Hierarchy) -> None:
        self.hierarchy = hierarchy
        # A stack of the `source` and `way` of each hop still to unpack, the next one on top.
        self.hops = IndexVector()
        self.arcs = IndexVector()
        # By vertex: the length of the path up to it. Out of date unless that arc leads there.
        self.arrivals = IndexVector()

    def collect(self, node: Index) -> Flag:
        """Stack the last search's hops to a node, and say whether any went through a table."""
        search: Search = self.hierarchy.search
        has_table: Flag = False
        while search.frontier.marks[node].way != BY_SEED:
            mark: MarkRef = ref(search.frontier.marks[node])
            self.hops.push_back(mark.source)
            self.hops.push_back(mark.way)
            if mark.way == BY_ARC:
                node = search.placement.tail(mark.source)
            elif mark.way != BY_DART:
                node = search.node_of(mark.source)
                has_table = True
            elif search.scope == NONE:
                node = search.tree.vertices[search.tree.darts[mark.source].site]
            else:
                node = search.tree.darts[mark.source].site - search.tree.pieces[search.scope].sites
        return has_table

    def unpack(self, source: Index) -> None:
        """Turn the stacked hops into `arcs`, by searching again inside each piece crossed."""
        search: Search = self.hierarchy.search
        self.arcs.clear()
        self.arrivals.resize(search.view.graph.node_slots())
        while not self.hops.empty():
            way: Index = self.hops.back()
            self.hops.pop_back()
            start: Index = self.hops.back()
            self.hops.pop_back()
            if way == BY_ARC:
                self.append(start, source)
            elif way == BY_DART:
                self.append(search.placement.lightest(start), source)
            else:
                piece: Index = search.tree.sites[start].piece
                ports: Index = search.tree.pieces[piece].sites
                self.hierarchy.confine(piece, True)
                search.frontier.marks[way - ports].passive = False
                search.start()
                search.seed(start - ports, 0)
                search.run(way - ports, False, 0)
                self.collect(way - ports)

    def append(self, arc: Index, source: Index) -> None:
        """Hops through one piece may cross, closing a cycle of weight 0. It is cut out."""
        placement: Placement = self.hierarchy.search.placement
        head: Index = placement.tail(arc ^ 1)
        length: Index = self.arrivals[head]
        if head == source:
            self.arcs.clear()
        elif 0 < length <= self.arcs.size() and placement.tail(self.arcs[length - 1] ^ 1) == head:
            self.arcs.resize(length)
        else:
            self.arcs.push_back(arc)
            self.arrivals[head] = self.arcs.size()
