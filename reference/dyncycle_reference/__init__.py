"""Slow twins of the classes in dyncycle, recomputed from the definitions."""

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

from ._cycles import (
    MinCycle,
    NegativeCycle,
    ThresholdCycle,
    find_negative_cycle,
    minimum_weight_cycle,
)
from ._pairs import BatchDeletion, PairDistances
from ._planar import PlanarMaxFlow, PlanarMinCut
from ._planar_distances import PlanarDistances

__all__ = [
    "BatchDeletion",
    "ConcurrentUseError",
    "Cut",
    "Cycle",
    "CycleRangeError",
    "DyncycleError",
    "Edge",
    "GraphFormatError",
    "InputError",
    "InputTypeError",
    "InvariantError",
    "KernelWarning",
    "MemoryLimitError",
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
    "ThresholdCycle",
    "find_negative_cycle",
    "minimum_weight_cycle",
]
