"""The least or greatest ratio of a cycle's weight to its time."""

import math
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from dyncycle_spec import Cycle, InputError, NegativeCycleError, Node, Number
from dyncycle_spec._checks import RatioState, State

from .._kernel.cycles.ratio.engine import RatioEngine
from .._numbers import FLOAT
from .._structure.graph_like import GraphLike, Weight, WeightSource
from .._structure.snapshots import witness_state
from .times import TimedStructure


class CycleRatio(TimedStructure[Node, RatioEngine]):
    """Keeps the least Σweight / Σtime of a cycle, a cycle with that ratio, and prices as proof.

    time: the attribute or column that holds the times, which are at least 0. Without it every edge
        takes the time 1, which gives the cycle mean.
    maximize: keep the greatest ratio instead.

    An update that the prices suit costs O(1). Most others cost one local repair, at the next query.

    >>> edges = [("a", "b", {"weight": 40, "time": 9}), ("b", "a", {"weight": 2, "time": 3})]
    >>> g = CycleRatio(edges, time="time")
    >>> g.ratio()
    Fraction(7, 2)
    >>> g.add_edge("b", "b", 10, time=4)
    >>> g.ratio(), g.cycle().nodes
    (Fraction(5, 2), ['b'])
    """

    def __init__(
        self,
        graph: GraphLike[Node] = None,
        *,
        time: str | None = None,
        maximize: bool = False,
        weight: WeightSource = "weight",
        resolution: Weight | None = None,
        check: bool = False,
    ) -> None:
        self._maximize = bool(maximize)
        super().__init__(graph, time, weight, resolution, check)

    def ratio(self) -> Fraction | float:
        """The greatest λ at which weight − λ·time has no negative cycle.

        It is `math.inf` if every λ will do, and `-math.inf` if none will. With `maximize` it is the
        least λ with no positive cycle, so a deadlock is `math.inf`. It is a Fraction, or a float
        if floats were given.
        """
        return self._scaled.gateway.ratio(self)  # type: ignore[no-any-return]

    def cycle(self) -> Cycle[Node] | None:
        """A cycle with that ratio, or the cycle of time 0 that rules out every λ, or None."""
        with self._query() as engine:
            witness = engine.answer()
            return self._cycle(witness) if witness.intact else None

    def prices(self, *, exact: bool = False) -> dict[Node, Number]:
        """Prices p with w − λ·t + p(u) − p(v) ≥ 0 on every edge, or ≤ 0 with `maximize`.

        They are Fractions, or rounded floats if floats were given and not `exact`. This costs one
        pass over the graph. An infinite ratio has no prices: `NegativeCycleError` shows the cycle
        of time 0, and `InputError` says that no cycle takes any time.
        """
        with self._query() as engine:
            witness, bottom = engine.answer(), engine.ratio()[1]
            if bottom == 0 and witness.intact:
                cycle = self._cycle(witness)
                raise NegativeCycleError(
                    f"there are no prices: a cycle of weight {cycle.weight} takes no time", cycle
                )
            if bottom == 0:
                raise InputError("there are no prices: no cycle takes any time, so λ is infinite")
            prices, unit = engine.prices(), bottom * self._scale.denominator
            ids = self._store.node_ids
            return {name: self._quotient(prices[node], unit, exact) for name, node in ids.items()}

    def _ratio_of(self, engine: RatioEngine) -> Fraction | float:
        top, bottom = engine.ratio()
        if bottom == 0:
            return top * math.inf
        return self._quotient(top * self._time_scale.denominator, bottom * self._scale.denominator)

    def _quotient(self, top: int, bottom: int, exact: bool = False) -> Fraction | float:
        if FLOAT in (self._scale.kind, self._time_scale.kind) and not exact:
            try:
                return top / bottom
            except OverflowError:
                pass
        return Fraction(top, bottom)

    def _new_engine(self) -> RatioEngine:
        scale = self._time_scale
        engine = self._own(RatioEngine)(
            self._graph, self._counters, self._maximize, scale.denominator, scale.largest
        )
        # The gateway is new if the graph has moved to the other kernel.
        self._configure_times()
        self._scaled.gateway.hand_over(engine)
        return engine

    def _snapshots(self) -> Iterator[State]:
        engine = self._ready()
        yield RatioState(self._graph_state(), witness_state(engine.answer()), **engine.state())

    def _options(self) -> dict[str, Any]:
        return {"maximize": self._maximize, **super()._options()}


def cycle_ratio(
    graph: GraphLike[Node],
    *,
    time: str | None = None,
    maximize: bool = False,
    weight: WeightSource = "weight",
    resolution: Weight | None = None,
) -> tuple[Fraction | float, Cycle[Node] | None]:
    """The ratio and the cycle of a `CycleRatio`, once.

    >>> ratio, cycle = cycle_ratio([(0, 1, 3), (1, 0, 4), (1, 1, 5)])
    >>> ratio, len(cycle.edges)
    (Fraction(7, 2), 2)
    """
    g = CycleRatio(graph, time=time, maximize=maximize, weight=weight, resolution=resolution)
    return g.ratio(), g.cycle()
