"""Faults in the cycle engines and in what they stand on."""

from ..fault import Fault

_SEARCHES = [
    Fault(
        "the search stops at its first meeting",
        "min",
        "search.cycle_search",
        "self.forward.heap.entries[0].key + self.backward.heap.entries[0].key\n"
        "            self.done = self.found and self.lower >= self.best",
        "self.forward.heap.entries[0].key + self.backward.heap.entries[0].key\n"
        "            self.done = self.found",
    ),
    Fault(
        "the last cycle seen replaces the best",
        "min",
        "search.cycle_search",
        "weight >= self.best:\n            return False",
        "weight >= self.best:\n            pass",
    ),
    Fault(
        "loops are not seen",
        "threshold",
        "search.cycle_search",
        "if side.forward and self.offer(side.labels[node].distance):",
        "if False:",
    ),
    Fault(
        "the root's own price is not moved",
        "threshold",
        "search.cycle_search",
        "if self.is_split and radius != 0:",
        "if False:",
    ),
    Fault(
        "only the forward ball is repriced",
        "negative",
        "search.cycle_search",
        "self.shift_ball(self.backward, -radius)",
        "pass",
    ),
    Fault(
        "an undirected edge is walked there and back",
        "min",
        "search.cycle_search",
        " or edge == parent or ",
        " or ",
    ),
    Fault(
        "the girth search claims too high a bound",
        "min",
        "search.cycle_search",
        "tree.heap.entries[0].key * 2",
        "tree.heap.entries[0].key * 3",
    ),
    Fault(
        "the backward search takes prices with the forward sign",
        "threshold",
        "search.dijkstra",
        "candidate -= view.prices[other] if self.forward else -view.prices[other]",
        "candidate -= view.prices[other]",
    ),
    Fault(
        "a label is never lowered",
        "min",
        "search.dijkstra",
        "if label.mark < epoch or candidate < label.distance:",
        "if label.mark < epoch:",
    ),
    Fault("a heap entry does not rise", "min", "base.heap", "while slot > 0:", "while slot > 1:"),
    Fault(
        "Bellman–Ford takes a zero cycle for a negative one",
        "negative",
        "search.bellman_ford",
        "if candidate < self.prices[head]:",
        "if candidate <= self.prices[head]:",
    ),
    Fault(
        "Bellman–Ford overlooks a negative loop",
        "negative",
        "search.bellman_ford",
        "contains: Flag = top == sought",
        "contains: Flag = False",
    ),
]

_THRESHOLD = [
    Fault(
        "≤ for < at the threshold",
        "threshold",
        "search.cycle_engine",
        "weight < self.threshold",
        "weight <= self.threshold",
    ),
    Fault(
        "a new edge is filed under either end, as the paper allows",
        "threshold",
        "cycles.threshold",
        "self.view.held[edge] = centre",
        "self.view.held[edge] = self.graph.opposite(edge, centre)",
    ),
    Fault(
        "a weight change is only an insertion, as in the paper's G + F",
        "threshold",
        "cycles.threshold",
        "        self.removed(edge)\n        self.inserted(edge)",
        "        self.inserted(edge)",
    ),
    Fault(
        "the price update is skipped", "threshold", "cycles.threshold", "search.reprice()", "pass"
    ),
    Fault(
        "a stale witness is kept",
        "threshold",
        "cycles.threshold",
        "self.witness.touch(edge)",
        "pass",
    ),
    Fault(
        "an insertion does not move its centre to the back of Q",
        "threshold",
        "cycles.threshold",
        "            self.queue.remove(centre)\n        self.queue.append(centre)",
        "            pass\n        else:\n            self.queue.append(centre)",
    ),
    Fault(
        "a deletion tries only the front of Q",
        "threshold",
        "cycles.threshold",
        "while self.queue.front != NONE and",
        "if self.queue.front != NONE and",
    ),
    Fault(
        "prices are never normalised, as in the paper",
        "threshold",
        "search.cycle_engine",
        "if self.view.drifted:",
        "if False:",
    ),
    Fault(
        "the ladder is read from the top",
        "min-ladder",
        "cycles.ladder",
        "in self.rungs:\n            witness",
        "in reversed(self.rungs):\n            witness",
    ),
    Fault(
        "the ladder has no rung for negative cycles",
        "min-ladder",
        "cycles.ladder",
        "in self.rungs:\n            witness",
        "in self.rungs[1:]:\n            witness",
    ),
]

