"""Faults in the default pair engine, and in the paper's exact worst-case methods."""

from ..fault import Fault

_ROUTES = [
    Fault(
        "a change to an edge of a route goes unnoticed",
        "pairs",
        "distances.route_tree",
        "is_broken: Flag = self.parents[head] == edge",
        "is_broken: Flag = False",
    ),
    Fault(
        "an undirected edge is noticed in one direction only",
        "pairs",
        "distances.route_tree",
        "if not self.graph.directed and self.notice_arc(",
        "if False and self.notice_arc(",
    ),
    Fault(
        "a node keeps its route when its label falls",
        "pairs",
        "distances.route_repair",
        "return tree.parents[node] == NONE or self.cut(tree, node)",
        "return True",
    ),
    Fault(
        "labels fall only along tight edges",
        "pairs",
        "distances.route_repair",
        "elif gain > 0:",
        "elif False:",
    ),
    Fault(
        "a new route is taken without raising the labels",
        "pairs",
        "distances.route_repair",
        "tree.labels[settled] += search.labels[node].distance - search.labels[settled].distance",
        "pass",
    ),
    Fault(
        "nodes beyond the last target count as unreachable",
        "pairs",
        "distances.route_repair",
        "tree.labelled.assign(size, has_frontier)",
        "tree.labelled.assign(size, False)",
    ),
]

_BATCH = [
    Fault(
        "the most congested node is never chosen",
        "batch-deletion",
        "distances.batch.level",
        "if self.centres.size() & 1:",
        "if False:",
    ),
    Fault(
        "hop-limited paths are kept as a tree",
        "batch-deletion",
        "distances.batch.paths",
        "if last < round_start:",
        "if last == NONE:",
    ),
    Fault(
        "a destroyed path is still offered",
        "batch-deletion",
        "distances.batch.query",
        "if level.joins(level.ranking[position], pair):",
        "if True:",
    ),
    Fault(
        "paths that lead to a centre are not stitched again",
        "batch-deletion",
        "distances.batch.query",
        "self.stitch(level, 2 * index + 1, self.snapshot.demands.outgoing)",
        "pass",
    ),
    Fault(
        "only the top of a destroyed subtree is struck",
        "pairs-unweighted",
        "distances.batch.paths",
        "if self.parents[base + side.arcs[position].other] == node:",
        "if False:",
    ),
    Fault(
        "the copy being built is not told of updates",
        "pairs-batch",
        "distances.batch.reduction",
        "track.building.remove(node)",
        "pass",
    ),
    Fault(
        "paths through D* are not searched",
        "pairs-batch",
        "distances.batch.reduction",
        "for node in track.serving.snapshot.heavy:",
        "for node in []:",
    ),
    Fault(
        "a deleted loop comes back",
        "min-batch",
        "cycles.exact_cycle",
        " and not deletion.query.is_removed(record.tail):",
        ":",
    ),
]

FAULTS = [*_ROUTES, *_BATCH]
