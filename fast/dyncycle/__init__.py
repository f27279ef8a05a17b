"""Exact answers about a weighted digraph, kept current while it changes."""

from dyncycle_spec import (
    ConcurrentUseError,
    Cycle,
    CycleRangeError,
    DyncycleError,
    Edge,
    GraphFormatError,
    InputError,
    InputTypeError,
    InvariantError,
    KernelWarning,
    NegativeCycleError,
    NoMarkError,
    NotFoundError,
    NotPlanarError,
)

from ._min_cycle import MinCycle, minimum_weight_cycle
from ._negative_cycle import NegativeCycle, find_negative_cycle
from ._threshold_cycle import ThresholdCycle

__version__ = "0.1.0"

__all__ = [
    "ConcurrentUseError",
    "Cycle",
    "CycleRangeError",
    "DyncycleError",
    "Edge",
    "GraphFormatError",
    "InputError",
    "InputTypeError",
    "InvariantError",
    "KernelWarning",
    "MinCycle",
    "NegativeCycle",
    "NegativeCycleError",
    "NoMarkError",
    "NotFoundError",
    "NotPlanarError",
    "ThresholdCycle",
    "find_negative_cycle",
    "minimum_weight_cycle",
]

# Pickles name a class by its module, so that must be the one whose name will never change.
for _public in [globals().get(_name) for _name in __all__]:
    if isinstance(_public, type) and _public.__module__.startswith("dyncycle."):
        _public.__module__ = __name__
