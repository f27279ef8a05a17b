"""Is any cycle lighter than a threshold?"""

from collections.abc import Iterator
from typing import Any, Literal

from dyncycle_spec import Cycle, InputError, Node
from dyncycle_spec._checks import State

from .._kernel.cycles.threshold import Threshold
from .._kernel.graph.engine import Engine
from .._kernel.search.cycle_engine import ThresholdEngine
from .._kernel.search.witness import Witness
from .._numbers import fraction, is_infinity
from .._structure.base import GraphLike, require_method
from .._structure.changes import Weight
from .._structure.cycle_structure import CycleStructure, set_threshold, threshold_state
from .._structure.planar_engines import HEADROOM, planar_rung, planar_states, require_planar


class ThresholdCycle(CycleStructure[Node]):
    """Keeps whether some cycle weighs less than `threshold`, by the paper's Algorithm 1.

    The threshold is at least 0, and `math.inf` asks for any cycle at all. Weights may be negative.
    A vertex update costs one search, amortized, which stops at the threshold.

    method: "planar" is t:threshold-planar, for a planar graph: Õ(n^(2/3)) per edge update.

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
        weight: str | None = "weight",
        resolution: Weight | None = None,
        check: bool = False,
    ) -> None:
        require_method(method, ("auto", "planar"))
        self._method = method
        self._threshold = threshold
        self._bound = None if is_infinity(threshold) else fraction(threshold, "threshold")
        if self._bound is not None and self._bound < 0:
            raise InputError(f"threshold must be at least 0, not {threshold}")
        headroom = HEADROOM if method == "planar" else 1
        super().__init__(graph, weight, resolution, check, headroom=headroom)

    def below(self) -> bool:
        """Whether some cycle weighs strictly less than the threshold. `cycle()` gives one."""
        return self._has_cycle()

    def _start(self) -> None:
        if self._method == "planar" and not self._is_restored:
            require_planar(self._core)
        super()._start()

    def _cycle(self, witness: Witness) -> Cycle[Node]:
        if self._method == "planar":
            self._ready().trace()
        return super()._cycle(witness)

    def _new_engine(self) -> Engine:
        engine: ThresholdEngine
        if self._method == "planar":
            engine = planar_rung(self._core)
        else:
            engine = self._own(Threshold)(self._core.store.graph, self._core.counters)
        set_threshold(self._core, engine, self._bound)
        return engine

    def _rescaled(self) -> None:
        set_threshold(self._core, self._ready(), self._bound)

    def _snapshots(self) -> Iterator[State]:
        graph, engine = self._graph_state(), self._ready()
        if self._method == "planar":
            yield from planar_states(self._core, graph, [engine])
        else:
            yield threshold_state(graph, engine)

    def _options(self) -> dict[str, Any]:
        return {"threshold": self._threshold, "method": self._method, **super()._options()}
