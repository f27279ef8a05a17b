"""Structures whose answer is a cycle."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from dyncycle_spec import Cycle, NegativeCycleError, Node
from dyncycle_spec._checks import (
    CirculationState,
    GraphState,
    OwnersState,
    RepairState,
    State,
    ThresholdState,
    WitnessState,
)

from .._kernel.search.cycle_engine import CycleEngine, ThresholdEngine
from .._kernel.search.witness import Witness
from .core import Core
from .structure import Structure


class CycleStructure(Structure[Node]):
    def cycle(self) -> Cycle[Node] | None:
        """The cycle that is the evidence for the answer, or None."""
        with self._query() as engine:
            witness = self._answer(engine)
            return self._cycle(witness) if witness.intact else None

    def _answer(self, engine: CycleEngine) -> Witness:
        return engine.answer()

    def _has_cycle(self) -> bool:
        with self._query() as engine:
            return bool(self._answer(engine).intact)

    def _require_no_negative_cycle(self, engine: CycleEngine, wish: str) -> None:
        witness = engine.answer()
        if witness.intact and witness.weight < 0:
            cycle = self._cycle(witness)
            raise NegativeCycleError(f"{wish}: {describe_negative(cycle)}", cycle)


def set_threshold(core: Core, engine: ThresholdEngine, threshold: Fraction | None) -> None:
    """None is ∞. So, to the kernel, is a threshold that no cycle within its range can reach."""
    value = None if threshold is None else core.scale.ceiling(threshold)
    limit = core.limit(core.kernel)
    if value is None or (limit is not None and value > limit << 29):
        engine.set_threshold(0, False)
    else:
        engine.set_threshold(value, True)


def describe_negative(cycle: Cycle[Any]) -> str:
    shown = [repr(node) for node in cycle.nodes[:8]] + ["…"] * (len(cycle.nodes) > 8)
    return f"the cycle {' → '.join([*shown, shown[0]])} is negative"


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
