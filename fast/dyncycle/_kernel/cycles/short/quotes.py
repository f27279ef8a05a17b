"""A market's updates and its best round, which are too quick to pay for Python."""

from __future__ import annotations

from math import inf
from typing import Any

import cython

from dyncycle_spec import InputError

if not cython.compiled:
    from ...base.scalars import Flag, Index
    from ...graph.calls import CUSTOM
    from ...graph.gateway import Gateway
    from ...graph.store import Store
    from ...search.cycle_gateway import CycleGateway
    from ...search.witness import Witness
    from ..logarithm import quick_steps
    from .engine import ShortCycles

QUOTE = CUSTOM + 1  # base, quote, (bid, ask) or (bid,), venue


class QuoteGateway(CycleGateway):
    """The host is a `Book`. Its `_sides` has, by (sold, bought, venue), each open side as that
    name followed by its price and whether this is an ask. The journal's remarks undo that."""

    def change(self, kind: Index, a: Any, b: Any, c: Any, d: Any) -> Flag:
        if kind != CUSTOM + 1:
            return Gateway.change(self, kind, a, b, c, d)
        prices: tuple[Any, ...] = c
        is_two_sided: Flag = len(prices) == 2
        self.staging.start(len(prices))
        self.stage(prices[0], False)
        if is_two_sided:
            self.stage(prices[1], True)
        if not self.has_room():
            return False
        base: Index = self.ensure_node(a)
        quote: Index = self.ensure_node(b)
        if base == quote:
            raise InputError(f"a trade needs two assets, but got {a!r} twice")
        self.put_side(base, quote, d, prices[0], False)
        if is_two_sided:
            self.put_side(quote, base, d, prices[1], True)
        return True

    def stage(self, price: Any, is_ask: Flag) -> None:
        steps = inf if price is None else quick_steps(price, self.host._kept_float, is_ask)
        self.staging.take(self.host._steps(price, is_ask) if steps is None else steps)

    def put_side(self, tail: Index, head: Index, venue: Any, price: Any, is_ask: Flag) -> None:
        self.put_staged(tail, head, venue, is_ask)
        sold, bought = self.store.node_names[tail], self.store.node_names[head]
        sides: dict[Any, Any] = self.host._sides
        name = sold, bought, venue
        self.journal.remark(("side", name, sides.get(name)))
        if self.staging.absent[is_ask]:
            sides.pop(name, None)
        else:
            sides[name] = sold, bought, venue, price, is_ask

    def best(self, host: Any) -> Any:
        witness: Witness = self.answer(host)
        if not witness.intact:
            return None
        store: Store = self.store
        engine: ShortCycles = store.engine  # type: ignore[assignment]
        if engine.shown is None:
            edge: Index
            with self.latch:
                sides = []
                for edge in witness.edges:
                    sold, bought, _, venue = store.row(edge)
                    sides.append(host._sides[sold, bought, venue])
                engine.shown = host._round(sides)
        return engine.shown
