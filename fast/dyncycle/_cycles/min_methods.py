"""The methods of `MinCycle`: how each builds its engine, and shows it to the checkers."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any, cast

from dyncycle_spec import InputError
from dyncycle_spec._checks import GraphState, State
from dyncycle_spec._checks.cycles.owners import LongOwnersState
from dyncycle_spec._checks.cycles.short import ShortState

from .._kernel.base.scalars import NONE
from .._kernel.cycles.branching import Branching
from .._kernel.cycles.edge_threshold import load_rungs
from .._kernel.cycles.exact_cycle import ExactCycle
from .._kernel.cycles.ladder import Ladder, LadderGateway
from .._kernel.cycles.listing import Listing
from .._kernel.cycles.long_search import LongSearch
from .._kernel.cycles.owners import Owners
from .._kernel.cycles.short.engine import ShortCycles, ShortGateway
from .._kernel.cycles.short.short_listing import ShortListing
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
from .._structure.snapshots import exact_cycle_states, owners_states, threshold_state, witness_state
from .lengths import kernel_count


class Method:
    headroom = 1
    gateway: type[CycleGateway] = CycleGateway
    min_edges = 1
    needs_prices = True
    """Whether a negative cycle anywhere leaves the other cycles without an order."""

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

    def listing(
        self, scaled: ScaledStore[Any], below: int | None, root: int, first: int
    ) -> Listing:
        """All cycles if `root` is NONE, else those that leave it: by `first`, unless NONE."""
        engine = cast(CycleEngine, scaled.store.engine)
        listing = scaled.kernel.own(Branching)(engine, below, self.min_edges)
        if root == NONE:
            self._take_all(listing, engine)
        else:
            listing.take_through(root, first)
        return listing

    def _take_all(self, listing: Branching, engine: CycleEngine) -> None:
        listing.take_all()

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

    def _take_all(self, listing: Branching, engine: CycleEngine) -> None:
        listing.take_owners(cast(Owners, engine))


class LongMethod(OwnersMethod):
    """The default, with a search that passes over loops, or over U-turns too."""

    def __init__(self, epsilon: Fraction, min_edges: int) -> None:
        super().__init__(epsilon)
        self.min_edges = min_edges

    def new_engine(self, scaled: ScaledStore[Any]) -> CycleEngine:
        graph, own = scaled.store.graph, scaled.kernel.own
        search = own(LongSearch)(graph, scaled.counters, self.min_edges)
        return own(Owners)(graph, scaled.counters, self.slack, search)

    def snapshots(
        self, scaled: ScaledStore[Any], graph: GraphState, engine: Any
    ) -> Iterator[State]:
        for state in super().snapshots(scaled, graph, engine):
            yield LongOwnersState(**vars(state), min_edges=self.min_edges)


class ShortMethod(Method):
    """The default under `max_edges`. It is exact, which is within any ε."""

    gateway = ShortGateway
    needs_prices = False

    def __init__(self, min_edges: int, max_edges: int) -> None:
        self.min_edges = kernel_count(min_edges)
        self.max_edges = kernel_count(max_edges)

    def new_engine(self, scaled: ScaledStore[Any]) -> CycleEngine:
        return scaled.kernel.own(ShortCycles)(
            scaled.store.graph, scaled.counters, self.min_edges, self.max_edges, NONE, False
        )

    def listing(
        self, scaled: ScaledStore[Any], below: int | None, root: int, first: int
    ) -> Listing:
        engine = cast(ShortCycles, scaled.store.engine)
        return scaled.kernel.own(ShortListing)(engine, below, root, first)

    def snapshots(
        self, scaled: ScaledStore[Any], graph: GraphState, engine: ShortCycles
    ) -> Iterator[State]:
        return short_states(graph, engine)


def short_states(graph: GraphState, engine: ShortCycles) -> Iterator[State]:
    """The state with its work put off, then with it done."""
    yield ShortState(graph, witness_state(engine.witness), False, **engine.state())
    yield ShortState(graph, witness_state(engine.answer()), True, **engine.state())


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
