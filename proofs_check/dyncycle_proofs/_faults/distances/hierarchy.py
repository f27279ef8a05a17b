"""Faults in the contraction hierarchy, and in the engines that use it."""

from ..fault import Fault

FAULTS = [
    Fault(
        "a row misses its last triangle",
        "distances",
        "distances.hierarchy.metric",
        "shortcuts.rows[lowers[index].other + 1]):",
        "shortcuts.rows[lowers[index].other + 1] - 1):",
    ),
    Fault(
        "a triangle that gets heavier leaves its top alone",
        "distances",
        "distances.hierarchy.revision",
        "return old == length and length < new and is_finite(length)",
        "return False",
    ),
    Fault(
        "an edge with no shortcut is taken for a loop",
        "distances",
        "distances.hierarchy.shortcuts",
        "return tail == head or shortcut != NONE",
        "return True",
    ),
    Fault(
        "a climb is cut short although weights are negative",
        "distances",
        "distances.hierarchy.climb",
        "if not is_nonnegative or forward.label(rank) < best:",
        "if forward.label(rank) < best:",
    ),
    Fault(
        "a path turns at its highest tie",
        "distances",
        "distances.hierarchy.climb",
        "if through < best:",
        "if through <= best:",
    ),
    Fault(
        "a search from both ends stops at their first meeting",
        "distances",
        "distances.pair_search",
        "while not search.done:",
        "while not (search.done or search.found):",
    ),
    Fault(
        "several rises are screened under the new lengths",
        "pairs-hierarchy",
        "distances.hierarchy_routes",
        "if changes > 1 or self.is_swamped:",
        "if self.is_swamped:",
    ),
    Fault(
        "an edge on a route is not screened in",
        "pairs-hierarchy",
        "distances.hierarchy_routes",
        "rest + weight <= self.pairs.distances[pair]",
        "rest + weight < self.pairs.distances[pair]",
    ),
    Fault(
        "a changed way down reaches no target",
        "pairs-hierarchy",
        "distances.hierarchy.revision",
        "return self.first_target <= self.shortcuts.ranks[target] <= self.last_target",
        "return False",
    ),
    Fault(
        "the idle hierarchy hears of no removal",
        "pairs-switching",
        "distances.route_choice",
        "self.hierarchy.removed(edge)",
        "if self.uses_hierarchy: self.hierarchy.removed(edge)",
    ),
]
