"""Snapshots of the pair engines and of the paper's exact methods, for the checkers."""

from collections.abc import Iterator
from typing import Any

from dyncycle_spec._checks import (
    CopyState,
    DeletionState,
    ExactCycleState,
    GraphState,
    LevelState,
    ReductionState,
    RoutesState,
    RouteTreeState,
    State,
)

from .base import graph_state
from .cycle_structure import circulation_state, repair_states, witness_state


def routes_states(graph: GraphState, engine: Any) -> Iterator[State]:
    yield from repair_states(graph, engine.pricing)
    if not engine.answer().intact:
        engine.update_all()
        trees = [RouteTreeState(**tree) for tree in engine.state()]
        yield RoutesState(graph, trees, engine.pairs.end_list(), engine.pairs.distance_list())


def deletion_state(deletion: Any) -> DeletionState:
    fields = deletion.state()
    fields["levels"] = [LevelState(**level) for level in fields["levels"]]
    return DeletionState(graph_state(deletion.snapshot.graph), **fields)


def reduction_states(graph: GraphState, engine: Any) -> Iterator[State]:
    yield circulation_state(graph, engine.pricing)
    if not engine.pricing.answer().intact:
        pairs = engine.pairs
        yield ReductionState(graph, _copies(engine), pairs.end_list(), pairs.distance_list())


def exact_cycle_states(graph: GraphState, engine: Any) -> Iterator[State]:
    yield circulation_state(graph, engine.pricing)
    if not engine.pricing.answer().intact:
        yield ExactCycleState(graph, _copies(engine), witness_state(engine.witness))


def _copies(engine: Any) -> list[CopyState]:
    return [CopyState(deletion_state(track.serving), **track.state()) for track in engine.tracks]
