"""The minimum cut of any graph: one cut, the *witness*, and claims that no other is less.

As in Hao and Orlin's method the nodes are ranked, and every cut belongs to a *step*: that of the
first node which it parts from the root. So a step claims a bound on the flow between its node and
all earlier ones. The ranks are scattered, so an earlier node is mostly near and that flow is local.

Invariant: every cut is among those of some claim whose bound is at most its value. More capacity
keeps that true. Less adds a claim on the cuts that part the dart's two ends. A query tests the
claims that are below the witness, each by one flow, which raises its bound or finds a better cut.
"""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.scalars import NONE, Count, Flag, Index, Weight
    from ...base.vectors import FlagVector, IndexVector
    from ...graph.graph import Graph
    from ..link_engine import LinkEngine
    from ..links import Links
    from ..residual import Residual
    from .claims import Claims
    from .local_flow import LocalFlow


class MinCut(LinkEngine):
    """While not `is_ranked` there are no claims and no witness, and the next query makes them."""

    def __init__(self, graph: Graph, counters: Counters, links: Links) -> None:
        LinkEngine.__init__(self, graph, counters, links)
        # It holds no flow between two tests.
        self.residual = Residual(links.darts, counters)
        self.flow = LocalFlow(self.residual, counters)
        self.claims = Claims()
        self.is_ranked = False
        self.root = NONE
        # By claim: whether a fall has made it, and it has not been tested since.
        self.is_fresh = FlagVector()
        # The witness has `members` on one side: the source's, if `are_inside`.
        self.members = IndexVector()
        self.is_member = FlagVector()
        self.are_inside = True
        self.weight = 0
        # The work that the claims of falls may take in one query, before all steps are taken anew.
        self.allowance = 0
        self.least_allowance = 1024

    def expect(self, changes: Index) -> None:
        if changes > self.graph.edge_count() // 2 + 64:
            self.is_ranked = False

    def rank_all(self) -> None:
        self.residual.empty()
        self.claims = Claims()
        self.is_fresh.clear()
        self.root = NONE
        node: Index
        for node in range(self.graph.node_slots()):
            if self.graph.present[node]:
                self.enrol(node)
        self.witness_one_node()
        self.is_ranked = True

    def enrol(self, node: Index) -> None:
        slots: Index = self.graph.node_slots()
        self.claims.grow(slots)
        self.flow.ranks.resize(slots)
        self.is_member.resize(slots, False)
        if self.root == NONE:
            self.root = node
            self.flow.ranks[node] = 0
            return
        self.flow.ranks[node] = scattered(node) + 1
        self.claim(NONE, node, 0)
        if self.graph.directed:
            self.claim(node, NONE, 0)

    def claim(self, tail: Index, head: Index, bound: Weight) -> None:
        """An undirected cut has one value both ways, so one claim serves for both."""
        if not self.graph.directed and tail > head:
            tail, head = head, tail
        claim: Index = self.claims.put(tail, head, bound)
        self.is_fresh.resize(self.claims.graph.edge_slots(), False)
        self.is_fresh[claim] = min(tail, head) != NONE

    def witness_one_node(self) -> None:
        """The least cut with one node on a side, which keeps the first tests short."""
        darts: Graph = self.links.darts
        best: Index = NONE
        node: Index
        against: Index
        position: Count
        for node in range(self.graph.node_slots()):
            start: Count = darts.outgoing.spans[node].start
            for against in range(2 if self.graph.present[node] else 0):
                total: Weight = 0
                for position in range(start, start + darts.outgoing.spans[node].size):
                    total += self.residual.rooms[darts.outgoing.arcs[position].edge ^ against]
                if best == NONE or total < self.weight:
                    best = node
                    self.weight = total
                    self.are_inside = against == 0
        self.counters.spend(2 * darts.edge_slots())
        self.dismiss_members()
        self.add_member(best)

    def dismiss_members(self) -> None:
        node: Index
        for node in self.members:
            self.is_member[node] = False
        self.members.clear()

    def add_member(self, node: Index) -> None:
        self.members.push_back(node)
        self.is_member[node] = True

    def node_added(self, node: Index) -> None:
        """With no edges it changes no other cut, so it may take any rank but the first."""
        LinkEngine.node_added(self, node)
        if self.is_ranked:
            self.residual.grow()
            self.enrol(node)

    def node_removed(self, node: Index) -> None:
        """The cuts that remain are those with the node beside any one other, its *heir*."""
        LinkEngine.node_removed(self, node)
        self.is_ranked = self.is_ranked and self.links.nodes > 1
        if not self.is_ranked:
            return
        heir: Index = self.heir_of(node)
        self.bequeath(node, heir)
        self.dismiss_members()
        self.add_member(heir)
        self.are_inside = True
        self.weight = 0
        dart: Index
        for dart in self.links.darts.edges_at(heir, True):
            self.weight += self.links.capacity(dart)

    def heir_of(self, node: Index) -> Index:
        """A former neighbour if one is known, so that the claims stay local."""
        claim: Index
        for claim in self.claims.at(node):
            other: Index = self.claims.tail(claim) + self.claims.head(claim) - node
            if other != NONE:
                return other
        return self.root if node != self.root else self.claims.head(self.first_step())

    def first_step(self) -> Index:
        return self.claims.graph.outgoing.arcs[self.claims.graph.outgoing.spans[0].start].edge

    def bequeath(self, node: Index, heir: Index) -> None:
        """The heir takes over the node's claims. Only the earlier of the two keeps its steps."""
        claims: Claims = self.claims
        is_earlier: Flag = self.flow.ranks[node] < self.flow.ranks[heir]
        claim: Index
        if is_earlier:
            self.flow.ranks[heir] = self.flow.ranks[node]
            for claim in (claims.find(NONE, heir), claims.find(heir, NONE)):
                if claim != NONE:
                    claims.drop(claim)
        if node == self.root:
            self.root = heir
        for claim in claims.at(node):
            tail: Index = heir if claims.tail(claim) == node else claims.tail(claim)
            head: Index = heir if claims.head(claim) == node else claims.head(claim)
            claims.drop(claim)
            if tail != head and (is_earlier or min(tail, head) != NONE):
                self.claim(tail, head, 0)

    def linked(self, dart: Index) -> None:
        if self.is_ranked:
            self.residual.admit(dart)

    def resized(self, dart: Index, old: Weight) -> None:
        if not self.is_ranked:
            return
        tail: Index = self.links.tail(dart)
        head: Index = self.links.head(dart)
        capacity: Weight = self.links.capacity(dart)
        self.residual.rooms[dart] = capacity
        if self.is_inside(tail) and not self.is_inside(head):
            self.weight += capacity - old
        if capacity < old and (self.graph.directed or tail < head):
            least: Weight = self.claims.bound(self.claims.least())
            self.claim(tail, head, max(capacity, least + capacity - old))
            # Claims outlast their links, and would grow for ever.
            most: Count = self.links.darts.edge_count() + 4 * self.links.nodes + 16
            self.is_ranked = self.claims.graph.edge_count() <= most

    def is_inside(self, node: Index) -> Flag:
        return self.are_inside if self.is_member[node] else not self.are_inside

    def value(self) -> Weight:
        """There must be two nodes."""
        if not (self.is_ranked and self.settle()):
            before: Count = self.counters.work
            self.rank_all()
            self.settle()
            self.allowance = max((self.counters.work - before) >> 1, self.least_allowance)
        return self.weight

    def settle(self) -> Flag:
        """Test claims until none is below the witness. False if the allowance runs out first."""
        claims: Claims = self.claims
        spent: Count = 0
        while spent <= self.allowance:
            claim: Index = claims.least()
            if claims.bound(claim) >= self.weight:
                return True
            before: Count = self.counters.work
            self.test(claim)
            if min(claims.tail(claim), claims.head(claim)) != NONE:
                spent += self.counters.work - before
        return False

    def test(self, claim: Index) -> None:
        """A fall's flow stops at the witness. Others aim for twice that, to outlast its rises."""
        aim: Weight = self.weight if self.is_fresh[claim] else 2 * self.weight
        self.is_fresh[claim] = False
        flow: LocalFlow = self.flow
        sent: Weight = aim - flow.send(self.claims.tail(claim), self.claims.head(claim), aim, NONE)
        flow.take_back()
        self.claims.set_bound(claim, sent)
        node: Index
        if sent < self.weight:
            self.weight = sent
            self.are_inside = flow.walled_in is flow.ahead
            self.dismiss_members()
            for node in flow.walled_in.nodes:
                self.add_member(node)

    def source_side(self) -> list[int]:
        self.value()
        nodes = range(self.graph.node_slots())
        return [node for node in nodes if self.graph.present[node] and self.is_inside(node)]

    def rescale(self, factor: Weight) -> Flag:
        self.links.darts.rescale(factor)
        self.counters.work += 2 * self.links.darts.edge_slots()
        if self.is_ranked:
            self.residual.rescale(factor)
            self.claims.rescale(factor)
            self.weight *= factor
        return True

    def state(self) -> dict[str, Any]:
        """For `ClaimsState`, while `is_ranked`. It changes nothing."""
        claims: Claims = self.claims
        nodes = [node for node in range(self.graph.node_slots()) if self.graph.present[node]]
        return {
            "ranks": {node: self.flow.ranks[node] for node in nodes},
            "claims": [
                (claims.tail(claim), claims.head(claim), claims.bound(claim))
                for claim in claims.graph.edge_ids()
            ],
            "least": claims.bound(claims.least()),
        }


def scattered(node: Index) -> Index:
    """A fixed shuffle of the numbers below 2^30, which undoes any pattern in the graph's."""
    factor: Count = 0x2C1B3C6D
    mask: Count = (1 << 30) - 1
    mixed: Count = node
    for _ in range(3):
        mixed = ((mixed + 1) * factor) & mask
        mixed ^= mixed >> 15
    return mixed
