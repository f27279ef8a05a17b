"""From a file to quotes, each as soon as its line is there.

A quote is an `Update` whose key is its venue, and whose weight is `(bid, ask)`, or `(rate,)` for
one direction. A price of 0 closes its side.
"""

import math
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from itertools import count, repeat
from typing import NamedTuple

from dyncycle_spec import InputError, Number

from .. import cells, formats, json_values
from ..cells import Block
from ..look_alikes import LookAlikes
from ..numbers import MISSING, Numbers, edge_key, is_infinite
from ..operations import ADD, ADD_NODE, END_BATCH, REMOVE, REMOVE_NODE, operation
from ..source import Source, composed, quoted
from ..updates import Update
from .layout import Layout, named
from .start import EXPECTED, Form, find_start, holds_quotes
from .symbols import split_symbol
from .tickers import cell, tickers


class Inverse(NamedTuple):
    """The venue of a market whose opposite is quoted there too, as `BTC/ETH` beside `ETH/BTC`."""

    venue: Hashable


class QuoteReader:
    """Reads the first quotes and then their updates, which must agree on what is one market."""

    def __init__(self) -> None:
        self.assets: set[str] = set()
        """Those of the first file."""
        self._form: Form | None = None
        self._markets: dict[tuple[str, str, Hashable], Hashable] = {}

    def first_quotes(self, source: Source) -> Iterator[Update]:
        """A repeated rate is a parallel one, as in any graph. A repeated quote is a later one."""
        self._open(source)
        seen: Counter[tuple[str, str, Hashable]] = Counter()
        for update in self._quotes() if holds_quotes(source) else self._graph_quotes():
            line, op, base, quote, prices, venue = update
            if op is ADD:
                self.assets.update((base, quote))
                repeats = 0 if self._has_ops else seen[base, quote, venue]
                seen[base, quote, venue] += 1
                if repeats and len(prices) == 1 and venue == 0:
                    venue = repeats
                    text = f"the rates from {quoted(base)} to {quoted(quote)} are all on offer"
                    source.note("parallel", line, f"{text}; under --updates each replaces the last")
                elif repeats:
                    text = f"a later quote of {quoted(f'{base}/{quote}')} replaces the earlier"
                    source.note("repeat", line, f"{text}; a column 'venue' keeps both")
                if prices[0] > prices[-1] > 0:
                    text = f"the bid of {quoted(f'{base}/{quote}')} is above its ask"
                    source.note("crossed", line, f"{text}, which is a gain in itself")
            yield line, op, base, quote, prices, venue

    def updates(self, source: Source) -> Iterator[Update]:
        """If the options name a `batch`, an `END_BATCH` follows each, as in `read_updates`."""
        self._open(source)
        yield from self._quotes()
        yield from self._end_batch()

    def _open(self, source: Source) -> None:
        self._source = source
        self._numbers = Numbers(source.options)
        self._look_alikes = LookAlikes(source, frozenset(self.assets))
        self._takes_floats = "," not in (source.options.decimal, *source.options.decimal_marks)
        self._has_ops = False
        self._batch: str | None = None
        self._known: dict[tuple[str, str, str], tuple[str, str, bool, Hashable]] = {}
        """By a row's cells: its two assets, whether it quotes both ways, and its venue."""
        self._pair = lru_cache(maxsize=1 << 16)(self._find_pair)

    def _graph_quotes(self) -> Iterator[Update]:
        draft, format = formats.read(self._source)
        graph = draft.finish(format)
        if graph.edges and graph.weight is None:
            raise self._source.error(None, f"has no prices: {EXPECTED}")
        for index, (sold, bought, rate, *key) in enumerate(graph.edges):
            if rate < 0:
                raise draft.error(draft.origin(index), _negative(rate))
            line = draft.lines[draft.origin(index)] if draft.lines else None
            if self._is_market(line, sold, bought):
                rate = 0 if rate == math.inf else rate
                prices = (rate,) if graph.directed else (rate, rate)
                yield line, ADD, sold, bought, prices, key[0] if key else 0

    def _quotes(self) -> Iterator[Update]:
        blocks, form = find_start(self._source, self._form)
        self._form = form
        return self._json_quotes(blocks) if form is None else self._table_quotes(blocks, form)

    def _table_quotes(self, blocks: Iterable[Block], form: Form) -> Iterator[Update]:
        layout, delimiter, _ = form
        splitter = cells.Splitter(self._source, delimiter)
        for first, lines in blocks:
            is_plain = delimiter != cells.SPACES and splitter.is_plain(lines)
            if delimiter != "," or not is_plain:
                self._learn_decimal_mark(lines, delimiter, layout)
            is_lean = is_plain and self._takes_floats and layout.op == layout.batch == layout.width
            if is_lean and (columns := cells.uniform_columns(lines, delimiter, layout.width)):
                yield from self._plain_quotes(first, lines, columns, form)
            else:
                for number, row in splitter.rows(first, lines):
                    yield from self._table_row(number, row, form)
        splitter.finish()

    def _plain_quotes(
        self, first: int, lines: list[str], columns: list[list[str]], form: Form
    ) -> Iterator[Update]:
        """A known market with open sides, written cleanly, takes a short cut past `_row`."""
        layout, known = form.layout, self._known
        bids = _as_floats(columns[layout.bid])
        asks = bids if layout.ask == layout.bid else _as_floats(columns[layout.ask])
        venues = columns[layout.venue] if layout.venue < layout.width else repeat("")
        names = zip(columns[layout.base], columns[layout.quote], venues, strict=False)
        for number, name, bid, ask in zip(count(first), names, bids, asks):
            if bid and ask and (market := known.get(name)):
                base, other, is_two_sided, venue = market
                yield number, ADD, base, other, (bid, ask) if is_two_sided else (bid,), venue
                continue
            row = cells.split(lines[number - first], form.delimiter)
            for quote in self._table_row(number, row, form):
                known[name] = quote[2], quote[3], len(quote[4]) == 2, quote[5]
                yield quote

    def _table_row(self, line: int, row: list[str], form: Form) -> Iterator[Update]:
        if not row or row == form.header:
            return iter(())
        row = cells.fitted(self._source, (line, row), form.layout.width)
        return self._row(line, [*row, ""], form.layout)

    def _learn_decimal_mark(self, lines: list[str], delimiter: str, layout: Layout) -> None:
        if "," not in self._numbers.marks:
            rows = (cells.split(line, delimiter) for line in lines if "," in line)
            places = layout.bid, layout.ask
            self._numbers.learn(row[at] for row in rows for at in places if at < len(row))
            self._takes_floats = self._takes_floats and "," not in self._numbers.marks

    def _json_quotes(self, blocks: Iterable[Block]) -> Iterator[Update]:
        """One value a line, unless the first line is not a whole value."""
        source = self._source
        self._numbers = Numbers(replace(source.options, decimal="."))
        self._takes_floats = True
        at: int | None = None
        # An error or a note names the line at which these fields are first met.
        layout_of = lru_cache(maxsize=64)(lambda fields: named(source, at, fields))
        numbered = (pair for first, lines in blocks for pair in enumerate(lines, first))
        is_first = True
        for number, line in numbered:
            if not line.strip() or line.lstrip().startswith(cells.COMMENT_MARKS):
                continue
            at = number
            if is_first and line.count("{") + line.count("[") > line.count("}") + line.count("]"):
                line, at = "\n".join([line, *(more for _, more in numbered)]), None
            is_first = False
            value = json_values.parse(source, line, number)
            for record in tickers(source, at, value):
                yield from self._row(
                    at, [*map(cell, record.values()), ""], layout_of(tuple(record))
                )

    def _end_batch(self) -> Iterator[Update]:
        if self._batch is not None:
            yield 0, END_BATCH, self._batch, "", None, 0
        self._batch = None

    def _row(self, line: int | None, row: list[str], layout: Layout) -> Iterator[Update]:
        """`row` ends in an empty cell, for the fields that the file lacks."""
        # Before the row is read, so that a bad row costs no batch but its own. A row with no value
        # stands alone.
        if self._batch is not None and (row[layout.batch] != self._batch or not self._batch):
            yield from self._end_batch()
        try:
            update = self._update(line, row, layout)
        except InputError as error:
            where = "" if line else f"{quoted(row[layout.base])}: "
            raise self._source.error(line, where + str(error)) from None
        if update is not None:
            if layout.batch < layout.width:
                self._batch = row[layout.batch]
            yield update

    def _update(self, line: int | None, row: list[str], layout: Layout) -> Update | None:
        op = ADD if layout.op == layout.width else self._operation(row[layout.op])
        if op is ADD_NODE or op is REMOVE_NODE:
            return line, op, composed(row[layout.base] or row[layout.quote]), "", None, 0
        is_symbol, has_one_price = layout.base == layout.quote, layout.bid == layout.ask
        market = self._pair(row[layout.base], None if is_symbol else row[layout.quote])
        if market is None:
            return None
        bid = ask = self._price(row[layout.bid]) if op is ADD else 0
        if op is ADD and not has_one_price:
            ask = self._price(row[layout.ask])
        base, quote = market
        venue = edge_key(row[layout.venue]) if row[layout.venue] else 0
        if layout.is_one_way:
            return line, ADD, base, quote, (bid,), venue
        name = base, quote, venue
        if name not in self._markets:
            self._markets[name] = self._key_of_new_market(line, name, has_one_price)
        if has_one_price and (quote, base, venue) in self._markets:
            return line, ADD, base, quote, (bid,), venue
        return line, ADD, base, quote, (bid, ask), self._markets[name]

    def _key_of_new_market(
        self, line: int | None, name: tuple[str, str, Hashable], has_one_price: bool
    ) -> Hashable:
        base, quote, venue = name
        if (quote, base, venue) not in self._markets:
            return venue
        self._known.clear()
        meaning = "each price holds one way" if has_one_price else "they are two markets"
        pairs = f"{quoted(f'{base}/{quote}')} and its opposite"
        self._source.note("opposite", line, f"{pairs} are both quoted, so {meaning}")
        return Inverse(venue)

    def _operation(self, text: str) -> str | None:
        self._has_ops = True
        op = operation(text)
        if op not in (ADD, REMOVE, ADD_NODE, REMOVE_NODE):
            raise InputError(f"the operation {quoted(text)} is none of add, remove and remove_node")
        return op

    def _find_pair(self, first: str, second: str | None) -> tuple[str, str] | None:
        """The assets of a row, from its two cells or from its symbol. None skips the row."""
        if not first or second == "":
            raise InputError("a quote needs its two assets")
        pair = split_symbol(first) if second is None else (first, second)
        if pair is None:
            text = f"{quoted(first)} is skipped: it is no pair of assets such as 'ETH/BTC'"
            self._source.note(f"symbol {first}", None, text)
            return None
        if second is None and first.isalnum():
            text = f"symbols with no '/' are split by guess, {quoted(first)} as {'/'.join(pair)}"
            self._source.note("joined", None, f"{text}; columns 'base' and 'quote' settle it")
        base, quote = map(composed, pair)
        self._look_alikes.look_at(None, (base, quote))
        return (base, quote) if self._is_market(None, base, quote) else None

    def _is_market(self, line: int | None, base: str, quote: str) -> bool:
        if base == quote:
            self._source.note("loop", line, f"a rate from {quoted(base)} to itself is skipped")
        return base != quote

    def _price(self, text: str) -> Number:
        if self._takes_floats and (value := _as_float(text)):
            return value
        if text.lower() in MISSING or text.lower() == "nan" or is_infinite(text):
            return 0
        price = self._numbers.read(text)
        if price < 0:
            raise InputError(_negative(price))
        return price


def _negative(price: Number) -> str:
    return f"a price cannot be negative, but got {price}; 0 closes a side"


def _as_float(text: str) -> float:
    """The float that prints as this very price, as it is quicker than a `Decimal`. Or else 0."""
    try:
        value = float(text)
    except ValueError:
        return 0
    # Up to 15 digits always survive.
    is_short = len(text) <= 15 and "_" not in text and text.isascii()
    return value if 1e-200 < value < 1e200 and (is_short or repr(value) == text) else 0


def _as_floats(texts: list[str]) -> list[float]:
    """`_as_float` of each, with the tests made on the whole column where they all pass."""
    with suppress(ValueError):
        values, joined = list(map(float, texts)), "".join(texts).lower()
        # "nan" and "inf" both have an n.
        is_usual = joined.isascii() and "_" not in joined and "n" not in joined
        if is_usual and 1e-200 < min(values) and max(values) < 1e200:
            if max(map(len, texts)) <= 15:
                return values
    return list(map(_as_float, texts))
