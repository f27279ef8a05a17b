"""The graph and its updates, which all structures share."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from typing import TYPE_CHECKING, Any

from dyncycle_spec import Edge, InputError, InputTypeError, Node, NoMarkError, NotFoundError

from .._inputs.graph_data import GraphData
from .._inputs.objects import (
    edge_row,
    fields_of,
    graph_data,
    is_array,
    is_graph_object,
    require_hashable,
)
from .._numbers import Exact
from .base import GraphLike
from .changes import Changeable, Weight

if TYPE_CHECKING:
    import networkx as nx


class Readable(Changeable[Node]):
    """A graph that can be looked at, copied and pickled."""

    def nodes(self) -> list[Node]:
        with self._core.latch:
            store = self._core.store
            return [store.node_names[node] for node in sorted(store.node_ids.values())]

    def edges(self) -> list[Edge[Node]]:
        with self._core.latch:
            return self._edges(self._core.store.graph.edge_ids())

    def has_edge(self, u: Node, v: Node, *, key: Hashable = 0) -> bool:
        require_hashable(u, v, key)
        with self._core.latch:
            return self._core.store.find(u, v, key) >= 0

    def to_networkx(self) -> nx.MultiGraph[Node]:
        """A `MultiDiGraph`, or a `MultiGraph` if undirected, with weights named by `weight=`."""
        import networkx as nx

        graph: Any = nx.MultiDiGraph() if self._core.store.graph.directed else nx.MultiGraph()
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


class Structure(Readable[Node]):
    """A weighted multigraph whose edges are identified by `(source, target, key)`.

    A call that raises changes nothing.
    """

    def add_edge(self, u: Node, v: Node, weight: Weight, *, key: Hashable = 0) -> None:
        """Insert the edge, and its ends if they are new, or replace its weight."""
        if not self._core.express.put(u, v, weight, key):
            require_hashable(u, v, key)
            value = self._core.parse(weight)
            with self._update([value]):
                self._put(u, v, key, value)

    def remove_edge(self, u: Node, v: Node, *, key: Hashable = 0) -> None:
        """Remove the edge and keep its ends. Raises `NotFoundError` if it is not there."""
        if not self._core.express.remove(u, v, key):
            with self._update():
                self._drop(self._edge_id(u, v, key))

    def add_node(self, v: Node) -> None:
        """Add the node, unless it is there."""
        require_hashable(v)
        with self._update():
            self._ensure_node(v)

    def remove_node(self, v: Node) -> None:
        """Remove the node with its edges. Raises `NotFoundError` if it is not there."""
        with self._update():
            node = self._node_id(v)
            self._core.store.engine.begin(node)
            for edge in self._edges_at(node, True, True):
                self._drop(edge)
            self._core.store.engine.commit()
            self._drop_node(node)

    def add_edges_from(self, edges: Iterable[Any] | GraphLike[Node]) -> None:
        """`add_edge` for each `(u, v, weight)` or `(u, v, weight, key)`: all or nothing.

        A frame, an array, a matrix or a graph is read as by the constructor, nodes included.
        """
        nodes: Iterable[Node] = ()
        if is_graph_object(edges):
            data = self._batch_data(edges, self._weight)
            edges, nodes = data.edges, data.nodes
        rows = [self._batch_row(fields_of(row)) for row in _iterable(edges)]
        values = [self._core.parse(row[2]) for row in rows]
        with self._update(values):
            for node in nodes:
                self._ensure_node(node)
            for row, value in zip(rows, values, strict=True):
                self._put(row[0], row[1], row[3] if len(row) == 4 else 0, value)

    def remove_edges_from(self, edges: Iterable[Any]) -> None:
        """`remove_edge` for each `(u, v)`, `(u, v, key)` or `Edge`: all or nothing."""
        if is_graph_object(edges) and not is_array(edges):
            edges = [(u, v, *key) for u, v, _, *key in self._batch_data(edges, None).edges]
        rows = [fields_of(row) for row in _iterable(edges)]
        with self._update():
            doomed: dict[int, None] = {}
            for row in rows:
                if not 2 <= len(row) <= 4:
                    raise InputError(f"an edge to remove is (u, v) or (u, v, key), not {row!r:.80}")
                edge = self._edge_id(row[0], row[1], row[-1] if len(row) > 2 else 0)
                if edge in doomed:
                    raise NotFoundError(f"the batch removes the edge {row!r} twice")
                doomed[edge] = None
            for edge in doomed:
                self._drop(edge)

    def update_node(
        self,
        v: Node,
        *,
        outgoing: Mapping[Node, Weight] | None = None,
        incoming: Mapping[Node, Weight] | None = None,
    ) -> None:
        """The paper's vertex update. Each `{neighbour: weight}` replaces all edges on that side.

        `None` leaves a side alone. A loop is on both sides, as is every undirected edge.
        """
        require_hashable(v)
        wanted = self._star(v, outgoing, incoming)
        with self._update(list(wanted.values())):
            store = self._core.store
            node = self._ensure_node(v)
            for ends in wanted:
                self._ensure_node(ends[0])
                self._ensure_node(ends[1])
            store.engine.begin(node)
            kept = {store.find(*ends, 0) for ends in wanted}
            for edge in self._edges_at(node, outgoing is not None, incoming is not None):
                if edge not in kept:
                    self._drop(edge)
            for ends, value in wanted.items():
                self._put(*ends, 0, value)

    def push(self) -> None:
        """Mark the graph as it is now. Marks nest."""
        self._mark()

    def pop(self) -> None:
        """Undo all changes since the matching `push`, at a cost that follows their number."""
        if not self._marks:
            raise NoMarkError("pop() has no push() to match")
        self._return_to_mark()

    def _batch_data(self, graph: Any, weight: str | None) -> GraphData[Node]:
        data = graph_data(graph, weight, self._is_directed, self._DEFAULT_WEIGHT)
        if self._is_directed and not data.directed:
            raise InputError(
                "the batch is undirected and the structure is not; "
                "read_graph(..., directed=True) or to_directed() gives each edge both ways"
            )
        return data

    def _batch_row(self, fields: tuple[Any, ...]) -> tuple[Any, ...]:
        """With `weight=None` a weight may be left out, but one that is given counts."""
        is_given = len(fields) > 2 and not isinstance(fields[2], Mapping)
        return edge_row(fields, "weight" if is_given else self._weight)

    def _star(self, v: Node, outgoing: Any, incoming: Any) -> dict[tuple[Node, Node], Exact]:
        star: dict[tuple[Node, Node], Exact] = {}
        for side, is_outgoing in ((outgoing, True), (incoming, False)):
            if side is None:
                continue
            if not isinstance(side, Mapping):
                raise InputTypeError(f"a side must map neighbours to weights, not be {side!r:.80}")
            for other, weight in side.items():
                ends = (v, other) if is_outgoing or not self._is_directed else (other, v)
                value = self._core.parse(weight)
                first = star.setdefault(ends, value)
                if first is not value and first[0] * value[1] != value[0] * first[1]:
                    raise InputError(f"outgoing and incoming give the edge {ends!r} two weights")
                star[ends] = (value[0], value[1], max(value[2], first[2]))
        return star

    def _edges_at(self, node: int, outgoing: bool, incoming: bool) -> list[int]:
        graph = self._core.store.graph
        edges = graph.edges_at(node, True) if outgoing else []
        return list(dict.fromkeys(edges + (graph.edges_at(node, False) if incoming else [])))


def _iterable(edges: Any) -> Iterable[Any]:
    if not isinstance(edges, Iterable):
        raise InputTypeError(f"a batch must be an iterable of edges, not {edges!r:.80}")
    return edges
