"""Faults in short cycles, in the listing of cycles, and in the market."""

from ..fault import Fault

FAULTS = [
    Fault(
        "a short search prunes as if no edge were negative",
        "min-short",
        "cycles.short.path_search",
        "elif self.negatives == 0 and self.cuts(distance + behind):",
        "elif self.cuts(distance + behind):",
    ),
    Fault(
        "an undirected cycle is listed both ways round",
        "min-short",
        "cycles.short.path_search",
        "else edge > self.path[0]",
        "else edge != self.path[0]",
    ),
    Fault(
        "a walk of fewer edges is forgotten",
        "min-short",
        "cycles.short.ball",
        "elif last >= self.rim:",
        "elif True:",
    ),
    Fault(
        "a look-up finds only one of two parallel edges",
        "min-short",
        "cycles.short.scope",
        "edge = self.between(tail, head, edge)",
        "edge = NONE",
    ),
    Fault(
        "an edge that falls does not take over its cycles",
        "min-short",
        "cycles.short.engine",
        "if weight < old:",
        "if False:",
    ),
    Fault(
        "an owner whose search was cut short loses its bound",
        "min-short",
        "cycles.short.engine",
        "elif self.negative_only or not paths.is_cut:",
        "else:",
    ),
    Fault(
        "ties are listed again with the next batch",
        "min-short",
        "cycles.short.short_listing",
        "not (earlier and cycle in earlier)",
        "True",
    ),
    Fault(
        "each node keeps only its lightest walk",
        "min-listed",
        "cycles.long_search",
        "return self.settled[2 * node + 1] == NONE and self.colours[first] != colour",
        "return False",
    ),
    Fault(
        "a branch forgets its parent's bans",
        "min-listed",
        "cycles.branching",
        "self.length, (edge, bans))",
        "self.length, (edge, None))",
    ),
    Fault(
        "a branch may turn straight back",
        "min-listed",
        "cycles.branching",
        "if self.length == 1 and self.min_edges == 3:",
        "if False:",
    ),
    Fault(
        "an edge whose two sides meet is taken for a bridge",
        "min-listed",
        "cycles.bridges",
        "side.arcs[position].edge != edge:",
        "False:",
    ),
    Fault(
        "the best round keeps a price that has changed",
        "market",
        "cycles.short.engine",
        "            self.shown = None\n            self.is_current = False",
        "            self.is_current = False",
    ),
    Fault(
        "a rate's weight lacks its spare step",
        "market",
        "cycles.logarithm",
        "twos * whole_per_two + 1",
        "twos * whole_per_two",
    ),
    Fault(
        "a round need not pass the asset asked for",
        "market",
        "cycles.short.path_search",
        ">= self.min_edges and not lacks_anchor:",
        ">= self.min_edges:",
    ),
]
