"""The times at which events may happen, under rules that come and go."""

import math
from collections.abc import Hashable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import timedelta
from functools import partial
from typing import Any, NoReturn, TypeAlias

from dyncycle_spec import Cycle, Edge, InputError, NegativeCycleError, Node, NotFoundError
from dyncycle_spec._checks import State, TimeTreeState

from .._inputs.file_warnings import warn_of_number_for_name
from .._inputs.graph_data import GraphData
from .._inputs.objects import require_hashable
from .._inputs.request import warn
from .._kernel.distances.rule_calls import REQUIRE, TRY_REQUIRE, WITHDRAW
from .._kernel.distances.rule_gateway import RuleGateway
from .._kernel.distances.timetable import Timetable
from .._kernel.graph.calls import REMOVE_NODE
from .._kernel.search.witness import Witness
from .._numbers import Exact, Scale
from .._structure.cycle_structure import describe_round, first_few
from .._structure.graph_like import GraphLike, Weight, WeightSource
from .._structure.pickles import StoredGraph
from .._structure.snapshots import repair_states
from .._structure.structure import Structure
from .durations import DURATION, DurationScale, duration, mixture, negated, require_bounds
from .rule_tables import refuse_table_of_rules, vet_greatest_gaps, warn_of_blank

Bound: TypeAlias = Weight | timedelta
Time: TypeAlias = Any
"""A number or a `timedelta`, as the bounds are, or an infinite float."""

_OPEN = None, math.inf, -math.inf


