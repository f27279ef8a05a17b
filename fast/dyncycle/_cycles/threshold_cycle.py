"""Is any cycle lighter than a threshold?"""

from collections.abc import Iterator
from typing import Any, Literal, cast

from dyncycle_spec import Cycle, InputError, Node
from dyncycle_spec._checks import GraphState, State

from .._kernel.cycles.edge_threshold import EdgeThreshold
from .._kernel.cycles.threshold import Threshold
from .._kernel.search.cycle_engine import ThresholdEngine
from .._kernel.search.cycle_gateway import CycleGateway
from .._kernel.search.witness import Witness
from .._numbers import fraction, is_infinity
from .._structure.cycle_structure import CycleStructure, set_threshold
from .._structure.graph_like import GraphLike, Weight, WeightSource
from .._structure.methods import require_method
from .._structure.planar_engines import HEADROOM, planar_rung, planar_states, require_planar
from .._structure.scaled_store import ScaledStore
from .._structure.snapshots import threshold_state


class _SearchMethod:
    """t:threshold."""

    name = "auto"
    headroom = 1

    def require_suitable(self, scaled: ScaledStore[Any]) -> None:
        """Any graph will do."""

    def new_engine(self, scaled: ScaledStore[Any]) -> ThresholdEngine:
        return scaled.kernel.own(Threshold)(scaled.store.graph, scaled.counters)

    def trace(self, engine: ThresholdEngine) -> None:
        """Fill in the witness's edges, if the engine has put that off."""

    def snapshots(
        self, scaled: ScaledStore[Any], graph: GraphState, engine: ThresholdEngine
    ) -> Iterator[State]:
        yield threshold_state(graph, engine)


class _PlanarMethod(_SearchMethod):
    """t:threshold-planar."""

    name = "planar"
    headroom = HEADROOM

    def require_suitable(self, scaled: ScaledStore[Any]) -> None:
        require_planar(scaled)

    def new_engine(self, scaled: ScaledStore[Any]) -> ThresholdEngine:
        return planar_rung(scaled)

    def trace(self, engine: ThresholdEngine) -> None:
        cast(EdgeThreshold, engine).trace()

    def snapshots(
        self, scaled: ScaledStore[Any], graph: GraphState, engine: ThresholdEngine
    ) -> Iterator[State]:
        return planar_states(scaled, graph, [engine])


_METHODS = {method.name: method for method in (_SearchMethod(), _PlanarMethod())}


class ThresholdCycle(CycleStructure[Node, ThresholdEngine]):
    """Keeps whether some cycle weighs strictly less than `threshold`. Weights may be negative.

    The threshold is at least 0, and `math.inf` asks for any cycle at all. To ask about the girth,
    give an undirected graph.

    Cost: by `method`:

    - "auto", the paper's Algorithm 1: a vertex update takes one search, O((n + m) log n),
      amortized, which stops at the threshold. It leaves no repair. Loading takes Bellman–Ford and
      up to n searches. Memory is O(n + m).
    - "planar", its Theorem 17: an update and the next query take Õ(n^(2/3)) amortized, in Õ(n)
      memory. It treats planarity as `PlanarDistances` does, and its bound has the same limits.

    >>> g = ThresholdCycle([("a", "b", 3), ("b", "a", 2)], threshold=5)
    >>> g.below()
    False
    >>> g.add_edge("b", "a", 1)
    >>> g.below(), g.cycle().weight
    (True, 4)
    """

    def __init__(
        self,
        graph: GraphLike[Node] = None,
        *,
        threshold: Weight,
        method: Literal["auto", "planar"] = "auto",
        weight: WeightSource = "weight",
        resolution: Weight | None = None,
        check: bool = False,
    ) -> None:
        require_method(method, _METHODS)
        self._method = _METHODS[method]
        self._threshold = threshold
        self._bound = None if is_infinity(threshold) else fraction(threshold, "threshold")
        if self._bound is not None and self._bound < 0:
            raise InputError(f"threshold must be at least 0, not {threshold}")
        super().__init__(
            graph, weight, resolution, check, headroom=self._method.headroom, gateway=CycleGateway
        )

    def below(self) -> bool:
        """Whether some cycle weighs strictly less than the threshold. `cycle()` gives one.

        Cost: the repair, then O(1).
        """
        return self._scaled.gateway.has_cycle(self)  # type: ignore[no-any-return]

    def _require_suitable(self) -> None:
        self._method.require_suitable(self._scaled)

    def _cycle(self, witness: Witness) -> Cycle[Node]:
        self._method.trace(self._ready())
        return super()._cycle(witness)

    def _new_engine(self) -> ThresholdEngine:
        engine = self._method.new_engine(self._scaled)
        set_threshold(self._scaled, engine, self._bound)
        return engine

    def _rescaled(self) -> None:
        set_threshold(self._scaled, self._ready(), self._bound)

    def _snapshots(self) -> Iterator[State]:
        return self._method.snapshots(self._scaled, self._graph_state(), self._ready())

    def _options(self) -> dict[str, Any]:
        return {"threshold": self._threshold, "method": self._method.name, **super()._options()}
