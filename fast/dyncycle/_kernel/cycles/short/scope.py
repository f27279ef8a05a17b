"""The part of the graph that one search may use, and the cheapest way to list its edges."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.records import Arc, ArcArray, ArcVector
    from ...base.scalars import NONE, Count, Flag, Index
    from ...base.vectors import CountVector
    from ...graph.graph import Adjacency, Graph
    from .ball import Ball
    from .bundles import Bundles


class Scope:
    """Shows the nodes and the edges that rank below their ceilings.

    Node v is the owner 2v, and edge e the owner 2e + 1. An edge of rank 0 owns nothing. A cycle
    belongs to its edge of highest rank, or if all have rank 0, to its node of highest rank.
    """

    def __init__(self, graph: Graph, counters: Counters) -> None:
        self.graph = graph
        self.counters = counters
        self.bundles = Bundles(graph)
        self.node_ranks = CountVector()
        self.edge_ranks = CountVector()
        # Above every rank. A node on the search's path is lifted by this much.
        self.top = 1 << 61
        self.show_all()
        # A look-up takes as long as scanning so many arcs.
        self.lookup_cost = 3
        self.steps = ArcVector()

    def show_all(self) -> None:
        self.node_ceiling = self.top
        self.edge_ceiling = self.top

    def show_owned(self, owner: Index) -> None:
        """Show what the rest of the owner's cycles may use."""
        if owner & 1:
            self.node_ceiling = self.top
            self.edge_ceiling = self.edge_ranks[owner >> 1]
        else:
            self.node_ceiling = self.node_ranks[owner >> 1]
            self.edge_ceiling = 1

    def block(self, node: Index) -> None:
        self.node_ranks[node] += self.top

    def unblock(self, node: Index) -> None:
        self.node_ranks[node] -= self.top

    def is_blocked(self, node: Index) -> Flag:
        return self.node_ranks[node] >= self.top

    def between(self, tail: Index, head: Index, previous: Index) -> Index:
        """As `Bundles.find`, among the edges shown."""
        edge: Index = self.bundles.find(tail, head, previous)
        while edge != NONE and self.edge_ranks[edge] >= self.edge_ceiling:
            edge = self.bundles.find(tail, head, edge)
        return edge

    def gather(self, node: Index, forward: Flag) -> None:
        """Put into `steps` the node's arcs to other nodes, as far as they are shown."""
        side: Adjacency = self.graph.outgoing if forward else self.graph.incoming
        arcs: ArcArray = side.arcs.data()
        start: Count = side.spans[node].start
        self.steps.clear()
        position: Count
        for position in range(start, start + side.spans[node].size):
            other: Index = arcs[position].other
            if self.node_ranks[other] < self.node_ceiling and other != node:
                if self.edge_ranks[arcs[position].edge] < self.edge_ceiling:
                    self.steps.push_back(arcs[position])
        self.counters.spend(side.spans[node].size + 1)

    def gather_towards(self, node: Index, ball: Ball, hops: Index) -> None:
        """The same against the ball's direction. Arcs that miss its first rounds may be left out.

        So a hub costs one look-up for each of the ball's nodes, however many edges it has.
        """
        count: Index = ball.size(hops)
        degree: Index = (
            self.graph.incoming.spans[node].size
            if ball.forward
            else self.graph.outgoing.spans[node].size
        )
        if degree <= self.lookup_cost * count:
            self.gather(node, not ball.forward)
            return
        self.steps.clear()
        index: Index
        for index in range(count):
            other: Index = ball.nodes[index]
            if self.node_ranks[other] < self.node_ceiling and other != node:
                tail: Index = other if ball.forward else node
                head: Index = node if ball.forward else other
                edge: Index = self.between(tail, head, NONE)
                while edge != NONE:
                    self.steps.push_back(Arc(other, edge))
                    edge = self.between(tail, head, edge)
        self.counters.spend(count + self.steps.size())
