"""The minimum weight cycle."""

import math
from collections.abc import Iterator
from fractions import Fraction
from typing import Any, Literal

from dyncycle_spec import Cycle, CycleRangeError, InputError, Node, Number
from dyncycle_spec._checks import State

from ._base import GraphLike, require_method
from ._batch_plan import CyclePlan
from ._changes import Weight
from ._cycle_structure import CycleStructure, owners_states, threshold_state
from ._kernel.batch.exact_cycle import ExactCycle
from ._kernel.cycle_engine import CycleEngine, ThresholdEngine
from ._kernel.cycle_search import search_for
from ._kernel.edge_threshold import load_rungs
from ._kernel.engine import Engine
from ._kernel.ladder import Ladder
from ._kernel.owners import Owners
from ._kernel.threshold import Threshold
from ._kernel.witness import Witness
from ._pair_states import exact_cycle_states
from ._planar_engines import HEADROOM, planar_rung, planar_states, require_planar
from ._rungs import parse_epsilon, parse_range, rungs, slack_for


class MinCycle(CycleStructure[Node]):
    """Keeps φ, the least weight of a cycle, and a cycle of that weight.

    epsilon: allow an answer of up to (1 + ε)φ. The default is exact.
    directed: False asks for the girth, where no edge is walked there and back.
    method: "auto" is the fastest. "ladder" is the paper's t:appr-cycle, and needs `epsilon`.
        "planar" is the same over the planar distance oracle (t:appr-cycle-planar).
        "batch" is the paper's t:exact-cycle, for directed graphs.
    cycle_range: for a ladder, bounds (c, C) on the weight of every positive cycle. By default
        the range grows with the answers.
    seed, failure_probability, memory_limit: for "batch", as in `PairDistances`.

    >>> g = MinCycle([("a", "b", 3), ("b", "c", 1), ("c", "a", 2)])
    >>> g.weight()
    6
    >>> g.add_edge("b", "a", 0.5)
    >>> g.weight(), sorted(g.cycle().nodes)
    (3.5, ['a', 'b'])
    """

    def __init__(
        self,
        graph: GraphLike[Node] = None,
        *,
        epsilon: Weight = 0,
        directed: bool = True,
        method: Literal["auto", "ladder", "batch", "planar"] = "auto",
        cycle_range: tuple[Weight, Weight] | None = None,
        seed: int | None = None,
        failure_probability: Weight | None = None,
        memory_limit: Weight | None = None,
        weight: str | None = "weight",
        resolution: Weight | None = None,
        check: bool = False,
    ) -> None:
        require_method(method, ("auto", "ladder", "batch", "planar"))
        self._given = {
            "epsilon": epsilon,
            "method": method,
            "cycle_range": cycle_range,
            "seed": seed,
            "failure_probability": failure_probability,
            "memory_limit": memory_limit,
        }
        if method == "batch":
            self._plan = CyclePlan(seed, failure_probability, memory_limit)
        self._method = method
        self._is_ladder = method in ("ladder", "planar")
        self._epsilon = parse_epsilon(epsilon)
        self._slack = slack_for(self._epsilon) if method == "auto" else 0
        self._range = None if cycle_range is None else parse_range(cycle_range, "cycle_range")
        if self._is_ladder:
            if self._epsilon == 0:
                raise InputError(f"method={method!r} approximates, so it needs an epsilon above 0")
            self._steps = [] if self._range is None else rungs(*self._range, self._epsilon)
        headroom = HEADROOM if method == "planar" else max(self._slack, 1)
        super().__init__(graph, weight, resolution, check, directed=directed, headroom=headroom)

    def weight(self) -> Number:
        """φ: `math.inf` with no cycle, `-math.inf` with a negative one, else `cycle().weight`."""
        weight: Number | None = None if self._is_ladder else self._core.express.weight()
        if weight is not None:
            return weight
        with self._query() as engine:
            witness = self._answer(engine)
            if not witness.intact:
                return math.inf
            return -math.inf if witness.weight < 0 else self._core.scale.number(witness.weight)

    def cycle_through(self, v: Node) -> Cycle[Node] | None:
        """The lightest cycle through the node, or None. It is exact, and costs one search.

        Raises `NegativeCycleError` if the graph has a negative cycle anywhere.
        """
        with self._query() as engine:
            node = self._node_id(v)
            self._require_no_negative_cycle(engine, f"there is no lightest cycle through {v!r}")
            witness = engine.through(node)
            return self._cycle(witness) if witness.intact else None

    def _start(self) -> None:
        if self._method == "planar" and not self._is_restored:
            require_planar(self._core)
        super()._start()

    def _cycle(self, witness: Witness) -> Cycle[Node]:
        if self._method == "planar":
            for rung in self._ready().rungs:
                if rung.witness is witness:
                    rung.trace()
        return super()._cycle(witness)

    def _new_engine(self) -> Engine:
        graph, counters = self._core.store.graph, self._core.counters
        if self._method == "batch":
            if not graph.directed:
                raise InputError('method="batch" needs a directed graph; use method="auto"')
            return self._own(ExactCycle)(graph, counters, self._plan)
        if not self._is_ladder:
            return self._own(Owners)(graph, counters, self._slack)
        search = self._own(search_for)(graph, counters)
        # The rung at 0 tells of negative cycles, and the one at ∞ of cycles above the range.
        is_planar = self._method == "planar"
        ladder: list[Any] = [
            planar_rung(self._core, search)
            if is_planar
            else self._own(Threshold)(graph, counters, search)
            for _ in range(len(self._steps) + 2)
        ]
        self._set_thresholds(ladder)
        if is_planar:
            self._own(load_rungs)(ladder)
        return self._own(Ladder)(graph, counters, ladder)

    def _set_thresholds(self, ladder: list[ThresholdEngine]) -> None:
        for rung, threshold in zip(ladder, [Fraction(0), *self._steps, None], strict=True):
            self._set_threshold(rung, threshold)

    def _rescaled(self) -> None:
        if self._is_ladder:
            self._set_thresholds(self._ready().rungs)

    def _answer(self, engine: CycleEngine) -> Witness:
        witness = engine.answer()
        while self._is_ladder and witness.intact and witness.weight > 0:
            weight = self._core.scale.fraction(witness.weight)
            if self._range is not None and self._range[0] <= weight <= self._range[1]:
                break
            if self._given["cycle_range"] is not None:
                cycle = self._cycle(witness)
                raise CycleRangeError(
                    f"a cycle of weight {cycle.weight} lies outside "
                    f"cycle_range={self._given['cycle_range']}; widen it, or leave it out",
                    cycle,
                )
            self._widen_range(weight)
            witness = self._ready().answer()
        return witness

    def _widen_range(self, weight: Fraction) -> None:
        """Rebuild the ladder, with a margin of a factor 4 so that this happens seldom."""
        low, high = self._range or (weight / 4, weight * 4)
        bounds = (weight / 4 if weight < low else low, weight * 4 if weight > high else high)
        self._steps = rungs(*bounds, self._epsilon)
        self._range = bounds
        self._core.store.detach()

    def _snapshots(self) -> Iterator[State]:
        graph, engine = self._graph_state(), self._ready()
        if self._method == "planar":
            yield from planar_states(self._core, graph, engine.rungs)
        elif self._is_ladder:
            yield from (threshold_state(graph, rung) for rung in engine.rungs)
        elif self._method == "batch":
            yield from exact_cycle_states(graph, engine)
        else:
            yield from owners_states(graph, engine, self._slack)

    def _options(self) -> dict[str, Any]:
        return {**self._given, **super()._options()}


def minimum_weight_cycle(
    graph: GraphLike[Node],
    *,
    directed: bool = True,
    weight: str | None = "weight",
    resolution: Weight | None = None,
) -> Cycle[Node] | None:
    """A lightest cycle, a negative one if there is any, or None if the graph has no cycle.

    >>> minimum_weight_cycle([(0, 1, 0.1), (1, 2, 0.7), (2, 0, -0.8)]).weight
    0.0
    """
    return MinCycle(graph, directed=directed, weight=weight, resolution=resolution).cycle()
