"""Negative cycles, and prices as the proof that there are none."""

from collections.abc import Hashable, Iterator
from typing import Any, Literal, cast

from dyncycle_spec import Cycle, NegativeCycleError, Node, Number
from dyncycle_spec._checks import State

from .._inputs.objects import require_hashable
from .._kernel.graph.engine import Engine
from .._kernel.search.circulation import Circulation
from .._kernel.search.price_repair import PriceRepair
from .._structure.base import GraphLike, require_method
from .._structure.changes import Weight
from .._structure.cycle_structure import CycleStructure, circulation_state, repair_states


class NegativeCycle(CycleStructure[Node]):
    """Keeps whether the graph has a negative cycle. Updates go on while it has one.

    An edge u→v of weight w is the difference constraint x(v) − x(u) ≤ w.

    method: "auto" repairs prices locally. "circulation" is the paper's t:worst-case-cycle, with
        at most three searches per vertex update.

    >>> g = NegativeCycle([("start", "end", 10)])
    >>> g.try_add_edge("end", "start", -12).weight
    -2
    >>> g.try_add_edge("end", "start", -8), g.prices()
    (None, {'start': -8, 'end': 0})
    """

    def __init__(
        self,
        graph: GraphLike[Node] = None,
        *,
        method: Literal["auto", "circulation"] = "auto",
        weight: str | None = "weight",
        resolution: Weight | None = None,
        check: bool = False,
    ) -> None:
        require_method(method, ("auto", "circulation"))
        self._method = method
        super().__init__(graph, weight, resolution, check)

    def exists(self) -> bool:
        """Whether there is a negative cycle. `cycle()` gives one."""
        weight = self._core.express.weight()
        return self._has_cycle() if weight is None else bool(weight < 0)

    def prices(self, *, exact: bool = False) -> dict[Node, Number]:
        """Prices p with w(u, v) + p(u) − p(v) ≥ 0 on every edge: the greatest that are at most 0.

        Floats are rounded, each on its own; `exact=True` gives Fractions in their place.
        Raises `NegativeCycleError` if there are no such prices.
        """
        with self._query() as engine:
            self._require_no_negative_cycle(engine, "there are no feasible prices")
            prices, number = engine.prices(), self._core.scale.number
            ids = self._core.store.node_ids
            return {name: number(prices[node], exact) for name, node in ids.items()}

    def try_add_edge(
        self, u: Node, v: Node, weight: Weight, *, key: Hashable = 0
    ) -> Cycle[Node] | None:
        """`add_edge` and return None, or change nothing and return the negative cycle it closes.

        While another negative cycle remains, every edge is refused, and that cycle is returned.
        """
        verdict = self._core.express.attempt(u, v, weight, key, self._cycle)
        if verdict is not False:
            return cast("Cycle[Node] | None", verdict)
        require_hashable(u, v, key)
        value = self._core.parse(weight)
        try:
            with self._update([value]):
                self._put(u, v, key, value)
                self._commit()
                witness = self._ready().answer()
                if witness.intact:
                    raise NegativeCycleError("the edge is refused", self._cycle(witness))
        except NegativeCycleError as refusal:
            return refusal.cycle
        return None

    def _new_engine(self) -> Engine:
        engine = self._own(PriceRepair) if self._method == "auto" else self._own(Circulation)
        return engine(self._core.store.graph, self._core.counters)

    def _snapshots(self) -> Iterator[State]:
        if self._method == "auto":
            yield from repair_states(self._graph_state(), self._ready())
        else:
            yield circulation_state(self._graph_state(), self._ready())

    def _options(self) -> dict[str, Any]:
        return {"method": self._method, **super()._options()}


def find_negative_cycle(
    graph: GraphLike[Node], *, weight: str | None = "weight", resolution: Weight | None = None
) -> Cycle[Node] | None:
    """A simple cycle of negative weight, anywhere in the graph, or None if there is none.

    >>> find_negative_cycle([(0, 1, 2**53), (1, 0, -(2**53) - 1)]).weight
    -1
    """
    return NegativeCycle(graph, weight=weight, resolution=resolution).cycle()
