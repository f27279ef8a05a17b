"""What every structure is: a loaded graph, an engine that watches it, and checkers for both."""

from collections.abc import Hashable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any, ClassVar, Generic, Protocol, TypeAlias, TypeVar

from dyncycle_spec import (
    Cycle,
    DyncycleError,
    Edge,
    InputError,
    InvariantError,
    Node,
    NotFoundError,
)
from dyncycle_spec._checks import GraphState, State

from .._inputs.objects import graph_data, require_hashable
from .._kernel.base.counters import Counters
from .._kernel.graph.engine import Engine
from .._kernel.graph.graph import Graph
from .._kernel.search.witness import Witness
from .._lazy import publish
from .._numbers import Scale
from .core import Core

_Kernel = TypeVar("_Kernel")


class _ForeignGraph(Protocol):
    """A networkx graph. Its iterator gives nodes, which a type checker must not take for edges."""

    def is_directed(self) -> bool: ...


class _Table(Protocol):
    """An array, a frame or a sparse matrix."""

    @property
    def shape(self) -> Any: ...


GraphLike: TypeAlias = (
    Iterable[tuple[Node, Node, Any] | tuple[Node, Node, Any, Hashable] | tuple[Node, Node]]
    | Iterable[list[Any]]
    | _ForeignGraph
    | _Table
    | None
)


class Stats:
    """Running counts, which follow the structure."""

    def __init__(self, counters: Counters) -> None:
        self._counters = counters

    @property
    def searches(self) -> int:
        """Runs of Dijkstra's algorithm or of Bellman–Ford. One from both ends counts once."""
        return self._counters.searches

    @property
    def work(self) -> int:
        """Edges scanned, heap operations and table entries read, rebuilds included."""
        return self._counters.work

    def __repr__(self) -> str:
        return f"Stats(searches={self.searches}, work={self.work})"


