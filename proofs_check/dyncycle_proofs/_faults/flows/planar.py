"""Faults in the embedding, and in the cut and flow engines on it."""

from ..fault import Fault

FAULTS = [
    Fault(
        "corners on two walks of one component are joined",
        "cut",
        "flows.embedding.corners",
        "plane.components > 1 and not self.are_connected(tail, head)",
        "True",
    ),
    Fault(
        "losing a bridge leaves the graph connected",
        "cut",
        "flows.embedding.plane",
        "self.components += self.was_bridge",
        "pass",
    ),
    Fault(
        "an arc and its twin count as a dual cycle",
        "cut",
        "flows.planar.dual_search",
        " and trail.origin != link",
        "",
    ),
    Fault(
        "a new bridge is not seen as an empty cut",
        "cut",
        "flows.planar.min_cut",
        "self.dual.add_link(dart), self.plane.was_bridge",
        "self.dual.add_link(dart), self.owners.heap.entries.empty()",
    ),
    Fault(
        "a cut outlives the split of a face on it",
        "cut",
        "flows.planar.min_cut",
        "for dart in self.dual.moved:",
        "for dart in []:",
    ),
    Fault(
        "more room on the cut goes unnoticed",
        "flow",
        "flows.repair",
        "self.loose.push_back(dart)",
        "pass",
    ),
    Fault(
        "flow that no longer fits is not taken back from the sink",
        "flow",
        "flows.repair",
        "self.send_back(self.sink, self.links.head(dart), excess)",
        "pass",
    ),
    Fault(
        "a tree that is turned over keeps the sign of the flow that it owes",
        "flow",
        "flows.planar.link_cut",
        "knot.pushed = -knot.pushed",
        "pass",
    ),
    Fault(
        "the steps of a walk have no gap",
        "cut-ladder",
        "flows.planar.rung",
        " or self.plane.walks.first(dart) == dart",
        "",
    ),
    Fault(
        "the path's capacities have the paper's signs",
        "flow-ladder",
        "flows.planar.rung",
        "self.height * plane.walks.cells[dart].value",
        "-self.height * plane.walks.cells[dart].value",
    ),
    Fault(
        "the path stays broken when its ends rejoin",
        "flow-ladder",
        "flows.planar.ladder",
        "if self.plane.was_bridge:\n            self.may_be_joined = True",
        "if self.plane.was_bridge:\n            pass",
    ),
]
