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

    time: the attribute or column that holds the times. Without it every edge takes the time 1,
        which gives the cycle mean. Times are exact, finite and at least 0, and `resolution` does
        not round them. They have the range of weights, over a denominator of their own, which only
        grows until the structure is copied.
    maximize: keep the greatest ratio instead.

    An undirected graph raises `InputError`.

    Cost: a new weight, time or removal is O(1), and a new edge adds a pass at most, where it may
        join strong components. There is no repair while the prices suit and the critical cycle
        stands. Else the repair is a local Bellman–Ford, with a pass over the graph for each better
        cycle that it meets, or a parametric search if the critical cycle broke. It gives way to a
        fresh start once it has cost as much. No polynomial bound on that is claimed. Memory is
        O(n + m).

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
        """The ratio, as the greatest λ at which weight − λ·time has no negative cycle.

        It is `math.inf` if every λ will do, as with no cycle, and `-math.inf` if none will. With
        `maximize` it is the least λ with no positive cycle, so no cycle gives `-math.inf`, and a
        deadlock `math.inf`. It is a Fraction, or a float if floats were given.

        Cost: the repair, then O(1).
        """
        return self._scaled.gateway.ratio(self)  # type: ignore[no-any-return]

    def cycle(self) -> Cycle[Node] | None:
        """A `Cycle` with that ratio, or the cycle of time 0 that rules out every λ, or None.

        Its `weight` is its Σweight. `time` gives the time of each edge.

        Cost: the repair, and the cycle's length.
        """
        with self._query() as engine:
            witness = engine.answer()
            return self._cycle(witness) if witness.intact else None

    def prices(self, *, exact: bool = False) -> dict[Node, Number]:
        """A new dict of prices p with w − λ·t + p(u) − p(v) ≥ 0 on every edge, ≤ 0 with `maximize`.

        They are Fractions, or rounded floats if floats were given and not `exact`. An infinite
        ratio has no prices: `NegativeCycleError` shows the cycle of time 0, and `InputError` says
        that no cycle takes any time.

        Cost: the repair, and O(m + n log n).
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
    """`(ratio, cycle)` for the graph, as the `ratio()` and `cycle()` of a `CycleRatio` give them.

    `time`, `maximize`, `weight` and `resolution` are as in that class, and so are the errors.

    Cost: one fresh start of `CycleRatio`, for which no polynomial bound is claimed.

    >>> ratio, cycle = cycle_ratio([(0, 1, 3), (1, 0, 4), (1, 1, 5)])
    >>> ratio, len(cycle.edges)
    (Fraction(7, 2), 2)
    """
    g = CycleRatio(graph, time=time, maximize=maximize, weight=weight, resolution=resolution)
    return g.ratio(), g.cycle()
