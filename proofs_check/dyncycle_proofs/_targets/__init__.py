"""The registry. A structure joins the fuzzer and the prover with one entry in `TARGETS`."""

from collections.abc import Sequence
from fnmatch import fnmatchcase

from dyncycle_spec import InputError

from .._prove.target import Target
from .cycles import lightest as cycles
from .cycles import market, ratio, short
from .distances import hierarchy, pairs, planar_oracle, schedule
from .flows import general as any_cuts
from .flows import planar as cuts

TARGETS: list[Target] = [
    cycles.ExactMin(),
    cycles.ApproximateMin(),
    cycles.LadderMin(),
    short.Listed(),
    short.Short(),
    market.Market(),
    cycles.Threshold(),
    cycles.Negative("negative", "auto"),
    cycles.Negative("negative-circulation", "circulation"),
    ratio.Ratio(),
    pairs.BatchMin(),
    pairs.DefaultPairs(),
    hierarchy.HierarchyPairs(),
    hierarchy.SwitchingPairs(),
    hierarchy.AnyDistances(),
    pairs.BatchPairs(),
    pairs.UnweightedPairs(),
    pairs.Deletions(),
    schedule.Windows(),
    cuts.MinCut(),
    cuts.LadderCut(),
    cuts.MaxFlow(),
    cuts.LadderFlow(),
    any_cuts.MinCut(),
    any_cuts.MaxFlow(),
    planar_oracle.Distances(),
    planar_oracle.PlanarThreshold(),
    planar_oracle.PlanarMin(),
]


def choose_targets(patterns: Sequence[str]) -> list[Target]:
    """The targets that match any of the names or shell patterns. With none, all of them."""
    for pattern in patterns:
        if not any(fnmatchcase(target.name, pattern) for target in TARGETS):
            names = ", ".join(target.name for target in TARGETS)
            raise InputError(f"there is no target {pattern!r}; the targets are {names}")
    return [t for t in TARGETS if not patterns or any(fnmatchcase(t.name, p) for p in patterns)]


def target_named(name: str) -> Target:
    return choose_targets([name])[0]
