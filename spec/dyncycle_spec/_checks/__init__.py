"""Invariant checkers. Each works on a plain snapshot, whose `check()` raises `InvariantError`.

Snapshots mirror the engines' inner state, so this package is private to the distribution.
"""

from ._graph import (
    GraphState,
    State,
    WitnessState,
    check_negative_witness,
    check_prices,
    check_witness,
)
from ._negative import CirculationState, RepairState
from ._owners import OwnersState
from ._threshold import ThresholdState

__all__ = [
    "CirculationState",
    "GraphState",
    "OwnersState",
    "RepairState",
    "State",
    "ThresholdState",
    "WitnessState",
    "check_negative_witness",
    "check_prices",
    "check_witness",
]