class Schedule(Structure[Node, Timetable]):
    """Keeps each event's window: the earliest and the latest time that the rules allow it.

    origin: the event at time 0, which is added if it is new. Nothing else is assumed, so an event
        may come before it.
    graph: any directed one. An edge u→v of weight w says t(v) − t(u) ≤ w, and a rule is the one or
        two edges whose key is its name. A table with a column of least gaps, such as at_least,
        raises `InputError`: give its rows to `require`.
    resolution: widens each rule to its multiples, so it never makes a conflict.

    Bounds are all numbers or all durations: `timedelta`s, or those of numpy or pandas in whole
    microseconds. Answers are then `timedelta`s, but an open end is still an infinite float. Mixing
    the two, even with 0, raises `InputTypeError`.

    Updates go on through a conflict. Until it is over, `earliest`, `latest`, `windows`, `gap` and
    `explain` raise `NegativeCycleError`. They raise `NotFoundError` for an event that is absent.

    Cost: an update is O(1). Its repair is a search over the events that may move, O((n + m) log n)
        at worst. Many new rules at once, or a loaded graph, take Bellman–Ford, O(nm). Earliest and
        latest times are each kept only from when they are first read, which takes one full search.
        Memory is O(n + m).

    >>> plan = Schedule(origin="home")
    >>> plan.require("home", "roast out", at_least=85, name="roast")
    'roast'
    >>> plan.require("roast out", "dinner", at_least=10, at_most=20, name="rest")
    'rest'
    >>> plan.earliest("dinner"), plan.latest("dinner")
    (95, inf)
    >>> conflict = plan.try_require("home", "dinner", at_most=90, name="guests")
    >>> conflict.weight, sorted(edge.key for edge in conflict.edges)
    (-5, ['guests', 'rest', 'roast'])
    """

    def __init__(
        self,
        graph: GraphLike[Node] = None,
        *,
        origin: Node,
        weight: WeightSource = "weight",
        resolution: Bound | None = None,
        check: bool = False,
    ) -> None:
        require_hashable(origin)
        warn_of_number_for_name(graph, "origin", [origin])
        if graph is not None and weight == "weight":
            refuse_table_of_rules(graph)
        self._origin = origin
        # That of the last name made up. It never goes back, so no name is made up twice.
        self._last_number = 0
        # The kernel knows a rule by its edges. These have only infinite bounds, and so have none.
        self._edgeless: dict[Hashable, tuple[Node, Node]] = {}
        super().__init__(graph, weight, resolution, check, gateway=RuleGateway)

    @property
    def origin(self) -> Node:
        """The event at time 0.

        Cost: O(1).
        """
        return self._origin

    def require(
        self,
        a: Node,
        b: Node,
        *,
        at_least: Bound | None = None,
        at_most: Bound | None = None,
        name: Hashable = None,
    ) -> Hashable:
        """Add the rule at_least ≤ t(b) − t(a) ≤ at_most, and its events if new. Returns its name.

        Rules on one pair add up, and only a repeated name replaces one. Names that are made up are
        "#1", "#2", …, and none that was accepted is made up again, even after a `pop`. A bound
        that is left out or infinite gives no edge. A rule in conflict is added all the same.

        Raises `InputError` if neither bound is given, or if the name is the key of edges between
        different pairs, as 0 usually is in a loaded graph.

        Cost: one update, as the class gives it.
        """
        if name is not None and not (type(name) is str and name):
            warn_of_blank(name)
        bounds = at_least, at_most
        given: Hashable = self._scaled.gateway.require(self, REQUIRE, a, b, bounds, name)
        if self._edgeless or (at_least in _OPEN and at_most in _OPEN):
            return self._note_rule(a, b, bounds, name)
        return given

    def try_require(
        self,
        a: Node,
        b: Node,
        *,
        at_least: Bound | None = None,
        at_most: Bound | None = None,
        name: Hashable = None,
    ) -> Cycle[Node] | None:
        """`require` and return None, or change nothing and return the conflict that it would make.

        a, b, at_least, at_most and name are as for `require`. Give a name to withdraw the rule
        later. While another conflict remains, every rule is refused, and that conflict is returned.

        Cost: one update and its repair. A refusal adds the undoing, and the conflict's length.
        """
        if name is not None and not (type(name) is str and name):
            warn_of_blank(name)
        bounds = at_least, at_most
        conflict = self._scaled.gateway.require(self, TRY_REQUIRE, a, b, bounds, name)
        if conflict is None and (self._edgeless or (at_least in _OPEN and at_most in _OPEN)):
            self._note_rule(a, b, bounds, name)
        return conflict  # type: ignore[no-any-return]

    def withdraw(self, name: Hashable) -> None:
        """Remove the rule of this name, at any time, and keep its events.

        Raises `NotFoundError` if there is none, and `InputError` if edges between different pairs
        have the name as their key.

        Cost: one update, as the class gives it.
        """
        if self._edgeless:
            require_hashable(name)
            if name in self._edgeless:
                return self._update(partial(self._withdraw_edgeless, name))
        self._scaled.gateway.update(self, WITHDRAW, name, None, None, None)

    def remove_node(self, v: Node) -> None:
        """Remove the event v with its rules.

        Raises `NotFoundError` if it is absent, and `InputError` if it is the origin.

        Cost: one update for each of its rules, and a look at each rule with only infinite bounds.
        """
        require_hashable(v)
        if v in {self._origin}:
            raise InputError(f"{v!r} is the origin and must stay; withdraw its rules instead")
        if self._edgeless:
            self._update(partial(self._remove_beside_edgeless, v))
        else:
            super().remove_node(v)

    def conflict(self) -> Cycle[Node] | None:
        """None, or a negative `Cycle`, whose edges' keys name rules that cannot all hold.

        Its `weight`, negated, is how much they must be relaxed by in all.

        Cost: the repair, and the conflict's length.
        """
        if not self._scaled.gateway.has_cycle(self):
            return None
        with self._query() as engine:
            return self._cycle(engine.answer())

    def earliest(self, v: Node) -> Time:
        """The earliest time of the event v, or `-math.inf`. `explain(v, origin)` gives the reason.

        Cost: the repair, then O(1).
        """
        return self._scaled.gateway.time(self, v, False)

    def latest(self, v: Node) -> Time:
        """The latest time of the event v, or `math.inf`. `explain(origin, v)` gives the reason.

        Cost: the repair, then O(1).
        """
        return self._scaled.gateway.time(self, v, True)

    def windows(self, *, exact: bool = False) -> dict[Node, tuple[Time, Time]]:
        """A new dict `{event: (earliest, latest)}`.

        Floats are rounded, each on its own; `exact` gives Fractions in their place.

        Cost: the repair, and O(n).
        """
        with self._query() as engine:
            self._require_times(engine)
            earliest, latest = engine.tree(False).times(), engine.tree(True).times()
            number = self._scale.number
            return {
                event: (
                    -math.inf if (low := earliest[node]) is None else number(low, exact),
                    math.inf if (high := latest[node]) is None else number(high, exact),
                )
                for event, node in self._store.node_ids.items()
            }

    def gap(self, a: Node, b: Node) -> tuple[Time, Time]:
        """The least and the greatest t(b) − t(a) that the rules allow. Either may be infinite.

        Cost: `explain` in both directions.
        """
        with self._query() as engine:
            forth, back = self._path(engine, a, b), self._path(engine, b, a)
            return (
                -math.inf if back is None else self._scale.number(-self._length(back)),
                math.inf if forth is None else self._scale.number(self._length(forth)),
            )

    def explain(self, a: Node, b: Node) -> list[Edge[Node]] | None:
        """The `Edge`s of a path from a to b whose weights add up to the greatest t(b) − t(a).

        Their keys name the rules. It is None if that gap is ∞, and `[]` from a to a.
        `explain(v, origin)` is the critical path to v, from v backwards.

        Cost: the repair, and the path's length if a or b is the origin, or else one search.
        """
        with self._query() as engine:
            path = self._path(engine, a, b)
            return None if path is None else self._edges(path)

    def _note_rule(self, a: Node, b: Node, bounds: tuple[Any, Any], name: Hashable) -> Hashable:
        """Record whether the rule that has just been put is edgeless, and return its name."""
        if name is None:
            name = f"#{self._last_number}"
            # The kernel passes over the keys of edges only, so it may have taken a name in use.
            while name in self._edgeless:
                self._update(partial(self._drop_edges, name))
                name = self._scaled.gateway.require(self, REQUIRE, a, b, bounds, None)
        is_edgeless = all(bound in _OPEN for bound in bounds)
        if is_edgeless or name in self._edgeless:
            self._update(partial(self._set_edgeless, name, (a, b) if is_edgeless else None))
        return name

    def _drop_edges(self, name: Hashable) -> None:
        with suppress(NotFoundError):
            self._scaled.gateway.change(WITHDRAW, name, None, None, None)

    def _withdraw_edgeless(self, name: Hashable) -> None:
        self._drop_edges(name)  # `add_edge` may have given it some since.
        self._set_edgeless(name, None)

    def _remove_beside_edgeless(self, v: Node) -> None:
        self._scaled.gateway.change(REMOVE_NODE, v, None, None, None)
        for name in [name for name, ends in self._edgeless.items() if v in ends]:
            self._set_edgeless(name, None)

    def _set_edgeless(self, name: Hashable, ends: tuple[Node, Node] | None) -> None:
        self._store.journal.remark(("rule", name, self._edgeless.get(name)))
        if ends is None:
            self._edgeless.pop(name, None)
        else:
            self._edgeless[name] = ends

    def _revert(self, entry: tuple[Any, ...]) -> None:
        if entry[0] == "rule":
            self._set_edgeless(entry[1], entry[2])
        else:
            super()._revert(entry)

    def _path(self, engine: Timetable, source: Node, target: Node) -> list[int] | None:
        ends = self._node_id(source), self._node_id(target)
        self._require_times(engine)
        return engine.path(*ends)

    def _length(self, path: list[int]) -> int:
        edge = self._graph.edge
        return sum(edge(number)[2] for number in path)

    def _require_times(self, engine: Timetable) -> None:
        if engine.answer().intact:
            self._refuse_question(engine.witness)

    def _refuse_question(self, witness: Witness) -> NoReturn:
        cycle = self._cycle(witness)
        raise NegativeCycleError(f"there are no times: {_describe(cycle)}", cycle)

    def _objection(self, witness: Witness) -> Cycle[Node]:
        return self._cycle(witness)

    _negated = staticmethod(negated)

    def _update_declined(self, kind: int, *arguments: Any) -> Any:
        if kind in (REQUIRE, TRY_REQUIRE):
            require_bounds(*arguments[2])
        return super()._update_declined(kind, *arguments)

    def _make_room(self, weights: Sequence[Exact], new_edges: int) -> None:
        is_first = self._scale.kind != DURATION and any(w[2] == DURATION for w in weights)
        if is_first and self._holds_edges():
            raise mixture("a duration", "numbers")
        super()._make_room(weights, new_edges)

    def _holds_edges(self) -> bool:
        """Those that `pop` could bring back count too."""
        if self._graph.edge_count():
            return True
        self._scaled.spill_journal()
        return any(entry[0] == "edge" and entry[4] for entry in self._scaled.stored)

    def _vet_column(self, taken: str, others: list[str]) -> None:
        vet_greatest_gaps(taken)

    def _new_scale(self, resolution: Any) -> Scale:
        return DurationScale(resolution)

    def _load(self, data: GraphData[Node]) -> None:
        if not data.directed:
            raise InputError(
                "a schedule's edges need directions; "
                "read_graph(..., directed=True) or to_directed() gives each edge both ways"
            )
        kind = self._scale.kind
        super()._load(data)
        if kind != DURATION == self._scale.kind:
            # Only now are numbers refused, and some may have come before the first duration.
            super()._load(data)
        if self._origin not in self._store.node_ids:
            self._warn_of_misspelt_origin()
            self._store.place_node(self._origin)

    def _warn_of_misspelt_origin(self) -> None:
        """Rules may well reach the origin only later, so its absence alone is no sign."""
        text = str(self._origin)
        for event in self._store.node_ids:
            if str(event).strip().casefold() == text.strip().casefold():
                return warn(f"the origin {self._origin!r} is a new event; {event!r} may be meant")

    def _new_engine(self) -> Timetable:
        return self._own(Timetable)(self._graph, self._counters, self._node_id(self._origin))

    def _snapshots(self) -> Iterator[State]:
        """Checking builds no tree that nobody has asked for."""
        graph, engine = self._graph_state(), self._ready()
        # Prices that come from the tree of earliest times lie far out where windows are open.
        yield from repair_states(replace(graph, largest=None), engine)
        for tree in (engine.earliest, engine.latest):
            if not (engine.witness.intact or tree.is_stale):
                fields = engine.tree(tree.forward).state()
                yield TimeTreeState(graph, engine.view.price_list(), **fields)

    def _options(self) -> dict[str, Any]:
        return {"origin": self._origin, **super()._options()}

    def __getstate__(self) -> dict[str, Any]:
        rules = {"last_number": self._last_number, "edgeless": dict(self._edgeless)}
        return super().__getstate__() | rules

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__(state)
        self._last_number = state["last_number"]
        self._edgeless = dict(state.get("edgeless", ()))

    def _stored_graph(self, state: dict[str, Any]) -> StoredGraph[Node]:
        graph = super()._stored_graph(state)
        if state["kind"] != DURATION:
            return graph
        return replace(graph, edges=[(u, v, duration(int(w)), key) for u, v, w, key in graph.edges])


def last_event(windows: Mapping[Node, tuple[Time, Time]]) -> Node:
    """The one whose earliest time is the greatest. Of several, the newest."""
    bound = [event for event, (earliest, _) in windows.items() if earliest != -math.inf]
    return max(reversed(bound), key=lambda event: windows[event][0])


def _describe(conflict: Cycle[Any]) -> str:
    names = list(dict.fromkeys(edge.key for edge in conflict.edges))
    rules = ", ".join(first_few(names))
    subject = f"the rule {rules}" if len(names) == 1 else f"the rules {rules}"
    return f"{subject} cannot hold, round {describe_round(conflict)}"
