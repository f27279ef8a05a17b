"""A structure whose edges have a time beside their weight."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from dyncycle_spec import InputError, Node

from .._inputs.file_warnings import warn_of_unused_times
from .._inputs.graph_data import GraphData
from .._inputs.objects import edge_row, graph_data
from .._kernel.cycles.ratio.gateway import TIMED, TimedGateway
from .._kernel.cycles.ratio.timed_rules import TimedRules
from .._kernel.graph.calls import PUT, PUT_STAR
from .._numbers import DECIMAL, FLOAT, Exact, TimeScale, fraction, is_infinity
from .._structure.graph_like import GraphLike, Weight, WeightSource
from .._structure.pickles import StoredGraph
from .._structure.static import EngineType
from .._structure.structure import Structure, batch_call, side_of

if TYPE_CHECKING:
    import networkx as nx


class TimedStructure(Structure[Node, EngineType]):
    """Times are kept as they were given. An engine gets them as integers, over `_time_scale`."""

    def __init__(
        self,
        graph: GraphLike[Node],
        time: str | None,
        weight: WeightSource,
        resolution: Any,
        check: bool,
    ) -> None:
        if time is not None and not isinstance(time, str):
            raise InputError(f"time must name an attribute or a column, not be {time!r:.60}")
        warn_of_unused_times(graph, time)
        self._time = time
        self._time_scale = TimeScale()
        self._times: list[Any] = []
        super().__init__(graph, weight, resolution, check, gateway=TimedGateway)

    def add_edge(
        self, u: Node, v: Node, weight: Weight, *, key: Hashable = 0, time: Weight = 1
    ) -> None:
        """Insert the edge `(u, v, key)`, and its ends if new, or replace its weight and its time.

        An edge that is there does not keep its time: left out, that becomes 1. A weight of
        `math.inf` is no edge. Raises `InputError` for a bad weight, or a negative or infinite time.

        Cost: one update, as the class gives it. A number that enlarges the common denominator of
            weights or of times, or a time far above all before, may make the engine start afresh.
        """
        self._scaled.gateway.update(self, TIMED, PUT, (u, v, weight, key), (time,), None)

    def add_edges_from(self, edges: Iterable[Any] | GraphLike[Node]) -> None:
        """`add_edge` for each of `edges`: all or nothing. A repeated pair replaces the edge.

        Weights and times are read as by the constructor, with its `weight` and `time`.

        Cost: one update for each edge, or a fresh start if that is cheaper.
        """
        warn_of_unused_times(edges, self._time)
        data = self._read_batch(edges, self._time)
        kind, *arguments = batch_call(data)
        if data.times is None:
            self._scaled.gateway.update(self, kind, *arguments)
        else:
            self._scaled.gateway.update(self, TIMED, kind, arguments, data.times, None)

    def update_node(
        self,
        v: Node,
        *,
        outgoing: Mapping[Node, Any] | None = None,
        incoming: Mapping[Node, Any] | None = None,
    ) -> None:
        """Replace all edges that leave v, or that enter it, or both.

        outgoing, incoming: `{neighbour: weight}`, whose edges get the key 0 and the time 1. A dict
            in place of a weight holds both numbers, named as by `weight=`, and by `time=` or
            "time". None leaves that side alone.

        Raises `InputError` if the two sides give a loop two weights or two times.

        Cost: one update for each edge that comes or goes.
        """
        sides = [self._timed_side(v, side) for side in (outgoing, incoming)]
        self._require_hashable(v)
        if len({fraction(side[v][1], "a time") for side in sides if side and v in side}) > 1:
            raise InputError(f"outgoing and incoming give the edge {(v, v)!r} two times")
        weights = [side and {other: side[other][0] for other in side} for side in sides]
        times = [time for side in sides if side for _, time in side.values()]
        self._scaled.gateway.update(self, TIMED, PUT_STAR, (v, *weights, None), times, None)

    def time(self, u: Node, v: Node, *, key: Hashable = 0) -> Any:
        """The time of the edge `(u, v, key)`. Raises `NotFoundError` if it is absent.

        Cost: O(1).
        """
        with self._scaled.latch:
            return self._scaled.gateway.time(self._edge_id(u, v, key))

    def to_networkx(self) -> nx.MultiGraph[Node]:
        """A new `MultiDiGraph`, with weights named by `weight=`, and times by `time=` or "time".

        Raises `InputError` if a node or a key is None, which networkx cannot hold.

        Cost: O(m + n log n).
        """
        graph: Any = super().to_networkx()
        for u, v, key, attributes in graph.edges(keys=True, data=True):
            attributes[self._time or "time"] = self.time(u, v, key=key)
        return graph  # type: ignore[no-any-return]

    def _timed_side(self, v: Node, side: Any) -> dict[Any, tuple[Any, Any]] | None:
        if side is None:
            return None
        timed = {}
        for other, value in (side_of(side) or {}).items():
            if not isinstance(value, Mapping):
                timed[other] = value, 1
            elif (self._time or "time") not in value:
                raise InputError(f"the edge with {other!r} has no {self._time or 'time'!r}")
            else:
                weight = edge_row((v, other, value), self._weight)[2]
                timed[other] = weight, value[self._time or "time"]
        return timed

    def _read(self, graph: GraphLike[Node], directed: bool) -> GraphData[Node]:
        return graph_data(
            graph, self._weight_source, directed, self._DEFAULT_WEIGHT, time=self._time
        )

    def _rules(self) -> TimedRules:
        return TimedRules(checks=self._checks, scale=self._time_scale, times=self._times)

    def _load(self, data: GraphData[Node]) -> None:
        if not data.directed:
            raise InputError(
                "a cycle ratio needs a directed graph; to_directed() or "
                "read_graph(..., directed=True) gives each edge both ways"
            )
        super()._load(data)
        if data.times is not None:
            self._make_room_for_times(data.times, data.edges)
            self._times[:] = self._times_by_edge(data.edges, data.times)

    def _times_by_edge(self, rows: Sequence[Any], times: Sequence[Any]) -> Iterable[Any]:
        """Edges are numbered by row, but for rows that are infinite or that repeat a key."""
        graph = self._graph
        if graph.edge_count() == len(times):
            return times
        rows = [edge_row(row, self._weight or "weight") for row in rows]
        timed = zip(rows, times, strict=True)
        numbered = [(row, time) for row, time in timed if len(row) == 4 or not is_infinity(row[2])]
        by_edge = [time for _, time in numbered]
        for place, (row, time) in enumerate(numbered):
            if len(row) == 4 and 0 <= (edge := self._store.find(row[0], row[1], row[3])) < place:
                by_edge[edge] = time
        alive = set(graph.edge_ids())
        return [time if edge in alive else 1 for edge, time in enumerate(by_edge)]

    def _make_room_for_times(self, times: Sequence[Any], rows: Sequence[Any] = ()) -> None:
        """`rows` serve only to name the edge of a bad time."""
        self._configure_times()
        while misfits := self._scaled.gateway.misfits_among(times):
            try:
                self._grow_times([*map(self._time_scale.parse, misfits)])
            except InputError:
                self._name_bad_time(rows, times)
                raise

    def _name_bad_time(self, rows: Sequence[Any], times: Sequence[Any]) -> None:
        for (u, v, *_), time in zip(rows, times, strict=False):
            try:
                self._time_scale.parse(time)
            except InputError as error:
                raise type(error)(f"the edge from {u!r} to {v!r}: {error}") from None

    def _grow_times(self, times: Sequence[Exact]) -> None:
        scale, scaled = self._time_scale, self._scaled
        denominator, largest = scale.needs(times, scale.denominator, scale.largest)
        limit = scaled.limit(scaled.home) or 0
        rounded = 1 << (largest - 1).bit_length()
        self._discard_engine()
        scaled.gateway.time_units.forget()
        aside, scaled.largest_aside = scaled.largest_aside, largest
        try:
            if scaled.kernel is scaled.home and 0 < limit < largest:
                scaled.reduce([])
        except BaseException:
            scaled.largest_aside = aside
            raise
        scale.denominator, scale.largest = denominator, rounded
        scale.kind = max(scale.kind, *(time[2] for time in times))
        self._configure_times()

    def _configure_times(self) -> None:
        kind = self._time_scale.kind
        self._scaled.gateway.time_units.configure(kind >= DECIMAL, kind == FLOAT)

    def _misfits(self) -> list[Exact]:
        weights = super()._misfits()
        if misfits := self._scaled.gateway.timing.misfits:
            self._grow_times([*map(self._time_scale.parse, misfits)])
        return weights

    def _update_declined(self, kind: int, *arguments: Any) -> Any:
        time_kind = self._time_scale.kind
        try:
            return super()._update_declined(kind, *arguments)
        finally:
            if not self._scaled.gateway.has_succeeded and self._time_scale.kind != time_kind:
                self._discard_engine()
                self._scaled.gateway.time_units.forget()
                self._time_scale.kind = time_kind
                self._configure_times()

    def _revert(self, entry: tuple[Any, ...]) -> None:
        if entry[0] == "time":
            self._scaled.gateway.set_time(self._store.find(*entry[1:4]), entry[4])
        else:
            super()._revert(entry)

    def _options(self) -> dict[str, Any]:
        return {"time": self._time, **super()._options()}

    def __getstate__(self) -> dict[str, Any]:
        state = super().__getstate__()
        times = [*map(self._scaled.gateway.time, self._graph.edge_ids())]
        return state | {"times": times, "time_kind": self._time_scale.kind}

    def _stored_graph(self, state: dict[str, Any]) -> StoredGraph[Node]:
        return replace(super()._stored_graph(state), times=state["times"])

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__(state)
        self._time_scale.kind = state["time_kind"]
        self._make_room_for_times([entry[4] for entry in state["journal"] if entry[0] == "time"])
