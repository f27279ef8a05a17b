"""Faults in the planar distance oracle and in the threshold structure on it."""

from ..fault import Fault


def _oracle(name: str, module: str, old: str, new: str) -> Fault:
    return Fault(name, "planar-distances", f"distances.planar_oracle.{module}", old, new)


FAULTS = [
    _oracle(
        "a change leaves the tables above its leaf fresh",
        "hierarchy",
        "self.tree.pieces[piece].fresh = False\n",
        "self.tree.pieces[piece].fresh &= self.tree.pieces[piece].child_count > 0\n",
    ),
    _oracle(
        "prices are not pushed into a piece that opens",
        "hierarchy",
        "self.view.shift(self.tree.vertices[record.sites + node], fall)",
        "pass",
    ),
    _oracle(
        "every block is taken to be Monge",
        "table",
        "if large and not self.is_monge(top, bottom, left, right):",
        "if False:",
    ),
    _oracle(
        "a row that loses a rival's near column takes all of them",
        "monge",
        "while left != NONE and beats(table, block, row, left, seat.low - 1):",
        "while left != NONE:",
    ),
    _oracle(
        "the head of an overlay edge stays hidden",
        "oracle",
        "self.hierarchy.pin(self.placement.tail(arc ^ 1))",
        "pass",
    ),
    _oracle(
        "the weight of a missing dart does not grow with the others",
        "oracle",
        "if self.hierarchy.huge < self.needed_huge():",
        "if False:",
    ),
    _oracle(
        "the newest of parallel edges counts, not the lightest",
        "placement",
        "if self.weight(arc) < self.weight(best):",
        "if False:",
    ),
    Fault(
        "an untraced witness outlives a change to E0",
        "threshold-planar",
        "cycles.edge_threshold",
        "(is_admitted or edge == self.untraced)",
        "edge == self.untraced",
    ),
]
