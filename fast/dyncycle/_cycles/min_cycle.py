"""The minimum weight cycle."""

import math
from collections.abc import Iterator
from typing import Any, Literal

from dyncycle_spec import Cycle, CycleRangeError, InputError, Node, Number
from dyncycle_spec._checks import State

from .._kernel.search.cycle_engine import CycleEngine
from .._kernel.search.witness import Witness
from .._structure.batch_plan import CyclePlan
from .._structure.cycle_structure import CycleStructure
from .._structure.graph_like import GraphLike, Weight
from .._structure.rungs import parse_epsilon, parse_range
from .._structure.static import require_method
from .min_methods import BatchMethod, LadderMethod, Method, OwnersMethod, PlanarMethod


class MinCycle(CycleStructure[Node, CycleEngine]):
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
        excess = parse_epsilon(epsilon)
        bounds = None if cycle_range is None else parse_range(cycle_range, "cycle_range")
        self._given = {
            "epsilon": epsilon,
            "method": method,
            # A list could be changed behind our back.
            "cycle_range": cycle_range and tuple(cycle_range),
            "seed": seed,
            "failure_probability": failure_probability,
            "memory_limit": memory_limit,
        }
        self._method: Method
        if method == "auto":
            self._method = OwnersMethod(excess)
        elif method == "batch":
            self._method = BatchMethod(CyclePlan(seed, failure_probability, memory_limit))
        elif excess == 0:
            raise InputError(f"method={method!r} approximates, so it needs an epsilon above 0")
        else:
            self._method = (LadderMethod if method == "ladder" else PlanarMethod)(excess, bounds)
        super().__init__(
            graph,
            weight,
            resolution,
            check,
            directed=directed,
            headroom=self._method.headroom,
            gateway=self._method.gateway,
        )

    def weight(self) -> Number:
        """φ: `math.inf` with no cycle, `-math.inf` with a negative one, else `cycle().weight`."""
        return self._scaled.gateway.weight(self)  # type: ignore[no-any-return]

    def cycle_through(self, v: Node) -> Cycle[Node] | None:
        """The lightest cycle through the node, or None. It is exact, and costs one search.

        Raises `NegativeCycleError` if the graph has a negative cycle anywhere.
        """
        with self._query() as engine:
            node = self._node_id(v)
            self._require_no_negative_cycle(engine, f"there is no lightest cycle through {v!r}")
            witness = engine.through(node)
            return self._cycle(witness) if witness.intact else None

    def _weight_of_answer(self) -> Number:
        with self._query() as engine:
            witness = self._answer(engine)
            if not witness.intact:
                return math.inf
            return -math.inf if witness.weight < 0 else self._scale.number(witness.weight)

    def _require_suitable(self) -> None:
        self._method.require_suitable(self._scaled)

    def _cycle(self, witness: Witness) -> Cycle[Node]:
        self._method.trace(self._scaled, witness)
        return super()._cycle(witness)

    def _new_engine(self) -> CycleEngine:
        return self._method.new_engine(self._scaled)

    def _rescaled(self) -> None:
        self._method.rescaled(self._scaled)

    def _answer(self, engine: CycleEngine) -> Witness:
        witness = engine.answer()
        while (weight := self._method.uncovered(self._scaled, witness)) is not None:
            if self._given["cycle_range"] is not None:
                cycle = self._cycle(witness)
                raise CycleRangeError(
                    f"a cycle of weight {cycle.weight} lies outside "
                    f"cycle_range={self._given['cycle_range']}; widen it, or leave it out",
                    cycle,
                )
            self._method.widen(self._scaled, weight)
            witness = self._ready().answer()
        return witness

    def _snapshots(self) -> Iterator[State]:
        return self._method.snapshots(self._scaled, self._graph_state(), self._ready())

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
