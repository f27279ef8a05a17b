"""The methods of `MinCycle`: how each builds its engine, and shows it to the checkers."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from dyncycle_spec import InputError
from dyncycle_spec._checks import GraphState, State

from .._kernel.cycles.edge_threshold import load_rungs
from .._kernel.cycles.exact_cycle import ExactCycle
from .._kernel.cycles.ladder import Ladder, LadderGateway
from .._kernel.cycles.owners import Owners
from .._kernel.cycles.threshold import Threshold
from .._kernel.search.cycle_engine import CycleEngine, ThresholdEngine
from .._kernel.search.cycle_gateway import CycleGateway
from .._kernel.search.cycle_search import CycleSearch, search_for
from .._kernel.search.witness import Witness
from .._structure.batch_plan import Plan
from .._structure.cycle_structure import set_threshold
from .._structure.planar_engines import HEADROOM, planar_rung, planar_states, require_planar
from .._structure.rungs import rungs, slack_for
from .._structure.scaled_store import ScaledStore
from .._structure.snapshots import exact_cycle_states, owners_states, threshold_state


class Method:
    headroom = 1
    gateway: type[CycleGateway] = CycleGateway

    def require_suitable(self, scaled: ScaledStore[Any]) -> None:
        """Refuse a graph that the constructor was given."""

    def new_engine(self, scaled: ScaledStore[Any]) -> CycleEngine:
        raise NotImplementedError

    def rescaled(self, scaled: ScaledStore[Any]) -> None:
        """The scale has changed, and the engine has followed."""

    def uncovered(self, scaled: ScaledStore[Any], witness: Witness) -> Fraction | None:
        """The witness's weight, if the method cannot vouch for an answer of that size."""
        return None

    def widen(self, scaled: ScaledStore[Any], weight: Fraction) -> None:
        raise NotImplementedError

    def trace(self, scaled: ScaledStore[Any], witness: Witness) -> None:
        """Fill in the witness's edges, if the engine has put that off."""

    def snapshots(
        self, scaled: ScaledStore[Any], graph: GraphState, engine: Any
    ) -> Iterator[State]:
        raise NotImplementedError


class OwnersMethod(Method):
    """The default."""

    def __init__(self, epsilon: Fraction) -> None:
        self.slack = slack_for(epsilon)
        self.headroom = max(self.slack, 1)

    def new_engine(self, scaled: ScaledStore[Any]) -> CycleEngine:
        return scaled.kernel.own(Owners)(scaled.store.graph, scaled.counters, self.slack)

    def snapshots(
        self, scaled: ScaledStore[Any], graph: GraphState, engine: Any
    ) -> Iterator[State]:
        return owners_states(graph, engine, self.slack)


class BatchMethod(Method):
    """t:exact-cycle."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan

    def new_engine(self, scaled: ScaledStore[Any]) -> CycleEngine:
        if not scaled.store.graph.directed:
            raise InputError('method="batch" needs a directed graph; use method="auto"')
        return scaled.kernel.own(ExactCycle)(scaled.store.graph, scaled.counters, self.plan)

    def snapshots(
        self, scaled: ScaledStore[Any], graph: GraphState, engine: Any
    ) -> Iterator[State]:
        return exact_cycle_states(graph, engine)


class LadderMethod(Method):
    """t:appr-cycle. Its answer is within 1 + ε only if it is at most 0, or within `bounds`."""

    gateway = LadderGateway

    def __init__(self, epsilon: Fraction, bounds: tuple[Fraction, Fraction] | None) -> None:
        self.epsilon = epsilon
        self.bounds = bounds
        self.steps = [] if bounds is None else rungs(*bounds, epsilon)

    def uncovered(self, scaled: ScaledStore[Any], witness: Witness) -> Fraction | None:
        if not (witness.intact and witness.weight > 0):
            return None
        weight = scaled.scale.fraction(witness.weight)
        return None if self.bounds and self.bounds[0] <= weight <= self.bounds[1] else weight

    def widen(self, scaled: ScaledStore[Any], weight: Fraction) -> None:
        """Discard the ladder for a wider one. A margin of a factor 4 makes this rare."""
        low, high = self.bounds or (weight / 4, weight * 4)
        bounds = (weight / 4 if weight < low else low, weight * 4 if weight > high else high)
        self.steps = rungs(*bounds, self.epsilon)
        self.bounds = bounds
        scaled.store.detach()

    def new_engine(self, scaled: ScaledStore[Any]) -> CycleEngine:
        return scaled.kernel.own(Ladder)(
            scaled.store.graph, scaled.counters, self._new_rungs(scaled)
        )

    def rescaled(self, scaled: ScaledStore[Any]) -> None:
        self._set_thresholds(scaled, _rungs_of(scaled))

    def snapshots(
        self, scaled: ScaledStore[Any], graph: GraphState, engine: Any
    ) -> Iterator[State]:
        return (threshold_state(graph, rung) for rung in engine.rungs)

    def _new_rungs(self, scaled: ScaledStore[Any]) -> list[Any]:
        search = scaled.kernel.own(search_for)(scaled.store.graph, scaled.counters)
        ladder = [self._new_rung(scaled, search) for _ in range(len(self.steps) + 2)]
        self._set_thresholds(scaled, ladder)
        return ladder

    def _new_rung(self, scaled: ScaledStore[Any], search: CycleSearch) -> ThresholdEngine:
        return scaled.kernel.own(Threshold)(scaled.store.graph, scaled.counters, search)

    def _set_thresholds(self, scaled: ScaledStore[Any], ladder: list[ThresholdEngine]) -> None:
        """The rung at 0 tells of negative cycles, and the one at ∞ of cycles above the range."""
        for rung, threshold in zip(ladder, [Fraction(0), *self.steps, None], strict=True):
            set_threshold(scaled, rung, threshold)


class PlanarMethod(LadderMethod):
    """t:appr-cycle-planar: the same ladder, with rungs on the planar distance oracle."""

    headroom = HEADROOM

    def require_suitable(self, scaled: ScaledStore[Any]) -> None:
        require_planar(scaled)

    def trace(self, scaled: ScaledStore[Any], witness: Witness) -> None:
        for rung in _rungs_of(scaled):
            if rung.witness is witness:
                rung.trace()

    def snapshots(
        self, scaled: ScaledStore[Any], graph: GraphState, engine: Any
    ) -> Iterator[State]:
        return planar_states(scaled, graph, engine.rungs)

    def _new_rungs(self, scaled: ScaledStore[Any]) -> list[Any]:
        ladder = super()._new_rungs(scaled)
        scaled.kernel.own(load_rungs)(ladder)
        return ladder

    def _new_rung(self, scaled: ScaledStore[Any], search: CycleSearch) -> ThresholdEngine:
        return planar_rung(scaled, search)


def _rungs_of(scaled: ScaledStore[Any]) -> list[Any]:
    ladder: Any = scaled.store.engine
    return list(ladder.rungs)
