"""The best arbitrage, kept current as quotes change."""

from collections.abc import Hashable, Iterator
from typing import Any

from dyncycle_spec import Number

from .._kernel.cycles.short.quotes import QUOTE
from .._structure.stats import Stats
from ._arbitrage import Arbitrage
from ._book import Book


class Market:
    """Keeps the round of 2 to `max_trades` trades that gains most after fees.

    fee: the fraction that each trade costs, at least 0 and below 1.
    through: an asset at which every round must start and end.
    check: run `verify` after every update.

    No gain is ever false. Rounds are ranked by their weights, so with k trades one may be missed,
    or be ranked below another, only by a difference of less than 3k·`STEP` in ln(1 + gain). A call
    that raises changes nothing. Copies, pickles and threads are as for every structure.

    Cost: a quote and the repair at the next query are mostly one search of depth k = `max_trades`
        for each side that improves. That may be exponential in k. For n assets and m open sides,
        memory is O(m + kn).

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

        It replaces both directions between the two assets at this `venue`. Raises `InputError` for
        a price that is negative or not finite, or if the two assets are one.

        Cost: one quote, as the class gives it.
        """
        book = self._book
        book._scaled.gateway.update(book, QUOTE, base, quote, (bid, ask), venue)

    def rate(
        self, sold: Hashable, bought: Hashable, rate: Number | None, *, venue: Hashable = 0
    ) -> None:
        """One `sold` gives `rate` of `bought` at this `venue`. None or 0 closes this direction.

        The other direction stays as it is. Raises as `quote` does.

        Cost: one quote, as the class gives it.
        """
        book = self._book
        book._scaled.gateway.update(book, QUOTE, sold, bought, (rate,), venue)

    def best(self) -> Arbitrage | None:
        """The `Arbitrage` that gains most, or None if none gains.

        Cost: the repair, and the round's length.
        """
        book = self._book
        return book._scaled.gateway.best(book)  # type: ignore[no-any-return]

    def opportunities(self, *, min_gain: Number = 0) -> Iterator[Arbitrage]:
        """An iterator over each `Arbitrage` that gains more than `min_gain`, the best first.

        With a `min_gain` below 0, rounds that lose are listed too. After a quote or a `pop` the
        iterator raises `ConcurrentUseError`.

        Cost: searches of depth `max_trades`, made as rounds are asked for. A `min_gain` below 0
            also starts afresh on the whole market.
        """
        return self._book.rounds(min_gain)

    def assets(self) -> list[Any]:
        """A new list of all assets that have been quoted, open or closed, and `through`.

        Cost: O(n log n).
        """
        return self._book.nodes()

    def push(self) -> None:
        """Mark the quotes as they are now, for `pop`. Marks nest.

        Cost: O(1). While a mark is open, each quote keeps O(1) memory.
        """
        self._book.push()

    def pop(self) -> None:
        """Undo all quotes since the matching `push`. Raises `NoMarkError` if there is none.

        Cost: that of making those quotes in one batch.
        """
        self._book.pop()

    def verify(self) -> None:
        """Run the invariant checkers now. They raise `InvariantError` for a fault in dyncycle.

        Cost: that of listing every round, which is exponential in `max_trades`.
        """
        self._book.verify()

    @property
    def stats(self) -> Stats:
        """The running counts `searches` and `work`, which go on following the market.

        Cost: O(1).
        """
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
