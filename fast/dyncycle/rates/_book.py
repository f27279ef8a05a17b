"""The structure behind `Market`: a graph of weights in steps, and the prices behind them."""

import math
from collections.abc import Hashable, Iterator
from fractions import Fraction
from typing import Any

from dyncycle_spec import Cycle, InputError, Number
from dyncycle_spec._checks import State
from dyncycle_spec._checks.cycles.short import QuotesState

from .._cycles.lengths import kernel_bound, kernel_count, parse_count
from .._cycles.min_methods import short_states
from .._inputs.objects import require_hashable
from .._kernel.base.scalars import NONE
from .._kernel.cycles.cursor import Cursor
from .._kernel.cycles.listing import Listing
from .._kernel.cycles.short.engine import ShortCycles
from .._kernel.cycles.short.quotes import QUOTE, QuoteGateway
from .._kernel.cycles.short.short_listing import ShortListing
from .._numbers import fraction
from .._structure.graph_like import GraphLike
from .._structure.structure import Structure
from ._arbitrage import Arbitrage, Side
from ._weights import STEP, share_kept, steps_of


class Book(Structure[Any, ShortCycles]):
    """An edge's key is its venue. `through` is a node from the start, and no node is removed."""

    def __init__(
        self,
        graph: GraphLike[Any] = None,
        *,
        fee: Number,
        max_trades: int,
        through: Any,
        check: bool,
        sides: dict[Any, Side] | None = None,
    ) -> None:
        require_hashable(through)
        self._fee = fee
        self._kept, self._kept_float = share_kept(fee)
        self._max_trades = parse_count(max_trades, "max_trades", 2)
        self._through = through
        self._sides = dict(sides or {})
        super().__init__(graph, "weight", None, check, gateway=QuoteGateway)

    def _start(self) -> None:
        if self._through is not None and self._through not in self._store.node_ids:
            self._store.place_node(self._through)
        super()._start()

    def _new_engine(self) -> ShortCycles:
        return self._engine(negative_only=True)

    def _engine(self, *, negative_only: bool) -> ShortCycles:
        most = kernel_count(self._max_trades)
        return self._own(ShortCycles)(
            self._graph, self._counters, 1, most, self._anchor(), negative_only
        )

    def _anchor(self) -> int:
        return NONE if self._through is None else self._node_id(self._through)

    def _steps(self, price: Any, is_ask: bool) -> float:
        """For the kernel, when its estimate will not do. A closed side weighs ∞."""
        exact = fraction(price, "a price")
        if exact < 0:
            raise InputError(f"a price cannot be negative, but got {price}; 0 closes a side")
        if exact == 0:
            return math.inf
        return steps_of(self._kept / exact if is_ask else self._kept * exact)

    def _round(self, sides: list[Side]) -> Arbitrage:
        """It starts at the asset that was known first, which is `through` if there is one."""
        node_ids = self._scaled.store.node_ids
        ages = [node_ids[side[0]] for side in sides]
        start = ages.index(min(ages))
        return Arbitrage(sides[start:] + sides[:start], self._kept)

    def put(self, base: Any, quote: Any, prices: tuple[Number, ...], key: Hashable) -> None:
        """`(bid, ask)`, or `(rate,)`, at the venue `key`. `Market` saves itself this call."""
        self._scaled.gateway.update(self, QUOTE, base, quote, prices, key)

    def rounds(self, min_gain: Number) -> Iterator[Arbitrage]:
        """A round's weight exceeds −ln(1 + gain) by one to three steps a trade."""
        least = fraction(min_gain, "min_gain")
        below: Fraction | float = math.inf
        surely = -math.inf
        if least > -1:
            surely = steps_of(1 + least) - 1
            below = Fraction(surely + 3 * self._max_trades)
        if least >= 0:
            below = min(below, Fraction(0))

        def new_listing() -> Listing:
            engine = self._ready()
            if least < 0:
                engine = self._engine(negative_only=False)
                engine.load()
            return self._own(ShortListing)(engine, kernel_bound(self._scaled, below), NONE, NONE)

        def gaining(cycle: Cycle[Any]) -> Arbitrage | None:
            found = self._round([self._sides[u, v, key] for u, v, _, key in cycle.edges])
            return found if cycle.weight <= surely or found.gain > least else None

        with self._query():
            return filter(None, map(gaining, self._own(Cursor)(self, new_listing)))

    def _revert(self, entry: tuple[Any, ...]) -> None:
        if entry[0] != "side":
            super()._revert(entry)
            return
        _, name, side = entry
        self._store.journal.remark(("side", name, self._sides.get(name)))
        if side is None:
            self._sides.pop(name, None)
        else:
            self._sides[name] = side

    def _snapshots(self) -> Iterator[State]:
        rows = map(self._store.row, self._graph.edge_ids())
        weights = {(sold, bought, venue): steps for sold, bought, steps, venue in rows}
        nets = {
            name: self._kept * fraction(price, "a price") ** (-1 if is_ask else 1)
            for name, (*_, price, is_ask) in self._sides.items()
        }
        yield QuotesState(weights, nets, STEP)
        yield from short_states(self._graph_state(), self._ready())

    def _options(self) -> dict[str, Any]:
        return {
            "fee": self._fee,
            "max_trades": self._max_trades,
            "through": self._through,
            "check": self._checks,
            "sides": dict(self._sides),
        }
