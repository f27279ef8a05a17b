"""The best arbitrage, kept current as quotes change."""

from collections.abc import Hashable, Iterator
from typing import Any

from dyncycle_spec import Number

from .._kernel.cycles.short.quotes import QUOTE
from .._structure.stats import Stats
from ._arbitrage import Arbitrage
from ._book import Book


class Market:
    """Keeps the round of at most `max_trades` trades that gains most after fees.

    fee: the fraction that each trade costs.
    through: an asset at which every round must start and end.
    check: run `verify` after every update.

    No gain is ever false. Rounds are ranked by their weights, so with k trades one may be missed,
    or be ranked below another, only by a difference of less than 3k·`STEP` in ln(1 + gain).
    A call that raises changes nothing. The cost may grow exponentially in `max_trades`.

    >>> market = Market(through="USD")
    >>> market.quote("EUR", "USD", 1.10, 1.11)
    >>> market.quote("GBP", "USD", 1.30, 1.31)
    >>> market.best() is None
    True
    >>> market.quote("EUR", "GBP", 0.90, 0.91)
    >>> market.best().assets, market.best().gain
    (['USD', 'EUR', 'GBP'], Fraction(2, 37))
    """

    def __init__(
        self,
        *,
        fee: Number = 0,
        max_trades: int = 3,
        through: Hashable | None = None,
        check: bool = False,
    ) -> None:
        self._book = Book(fee=fee, max_trades=max_trades, through=through, check=check)

    def quote(
        self,
        base: Hashable,
        quote: Hashable,
        bid: Number | None,
        ask: Number | None,
        *,
        venue: Hashable = 0,
    ) -> None:
        """One `base` sells for `bid` of `quote`, and costs `ask`. None or 0 closes that side.

        It replaces both directions between the two assets at this venue.
        """
        book = self._book
        book._scaled.gateway.update(book, QUOTE, base, quote, (bid, ask), venue)

    def rate(
        self, sold: Hashable, bought: Hashable, rate: Number | None, *, venue: Hashable = 0
    ) -> None:
        """One `sold` gives `rate` of `bought`. None or 0 closes this direction."""
        book = self._book
        book._scaled.gateway.update(book, QUOTE, sold, bought, (rate,), venue)

    def best(self) -> Arbitrage | None:
        """The round that gains most, or None if none gains."""
        book = self._book
        return book._scaled.gateway.best(book)  # type: ignore[no-any-return]

    def opportunities(self, *, min_gain: Number = 0) -> Iterator[Arbitrage]:
        """The rounds that gain more than `min_gain`, the best first, found as they are asked for.

        With a `min_gain` below 0, rounds that lose are listed too. After an update the iterator
        raises `ConcurrentUseError`.
        """
        return self._book.rounds(min_gain)

    def assets(self) -> list[Any]:
        """All that have been quoted, open or closed, and `through`."""
        return self._book.nodes()

    def push(self) -> None:
        """Mark the quotes as they are now. Marks nest."""
        self._book.push()

    def pop(self) -> None:
        """Undo all quotes since the matching `push`."""
        self._book.pop()

    def verify(self) -> None:
        """Run the invariant checkers now. They raise `InvariantError`."""
        self._book.verify()

    @property
    def stats(self) -> Stats:
        return self._book.stats

    def __repr__(self) -> str:
        book = self._book
        parts = [f"{len(book._store.node_ids)} assets", f"{len(book._sides)} open sides"]
        parts += [f"fee={book._fee!r}"] * bool(book._fee) + [f"max_trades={book._max_trades}"]
        parts += [f"through={book._through!r}"] * (book._through is not None)
        return f"<{type(self).__name__}: {', '.join(parts)}>"

    def __getstate__(self) -> dict[str, Any]:
        """The book's class is private, so only its state is stored."""
        return vars(self) | {"_book": self._book.__getstate__()}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self._book = Book.__new__(Book)
        self._book.__setstate__(state["_book"])
