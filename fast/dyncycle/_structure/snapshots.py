"""The state of the engines that several classes share, as plain data for the checkers."""

from collections.abc import Iterator
from typing import Any

from dyncycle_spec._checks import (
    CirculationState,
    CopyState,
    DeletionState,
    ExactCycleState,
    GraphState,
    LevelState,
    OwnersState,
    ReductionState,
    RepairState,
    State,
    ThresholdState,
    WitnessState,
)

from .._kernel.graph.graph import Graph
from .._kernel.search.witness import Witness


def graph_state(graph: Graph) -> GraphState:
    edges = {edge: graph.edge(edge) for edge in graph.edge_ids()}
    return GraphState(graph.directed, graph.node_slots(), edges, graph.largest)


def witness_state(witness: Witness) -> WitnessState | None:
    if not witness.intact:
        return None
    return WitnessState(witness.start, witness.edge_ids(), witness.weight)


def threshold_state(graph: GraphState, engine: Any) -> ThresholdState:
    return ThresholdState(graph, witness_state(engine.witness), **engine.state())


def circulation_state(graph: GraphState, engine: Any) -> CirculationState:
    witness = witness_state(engine.answer())
    return CirculationState(graph, witness, **engine.state())


def repair_states(graph: GraphState, engine: Any) -> Iterator[State]:
    """The state with its work put off, then with it done."""
    yield RepairState(graph, witness_state(engine.witness), False, **engine.state())
    engine.answer()
    yield RepairState(graph, witness_state(engine.witness), True, **engine.state())


def owners_states(graph: GraphState, engine: Any, slack: int) -> Iterator[State]:
    """The state with its work put off, then with it done."""
    for is_settled in (False, True):
        if is_settled:
            engine.answer()
        pricing = engine.pricing
        repair = RepairState(graph, witness_state(pricing.witness), is_settled, **pricing.state())
        yield OwnersState(repair, witness_state(engine.witness), slack, **engine.state())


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
