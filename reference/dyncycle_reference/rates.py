"""The twin of `dyncycle.rates.Market`: every round is listed, and its rates are multiplied."""

import math
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from dyncycle_spec import InputError

from ._cycles.lightest import MinCycle, whole_number
from ._structure import exact


@dataclass(frozen=True)
class Arbitrage:
    assets: list[Any]
    trades: list[tuple[Any, Any, Fraction, Hashable]]
    """Sold, bought, the rate before the fee, and the venue."""
    gain: Fraction


class Market:
    """It takes no logarithm, so it also sees the gains too small for the product's steps."""

    def __init__(
        self, *, fee: Any = 0, max_trades: int = 3, through: Any = None, check: bool = False
    ) -> None:
        self._kept = 1 - Fraction(exact(fee))
        if not 0 < self._kept <= 1:
            raise InputError("a fee is from 0 up to 1")
        self._through = through
        # A graph whose weights are the rates themselves.
        self._rates: MinCycle[Any] = MinCycle(max_edges=whole_number(max_trades, 2))
        if through is not None:
            self._rates.add_node(through)

    def quote(self, base: Any, quote: Any, bid: Any, ask: Any, *, venue: Hashable = 0) -> None:
        sells, costs = _price(bid), _price(ask)
        self._put((base, quote, sells, venue), (quote, base, costs and 1 / costs, venue))

    def rate(self, sold: Any, bought: Any, rate: Any, *, venue: Hashable = 0) -> None:
        self._put((sold, bought, _price(rate), venue))

    def best(self) -> Arbitrage | None:
        return next(self.opportunities(), None)

    def opportunities(self, *, min_gain: Any = 0) -> Iterator[Arbitrage]:
        least, rounds = exact(min_gain), []
        for cycle in self._rates.cycles(through=self._through):
            trades = [(u, v, Fraction(rate), venue) for u, v, rate, venue in cycle.edges]
            gain = math.prod(trade[2] * self._kept for trade in trades) - Fraction(1)
            if gain > least:
                rounds.append(Arbitrage(cycle.nodes, trades, gain))
        rounds.sort(key=lambda found: -found.gain)
        return self._rates._until_updated(rounds, self._rates._updates)

    def assets(self) -> list[Any]:
        return self._rates.nodes()

    def push(self) -> None:
        self._rates.push()

    def pop(self) -> None:
        self._rates.pop()

    def verify(self) -> None:
        """The reference keeps nothing but the rates, so it has no invariant to check."""

    def _put(self, *sides: tuple[Any, Any, Fraction, Hashable]) -> None:
        if sides[0][0] == sides[0][1]:
            raise InputError("a trade needs two assets")
        self._rates.add_edges_from([(u, v, rate or math.inf, key) for u, v, rate, key in sides])


def _price(price: Any) -> Fraction:
    """0 for a closed side."""
    value = Fraction(0 if price is None else exact(price))
    if value < 0:
        raise InputError("a price cannot be negative")
    return value
