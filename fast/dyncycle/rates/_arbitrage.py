"""A round of trades, as `Market` gives it."""

import math
from collections.abc import Hashable, Sequence
from decimal import Context, Decimal
from fractions import Fraction
from typing import Any, Literal, NamedTuple, TypeAlias

from dyncycle_spec import Number

from .._numbers import exact

Side: TypeAlias = tuple[Any, Any, Hashable, Number, bool]
"""What is sold, what is bought, the venue, the price as it was given, and whether it is an ask."""


class Trade(NamedTuple):
    """A step of an `Arbitrage`: at `venue`, one `sold` gives `rate` of `bought`, before the fee.

    `rate` is a Fraction. `price` is the number that was quoted: the rate itself if `side` is "bid",
    and 1 / rate if it is "ask".
    """

    sold: Any
    bought: Any
    rate: Fraction
    venue: Hashable
    price: Number
    side: Literal["bid", "ask"]


class Arbitrage:
    """A round of trades, as a `Market` gives it. Later quotes do not change it.

    Rounds can be compared for equality, hashed and pickled.

    >>> from dyncycle.rates import Market
    >>> market = Market()
    >>> market.quote("EUR", "USD", 1.2, None, venue="here")
    >>> market.quote("EUR", "USD", None, 1.1, venue="there")
    >>> best = market.best()
    >>> best.assets, best.gain, [trade.side for trade in best.trades]
    (['EUR', 'USD'], Fraction(1, 11), ['bid', 'ask'])
    """

    __slots__ = ("_gain", "_kept", "_sides")

    def __init__(self, sides: Sequence[Side], kept: Fraction) -> None:
        self._sides = sides
        self._kept = kept
        self._gain: Fraction | None = None

    @property
    def assets(self) -> list[Any]:
        """A new list in which `trades[i]` sells `assets[i]`. The last trade buys `assets[0]`.

        Cost: O(k) for k trades.
        """
        return [side[0] for side in self._sides]

    @property
    def trades(self) -> list[Trade]:
        """A new list of the `Trade`s, in order.

        Cost: O(k) for k trades.
        """
        return [
            Trade(sold, bought, Fraction(*_ratio(price, is_ask)), venue, price, _SIDES[is_ask])
            for sold, bought, venue, price, is_ask in self._sides
        ]

    @property
    def gain(self) -> Fraction:
        """What one unit grows by after fees, as an exact Fraction: 1/100 is one percent.

        Cost: O(k) exact multiplications for k trades when first read, then O(1).
        """
        if self._gain is None:
            ratios = [_ratio(side[3], side[4]) for side in self._sides]
            ratios += [self._kept.as_integer_ratio()] * len(ratios)
            after, before = map(math.prod, zip(*ratios, strict=True))
            self._gain = Fraction(after - before, before)
        return self._gain

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Arbitrage):
            return NotImplemented
        return self._sides == other._sides and self._kept == other._kept

    def __hash__(self) -> int:
        return hash(tuple(self._sides))

    def __reduce__(self) -> tuple[Any, ...]:
        return Arbitrage, (self._sides, self._kept)

    def __repr__(self) -> str:
        route = " → ".join(map(repr, [*self.assets, self.assets[0]]))
        return f"<Arbitrage: {route}, gain {percent(self.gain, 6)}%>"


_SIDES: tuple[Literal["bid"], Literal["ask"]] = "bid", "ask"


def _ratio(price: Number, is_ask: bool) -> tuple[int, int]:
    numerator, denominator, _ = exact(price)
    return (denominator, numerator) if is_ask else (numerator, denominator)


def percent(gain: Fraction, digits: int) -> Decimal:
    """Rounded to so many significant digits, for people to read."""
    return Context(prec=digits).divide(100 * gain.numerator, gain.denominator)
