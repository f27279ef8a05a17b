"""Negative cycles, and prices as the proof that there are none."""

from collections.abc import Callable, Hashable, Iterable
from typing import Any, Literal, NamedTuple

from dyncycle_spec import Cycle, Node, Number
from dyncycle_spec._checks import GraphState, State

from .._kernel.graph.calls import TRY
from .._kernel.search.circulation import Circulation
from .._kernel.search.cycle_engine import CycleEngine
from .._kernel.search.cycle_gateway import CycleGateway
from .._kernel.search.price_repair import PriceRepair
from .._kernel.search.witness import Witness
from .._structure.cycle_structure import CycleStructure
from .._structure.graph_like import GraphLike, Weight, WeightSource
from .._structure.methods import require_method
from .._structure.snapshots import circulation_state, repair_states


class _Method(NamedTuple):
    engine: type[CycleEngine]
    snapshots: Callable[[GraphState, CycleEngine], Iterable[State]]


_METHODS = {
    "auto": _Method(PriceRepair, repair_states),
    "circulation": _Method(Circulation, lambda graph, engine: [circulation_state(graph, engine)]),
}


class NegativeCycle(CycleStructure[Node, CycleEngine]):
    """Keeps whether the graph has a negative cycle. Updates go on while it has one.

    An edge u→v of weight w is the difference constraint x(v) − x(u) ≤ w, and all can hold exactly
    if no cycle is negative. `Schedule` adds names for them, and earliest and latest values.

    Cost: by `method`, both in O(n + m) memory:

    - "auto": an update is O(1). The repair is free if the prices still suit, or while the known
      cycle stays negative. Else it is one local search for each edge that they do not suit, or for
      many, as for the first answer, Bellman–Ford: O(nm).
    - "circulation", the paper's Theorem 23: a vertex update takes at most three searches,
      O((n + m) log n), and leaves no repair. One that changes the common denominator may take four.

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
        weight: WeightSource = "weight",
        resolution: Weight | None = None,
        check: bool = False,
    ) -> None:
        require_method(method, _METHODS)
        self._method_name = method
        self._method = _METHODS[method]
        super().__init__(graph, weight, resolution, check, gateway=CycleGateway)

    def exists(self) -> bool:
        """Whether there is a negative cycle. `cycle()` gives one.

        Cost: the repair, then O(1).
        """
        return self._scaled.gateway.has_cycle(self)  # type: ignore[no-any-return]

    def prices(self, *, exact: bool = False) -> dict[Node, Number]:
        """A new dict of prices p by node, with w(u, v) + p(u) − p(v) ≥ 0 on every edge.

        They solve the constraints. They are the greatest that are at most 0, whatever the order of
        updates. Floats are rounded, each on its own, so they may miss a constraint in the last
        digit; `exact` gives Fractions in their place. Raises `NegativeCycleError` if there are no
        prices.

        Cost: the repair, and one full search, O((n + m) log n).
        """
        with self._query() as engine:
            self._require_no_negative_cycle(engine, "there are no feasible prices")
            prices, number = engine.prices(), self._scale.number
            ids = self._store.node_ids
            return {name: number(prices[node], exact) for name, node in ids.items()}

    def try_add_edge(
        self, u: Node, v: Node, weight: Weight, *, key: Hashable = 0
    ) -> Cycle[Node] | None:
        """`add_edge` and return None, or change nothing and return the negative cycle it closes.

        u, v, weight and key are as for `add_edge`. While another negative cycle remains, every edge
        is refused, and that cycle is returned.

        Cost: one update and its repair. A refusal adds the undoing, and the cycle's length.
        """
        return self._scaled.gateway.update(self, TRY, u, v, weight, key)  # type: ignore[no-any-return]

    def _objection(self, witness: Witness) -> Cycle[Node]:
        return self._cycle(witness)

    def _new_engine(self) -> CycleEngine:
        return self._own(self._method.engine)(self._graph, self._counters)

    def _snapshots(self) -> Iterable[State]:
        return self._method.snapshots(self._graph_state(), self._ready())

    def _options(self) -> dict[str, Any]:
        return {"method": self._method_name, **super()._options()}


def find_negative_cycle(
    graph: GraphLike[Node], *, weight: WeightSource = "weight", resolution: Weight | None = None
) -> Cycle[Node] | None:
    """A simple `Cycle` of negative weight, anywhere in the graph, or None if there is none.

    `weight` and `resolution` are as in `NegativeCycle`, and so are the errors.

    Cost: O(nm), by Bellman–Ford, and mostly far less.

    >>> find_negative_cycle([(0, 1, 2**53), (1, 0, -(2**53) - 1)]).weight
    -1
    """
    return NegativeCycle(graph, weight=weight, resolution=resolution).cycle()
