"""Invariant checkers. Each works on a plain snapshot, whose `check()` raises `InvariantError`.

Snapshots mirror the engines' inner state, so this package is private to the distribution.
"""

from .cycles.edge_threshold import EdgeThresholdState
from .cycles.negative import CirculationState, RepairState
from .cycles.owners import OwnersState
from .cycles.ratio import RatioState
from .cycles.threshold import ThresholdState
from .distances.batch import (
    CopyState,
    DeletionState,
    ExactCycleState,
    LevelState,
    ReductionState,
    SurvivingCycleState,
)
from .distances.pieces import PieceState
from .distances.planar_oracle import OracleState
from .distances.routes import RoutesState, RouteTreeState
from .distances.shortcuts import AnswersState, ShortcutsState
from .distances.times import TimeTreeState
from .flows.claims import ClaimsState
from .flows.evidence import BracketState, CutState, FlowRepairState, FlowState
from .flows.plane import DualGraphState, DualState, PlaneState, RouteState, RungState
from .graph import (
    GraphState,
    State,
    WitnessState,
    check_negative_witness,
    check_prices,
    check_witness,
)

__all__ = [
    "AnswersState",
    "BracketState",
    "CirculationState",
    "ClaimsState",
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
    "RatioState",
    "ReductionState",
    "RepairState",
    "RouteState",
    "RouteTreeState",
    "RoutesState",
    "RungState",
    "ShortcutsState",
    "State",
    "SurvivingCycleState",
    "ThresholdState",
    "TimeTreeState",
    "WitnessState",
    "check_negative_witness",
    "check_prices",
    "check_witness",
]
