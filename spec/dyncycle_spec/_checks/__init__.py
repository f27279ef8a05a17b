"""Invariant checkers. Each works on a plain snapshot, whose `check()` raises `InvariantError`.

Snapshots mirror the engines' inner state, so this package is private to the distribution.
"""

from ._batch import (
    CopyState,
    DeletionState,
    ExactCycleState,
    LevelState,
    ReductionState,
    SurvivingCycleState,
)
from ._edge_threshold import EdgeThresholdState
from ._flows import BracketState, CutState, FlowRepairState, FlowState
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
from ._pieces import PieceState
from ._planar_oracle import OracleState
from ._plane import DualGraphState, DualState, PlaneState, RouteState, RungState
from ._routes import RoutesState, RouteTreeState
from ._threshold import ThresholdState

__all__ = [
    "BracketState",
    "CirculationState",
    "CopyState",
    "CutState",
    "DeletionState",
    "DualGraphState",
    "DualState",
    "EdgeThresholdState",
    "ExactCycleState",
    "FlowRepairState",
    "FlowState",
    "GraphState",
    "LevelState",
    "OracleState",
    "OwnersState",
    "PieceState",
    "PlaneState",
    "ReductionState",
    "RepairState",
    "RouteState",
    "RouteTreeState",
    "RoutesState",
    "RungState",
    "State",
    "SurvivingCycleState",
    "ThresholdState",
    "WitnessState",
    "check_negative_witness",
    "check_prices",
    "check_witness",
]
