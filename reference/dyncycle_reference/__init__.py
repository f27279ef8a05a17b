"""Slow twins of the classes in dyncycle, recomputed from the definitions."""

import sys as _sys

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

from ._cycles.lightest import (
    MinCycle,
    NegativeCycle,
    ThresholdCycle,
    find_negative_cycle,
    minimum_weight_cycle,
)
from ._cycles.ratio import CycleRatio, cycle_ratio
from ._distances.anywhere import Distances
from ._distances.pairs import BatchDeletion, PairDistances
from ._distances.planar import PlanarDistances
from ._distances.schedule import Schedule
from ._flows.networks import MaxFlow, MinCut, PlanarMaxFlow, PlanarMinCut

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
]

# Released pickles name the modules that these classes then had.
for _module in ("_pairs", "_planar", "_planar_distances"):
    _sys.modules[f"{__name__}.{_module}"] = _sys.modules[__name__]