class Base(Generic[Node]):
    """A subclass sets its own options, then calls this constructor, which builds the engine.

    The engine can be discarded at any time: after an interrupt, or a change of scale or kernel.
    `_new_engine` must be able to build it again from the graph and the subclass's own fields.
    """

    _SCALE: ClassVar[type[Scale]] = Scale
    _NO_NEGATIVES: ClassVar[str | None] = None
    """Why negative weights are refused, if they are."""
    _DEFAULT_WEIGHT: ClassVar[str] = "weight"
    """The constructor's default for `weight`, which leaves the choice of a column to the input."""

    def __init_subclass__(cls, **arguments: Any) -> None:
        super().__init_subclass__(**arguments)
        publish(cls)

    def __init__(
        self,
        graph: GraphLike[Node],
        weight: str | None,
        resolution: Any,
        check: bool,
        *,
        directed: bool = True,
        headroom: int = 1,
    ) -> None:
        """`headroom` is a factor by which the engine multiplies sums of weights."""
        self._weight = weight
        self._resolution = resolution
        self._checks = bool(check)
        scale = self._SCALE(resolution)
        data = graph_data(graph, weight, directed, self._DEFAULT_WEIGHT)
        self._is_directed = data.directed
        reason = None if data.directed else "an undirected graph cannot have a negative weight"
        self._core = Core(scale, headroom, self._NO_NEGATIVES or reason)
        # By now every edge has its weight, or a dict of attributes that holds it.
        self._core.load(data, weight or "weight")
        self._start()

    def _start(self) -> None:
        self._ready()
        if self._checks:
            self._verify()

    @property
    def stats(self) -> Stats:
        return Stats(self._core.counters)

    def verify(self) -> None:
        """Run this structure's invariant checkers now. They raise `InvariantError`."""
        with self._query():
            self._verify()

    def __repr__(self) -> str:
        store = self._core.store
        kind = "" if self._is_directed else "undirected "
        parts = [f"{len(store.node_ids)} nodes", f"{store.graph.edge_count()} {kind}edges"]
        for name, value in self._options().items():
            if not _is_default(name, value):
                is_long = isinstance(value, dict | list) and len(value) > 3
                parts.append(f"{len(value)} {name}" if is_long else f"{name}={value!r}")
        return f"<{type(self).__name__}: {', '.join(parts)}>"

    def _new_engine(self) -> Engine:
        """An engine on the core's graph, not yet loaded."""
        raise NotImplementedError

    def _snapshots(self) -> Iterable[State]:
        """The engine's state as plain data. Each is checked before the next is asked for."""
        raise NotImplementedError

    def _options(self) -> dict[str, Any]:
        """The constructor's keyword arguments."""
        return {"weight": self._weight, "resolution": self._resolution, "check": self._checks}

    def _own(self, definition: _Kernel) -> _Kernel:
        """A kernel class, from the copy of the kernel that holds this structure's graph."""
        return self._core.kernel.own(definition)

    def _ready(self) -> Any:
        """The engine, built now if there is none."""
        store = self._core.store
        if not store.is_attached:
            engine = self._new_engine()
            engine.load()
            store.attach(engine)
        return store.engine

    @contextmanager
    def _query(self) -> Iterator[Any]:
        """Sole use of the engine. One that is interrupted is discarded."""
        with self._core.latch:
            try:
                yield self._ready()
            except BaseException as error:
                if not isinstance(error, DyncycleError):
                    self._core.store.detach()
                raise

    def _verify(self) -> None:
        try:
            for state in self._snapshots():
                state.check()
        except InvariantError as error:
            alive = set(self._core.store.graph.edge_ids())
            edges = [self._edge(e) if isinstance(e, int) and e in alive else e for e in error.edges]
            raise InvariantError(error.invariant, error.detail, edges) from None

    def _graph_state(self) -> GraphState:
        return graph_state(self._core.store.graph)

    def _node_id(self, name: Node) -> int:
        require_hashable(name)
        node = self._core.store.node_ids.get(name)
        if node is None:
            raise NotFoundError(f"there is no node {name!r}")
        return node

    def _edge_id(self, source: Node, target: Node, key: Hashable) -> int:
        require_hashable(source, target, key)
        edge = self._core.store.find(source, target, key)
        if edge < 0:
            which = "" if key == 0 else f" with key {key!r}"
            raise NotFoundError(f"there is no edge from {source!r} to {target!r}{which}")
        return edge

    def _edge(self, edge: int) -> Edge[Node]:
        source, target, value, key = self._core.store.row(edge)
        return Edge(source, target, self._core.scale.number(value), key)

    def _edges(self, edge_ids: Iterable[int]) -> list[Edge[Node]]:
        """As `_edge` for each, without three Python calls apiece."""
        rows, number, new = (
            map(self._core.store.row, edge_ids),
            self._core.scale.number,
            tuple.__new__,
        )
        return [new(Edge, (u, v, number(value), key)) for u, v, value, key in rows]

    def _walk(self, start: int, edge_ids: Iterable[int]) -> list[Edge[Node]]:
        """The edges of a walk from `start`. Undirected ones point the way they are walked."""
        if self._is_directed:
            return self._edges(edge_ids)
        graph, walk = self._core.store.graph, []
        for edge in edge_ids:
            u, v, weight, key = self._edge(edge)
            is_forward = graph.edge(edge)[0] == start
            walk.append(Edge(u, v, weight, key) if is_forward else Edge(v, u, weight, key))
            start = graph.opposite(edge, start)
        return walk

    def _cycle(self, witness: Witness) -> Cycle[Node]:
        edges = self._walk(witness.start, witness.edge_ids())
        nodes = [edge.source for edge in edges]
        return Cycle(nodes, edges, self._core.scale.number(witness.weight))


def graph_state(graph: Graph) -> GraphState:
    edges = {edge: graph.edge(edge) for edge in graph.edge_ids()}
    return GraphState(graph.directed, graph.node_slots(), edges, graph.largest)


def require_method(method: Any, methods: Iterable[str]) -> None:
    if not isinstance(method, str) or method not in methods:
        raise InputError(f"method must be one of {', '.join(map(repr, methods))}, not {method!r}")


def _is_default(name: str, value: Any) -> bool:
    defaults = {"weight": ("weight", "capacity"), "method": ("auto",), "epsilon": (0,)}
    return value is None or value is False or value in defaults.get(name, ())
