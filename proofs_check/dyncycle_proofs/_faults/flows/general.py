"""Faults in the cut and flow engines for any graph."""

from ..fault import Fault

FAULTS = [
    Fault(
        "a flow passes through a zone",
        "any-flow",
        "flows.links",
        "self.names[node] in self.closed_names",
        "False",
    ),
    Fault(
        "a fall in capacity makes no claim",
        "any-cut",
        "flows.general.min_cut",
        "self.claim(tail, head, max(capacity, least + capacity - old))",
        "pass",
    ),
    Fault(
        "only cuts with the root inside have steps",
        "any-cut",
        "flows.general.min_cut",
        "self.claim(node, NONE, 0)",
        "pass",
    ),
    Fault(
        "the claims at a removed node go with it",
        "any-cut",
        "flows.general.min_cut",
        "(is_earlier or min(tail, head) != NONE)",
        "is_earlier",
    ),
    Fault(
        "one test's flow is left for the next",
        "any-cut",
        "flows.general.min_cut",
        "flow.take_back()",
        "pass",
    ),
    Fault(
        "a detour is sought while darts are loose",
        "any-flow",
        "flows.repair",
        "one side of the cut.\n        self.tighten_all()",
        "one side of the cut.",
    ),
    Fault(
        "excess that is cut off stays where it is",
        "any-flow",
        "flows.general.push_relabel",
        "acyclic.search(node, rooms)",
        "pass",
    ),
    Fault(
        "a path may be wider than its far half",
        "any-flow",
        "flows.general.local_flow",
        "self.width(opposite, other, min(width, self.residual.rooms[dart]))",
        "min(width, self.residual.rooms[dart])",
    ),
    Fault(
        "a new edge at a second source is no source's",
        "any-flow",
        "flows.link_engine",
        "links.roles.stand_in(record.tail)",
        "record.tail",
    ),
    Fault(
        "a repaired flow keeps its cycles",
        "any-flow",
        "flows.repair",
        "acyclic.cancel_cycles(rooms.data())",
        "pass",
    ),
]
