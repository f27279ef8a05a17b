"""What the ladders of the cut and of the flow share: their oracle, their climb and their states."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import partial
from typing import Any, cast

from dyncycle_spec import InputError
from dyncycle_spec._checks import BracketState, State

from .._kernel.distances.distance_oracle import DistanceOracle, SearchOracle
from .._kernel.distances.planar_oracle.oracle import PlanarOracle
from .._kernel.distances.planar_oracle.tuning import Tuning
from .._kernel.flows.planar.ladder import CutLadder
from .._structure import planar_engines
from .heights import Heights
from .plane_structure import PlaneStructure


class Ladders:
    def __init__(self, epsilon: Fraction, oracle: str) -> None:
        if epsilon == 0:
            raise InputError("method='ladder' approximates, so it needs an epsilon above 0")
        self.epsilon = epsilon
        self.is_searching = oracle == "search"

    def oracle_maker(self, network: PlaneStructure[Any]) -> Callable[..., DistanceOracle]:
        own = network._own
        if self.is_searching:
            return own(SearchOracle)
        return partial(own(PlanarOracle), tuning=own(Tuning)(**planar_engines.TUNING))

    def climb(self, network: PlaneStructure[Any]) -> CutLadder:
        """The ladder, with `floor` silent and a cut known that is below the next height.

        This may change the kernel and the scale.
        """
        scaled = network._scaled
        low = None if network._range is None else network._range[0]
        while True:
            ladder = cast(CutLadder, network._ready())
            # A height is a sum of capacities, and a rung takes sums of multiples of its height.
            most = scaled.limit(scaled.kernel)
            if most is not None:
                factor = 1 if self.is_searching else planar_engines.HEADROOM
                most = most * scaled.headroom // (factor * max(ladder.most_turn, 1))
            ladder.allow(most)
            if Heights(self.epsilon, scaled.scale, low).bracket(ladder, most):
                return ladder
            scaled.raise_headroom(scaled.headroom << 8)

    def climbed_states(self, network: PlaneStructure[Any]) -> Iterator[State]:
        ladder = self.climb(network)
        yield from network._rung_states(network._plane_state())
        silent = [rung.height for rung in ladder.rungs if not rung.engine.state()["queue"]]
        yield BracketState(ladder.floor, ladder.ceiling, self.epsilon, silent)
