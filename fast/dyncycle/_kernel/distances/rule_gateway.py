"""A schedule's gateway. A rule is the one or two edges whose key is its name."""

from __future__ import annotations

from math import inf
from typing import Any

import cython

from dyncycle_spec import InputError, NotFoundError

if not cython.compiled:
    from ..base.scalars import NONE, Flag, Index, Weight
    from ..graph.staging import Staging
    from ..search.cycle_gateway import CycleGateway
    from .rule_calls import REQUIRE, TRY_REQUIRE, WITHDRAW
    from .time_tree import TimeTree
    from .timetable import Timetable


class RuleGateway(CycleGateway):
    """Its host also has `_last_number`, `_negated` and `_refuse_question`."""

    def require(
        self, host: Any, kind: Index, first: Any, second: Any, bounds: tuple[Any, Any], name: Any
    ) -> Any:
        """What the public method returns: the name, or for a trial the conflict or None."""
        if name is not None:
            conflict = self.update(host, kind, first, second, bounds, name)
        else:
            number = host._last_number + 1
            while (name := f"#{number}") in self.store.key_ids:
                number += 1
            conflict = self.update(host, kind, first, second, bounds, name)
            if conflict is None:
                host._last_number = number
        return name if kind == REQUIRE else conflict

    def change(self, kind: Index, a: Any, b: Any, c: Any, d: Any) -> Flag:
        if kind == REQUIRE or kind == TRY_REQUIRE:
            return self.put_rule(a, b, c, d)
        if kind == WITHDRAW:
            self.withdraw(a)
            return True
        return CycleGateway.change(self, kind, a, b, c, d)

    def judge(self, kind: Index) -> Any:
        return self.objection() if kind == TRY_REQUIRE else None

    def put_rule(self, first: Any, second: Any, bounds: tuple[Any, Any], name: Any) -> Flag:
        least, most = bounds
        if least is None and most is None:
            raise InputError("a rule needs a bound: give at_least, at_most or both")
        staging: Staging = self.staging
        staging.start(2)
        staging.take(inf if most is None else most)
        if type(least) is int or type(least) is float:
            staging.take(-least)
        else:
            staging.take(inf if least is None else self.host._negated(least))
        if not self.has_room():
            return False
        self.find_rule(name)
        tail: Index = self.ensure_node(first)
        head: Index = self.ensure_node(second)
        edge: Index
        for edge in self.doomed:
            if not self.joins(edge, tail, head):
                self.drop(edge)
        if tail != head:
            self.put_staged(tail, head, name, 0)
            self.put_staged(head, tail, name, 1)
        elif staging.absent[0] or (not staging.absent[1] and staging.values[1] < staging.values[0]):
            # Two loops cannot share a key, and the lighter says all that both do.
            self.put_staged(tail, tail, name, 1)
        else:
            self.put_staged(tail, tail, name, 0)
        return True

    def find_rule(self, name: Any) -> None:
        """List its edges in `doomed`."""
        self.doomed.clear()
        try:
            key = self.store.key_ids.get(name)
        except TypeError:
            self.host._require_hashable(name)
            raise
        engine: Timetable = self.store.engine  # type: ignore[assignment]
        first: Index = NONE if key is None else engine.keys.first(key)
        edge: Index = first
        while edge != NONE:
            if not self.joins(edge, engine.graph.edges[first].tail, engine.graph.edges[first].head):
                raise InputError(
                    f"{name!r} cannot name a rule, as it is the key of edges between different "
                    "pairs of events; change those with add_edge and remove_edge"
                )
            self.doomed.push_back(edge)
            edge = engine.keys.later[edge]

    def joins(self, edge: Index, first: Index, second: Index) -> Flag:
        tail: Index = self.store.graph.edges[edge].tail
        head: Index = self.store.graph.edges[edge].head
        return (tail == first and head == second) or (tail == second and head == first)

    def withdraw(self, name: Any) -> None:
        self.find_rule(name)
        if self.doomed.empty():
            raise NotFoundError(f"there is no rule {name!r}")
        edge: Index
        for edge in self.doomed:
            self.drop(edge)

    def time(self, host: Any, event: Any, forward: Flag) -> Any:
        """The event's latest time if `forward`, and else its earliest."""
        self.latch.take()
        try:
            try:
                node: Index = self.store.node_named(event)
            except TypeError:
                node = NONE
            if node == NONE:
                host._node_id(event)
            try:
                engine: Timetable = self.store.engine if self.store.is_attached else host._ready()  # type: ignore[assignment]
                if not engine.answer().intact:
                    return self.time_in(engine.tree(forward), node)
            except BaseException:
                self.store.detach()
                raise
            host._refuse_question(engine.witness)
        finally:
            self.latch.busy = False

    def time_in(self, tree: TimeTree, node: Index) -> Any:
        if not tree.is_bound(node):
            return inf if tree.forward else -inf
        label: Weight = tree.labels[node]
        return self.units.number(label if tree.forward else -label)
