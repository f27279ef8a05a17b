"""The updates that all changing structures share. Each is one call of the kernel's `Gateway`."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Any

from dyncycle_spec import DyncycleError, InputTypeError, Node, NoMarkError

from .._inputs.batches import batch_to_add, batch_to_remove, row_to_add, row_to_remove
from .._inputs.columns import Columns
from .._inputs.file_warnings import warn_of_other_type, warn_of_other_weights
from .._inputs.graph_data import GraphData
from .._inputs.objects import require_hashable
from .._kernel.graph.calls import (
    ADD_NODE,
    CUSTOM,
    POP,
    PUT,
    PUT_COLUMNS,
    PUT_ROWS,
    PUT_STAR,
    REMOVE,
    REMOVE_NODE,
    REMOVE_ROWS,
)
from .._numbers import INT, Exact
from .graph_like import GraphLike, Weight
from .scaled_store import UpdateUnderWayError
from .static import EngineType, StaticStructure


class Structure(StaticStructure[Node, EngineType]):
    """A weighted multigraph whose edges are identified by `(source, target, key)`.

    A call that raises changes nothing.
    """

    def add_edge(self, u: Node, v: Node, weight: Weight, *, key: Hashable = 0) -> None:
        """Insert the edge `(u, v, key)`, and its ends if they are new, or replace its weight.

        Another key gives a parallel edge. A weight of `math.inf` is no edge: it adds the ends, and
        removes the edge if it is there. As a capacity it is unlimited. Raises `InputError` for a
        weight that the structure cannot take.

        Cost: one update, as the class gives it. A weight that enlarges the common denominator of
            all weights adds a pass over the graph, and may make the engine start afresh. Giving
            `resolution` prevents that.
        """
        self._scaled.gateway.update(self, PUT, u, v, weight, key)

    def remove_edge(self, u: Node, v: Node, *, key: Hashable = 0) -> None:
        """Remove the edge `(u, v, key)` and keep its ends. Raises `NotFoundError` if it is absent.

        Cost: one update, as the class gives it.
        """
        self._scaled.gateway.update(self, REMOVE, u, v, None, key)

    def add_node(self, v: Node) -> None:
        """Add the node v, unless it is there.

        Cost: one update at most, as the class gives it.
        """
        self._scaled.gateway.update(self, ADD_NODE, v, None, None, None)

    def remove_node(self, v: Node) -> None:
        """Remove the node v with its edges. Raises `NotFoundError` if it is absent.

        Cost: as for `update_node`.
        """
        self._scaled.gateway.update(self, REMOVE_NODE, v, None, None, None)

    def add_edges_from(self, edges: Iterable[Any] | GraphLike[Node]) -> None:
        """`add_edge` for each `(u, v, weight)` or `(u, v, weight, key)` of `edges`: all or nothing.

        Unlike in the constructor, a repeated pair replaces the weight, so give keys for parallel
        edges. A frame, an array, a matrix or a graph is read as by the constructor, with its
        `weight`, nodes included. An undirected one raises `InputError` if the structure is
        directed.

        Cost: one update for each edge at most. The default methods start afresh when that is
            cheaper. A numpy array is the quickest to read.
        """
        self._scaled.gateway.update(self, *batch_call(self._read_batch(edges)))

    def remove_edges_from(self, edges: Iterable[Any]) -> None:
        """`remove_edge` for each `(u, v)`, `(u, v, key)` or `Edge` of `edges`: all or nothing.

        A frame or a graph will do too. Raises `NotFoundError` for an edge that is absent, or that
        is given twice.

        Cost: as for `add_edges_from`.
        """
        rows = batch_to_remove(edges, self._is_directed, self._DEFAULT_WEIGHT)
        self._scaled.gateway.update(self, REMOVE_ROWS, rows, None, None, None)

    def update_node(
        self,
        v: Node,
        *,
        outgoing: Mapping[Node, Weight] | None = None,
        incoming: Mapping[Node, Weight] | None = None,
    ) -> None:
        """Replace all edges that leave v, or that enter it, or both: the paper's vertex update.

        outgoing, incoming: `{neighbour: weight}`, whose edges get the key 0. None leaves that side
            alone, and `{}` empties it. Nodes that are new are added.

        A loop is on both sides, as is every undirected edge. Raises `InputError` if the two sides
        give one edge two weights.

        Cost: O(d) for the d edges that come or go, and one update for each. Where the class gives
            the cost of a vertex update, they are one such.
        """
        self._scaled.gateway.update(self, PUT_STAR, v, side_of(outgoing), side_of(incoming), None)

    def push(self) -> None:
        """Mark the graph as it is now, for `pop`. Marks nest.

        Cost: O(1). While a mark is open, each change keeps O(1) memory.
        """
        self._scaled.gateway.push()

    def pop(self) -> None:
        """Undo all changes since the matching `push`. Raises `NoMarkError` if there is none.

        Cost: that of making those changes in one batch.
        """
        self._scaled.gateway.update(self, POP, None, None, None, None)

    def _read_batch(self, edges: Any, time: str | None = None) -> GraphData[Node]:
        weight, default = self._weight_source, self._DEFAULT_WEIGHT
        data = batch_to_add(edges, weight, self._is_directed, default, time, self._vet_batch_column)
        if data.edges is not edges:
            warn_of_other_type(data, self._store.node_ids)
        return data

    def _vet_batch_column(self, taken: str, others: list[str]) -> None:
        self._vet_column(taken, others)
        if self._file_weight is not None:
            warn_of_other_weights(self._file_weight, taken, others)

    def _update(self, changes: Callable[[], object], weights: Sequence[Exact] = ()) -> None:
        """One update whose changes a function makes, through the gateway, with these weights."""
        with self._scaled.latch:
            self._transact(list(weights), len(weights), CUSTOM, changes, None, None, None)

    def _transact(self, weights: list[Exact], new_edges: int, *call: Any) -> Any:
        """Make room for the weights, then the update. If that is not made, nothing has changed."""
        scaled = self._scaled
        kind, kernel = scaled.scale.kind, scaled.kernel
        scaled.gateway.has_succeeded = False
        try:
            while True:
                if weights or new_edges:
                    self._make_room(weights, new_edges)
                self._ready()
                verdict = scaled.gateway.transact(self, *call)
                if verdict is not False:
                    return verdict
                weights += self._misfits()
                new_edges = max(new_edges, scaled.gateway.staging.size)
        finally:
            if not scaled.gateway.has_succeeded:
                if scaled.scale.kind != kind:
                    scaled.set_kind(kind)
                    self._narrowed()
                if scaled.kernel is not kernel:
                    scaled.reduce([])

    def _make_room(self, weights: Sequence[Exact], new_edges: int) -> None:
        scale = self._scale
        before = scale.denominator, scale.largest
        try:
            self._scaled.make_room(weights, new_edges)
            if (scale.denominator, scale.largest) != before and self._store.is_attached:
                self._rescaled()
        except BaseException as error:
            if not isinstance(error, DyncycleError):
                self._discard_engine()
            raise

    def _rescaled(self) -> None:
        """The scale has changed, and the engine has followed."""

    def _narrowed(self) -> None:
        """An update that would have widened the type of results has been undone."""

    def _pop_stored_mark(self) -> None:
        """The mark is older than the scale, or comes from a pickle, so its entries are plain."""
        scaled = self._scaled
        if not scaled.stored_marks:
            raise NoMarkError("pop() has no push() to match")
        scaled.spill_journal()
        start = scaled.stored_marks[-1]
        entries = scaled.stored[start:]

        def undo() -> None:
            self._store.engine.expect(len(entries))
            for entry in reversed(entries):
                self._revert(entry)

        ratios = [entry[4] for entry in entries if entry[0] == "edge" and entry[4]]
        weights = [(numerator, denominator, INT) for numerator, denominator in ratios]
        self._transact(weights, len(weights), CUSTOM, undo, None, None, None)
        # In this order, the journal is true to the graph wherever an interrupt comes.
        scaled.spill_journal()
        del scaled.stored[start:]
        scaled.stored_marks.pop()
        if scaled.marks_at_home > len(scaled.stored_marks):
            scaled.marks_at_home = len(scaled.stored_marks)
            if scaled.kernel is not scaled.home:
                scaled.reduce([])

    # The rest is for the kernel, which knows this class as its `Host`.

    def _update_declined(self, kind: int, *arguments: Any) -> Any:
        if kind == POP:
            return self._pop_stored_mark()
        return self._transact(self._misfits(), self._scaled.gateway.staging.size, kind, *arguments)

    def _misfits(self) -> list[Exact]:
        """The weights for which the gateway has declined. Raises if one is no weight."""
        return [self._scale.parse(number) for number in self._scaled.gateway.staging.misfits]

    def _check_update(self) -> None:
        # A ladder that needs more room for its sums gets it, and its check, at the next query.
        with suppress(UpdateUnderWayError):
            self._verify()

    def _revert(self, entry: tuple[Any, ...]) -> None:
        store, gateway = self._store, self._scaled.gateway
        if entry[0] == "edge":
            source, target, key, ratio = entry[1:5]
            if ratio is None and store.find(source, target, key) < 0:
                return
            tail, head = gateway.ensure_node(source), store.arrival(gateway.ensure_node(target))
            value = 0 if ratio is None else self._scale.integer((ratio[0], ratio[1], INT))
            gateway.set_edge(tail, head, key, value, ratio is None)
        elif entry[2]:
            gateway.ensure_node(entry[1])
        elif entry[1] in store.node_ids:
            gateway.drop_node(store.node_ids[entry[1]])

    def _row_to_add(self, row: Any) -> tuple[Any, ...]:
        return row_to_add(row, self._weight)

    _row_to_remove = staticmethod(row_to_remove)
    _require_hashable = staticmethod(require_hashable)


def batch_call(data: GraphData[Any]) -> tuple[Any, ...]:
    """The kind of update that adds these edges, and its four arguments."""
    rows = data.edges
    if isinstance(rows, Columns):
        return PUT_COLUMNS, rows.names, rows.tails, rows.heads, rows.weights
    return PUT_ROWS, list(rows), data.nodes, None, None


def side_of(side: Any) -> dict[Any, Any] | None:
    if side is None or type(side) is dict:
        return side
    if not isinstance(side, Mapping):
        raise InputTypeError(f"a side must map neighbours to weights, not be {side!r:.80}")
    return dict(side)
