"""A structure whose graph stays planar, and whose embedding follows updates and their undoing."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any, cast

from dyncycle_spec import (
    Edge,
    InputError,
    InputTypeError,
    Node,
    NotFoundError,
    NotPlanarError,
    Number,
)
from dyncycle_spec._checks import PlaneState, RungState, State

from .._inputs.objects import require_hashable
from .._kernel.base.scalars import NONE
from .._kernel.flows.embedding.engine import PlaneEngine
from .._kernel.flows.embedding.plane import Plane
from .._kernel.flows.embedding.plane_gateway import PlaneGateway
from .._kernel.flows.embedding.sweep import Sweep
from .._kernel.flows.planar.ladder import CutLadder
from .._kernel.graph.calls import PUT
from .._structure.graph_like import GraphLike, Weight, WeightSource
from .._structure.kuratowski import not_planar
from .._structure.methods import require_method, warn_unless_method
from .._structure.planar_engines import edge_threshold_states
from .._structure.rungs import parse_epsilon
from .drawing import Drawing
from .network import Network, state_of

if TYPE_CHECKING:
    import networkx as nx

Rotation = dict[Any, list[Any]]
"""Each node's neighbours, clockwise."""


class PlaneStructure(Network[Node, PlaneEngine]):
    """The embedding outlives the engine: the next engine starts from the last one's.

    Further entries of the journal, in their plain form:

    ("edge", source, target, key, weight, (a, b)): a removed edge, with its corners.
    ("rotation", rotation): the embedding before the graph was embedded afresh.
    ("position", name, point or None)
    """

    def __init__(
        self,
        graph: GraphLike[Node],
        capacity_range: Any,
        weight: WeightSource,
        resolution: Any,
        check: bool,
        headroom: int,
    ) -> None:
        super().__init__(graph, capacity_range, weight, resolution, check, headroom, PlaneGateway)

    def _set_options(
        self, graph: Any, positions: Any, embedding: Any, epsilon: Any, method: str, oracle: str
    ) -> None:
        """Call before the constructor."""
        require_method(method, ("auto", "ladder"))
        if oracle not in ("planar", "search"):
            raise InputError(f"oracle must be 'planar' or 'search', not {oracle!r}")
        self._epsilon = parse_epsilon(epsilon)
        self._given = {"epsilon": epsilon, "method": method}
        if oracle != "planar":
            self._given["oracle"] = oracle
            warn_unless_method(graph, method, ("ladder",), oracle=oracle)
        if positions is not None and embedding is not None:
            raise InputError("give positions or an embedding, not both")
        self._drawing = Drawing({} if positions is None else positions)
        self._is_drawn = positions is not None
        self._rotation = None if embedding is None else _rotation_of(embedding)
        """The embedding that the next engine is to have, if not that of the last."""
        self._unused_plane: Plane | None = None

    def add_edge(
        self,
        u: Node,
        v: Node,
        weight: Weight,
        *,
        key: Hashable = 0,
        corners: tuple[Node | None, Node | None] | None = None,
    ) -> None:
        """Insert the edge `(u, v, key)`, and its ends if new, or replace its capacity, `weight`.

        Only the first edge between two nodes changes the embedding. It goes:

        - With `corners=(a, b)`, clockwise after the neighbour a around u, and after b around v.
          None leaves an end free.
        - Or where a straight line would, if both ends have positions and that is within one face.
        - Or into any face that its ends share, or anywhere if they are in different components.
        - Or else the graph is embedded afresh. So an edge may cross another on paper.

        Raises `NotPlanarError` if the corners share no face or the graph would not be planar,
        `NotFoundError` if a or b is no such neighbour, and `InputError` for a bad capacity.

        Cost: one update, as the class gives it. The first edge between two nodes adds O(log n)
            amortized, the degrees of its ends, and by the default method the size of the smaller
            face that it splits off. Removing the last costs the like. Joining components adds a
            search of the smaller, and embedding afresh about a first answer, once for a batch.
        """
        if corners is None:
            self._scaled.gateway.update(self, PUT, u, v, weight, key)
            return

        def put() -> None:
            self._take_corners(Edge(u, v, cast(Number, weight), key), corners)
            self._scaled.gateway.change(PUT, u, v, weight, key)

        require_hashable(u, v, key)
        self._update(put, [self._scale.parse(weight)])

    def add_node(self, v: Node, *, position: tuple[Weight, Weight] | None = None) -> None:
        """Add the node v, unless it is there, and give it the `position` (x, y), if there is one.

        A position guides the edges that come later, and moves none that are there.

        Cost: one update at most, as the class gives it.
        """
        if position is None:
            super().add_node(v)
            return

        def place() -> None:
            self._scaled.gateway.ensure_node(v)
            self._set_point(v, point)

        require_hashable(v)
        point = self._drawing.point(v, position)
        self._update(place)

    def embedding(self) -> nx.PlanarEmbedding[Node]:
        """The present embedding, as a new networkx `PlanarEmbedding`.

        Edges between the same two nodes count as one, and loops as none. Raises `InputError` if a
        node is None, which networkx cannot hold.

        Cost: O(m + n log n).
        """
        import networkx as nx

        with self._query():
            rotation = self._named_rotation()
        embedding: nx.PlanarEmbedding[Node] = nx.PlanarEmbedding()
        embedding.add_nodes_from((node, {}) for node in self._networkx_nodes())
        embedding.set_data(rotation)
        return embedding

    def _options(self) -> dict[str, Any]:
        return self._given | super()._options()

    def _engine_on(self, plane: Plane) -> PlaneEngine:
        raise NotImplementedError

    def _start(self) -> None:
        """Unlike later ones, the first embedding is the user's, and faults in it are reported."""
        plane, names = self._blank_plane(), self._store.node_names
        if self._is_drawn:
            try:
                self._drawing.read(plane, names, self._own(Sweep), self._counters)
            except NotPlanarError as fault:
                raise not_planar(self._scaled, str(fault)) from None
        elif self._rotation is not None:
            missing = plane.arrange(self._numbered(self._rotation))
            if missing is not None:
                u, v = (names[end] for end in missing)
                raise InputError(f"the embedding does not list {v!r} as a neighbour of {u!r}")
        elif not plane.embed():
            raise not_planar(self._scaled)
        if (self._is_drawn or self._rotation is not None) and not plane.close():
            raise not_planar(
                self._scaled,
                "the embedding is not plane: it breaks Euler's formula. "
                "Without it, an embedding is found if the graph has one",
            )
        self._plane = self._unused_plane = plane
        super()._start()

    def _blank_plane(self) -> Plane:
        return self._own(Plane)(self._graph, self._counters, self._roles())

    def _new_engine(self) -> PlaneEngine:
        plane, self._unused_plane = self._unused_plane, None
        if plane is None:
            plane = self._blank_plane()
            wanted = self._rotation
            rotation = self._plane.rotation() if wanted is None else self._numbered(wanted)
            # After an interrupt, the last engine may have missed changes.
            if not (plane.arrange(rotation) is None and plane.close()):
                plane = self._fresh_plane()
        self._plane, self._rotation = plane, None
        self._scaled.gateway.is_drawn = bool(self._drawing.points)
        return self._engine_on(plane)

    def _fresh_plane(self) -> Plane:
        plane = self._blank_plane()
        if not plane.embed():
            message = f"{self._describe_misfit()} would leave the graph not planar"
            raise not_planar(self._scaled, message)
        return plane

    def _describe_misfit(self) -> str:
        if not self._store.is_attached or self._ready().unplaced > 1:
            return "these edges"
        source, target = self._scaled.gateway.misfit_ends
        return f"an edge from {source!r} to {target!r}"

    def _numbered(self, rotation: Rotation) -> Rotation:
        ids = self._store.node_ids
        return {
            ids[node]: [ids[other] for other in others if other in ids]
            for node, others in rotation.items()
            if node in ids
        }

    def _named_rotation(self) -> Rotation:
        names = self._store.node_names
        rotation = self._plane.rotation().items()
        return {names[node]: [names[other] for other in others] for node, others in rotation}

    def _take_corners(self, edge: Edge[Node], corners: Any) -> None:
        u, v = edge[:2]
        if not isinstance(corners, tuple | list) or len(corners) != 2:
            raise InputError(f"corners must be a pair of neighbours, not {corners!r:.80}")
        gateway, engine = self._scaled.gateway, self._ready()
        tail, head = gateway.ensure_node(u), gateway.ensure_node(v)
        neighbours = [NONE if name is None else self._node_id(name) for name in corners]
        wish = [*map(engine.corners.past, (tail, head), neighbours)]
        for name, neighbour, corner in zip((u, v), corners, wish, strict=True):
            if neighbour is not None and corner == NONE:
                raise NotFoundError(f"corners names {neighbour!r}, which has no edge with {name!r}")
        if tail != head and engine.plane.find(tail, head) == NONE and max(wish) != NONE:
            if not engine.corners.choose(tail, head, *wish):
                message = f"the corners {corners!r} of {u!r} and {v!r} share no face"
                raise not_planar(self._scaled, message, edge)
            gateway.place_after(*neighbours)

    def _aim(self, tail: int, head: int) -> None:
        """Let the coming link take the corners that a straight line would."""
        engine = self._ready()
        engine.wish(tail, head, *self._drawing.corners(engine, self._store.node_names, tail, head))

    def _set_point(self, node: Node, point: Any) -> None:
        self._store.journal.remark(("position", node, self._drawing.points.get(node)))
        self._drawing.points.pop(node, None)
        if point is not None:
            self._drawing.points[node] = point
            self._scaled.gateway.is_drawn = True

    def _embed_afresh(self) -> None:
        plane = self._fresh_plane()
        self._discard_engine()
        try:
            self._unused_plane = plane
            self._ready()
        finally:
            self._unused_plane = None

    def _revert(self, entry: tuple[Any, ...]) -> None:
        store = self._store
        if entry[0] == "position":
            self._set_point(entry[1], entry[2])
        elif entry[0] == "rotation":
            if store.is_attached:
                store.detach()
                self._rotation = entry[1]
                self._ready()
        else:
            if entry[0] == "edge" and len(entry) > 5:
                self._scaled.gateway.place_after(*(store.node_ids.get(n, NONE) for n in entry[5]))
            super()._revert(entry)

    def _plane_state(self) -> PlaneState:
        return PlaneState(self._graph_state(), self._node_numbers(), **self._ready().plane.state())

    def _rung_states(self, plane: PlaneState) -> Iterator[State]:
        """Each rung of a ladder, as it stands."""
        ladder = cast(CutLadder, self._ready())
        turns = ladder.turns()
        for rung in ladder.rungs:
            graph = state_of(rung.graph)
            yield RungState(plane, turns, rung.height, graph)
            yield from edge_threshold_states(self._scaled, graph, rung.engine, False)

    def _snapshots(self) -> Iterator[State]:
        yield self._plane_state()

    def __getstate__(self) -> dict[str, Any]:
        state = super().__getstate__()
        with self._query():
            state["options"]["embedding"] = self._named_rotation()
        return state | {"points": dict(self._drawing.points), "unit": self._drawing.denominator}

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__(state)
        self._drawing.points, self._drawing.denominator = dict(state["points"]), state["unit"]
        self._scaled.gateway.is_drawn = bool(self._drawing.points)


def _rotation_of(embedding: Any) -> Rotation:
    if hasattr(embedding, "get_data"):
        try:
            embedding = embedding.get_data()
        except KeyError:
            raise InputError("the embedding is malformed; see its check_structure()") from None
    if not isinstance(embedding, Mapping):
        raise InputTypeError(
            "embedding must be a networkx PlanarEmbedding, or map each node to its neighbours in "
            f"clockwise order, not be {embedding!r:.80}"
        )
    rotation = {}
    for node, neighbours in embedding.items():
        if not isinstance(neighbours, Iterable) or isinstance(neighbours, set | frozenset):
            raise InputTypeError(f"the embedding must list the neighbours of {node!r} in order")
        rotation[node] = list(neighbours)
        require_hashable(*rotation[node])
        if len(set(rotation[node])) < len(rotation[node]):
            raise InputError(f"the embedding lists a neighbour of {node!r} twice")
    return rotation
