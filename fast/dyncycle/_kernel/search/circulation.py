"""Negative cycles in worst-case O(1) searches per vertex update (t:worst-case-cycle).

Each node v is split into v_in = 2v and v_out = 2v + 1, joined by a gate of cost 0, and all
capacities are 1. A minimum cost circulation there is negative exactly when the graph has a negative
cycle. Potentials q (the paper's −π) prove it optimal, by Fact f:flow: every residual arc a→b has
cost + q(a) − q(b) ≥ 0.
"""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.scalars import NONE, Count, Flag, Index, Weight
    from ..base.vectors import FlagVector, IndexVector
    from ..graph.graph import Adjacency, Graph
    from .bellman_ford import BellmanFord
    from .cycle_engine import CycleEngine
    from .dijkstra import Dijkstra
    from .view import View
    from .witness import Witness


class Circulation(CycleEngine):
    """The residual network is a graph of its own: an arc that carries flow is turned round."""

    def __init__(self, graph: Graph, counters: Counters) -> None:
        CycleEngine.__init__(self, graph, counters)
        self.residual = Graph(True)
        self.potentials = View(self.residual)
        self.potentials.use_prices()
        self.paths = Dijkstra(self.residual, counters, True)
        self.cost = 0
        self.gates = IndexVector()
        self.arcs = IndexVector()
        # By arc: the edge that it stands for (NONE for a gate), and whether it carries flow.
        self.originals = IndexVector()
        self.flows = FlagVector()
        # By split node: inflow less outflow. Every node where it is not 0 is in `unbalanced`.
        self.excess = IndexVector()
        self.unbalanced = IndexVector()
        # By node: the edge on which its unit of flow leaves, or NONE.
        self.exits = IndexVector()

    def load(self) -> None:
        """With feasible prices the zero flow is optimal. Without, insert node after node."""
        self.node_added(NONE)
        is_feasible: Flag = BellmanFord(self.graph, self.counters).solve(self.view, self.witness)
        node: Index
        edge: Index
        for node in range(self.graph.node_slots()):
            self.potentials.prices[2 * node] = self.view.price(node)
            self.potentials.prices[2 * node + 1] = self.view.price(node)
        for node in range(self.graph.node_slots()):
            for edge in self.graph.edges_at(node, True):
                if self.graph.edges[edge].tail == node and not self.has_arc(edge):
                    self.add_arc(edge)
            if not is_feasible:
                self.restore(node)

    def node_added(self, node: Index) -> None:
        while self.gates.size() < self.graph.node_slots():
            entrance: Index = self.residual.add_node()
            self.gates.push_back(self.new_arc(entrance, self.residual.add_node(), 0, NONE))
        self.exits.resize(self.graph.node_slots(), NONE)
        self.excess.resize(self.residual.node_slots())
        self.potentials.grow()
        self.view.grow()

    def inserted(self, edge: Index) -> None:
        self.add_arc(edge)
        self.finish_edge_update(edge)

    def removed(self, edge: Index) -> None:
        self.remove_arc(edge)
        self.finish_edge_update(edge)

    def reweighted(self, edge: Index, old: Weight) -> None:
        self.remove_arc(edge)
        self.inserted(edge)

    def finish_edge_update(self, edge: Index) -> None:
        """Outside a vertex update, each changed edge is one, centred at its tail."""
        if self.centre == NONE:
            self.restore(self.graph.edges[edge].tail)

    def commit(self) -> None:
        if self.centre != NONE:
            self.restore(self.centre)
        self.centre = NONE

    def has_arc(self, edge: Index) -> Flag:
        return edge < self.arcs.size() and self.arcs[edge] != NONE

    def add_arc(self, edge: Index) -> None:
        self.arcs.resize(self.graph.edge_slots(), NONE)
        self.arcs[edge] = self.new_arc(
            2 * self.graph.edges[edge].tail + 1,
            2 * self.graph.edges[edge].head,
            self.graph.edges[edge].weight,
            edge,
        )

    def new_arc(self, tail: Index, head: Index, cost: Weight, original: Index) -> Index:
        arc: Index = self.residual.add_edge(tail, head, cost)
        self.originals.resize(self.residual.edge_slots())
        self.flows.resize(self.residual.edge_slots(), False)
        self.originals[arc] = original
        return arc

    def remove_arc(self, edge: Index) -> None:
        self.witness.touch(edge)
        if self.flows[self.arcs[edge]]:
            self.push(self.arcs[edge])
        self.residual.remove_edge(self.arcs[edge])
        self.arcs[edge] = NONE

    def push(self, arc: Index) -> None:
        """Send a unit along a residual arc. If the arc carried flow, that cancels it."""
        tail: Index = self.residual.edges[arc].tail
        head: Index = self.residual.edges[arc].head
        self.cost += self.residual.edges[arc].weight
        self.residual.edges[arc].weight = -self.residual.edges[arc].weight
        self.residual.move_edge(arc, head, tail)
        self.flows[arc] = not self.flows[arc]
        self.excess[tail] -= 1
        self.excess[head] += 1
        self.unbalanced.push_back(head)
        edge: Index = self.originals[arc]
        if edge != NONE:
            if self.flows[arc]:
                self.exits[tail >> 1] = edge
            elif self.exits[head >> 1] == edge:
                self.exits[head >> 1] = NONE

    def restore(self, node: Index) -> None:
        """Make the circulation optimal again after the node's edges have changed."""
        self.residual.largest = self.graph.largest
        entrance: Index = 2 * node
        outlet: Index = 2 * node + 1
        # Arcs with flow are reversed: they leave the entrance, or touch the exit.
        self.cancel_flow(entrance, self.residual.outgoing)
        self.cancel_flow(outlet, self.residual.incoming)
        self.cancel_flow(outlet, self.residual.outgoing)
        # The entrance goes first: a loop joins the exit to it.
        self.fit_potential(entrance, self.residual.incoming)
        self.fit_potential(outlet, self.residual.outgoing)
        if self.potentials.reduced(self.gates[node]) < 0:
            self.push(self.gates[node])
        while self.augment():
            pass
        if self.potentials.drifted:
            self.paths.normalise(self.potentials)

    def cancel_flow(self, end: Index, side: Adjacency) -> None:
        position: Index
        # Backwards, since cancelling moves the last arc into the cancelled one's place.
        for position in range(side.spans[end].size - 1, -1, -1):
            arc: Index = side.arcs[side.spans[end].start + position].edge
            if self.flows[arc]:
                self.push(arc)

    def fit_potential(self, end: Index, side: Adjacency) -> None:
        """Lower an entrance, or raise an exit, until its edges' reduced costs are at least 0."""
        worst: Weight = 0
        start: Count = side.spans[end].start
        position: Count
        for position in range(start, start + side.spans[end].size):
            reduced: Weight = self.potentials.reduced(side.arcs[position].edge)
            if reduced < worst:
                worst = reduced
        self.counters.spend(side.spans[end].size)
        self.potentials.shift(end, -worst if end & 1 else worst)

    def augment(self) -> Flag:
        """Send a unit from the nodes with excess to the nearest deficit, if there is any."""
        paths: Dijkstra = self.paths
        paths.start(self.potentials)
        node: Index
        for node in self.unbalanced:
            if self.excess[node] > 0:
                paths.seed(node, 0, NONE)
        if paths.heap.entries.empty():
            self.unbalanced.clear()
            return False
        self.counters.searches += 1
        deficit: Index = paths.settle()
        while self.excess[deficit] >= 0:
            deficit = paths.settle()
        # Adding min(d(x), d(deficit)) everywhere, less a constant, moves only settled nodes.
        for node in paths.settled:
            self.potentials.shift(node, paths.distance(node) - paths.distance(deficit))
        while paths.labels[deficit].parent != NONE:
            arc: Index = paths.labels[deficit].parent
            deficit = self.residual.edges[arc].tail
            self.push(arc)
        return True

    def is_negative(self) -> Flag:
        return self.cost < 0

    def answer(self) -> Witness:
        """Cycles of cost 0 can carry flow too, so look through them all for a negative one."""
        if self.witness.intact or not self.is_negative():
            return self.witness
        seen: FlagVector = FlagVector()
        seen.assign(self.graph.node_slots(), False)
        cycle: IndexVector = IndexVector()
        start: Index
        for start in range(self.graph.node_slots()):
            cycle.clear()
            weight: Weight = 0
            node: Index = start
            while not seen[node] and self.exits[node] != NONE:
                seen[node] = True
                cycle.push_back(self.exits[node])
                weight += self.graph.edges[cycle.back()].weight
                node = self.graph.edges[cycle.back()].head
            if weight < 0:
                self.witness.adopt(start, cycle, weight)
                break
        self.counters.spend(self.graph.node_slots())
        return self.witness

    def feasible_view(self) -> View:
        """p(v) = q(v_in), copied in O(n)."""
        if self.graph.directed:
            self.view.use_prices()
            node: Index
            for node in range(self.graph.node_slots()):
                self.view.prices[node] = self.potentials.prices[2 * node]
        return self.view

    def rescale(self, factor: Weight) -> Flag:
        self.residual.rescale(factor)
        self.potentials.rescale(factor)
        self.witness.rescale(factor)
        self.cost *= factor
        self.counters.work += self.residual.edge_slots() + self.residual.node_slots()
        return True

    def shrink(self, divisor: Weight) -> Flag:
        """A flow has no scale, and potentials that are all rounded down stay feasible."""
        index: Index
        for index in range(self.residual.edge_slots()):
            self.residual.edges[index].weight //= divisor
        self.residual.largest = self.graph.largest
        for index in range(self.residual.node_slots()):
            potential: Weight = self.potentials.prices[index]
            # C rounds towards 0, so it is given no negative number to round.
            if potential < 0:
                potential = -((divisor - 1 - potential) // divisor)
            else:
                potential //= divisor
            self.potentials.prices[index] = 0
            self.potentials.shift(index, potential)
        self.witness.weight //= divisor
        self.cost //= divisor
        self.counters.work += self.residual.edge_slots() + self.residual.node_slots()
        if self.potentials.drifted:
            self.paths.normalise(self.potentials)
        return True

    def state(self) -> dict[str, Any]:
        return {
            "edge_flows": {
                edge: int(self.flows[self.arcs[edge]]) for edge in self.graph.edge_ids()
            },
            "gate_flows": [int(self.flows[gate]) for gate in self.gates],
            "potentials": self.potentials.price_list(),
            "cost": self.cost,
        }
