"""The order in which a loaded graph's nodes are taken to have arrived."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.records import ArcArray
    from ..base.scalars import Count, Flag, Index, prefetch
    from ..base.vectors import CountVector, FlagVector, IndexVector
    from ..graph.graph import Graph


class Ordering:
    """Reverse postorder of a depth-first search. Only its back edges lead to earlier nodes.

    So the last node of any cycle has a back edge, and in a directed graph `closes` marks
    exactly the nodes that come last on some cycle. An acyclic part has none.
    """

    def __init__(self, graph: Graph, counters: Counters) -> None:
        self.nodes = IndexVector()
        self.closes = FlagVector()
        self.closes.assign(graph.node_slots(), False)
        self.explore(graph)
        self.nodes.reverse()
        counters.spend(graph.outgoing.used)

    def expect(self, graph: Graph, start: Count, end: Count) -> None:
        """Start fetching the spans of the nodes that may be entered next."""
        position: Count
        for position in range(start, min(end, start + 8)):
            prefetch(graph.outgoing.spans[graph.outgoing.arcs[position].other])

    def explore(self, graph: Graph) -> None:
        arcs: ArcArray = graph.outgoing.arcs.data()
        seen: FlagVector = FlagVector()
        on_path: FlagVector = FlagVector()
        seen.assign(graph.node_slots(), False)
        on_path.assign(graph.node_slots(), False)
        path: IndexVector = IndexVector()
        # For each node of the path, the position of its next arc and the end of its arcs.
        cursors: CountVector = CountVector()
        ends: CountVector = CountVector()
        root: Index
        for root in range(graph.node_slots()):
            node: Index = root
            enters: Flag = not seen[root]
            while enters or not path.empty():
                if enters:
                    seen[node] = True
                    on_path[node] = True
                    path.push_back(node)
                    cursors.push_back(graph.outgoing.spans[node].start)
                    ends.push_back(cursors.back() + graph.outgoing.spans[node].size)
                    enters = False
                    self.expect(graph, cursors.back(), ends.back())
                position: Count = cursors.back()
                while position < ends.back() and not enters:
                    node = arcs[position].other
                    position += 1
                    enters = not seen[node]
                    if on_path[node]:
                        self.closes[path.back()] = True
                if enters:
                    cursors[cursors.size() - 1] = position
                else:
                    on_path[path.back()] = False
                    self.nodes.push_back(path.back())
                    path.pop_back()
                    cursors.pop_back()
                    ends.pop_back()
