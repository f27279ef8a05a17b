"""A structure whose graph stays planar, and whose embedding follows updates and their undoing."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from typing import TYPE_CHECKING, Any

from dyncycle_spec import InputError, InputTypeError, Node, NotFoundError, NotPlanarError
from dyncycle_spec._checks import PlaneState

from .._inputs.objects import require_hashable
from .._kernel.base.scalars import NONE
from .._kernel.flows.embedding.engine import PlaneEngine
from .._kernel.flows.embedding.plane import Plane
from .._kernel.flows.embedding.sweep import Sweep
from .._numbers import INT, Exact
from .._structure.base import GraphLike
from .._structure.changes import Weight
from .._structure.structure import Structure
from .drawing import Drawing

if TYPE_CHECKING:
    import networkx as nx

Rotation = dict[Any, list[Any]]
"""Each node's neighbours, clockwise."""


class PlaneStructure(Structure[Node]):
    """The embedding outlives the engine: the next engine starts from the last one's.

    Further entries of the journal:

    ("edge", source, target, key, weight, (a, b)): a removed edge, with its corners.
    ("rotation", rotation): the embedding before the graph was embedded afresh.
    ("position", name, point or None)
    """

    def __init__(
        self,
        graph: GraphLike[Node],
        positions: Any,
        embedding: Any,
        weight: str | None,
        resolution: Any,
        check: bool,
        headroom: int,
    ) -> None:
        if positions is not None and embedding is not None:
            raise InputError("give positions or an embedding, not both")
        self._drawing = Drawing({} if positions is None else positions)
        self._is_drawn = positions is not None
        self._rotation = None if embedding is None else _rotation_of(embedding)
        """The embedding that the next engine is to have, if not that of the last."""
        self._unused_plane: Plane | None = None
        self._first_misfit = 0
        """Where in the journal this update's first edge stands that fitted into no face."""
        super().__init__(graph, weight, resolution, check, headroom=headroom)

    def add_edge(
        self,
        u: Node,
        v: Node,
        weight: Weight,
        *,
        key: Hashable = 0,
        corners: tuple[Node | None, Node | None] | None = None,
    ) -> None:
        """Insert the edge, and its ends if they are new, or replace its capacity.

        With `corners=(a, b)`, the first edge between u and v comes clockwise after the neighbour a
        around u, and after b around v. None leaves an end free. Raises `NotPlanarError` if those
        corners share no face, or, without them, if the graph would not be planar.
        """
        if corners is not None or not self._core.express.put(u, v, weight, key):
            require_hashable(u, v, key)
            value = self._core.parse(weight)
            with self._update([value]):
                wish = None if corners is None else self._named_corners(u, v, corners)
                self._put(u, v, key, value, wish)

    def add_node(self, v: Node, *, position: tuple[Weight, Weight] | None = None) -> None:
        """Add the node, unless it is there. Its position guides the edges that come later."""
        require_hashable(v)
        point = None if position is None else self._drawing.point(v, position)
        with self._update():
            self._ensure_node(v)
            if point is not None:
                self._set_point(v, point)

    def embedding(self) -> nx.PlanarEmbedding[Node]:
        """The present embedding. Edges between the same two nodes count as one, loops as none."""
        import networkx as nx

        with self._query():
            rotation = self._named_rotation()
        embedding: nx.PlanarEmbedding[Node] = nx.PlanarEmbedding()
        embedding.add_nodes_from((node, {}) for node in self._networkx_nodes())
        embedding.set_data(rotation)
        return embedding

    def _engine_on(self, plane: Plane) -> PlaneEngine:
        raise NotImplementedError

    def _start(self) -> None:
        """Unlike later ones, the first embedding is the user's, and faults in it are reported."""
        plane, names = self._blank_plane(), self._core.store.node_names
        if self._is_drawn:
            self._drawing.read(plane, names, self._own(Sweep), self._core.counters)
        elif self._rotation is not None:
            missing = plane.arrange(self._numbered(self._rotation))
            if missing is not None:
                u, v = (names[end] for end in missing)
                raise InputError(f"the embedding does not list {v!r} as a neighbour of {u!r}")
        elif not plane.embed():
            raise NotPlanarError("the graph is not planar")
        if (self._is_drawn or self._rotation is not None) and not plane.close():
            raise NotPlanarError(
                "the embedding is not plane: it breaks Euler's formula. "
                "Without it, an embedding is found if the graph has one"
            )
        self._plane = self._unused_plane = plane
        super()._start()

    def _blank_plane(self) -> Plane:
        return self._own(Plane)(self._core.store.graph, self._core.counters)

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
        return self._engine_on(plane)

    def _fresh_plane(self) -> Plane:
        plane = self._blank_plane()
        if not plane.embed():
            raise NotPlanarError(f"{self._describe_misfit()} would leave the graph not planar")
        return plane

    def _describe_misfit(self) -> str:
        engine: Any = self._core.store.engine
        if not self._core.store.is_attached or engine.unplaced > 1:
            return "these edges"
        source, target = self._journal[self._first_misfit][1:3]
        return f"an edge from {source!r} to {target!r}"

    def _numbered(self, rotation: Rotation) -> Rotation:
        ids = self._core.store.node_ids
        return {
            ids[node]: [ids[other] for other in others if other in ids]
            for node, others in rotation.items()
            if node in ids
        }

    def _named_rotation(self) -> Rotation:
        names = self._core.store.node_names
        rotation = self._plane.rotation().items()
        return {names[node]: [names[other] for other in others] for node, others in rotation}

    def _open_express(self) -> None:
        self._core.express.takes_insertions = False
        super()._open_express()

    def _named_corners(self, u: Node, v: Node, corners: Any) -> tuple[int, int] | None:
        if not isinstance(corners, tuple | list) or len(corners) != 2:
            raise InputError(f"corners must be a pair of neighbours, not {corners!r:.80}")
        tail, head = self._ensure_node(u), self._ensure_node(v)
        engine, wish = self._ready(), []
        for node, name, neighbour in zip((tail, head), (u, v), corners, strict=True):
            wish.append(
                NONE if neighbour is None else engine.corners.past(node, self._node_id(neighbour))
            )
            if neighbour is not None and wish[-1] == NONE:
                raise NotFoundError(f"corners names {neighbour!r}, which has no edge with {name!r}")
        if tail == head or engine.plane.find(tail, head) != NONE or max(wish) == NONE:
            return None
        if not engine.corners.choose(tail, head, *wish):
            raise NotPlanarError(f"the corners {corners!r} of {u!r} and {v!r} share no face")
        return wish[0], wish[1]

    def _put(
        self,
        source: Node,
        target: Node,
        key: Hashable,
        weight: Exact,
        wish: tuple[int, int] | None = None,
    ) -> None:
        store = self._core.store
        if not store.is_attached:
            return super()._put(source, target, key, weight)
        engine: Any = store.engine
        tail, head = self._ensure_node(source), self._ensure_node(target)
        if not engine.unplaced:
            self._first_misfit = len(self._journal)
        if tail != head and engine.plane.find(tail, head) == NONE:
            wish = wish or self._drawing.corners(engine, store.node_names, tail, head)
            engine.wish(tail, head, *wish)
        super()._put(source, target, key, weight)

    def _drop(self, edge: int) -> None:
        store = self._core.store
        engine: Any = store.engine
        corners = engine.last_corners(edge) if store.is_attached else None
        super()._drop(edge)
        if corners is not None:
            self._journal[-1] += (tuple(store.node_names[node] for node in corners),)

    def _set_point(self, node: Node, point: Any) -> None:
        self._journal.append(("position", node, self._drawing.points.pop(node, None)))
        if point is not None:
            self._drawing.points[node] = point

    def _commit(self) -> None:
        """One planarity test serves all the edges of an update that fitted into no face."""
        store = self._core.store
        engine: Any = store.engine
        if store.is_attached and engine.unplaced:
            plane = self._fresh_plane()
            if self._marks:
                self._journal.insert(self._first_misfit, ("rotation", self._named_rotation()))
            store.detach()
            self._unused_plane = plane
            self._ready()
        super()._commit()

    def _revert(self, entry: tuple[Any, ...]) -> None:
        store = self._core.store
        if entry[0] == "position":
            self._set_point(entry[1], entry[2])
        elif entry[0] == "rotation":
            if store.is_attached:
                store.detach()
                self._rotation = entry[1]
                self._ready()
        elif entry[0] == "edge" and len(entry) > 5 and store.is_attached:
            _, source, target, key, ratio, neighbours = entry
            ends = [store.node_ids.get(name, NONE) for name in (source, target, *neighbours)]
            past = self._ready().corners.past
            wish = past(ends[0], ends[2]), past(ends[1], ends[3])
            self._put(source, target, key, (ratio[0], ratio[1], INT), wish)
        else:
            super()._revert(entry)

    def _roll_back(self, start: int) -> None:
        self._unused_plane = None
        super()._roll_back(start)

    def _plane_state(self) -> PlaneState:
        nodes = list(self._core.store.node_ids.values())
        return PlaneState(self._graph_state(), nodes, **self._ready().plane.state())

    def __getstate__(self) -> dict[str, Any]:
        state = super().__getstate__()
        with self._query():
            state["options"]["embedding"] = self._named_rotation()
        return state | {"points": dict(self._drawing.points), "unit": self._drawing.denominator}

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__(state)
        self._drawing.points, self._drawing.denominator = dict(state["points"]), state["unit"]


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
