"""The methods of `PairDistances`: how each builds its engine, and shows it to the checkers."""

from collections.abc import Iterator
from typing import Any, cast

from dyncycle_spec import InputError
from dyncycle_spec._checks import (
    AnswersState,
    GraphState,
    RoutesState,
    RouteTreeState,
    ShortcutsState,
    State,
)

from .._kernel.distances.batch.reduction import Reduction
from .._kernel.distances.pair_engine import PairEngine
from .._kernel.distances.route_choice import RouteChoice
from .._numbers import Scale
from .._structure.batch_plan import Plan, UnweightedPlan
from .._structure.scaled_store import ScaledStore
from .._structure.snapshots import reduction_states, repair_states


class Method:
    """The default. It has no use for a plan, but refuses bad options for one all the same."""

    plan_type = Plan
    vets = False

    def __init__(self, options: dict[str, Any]) -> None:
        self.plan = self.plan_type(**options)

    def vet(self, source: Any, target: Any, value: int, scale: Scale) -> None:
        """If `vets`, raise unless an edge may have this weight."""

    def new_engine(self, scaled: ScaledStore[Any]) -> PairEngine:
        return scaled.kernel.own(RouteChoice)(scaled.store.graph, scaled.counters)

    def snapshots(self, graph: GraphState, engine: PairEngine) -> Iterator[State]:
        return _default_states(graph, cast(RouteChoice, engine))


class BatchMethod(Method):
    """t:mpsp."""

    def new_engine(self, scaled: ScaledStore[Any]) -> PairEngine:
        return scaled.kernel.own(Reduction)(scaled.store.graph, scaled.counters, self.plan)

    def snapshots(self, graph: GraphState, engine: PairEngine) -> Iterator[State]:
        return reduction_states(graph, engine)


class UnweightedMethod(BatchMethod):
    plan_type = UnweightedPlan
    vets = True

    def vet(self, source: Any, target: Any, value: int, scale: Scale) -> None:
        if value != scale.denominator:
            raise InputError(
                f'method="unweighted" takes only the weight 1, but the edge from {source!r} to '
                f"{target!r} weighs {scale.number(value)}; weight=None ignores a graph's weights"
            )


METHODS = {"auto": Method, "batch": BatchMethod, "unweighted": UnweightedMethod}


def _default_states(graph: GraphState, engine: RouteChoice) -> Iterator[State]:
    yield from repair_states(graph, engine.pricing)
    if engine.answer().intact:
        return
    engine.update_all()
    pairs, answers = engine.pairs.end_list(), engine.pairs.distance_list()
    if engine.uses_hierarchy:
        yield ShortcutsState(graph, **engine.hierarchy.state())
        yield AnswersState(graph, pairs, answers)
    else:
        yield RoutesState(graph, [RouteTreeState(**t) for t in engine.state()], pairs, answers)
