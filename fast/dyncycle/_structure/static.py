"""What every structure is: a loaded graph, an engine that watches it, and checkers for both."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from contextlib import AbstractContextManager
from typing import TYPE_CHECKING, Any, ClassVar, Generic, TypeVar

from dyncycle_spec import Cycle, Edge, InputError, InvariantError, Node, NotFoundError
from dyncycle_spec._checks import GraphState, State

from .._inputs.file_warnings import node_spelt_alike
from .._inputs.graph_data import GraphData
from .._inputs.objects import graph_data, require_hashable
from .._kernel.base.counters import Counters
from .._kernel.graph.engine import Engine
from .._kernel.graph.gateway import Gateway
from .._kernel.graph.graph import Graph
from .._kernel.graph.host import Rules
from .._kernel.graph.naming import named_edges
from .._kernel.graph.store import Store
from .._kernel.search.witness import Witness
from .._lazy import publish
from .._numbers import Scale
from . import pickles
from .graph_like import GraphLike, WeightSource
from .scaled_store import ScaledStore
from .snapshots import graph_state
from .stats import Stats

if TYPE_CHECKING:
    import networkx as nx

EngineType = TypeVar("EngineType", bound=Engine)
_Kernel = TypeVar("_Kernel")


class StaticStructure(Generic[Node, EngineType]):
    """A subclass sets its own options, then calls this constructor, which builds the engine.

    The engine can be discarded at any time: after an interrupt, or a change of scale or kernel.
    `_new_engine` must be able to build it again from the graph and the subclass's own fields.
    """

    _DEFAULT_WEIGHT: ClassVar[str] = "weight"
    """The constructor's default for `weight`, which leaves the choice of a column to the input."""
    _SPLITS_ZONES: ClassVar[bool] = False
    """Whether the store keeps all paths from passing through the graph's zones."""

    def __init_subclass__(cls, **arguments: Any) -> None:
        super().__init_subclass__(**arguments)
        publish(cls)

    def __init__(
        self,
        graph: GraphLike[Node],
        weight: WeightSource,
        resolution: Any,
        check: bool,
        *,
        directed: bool = True,
        headroom: int = 1,
        gateway: type[Gateway] = Gateway,
    ) -> None:
        """Load a graph. The class gives its own options and its costs, and these are common to all.

        graph: None for an empty one, or any of the following. A node is any hashable, and an edge
            is identified by `(source, target, key)`, so loops and parallel edges are ordinary.

        - An iterable of `(u, v, weight)` or `(u, v, weight, key)`, where the weight may be a dict
          of attributes. A repeated pair gives parallel edges with keys 0, 1, 2, …, and a repeated
          key replaces the weight.
        - A networkx graph or a view of its edges. An edge without "weight" weighs 1, unless no edge
          has it and some have other numbers. Any other missing attribute is an error, but for a
          capacity. So too for igraph, whose nodes go by "name" if each has its own, else by number,
          and for rustworkx, whose nodes go by index, and whose payloads are weights or attributes.
        - A scipy sparse matrix, with the nodes 0 … n − 1. Each stored entry is an edge, a zero too
          unless it pads a block. Several in one place are parallel edges.
        - A pandas, polars or Arrow table, a structured array, or rows with names: named tuples,
          dicts, dataclasses or a database cursor. Columns are found as by `read_graph`, with a
          `UserWarning` if in doubt; the names source, target and weight settle it. A pandas index
          counts if it holds the ends, and a named column or attribute may hold its numbers as text.
          Named tuples of three whose names settle nothing go by position, with a warning.
        - A numpy array with a row for each edge, and no masked entry. Give an adjacency matrix as a
          sparse one: a frame whose index equals its columns is refused, and a 3×3 or 4×4 table is
          read as edges, with a `UserWarning` if its diagonal is zero or infinite.
        - What `read_graph` returns. Its nodes are text, and `read_graph` has chosen its weights, so
          `weight` may name no other column. Its zones bind only routes and flows.

        In an undirected graph `(u, v, key)` and `(v, u, key)` are one edge, no cycle walks an edge
        there and back, a path's edges point the way they are walked, and no weight may be negative.

        weight: the attribute or column that holds the weights. A name that the input cannot use
            gets an error or a warning. With None every edge weighs 1, and `(u, v)` is enough. A
            function `(u, v, attributes)` is called as networkx calls it: None hides the edge, and
            in a multigraph it gives one weight for all edges between two nodes. Copies keep its
            results, and not the function.
        resolution: round each weight up to a multiple of this as it arrives, which keeps
            wide-ranging floats in the compiled kernel. A negative cycle is then really negative,
            and a cycle of k edges is overstated by less than k times the resolution.
        check: run `verify` now and after every update.

        Raises `InputError` for a graph or an option that cannot be used, and for more than 2²⁸
        nodes or edges.
        """
        self._weight_source = weight
        self._weight = self._DEFAULT_WEIGHT if callable(weight) else weight
        """What weights are called. A copy keeps this, since a lambda cannot be pickled."""
        self._resolution = resolution
        self._checks = bool(check)
        scale = self._new_scale(resolution)
        is_stored = isinstance(graph, pickles.StoredGraph)
        data = graph if isinstance(graph, pickles.StoredGraph) else self._read(graph, directed)
        self._file_weight = getattr(graph, "weight", None) if isinstance(graph, GraphData) else None
        self._is_directed = data.directed
        self._zones = tuple(data.zones) if data.directed else ()
        if not data.directed and not scale.refuses_negatives:
            scale.refuses_negatives = "an undirected graph cannot have a negative weight"
        rules = self._rules()
        self._scaled: ScaledStore[Any] = ScaledStore(scale, headroom, gateway, rules)
        self._load(data)
        if rules.vets:
            for source, target, value, _ in map(self._store.row, self._graph.edge_ids()):
                self._vet(source, target, value)
        if not is_stored:
            self._require_suitable()
        self._start()

    def _read(self, graph: GraphLike[Node], directed: bool) -> GraphData[Node]:
        weight, default = self._weight_source, self._DEFAULT_WEIGHT
        return graph_data(graph, weight, directed, default, on_weight=self._vet_column)

    def _vet_column(self, taken: str, others: list[str]) -> None:
        """A reader has taken this column for the weights, and was told of none."""

    def _new_scale(self, resolution: Any) -> Scale:
        return Scale(resolution)

    def _rules(self) -> Rules:
        return Rules(checks=self._checks)

    def _load(self, data: GraphData[Node]) -> None:
        # By now every edge has its weight, or a dict of attributes that holds it.
        self._scaled.load(data, self._weight or "weight", self._zones if self._SPLITS_ZONES else ())

    def _vet(self, source: Node, target: Node, value: int) -> None:
        """If `_rules` ask for it: raise unless the edge may have this weight."""

    def _require_suitable(self) -> None:
        """Refuse a graph that the constructor may not be given, though updates may lead to it."""

    def _start(self) -> None:
        self._ready()
        if self._checks:
            self._verify()

    @property
    def stats(self) -> Stats:
        """The running counts `searches` and `work`, which go on following the structure.

        Cost: O(1).
        """
        return Stats(self._counters)

    def verify(self) -> None:
        """Run the invariant checkers now. They raise `InvariantError` for a fault in dyncycle.

        Cost: at least O(n + m), and mostly far more than recomputing, so keep it to small graphs.
        """
        with self._query():
            self._verify()

    def nodes(self) -> list[Node]:
        """A new list of the nodes, in no promised order.

        Cost: O(n log n).
        """
        with self._scaled.latch:
            store = self._store
            return [store.node_names[node] for node in sorted(store.node_ids.values())]

    def edges(self) -> list[Edge[Node]]:
        """A new list of the `Edge`s, in no promised order, with weights as `resolution` left them.

        Cost: O(m).
        """
        with self._scaled.latch:
            return self._edges(self._graph.edge_ids())

    def has_edge(self, u: Node, v: Node, *, key: Hashable = 0) -> bool:
        """Whether there is an edge from u to v with this key. Neither needs to be a node.

        Cost: O(1).
        """
        require_hashable(u, v, key)
        with self._scaled.latch:
            return self._store.find(u, v, key) >= 0

    def to_networkx(self) -> nx.MultiGraph[Node]:
        """A new `MultiDiGraph`, or a `MultiGraph` if undirected, with weights named by `weight=`.

        Raises `InputError` if a node or a key is None, which networkx cannot hold.

        Cost: O(m + n log n).
        """
        import networkx as nx

        graph: Any = nx.MultiDiGraph() if self._graph.directed else nx.MultiGraph()
        graph.add_nodes_from((node, {}) for node in self._networkx_nodes())
        edges = self.edges()
        if any(edge.key is None for edge in edges):
            raise InputError("networkx cannot hold the key None; give that edge another")
        name = self._weight or "weight"
        graph.add_edges_from((u, v, key, {name: weight}) for u, v, weight, key in edges)
        return graph  # type: ignore[no-any-return]

    def _networkx_nodes(self) -> list[Node]:
        nodes = self.nodes()
        if any(node is None for node in nodes):
            raise InputError("networkx cannot hold the node None; give it another name")
        return nodes

    def __repr__(self) -> str:
        store = self._store
        kind = "" if self._is_directed else "undirected "
        parts = [f"{len(store.node_ids)} nodes", f"{store.graph.edge_count()} {kind}edges"]
        for name, value in self._options().items():
            if not _is_default(name, value):
                is_long = isinstance(value, dict | list) and len(value) > 3
                parts.append(f"{len(value)} {name}" if is_long else f"{name}={value!r}")
        return f"<{type(self).__name__}: {', '.join(parts)}>"

    def __getstate__(self) -> dict[str, Any]:
        with self._scaled.latch:
            state = pickles.state_of(self._scaled) | {"options": self._options()}
        if self._zones:
            state["zones"] = self._zones
        # Our own fields all begin with an underscore, so these are the user's.
        return state | {"extras": {k: v for k, v in vars(self).items() if not k.startswith("_")}}

    def __setstate__(self, state: dict[str, Any]) -> None:
        # A user's subclass may have a constructor of its own, with other arguments.
        ours = next(cls for cls in type(self).__mro__ if cls.__module__.split(".")[0] == "dyncycle")
        ours.__init__(self, self._stored_graph(state), **state["options"])  # type: ignore[misc]
        pickles.restore(self._scaled, state)
        vars(self).update(state["extras"])

    def _stored_graph(self, state: dict[str, Any]) -> pickles.StoredGraph[Node]:
        return pickles.graph_in(state)

    @property
    def _store(self) -> Store:
        return self._scaled.store

    @property
    def _graph(self) -> Graph:
        return self._scaled.store.graph

    @property
    def _scale(self) -> Scale:
        return self._scaled.scale

    @property
    def _counters(self) -> Counters:
        return self._scaled.counters

    def _new_engine(self) -> EngineType:
        """An engine on `_graph`, not yet loaded."""
        raise NotImplementedError

    def _snapshots(self) -> Iterable[State]:
        """The engine's state as plain data. Each is checked before the next is asked for."""
        raise NotImplementedError

    def _options(self) -> dict[str, Any]:
        """The constructor's keyword arguments."""
        return {"weight": self._weight, "resolution": self._resolution, "check": self._checks}

    def _own(self, definition: _Kernel) -> _Kernel:
        """A kernel class, from the copy of the kernel that holds this structure's graph."""
        return self._scaled.kernel.own(definition)

    def _ready(self) -> EngineType:
        """The engine, built now if there is none."""
        store = self._scaled.store
        if not store.is_attached:
            engine = self._new_engine()
            engine.load()
            store.attach(engine)
        return store.engine  # type: ignore[return-value]

    def _discard_engine(self) -> None:
        self._scaled.store.detach()

    def _query(self) -> AbstractContextManager[EngineType]:
        """Sole use of the engine. One that is interrupted is discarded."""
        return self._scaled.gateway.query(self)  # type: ignore[no-any-return]

    def _verify(self) -> None:
        try:
            for state in self._snapshots():
                state.check()
        except InvariantError as error:
            alive = set(self._graph.edge_ids())
            edges = [
                self._edges([edge])[0] if isinstance(edge, int) and edge in alive else edge
                for edge in error.edges
            ]
            raise InvariantError(error.invariant, error.detail, edges) from None

    def _graph_state(self) -> GraphState:
        return graph_state(self._graph)

    def _node_id(self, name: Node) -> int:
        require_hashable(name)
        node = self._scaled.store.node_ids.get(name)
        if node is None:
            alike = node_spelt_alike(name, self._store.node_ids)
            hint = "" if alike is None else f", but there is {alike!r}"
            raise NotFoundError(f"there is no node {name!r}{hint}")
        return node

    def _arrival_id(self, name: Node) -> int:
        """The number at which paths to the node end. It differs from `_node_id` only at a zone."""
        return self._store.arrival(self._node_id(name))

    def _edge_id(self, source: Node, target: Node, key: Hashable) -> int:
        require_hashable(source, target, key)
        edge = self._store.find(source, target, key)
        if edge < 0:
            # Where other keys are in use, an edge with these ends may well exist.
            has_keys = len(self._store.key_ids) > 1
            which = f" with key {key!r}" if has_keys or key != 0 else ""
            raise NotFoundError(f"there is no edge from {source!r} to {target!r}{which}")
        return edge

    def _edges(self, edge_ids: Iterable[int]) -> list[Edge[Node]]:
        scaled = self._scaled
        return scaled.kernel.own(named_edges)(scaled.store, scaled.gateway.units, edge_ids)

    def _walk(self, start: int, edge_ids: Iterable[int]) -> list[Edge[Node]]:
        """The edges of a walk from `start`. Undirected ones point the way they are walked."""
        if self._is_directed:
            return self._edges(edge_ids)
        graph, ids, walk = self._graph, list(edge_ids), []
        for edge, (u, v, weight, key) in zip(ids, self._edges(ids), strict=True):
            is_forward = graph.edge(edge)[0] == start
            walk.append(Edge(u, v, weight, key) if is_forward else Edge(v, u, weight, key))
            start = graph.opposite(edge, start)
        return walk

    def _cycle(self, witness: Witness) -> Cycle[Node]:
        edges = self._walk(witness.start, witness.edge_ids())
        nodes = [edge.source for edge in edges]
        return Cycle(nodes, edges, self._scale.number(witness.weight))


def _is_default(name: str, value: Any) -> bool:
    defaults = {"weight": ("weight", "capacity"), "method": ("auto",), "epsilon": (0,)}
    return value is None or value is False or value in defaults.get(name, ())
