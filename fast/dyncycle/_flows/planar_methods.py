"""The methods of the planar classes: how each builds its engine, asks it, and shows its state."""

import math
from collections.abc import Iterator
from fractions import Fraction
from typing import Any, cast

from dyncycle_spec import Number
from dyncycle_spec._checks import DualGraphState, DualState, RouteState, State

from .._kernel.flows.embedding.engine import PlaneEngine
from .._kernel.flows.embedding.plane import Plane
from .._kernel.flows.planar.ladder import CutLadder, FlowLadder
from .._kernel.flows.planar.max_flow import MaxFlow
from .._kernel.flows.planar.min_cut import MinCut
from .._structure.rungs import slack_for
from .._structure.snapshots import owners_states
from .flow_network import FlowMethod, FlowNetwork, Solution
from .ladders import Ladders
from .network import state_of
from .plane_structure import PlaneStructure


class CutMethod:
    headroom = 1

    def new_engine(self, network: PlaneStructure[Any], plane: Plane) -> PlaneEngine:
        raise NotImplementedError

    def value(self, network: PlaneStructure[Any]) -> Number:
        raise NotImplementedError

    def solve(self, network: PlaneStructure[Any]) -> tuple[MinCut | CutLadder, int]:
        """The engine, ready to say what its cut has `crossed`, and that cut's value."""
        raise NotImplementedError

    def states(self, network: PlaneStructure[Any]) -> Iterator[State]:
        raise NotImplementedError


class DualCutMethod(CutMethod):
    """The default."""

    def __init__(self, epsilon: Fraction) -> None:
        self.slack = slack_for(epsilon)
        self.headroom = max(self.slack, 1)

    def new_engine(self, network: PlaneStructure[Any], plane: Plane) -> PlaneEngine:
        return network._own(MinCut)(network._graph, network._counters, plane, self.slack)

    def value(self, network: PlaneStructure[Any]) -> Number:
        return network._scaled.gateway.value(network)  # type: ignore[no-any-return]

    def solve(self, network: PlaneStructure[Any]) -> tuple[MinCut, int]:
        engine = cast(MinCut, network._ready())
        return engine, engine.value()

    def states(self, network: PlaneStructure[Any]) -> Iterator[State]:
        engine = cast(MinCut, network._ready())
        dual = state_of(engine.dual.graph, DualGraphState)
        yield DualState(network._plane_state(), dual)
        yield from owners_states(dual, engine.owners, self.slack)


class LadderCutMethod(Ladders, CutMethod):
    """t:min-cut."""

    def new_engine(self, network: PlaneStructure[Any], plane: Plane) -> PlaneEngine:
        oracle = self.oracle_maker(network)
        return network._own(CutLadder)(network._graph, network._counters, plane, oracle)

    def value(self, network: PlaneStructure[Any]) -> Number:
        with network._query() as engine:
            if engine.plane.nodes < 2:
                return math.inf
            return network._scale.number(self.climb(network).ceiling)

    def solve(self, network: PlaneStructure[Any]) -> tuple[CutLadder, int]:
        ladder = self.climb(network)
        return ladder, ladder.ceiling

    def states(self, network: PlaneStructure[Any]) -> Iterator[State]:
        if network._ready().plane.nodes > 1:
            yield from self.climbed_states(network)


class DualFlowMethod(FlowMethod):
    """The default."""

    def new_engine(
        self, network: PlaneStructure[Any], plane: Plane, ends: tuple[int, int]
    ) -> PlaneEngine:
        return network._own(MaxFlow)(network._graph, network._counters, plane, *ends)


class LadderFlowMethod(Ladders, FlowMethod):
    """t:planar-flow-intro."""

    def new_engine(
        self, network: PlaneStructure[Any], plane: Plane, ends: tuple[int, int]
    ) -> PlaneEngine:
        oracle = self.oracle_maker(network)
        return network._own(FlowLadder)(network._graph, network._counters, plane, oracle, *ends)

    def value(self, network: FlowNetwork[Any, Any]) -> Number:
        with network._query():
            return network._scale.number(self.solve(network)[1])

    def solve(self, network: FlowNetwork[Any, Any]) -> tuple[Solution, int, int]:
        ladder = cast(FlowLadder, self.climb(cast("PlaneStructure[Any]", network)))
        return ladder, ladder.floor, ladder.ceiling

    def states(self, network: FlowNetwork[Any, Any]) -> Iterator[State]:
        planar, ladder = cast("PlaneStructure[Any]", network), cast(FlowLadder, network._ready())
        if ladder.is_open():
            yield RouteState(planar._plane_state(), ladder.turns(), *network._ends)
        yield from self.climbed_states(planar)
