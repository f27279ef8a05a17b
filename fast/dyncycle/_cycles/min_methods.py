"""The methods of `MinCycle`: how each builds its engine, and shows it to the checkers."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from dyncycle_spec import InputError
from dyncycle_spec._checks import GraphState, State

from .._kernel.cycles.edge_threshold import load_rungs
from .._kernel.cycles.exact_cycle import ExactCycle
from .._kernel.cycles.ladder import Ladder
from .._kernel.cycles.owners import Owners
from .._kernel.cycles.threshold import Threshold
from .._kernel.graph.engine import Engine
from .._kernel.search.cycle_engine import ThresholdEngine
from .._kernel.search.cycle_search import CycleSearch, search_for
from .._kernel.search.witness import Witness
from .._structure.batch_plan import Plan
from .._structure.core import Core
from .._structure.cycle_structure import owners_states, set_threshold, threshold_state
from .._structure.pair_states import exact_cycle_states
from .._structure.planar_engines import HEADROOM, planar_rung, planar_states, require_planar
from .._structure.rungs import rungs, slack_for


class Method:
    headroom = 1

    def require_suitable(self, core: Core) -> None:
        """Refuse a graph that the constructor was given."""

    def new_engine(self, core: Core) -> Engine:
        raise NotImplementedError

    def rescaled(self, core: Core) -> None:
        """The denominator has grown, and the engine has followed."""

    def trace(self, core: Core, witness: Witness) -> None:
        """Fill in the witness's edges, if the engine has put that off."""

    def snapshots(self, core: Core, graph: GraphState, engine: Any) -> Iterator[State]:
        raise NotImplementedError


class OwnersMethod(Method):
    """The default."""

    def __init__(self, epsilon: Fraction) -> None:
        self.slack = slack_for(epsilon)
        self.headroom = max(self.slack, 1)

    def new_engine(self, core: Core) -> Engine:
        return core.kernel.own(Owners)(core.store.graph, core.counters, self.slack)

    def snapshots(self, core: Core, graph: GraphState, engine: Any) -> Iterator[State]:
        return owners_states(graph, engine, self.slack)


class BatchMethod(Method):
    """t:exact-cycle."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan

    def new_engine(self, core: Core) -> Engine:
        if not core.store.graph.directed:
            raise InputError('method="batch" needs a directed graph; use method="auto"')
        return core.kernel.own(ExactCycle)(core.store.graph, core.counters, self.plan)

    def snapshots(self, core: Core, graph: GraphState, engine: Any) -> Iterator[State]:
        return exact_cycle_states(graph, engine)


class LadderMethod(Method):
    """t:appr-cycle. Its answer is within 1 + ε only if it is at most 0, or within `bounds`."""

    def __init__(self, epsilon: Fraction, bounds: tuple[Fraction, Fraction] | None) -> None:
        self.epsilon = epsilon
        self.bounds = bounds
        self.steps = [] if bounds is None else rungs(*bounds, epsilon)

    def covers(self, weight: Fraction) -> bool:
        return self.bounds is not None and self.bounds[0] <= weight <= self.bounds[1]

    def widen(self, core: Core, weight: Fraction) -> None:
        """Discard the ladder for a wider one. A margin of a factor 4 makes this rare."""
        low, high = self.bounds or (weight / 4, weight * 4)
        bounds = (weight / 4 if weight < low else low, weight * 4 if weight > high else high)
        self.steps = rungs(*bounds, self.epsilon)
        self.bounds = bounds
        core.store.detach()

    def new_engine(self, core: Core) -> Engine:
        return core.kernel.own(Ladder)(core.store.graph, core.counters, self._new_rungs(core))

    def rescaled(self, core: Core) -> None:
        self._set_thresholds(core, _rungs_of(core))

    def snapshots(self, core: Core, graph: GraphState, engine: Any) -> Iterator[State]:
        return (threshold_state(graph, rung) for rung in engine.rungs)

    def _new_rungs(self, core: Core) -> list[Any]:
        search = core.kernel.own(search_for)(core.store.graph, core.counters)
        ladder = [self._new_rung(core, search) for _ in range(len(self.steps) + 2)]
        self._set_thresholds(core, ladder)
        return ladder

    def _new_rung(self, core: Core, search: CycleSearch) -> ThresholdEngine:
        return core.kernel.own(Threshold)(core.store.graph, core.counters, search)

    def _set_thresholds(self, core: Core, ladder: list[ThresholdEngine]) -> None:
        """The rung at 0 tells of negative cycles, and the one at ∞ of cycles above the range."""
        for rung, threshold in zip(ladder, [Fraction(0), *self.steps, None], strict=True):
            set_threshold(core, rung, threshold)


class PlanarMethod(LadderMethod):
    """t:appr-cycle-planar: the same ladder, with rungs on the planar distance oracle."""

    headroom = HEADROOM

    def require_suitable(self, core: Core) -> None:
        require_planar(core)

    def trace(self, core: Core, witness: Witness) -> None:
        for rung in _rungs_of(core):
            if rung.witness is witness:
                rung.trace()

    def snapshots(self, core: Core, graph: GraphState, engine: Any) -> Iterator[State]:
        return planar_states(core, graph, engine.rungs)

    def _new_rungs(self, core: Core) -> list[Any]:
        ladder = super()._new_rungs(core)
        core.kernel.own(load_rungs)(ladder)
        return ladder

    def _new_rung(self, core: Core, search: CycleSearch) -> ThresholdEngine:
        return planar_rung(core, search)


def _rungs_of(core: Core) -> list[Any]:
    ladder: Any = core.store.engine
    return list(ladder.rungs)
