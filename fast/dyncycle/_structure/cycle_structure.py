"""Structures whose answer is a cycle."""

from fractions import Fraction
from typing import Any, TypeVar

from dyncycle_spec import Cycle, NegativeCycleError, Node

from .._kernel.search.cycle_engine import CycleEngine, ThresholdEngine
from .._kernel.search.witness import Witness
from .scaled_store import ScaledStore
from .structure import Structure

CycleEngineType = TypeVar("CycleEngineType", bound=CycleEngine)


class CycleStructure(Structure[Node, CycleEngineType]):
    def cycle(self) -> Cycle[Node] | None:
        """The simple `Cycle` that is the evidence for the answer, or None if there is none.

        For `MinCycle` it is the one that `weight()` weighs, or some negative cycle if that is −∞.
        For `NegativeCycle` it is any negative one, and for `ThresholdCycle` any below the
        threshold.

        Cost: the repair, and the cycle's length. With method="planar", also a search within each
            piece of the graph that the cycle crosses.
        """
        with self._query() as engine:
            witness = self._answer(engine)
            return self._cycle(witness) if witness.intact else None

    def _answer(self, engine: CycleEngineType) -> Witness:
        return engine.answer()

    def _require_no_negative_cycle(self, engine: CycleEngine, wish: str) -> None:
        witness = engine.answer()
        if witness.intact and witness.weight < 0:
            cycle = self._cycle(witness)
            raise NegativeCycleError(f"{wish}: {describe_negative(cycle)}", cycle)


def set_threshold(
    scaled: ScaledStore[Any], engine: ThresholdEngine, threshold: Fraction | None
) -> None:
    """None is ∞. So, to the kernel, is a threshold that no cycle within its range can reach."""
    value = None if threshold is None else scaled.scale.ceiling(threshold)
    limit = scaled.limit(scaled.kernel)
    if value is None or (limit is not None and value > limit << 29):
        engine.set_threshold(0, False)
    else:
        engine.set_threshold(value, True)


def describe_negative(cycle: Cycle[Any]) -> str:
    return f"the cycle {describe_round(cycle)} is negative"


def describe_round(cycle: Cycle[Any]) -> str:
    return " → ".join([*first_few(cycle.nodes), repr(cycle.nodes[0])])


def first_few(names: list[Any]) -> list[str]:
    return [*map(repr, names[:8]), *["…"] * (len(names) > 8)]
