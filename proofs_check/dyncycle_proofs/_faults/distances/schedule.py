"""Faults in the schedule's engine and gateway."""

from ..fault import Fault

FAULTS = [
    Fault(
        "an event keeps its time when the rule that forced it goes",
        "schedule",
        "distances.time_tree",
        "if self.parents[lower] == edge:",
        "if False:",
    ),
    Fault(
        "a new rule leaves the latest times alone",
        "schedule",
        "distances.time_tree",
        "self.violated.push_back(edge)",
        "pass",
    ),
    Fault(
        "a long path is taken for an open end",
        "schedule",
        "distances.time_tree",
        "self.graph.largest * self.labels.size() > self.horizon:",
        "False:",
    ),
    Fault(
        "a loose event hangs on one below it, round an exact gap",
        "schedule",
        "distances.time_repair",
        "if self.leads_on(tree, other) and self.is_anchored(tree, other, floor):",
        "if self.leads_on(tree, other) and other != node and not tree.is_loose[other]:",
    ),
    Fault(
        "a refused rule leaves the times that it had moved",
        "schedule",
        "distances.time_repair",
        "tree.labels[node] = -self.view.prices[node]",
        "pass",
    ),
    Fault(
        "a conflict among events with open windows is not looked for",
        "schedule",
        "distances.time_repair",
        "if label >= tree.labels[tail]:",
        "if label >= tree.labels[tail] or not tree.is_bound(head):",
    ),
    Fault(
        "a rule replaced on other events keeps its old edges",
        "schedule",
        "distances.rule_gateway",
        "if not self.joins(edge, tail, head):",
        "if False:",
    ),
    Fault(
        "a rule between an event and itself keeps the wrong bound",
        "schedule",
        "distances.rule_gateway",
        "staging.values[1] < staging.values[0]",
        "staging.values[1] > staging.values[0]",
    ),
]
