"""Exact answers about a weighted digraph, kept current while it changes."""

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