_NEGATIVE = [
    Fault(
        "a witness that rose to 0 is still negative",
        "negative",
        "search.price_repair",
        "self.witness.intact = self.witness.weight < 0",
        "self.witness.intact = self.witness.weight <= 0",
    ),
    Fault(
        "a cycle that returns is taken to be negative again",
        "negative",
        "search.price_repair",
        " and self.archive.weight < 0:",
        ":",
    ),
    Fault(
        "a lighter edge is not tested against the prices",
        "negative",
        "search.price_repair",
        "        self.release(edge)\n        self.inserted(edge)",
        "        self.release(edge)",
    ),
    Fault(
        "prices keep the old denominator",
        "negative",
        "search.price_repair",
        "self.view.rescale(factor)",
        "pass",
    ),
    Fault(
        "a probe takes a zero cycle for a negative one",
        "negative",
        "search.probe",
        "labels[other].distance < gain:",
        "labels[other].distance <= gain:",
    ),
    Fault(
        "any flow is taken for a negative cycle",
        "negative-circulation",
        "search.circulation",
        "if weight < 0:",
        "if not cycle.empty():",
    ),
    Fault(
        "the flow into the centre is not cancelled",
        "negative-circulation",
        "search.circulation",
        "self.cancel_flow(entrance, self.residual.outgoing)",
        "pass",
    ),
    Fault(
        "one augmentation is thought enough",
        "negative-circulation",
        "search.circulation",
        "while self.augment():",
        "if self.augment():",
    ),
    Fault(
        "unreached nodes keep their potentials",
        "negative-circulation",
        "search.circulation",
        "paths.distance(node) - paths.distance(deficit)",
        "paths.distance(node)",
    ),
    Fault(
        "the gate is never saturated",
        "negative-circulation",
        "search.circulation",
        "if self.potentials.reduced(self.gates[node]) < 0:",
        "if False:",
    ),
]

_OWNERS = [
    Fault(
        "a renewed node forgets the cycles that it takes over",
        "min",
        "cycles.owners",
        "if not self.heap.entries.empty() and self.heap.entries[0].key < bound:",
        "if False:",
    ),
    Fault(
        "a lighter edge renews no node",
        "min",
        "cycles.owners",
        "if drop > 0 and not (",
        "if False and not (",
    ),
    Fault(
        "an edge's own weight bounds its cycles, negative weights or not",
        "min",
        "cycles.owners",
        "if self.centre != NONE or not self.pricing.pending.empty():\n            return 0",
        "if self.graph.directed:\n            return self.graph.edges[edge].weight",
    ),
    Fault(
        "an unfinished search drops its owner",
        "min",
        "cycles.owners",
        "self.heap.push(search.lower, node, owner.version)",
        "pass",
    ),
    Fault(
        "an archived cycle is trusted though reweighted",
        "min",
        "cycles.owners",
        " and self.archive.weight <= bound:",
        ":",
    ),
    Fault(
        "an archived cycle is trusted though an edge is gone",
        "min",
        "search.archive",
        "if not (record.alive and joins):",
        "if not joins:",
    ),
    Fault(
        "ε is measured against the answer, not the bound",
        "min-epsilon",
        "cycles.owners",
        "(weight - bound) * self.slack <= bound",
        "(weight - bound) * self.slack <= weight",
    ),
    Fault(
        "an edge within a layer is taken to be on no cycle",
        "min",
        "cycles.layers",
        "return layer < self.view.layers[",
        "return layer <= self.view.layers[",
    ),
    Fault(
        "an edge that leads down lifts only its head",
        "min",
        "cycles.layers",
        "head, layer, layer)",
        "head, layer, 0)",
    ),
    Fault(
        "loading misses the owner of a loop",
        "min",
        "search.ordering",
        "if on_path[node]:",
        "if on_path[node] and node != path.back():",
    ),
]

FAULTS = [*_SEARCHES, *_THRESHOLD, *_NEGATIVE, *_OWNERS]
