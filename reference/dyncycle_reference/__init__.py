"""Slow twins of the classes in dyncycle, recomputed from the definitions."""

from ._cycles import (
    MinCycle,
    NegativeCycle,
    ThresholdCycle,
    find_negative_cycle,
    minimum_weight_cycle,
)
from ._planar_distances import PlanarDistances

__all__ = [
    "MinCycle",
    "NegativeCycle",
    "PlanarDistances",
    "ThresholdCycle",
    "find_negative_cycle",
    "minimum_weight_cycle",
]
