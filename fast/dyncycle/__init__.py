"""Exact answers about a weighted digraph, kept current while it changes.

    Cycles      MinCycle, NegativeCycle, ThresholdCycle, CycleRatio, rates.Market
    Distances   Distances, PairDistances, Schedule, PlanarDistances, BatchDeletion
    Flows       MaxFlow, MinCut, PlanarMaxFlow, PlanarMinCut
    Once        minimum_weight_cycle, find_negative_cycle, cycle_ratio
    In and out  read_graph, plot

The classes are *structures*. `help(MinCycle.__init__)` gives the graphs and the options that all
take. A call that raises changes nothing. The default method is deterministic, and exact unless
given `epsilon`. Any other `method=` runs an algorithm of Karczmarz's *Fully Dynamic Algorithms for
Minimum Weight Cycle and Related Problems*, for its bound and not for speed.

Numbers. A weight is an int, float, Decimal, Fraction or numpy scalar. A float means the decimal
that it prints as, so pass `Fraction(x)` for its binary value. NaN, −∞ and a Decimal with an
exponent beyond ±10,000 are refused. No sum is rounded. Results take the widest type given so far,
as a weight or as `resolution`, in the order int, Decimal, Fraction, float; `math.inf` does not
widen it, and `pop` does not narrow it. A float result is the exact value rounded once, or a
Fraction if no float is that large. For the range, see `KernelWarning`.

Copies. `copy.copy`, `copy.deepcopy` and `pickle` give an independent structure, open marks
included, at the cost of loading the graph. A pickle opens on any machine and in later releases.

Threads. Queries change a structure's inner state, so share one only under a lock. Ctrl-C undoes the
update under way, and the next call builds the engine again. After interrupting the uncompiled
kernel, build a new structure.

Costs are for n nodes and m edges, and are worst-case unless they say otherwise. A sum of weights
counts as O(1), as do a hash lookup and the growth of a table, which are so on average. S is one
search by Dijkstra's algorithm, O((n + m) log n), though most stop early. Õ hides factors of log n.
Most methods put off an update's work until the next query: that work is the *repair*, and one
serves any run of updates.
"""

from typing import TYPE_CHECKING

from dyncycle_spec import (
    ConcurrentUseError,
    Cut,
    Cycle,
    CycleRangeError,
    DyncycleError,
    Edge,
    GraphFormatError,
    InputError,
    InputTypeError,
    InvariantError,
    KernelWarning,
    MemoryLimitError,
    NegativeCycleError,
    NoMarkError,
    NotFoundError,
    NotPlanarError,
)

if TYPE_CHECKING:
    from . import plot as plot
    from . import rates as rates
    from ._cycles.cycle_ratio import CycleRatio, cycle_ratio
    from ._cycles.min_cycle import MinCycle, minimum_weight_cycle
    from ._cycles.negative_cycle import NegativeCycle, find_negative_cycle
    from ._cycles.threshold_cycle import ThresholdCycle
    from ._distances.batch_deletion import BatchDeletion
    from ._distances.distances import Distances
    from ._distances.pair_distances import PairDistances
    from ._distances.planar_distances import PlanarDistances
    from ._distances.schedule import Schedule
    from ._flows.max_flow import MaxFlow
    from ._flows.min_cut import MinCut
    from ._flows.planar_cut import PlanarMinCut
    from ._flows.planar_flow import PlanarMaxFlow
    from ._inputs.files import GraphFile, read_graph
else:
    from ._lazy import load_on_first_use as __getattr__  # noqa: F401

__version__ = "0.1.0"

__all__ = [
    "BatchDeletion",
    "ConcurrentUseError",
    "Cut",
    "Cycle",
    "CycleRangeError",
    "CycleRatio",
    "Distances",
    "DyncycleError",
    "Edge",
    "GraphFile",
    "GraphFormatError",
    "InputError",
    "InputTypeError",
    "InvariantError",
    "KernelWarning",
    "MaxFlow",
    "MemoryLimitError",
    "MinCut",
    "MinCycle",
    "NegativeCycle",
    "NegativeCycleError",
    "NoMarkError",
    "NotFoundError",
    "NotPlanarError",
    "PairDistances",
    "PlanarDistances",
    "PlanarMaxFlow",
    "PlanarMinCut",
    "Schedule",
    "ThresholdCycle",
    "cycle_ratio",
    "find_negative_cycle",
    "minimum_weight_cycle",
    "read_graph",
]


def __dir__() -> list[str]:
    return [*__all__, "__version__", "plot", "rates"]
