"""The maximum flow of a planar graph."""

from typing import Any, Literal

from dyncycle_spec import Node

from .._kernel.flows.embedding.engine import PlaneEngine
from .._kernel.flows.embedding.plane import Plane
from .._structure.graph_like import GraphLike, Weight, WeightSource
from .flow_network import HEADROOM, FlowNetwork
from .planar_methods import DualFlowMethod, LadderFlowMethod
from .plane_structure import PlaneStructure
from .terminals import named_ends


class PlanarMaxFlow(FlowNetwork[Node, PlaneEngine], PlaneStructure[Node]):
    """`MaxFlow` for a graph that stays planar, with one source and one sink.

    source, sink: as in `MaxFlow`, and so are zones.
    epsilon: allow an answer as low as the greatest divided by 1 + ε. method="ladder" needs one
        above 0, and "auto" is exact regardless.

    `positions`, `embedding`, `oracle`, `capacity_range` and `weight` are as in `PlanarMinCut`, and
    so is what raises `NotPlanarError`.

    Cost: by `method`, and for an edge that comes or goes, what `add_edge` says too:

    - "auto": the first answer is O(n log n). A new capacity is O(1), with no repair, if it is more
      off the cut, or less where the flow still fits. Any other update and the next query are
      O(n log n).
    - "ladder", the paper's Theorem 3: as for the ladder of `PlanarMinCut`, while source and sink
      stay connected, which edges of capacity 0 can ensure. Joining them again takes O(n + m).

    >>> g = PlanarMaxFlow([("s", "a", 3), ("a", "t", 2), ("s", "t", 1)], source="s", sink="t")
    >>> g.value(), g.flow()["s", "a", 0]
    (3, 2)
    >>> g.add_edge("a", "t", 7)
    >>> g.value(), g.cut().source_side
    (4, {'s'})
    """

    _method: DualFlowMethod | LadderFlowMethod

    def __init__(
        self,
        graph: GraphLike[Node] = None,
        *,
        source: Node | None = None,
        sink: Node | None = None,
        positions: Any = None,
        embedding: Any = None,
        epsilon: Weight = 0,
        method: Literal["auto", "ladder"] = "auto",
        capacity_range: tuple[Weight, Weight] | None = None,
        oracle: Literal["planar", "search"] = "planar",
        weight: WeightSource = "capacity",
        resolution: Weight | None = None,
        check: bool = False,
    ) -> None:
        self._set_options(graph, positions, embedding, epsilon, method, oracle)
        self._method = (
            LadderFlowMethod(self._epsilon, oracle) if method == "ladder" else DualFlowMethod()
        )
        self._set_terminals(named_ends(graph, "source", source), named_ends(graph, "sink", sink))
        super().__init__(graph, capacity_range, weight, resolution, check, HEADROOM)

    def _options(self) -> dict[str, Any]:
        return {"source": self._sources[0], "sink": self._sinks[0], **super()._options()}

    def _engine_on(self, plane: Plane) -> PlaneEngine:
        return self._method.new_engine(self, plane, self._ends)
