"""From a file to quotes, each as soon as its line is there."""

import re
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import chain
from typing import Any, NamedTuple, TypeAlias

from dyncycle_spec import InputError, Number

from .. import cells, formats, json_values, limits
from ..cells import Block
from ..numbers import MISSING, Numbers, edge_key
from ..source import Source, quoted
from ..update_layout import ADD, ADD_NODE, REMOVE, REMOVE_NODE, operation
from . import layout as layouts
from .layout import Layout
from .symbols import split_symbol
from .tickers import cell, tickers

Quote: TypeAlias = tuple[int | None, str, str, Number, Number | None, Hashable]
"""(line, base, quote, bid, ask, venue). A price of 0 closes its side.

With `ask` None, it is a rate in one direction. With `quote` empty, all of `base`'s markets close.
"""

_IS_JSON = re.compile(r'\s*(?:\{\s*(?:["}]|$)|\[\s*(?:[{\]]|$))').match
_IS_GRAPH = re.compile(r'"(?:nodes|links|edges|adjacency)"\s*:\s*[\[{]').search


class Inverse(NamedTuple):
    """The venue of a market whose opposite is quoted there too, as `BTC/ETH` beside `ETH/BTC`."""

    venue: Hashable


class QuoteReader:
    """Reads the first quotes and then their updates, which must agree on what is one market."""

    def __init__(self) -> None:
        self._table: tuple[Layout, str] | None = None
        """The first file's layout and delimiter, for updates with no header of their own."""
        self._markets: dict[tuple[str, str, Hashable], Hashable] = {}
        self._spellings: dict[str, str] = {}
        self.batch = ""
        """The batch's value in the row that was read last, even if that row was refused."""

    def first_quotes(self, source: Source) -> Iterator[Quote]:
        """A repeated rate is a parallel one, as in any graph. A repeated quote is a later one."""
        self._open(source, None)
        head = source.head()
        format = formats.canonical(source.options.format or "edgelist")
        if format not in ("edgelist", "json") or not self._holds_quotes(head):
            quotes = self._graph_quotes()
        else:
            quotes = self._quotes(source.blocks())
        seen: Counter[tuple[str, str, Hashable]] = Counter()
        for line, base, quote, bid, ask, venue in quotes:
            repeats = seen[base, quote, venue]
            seen[base, quote, venue] += 1
            if repeats and ask is None and venue == 0 and not self._has_ops:
                venue = repeats
                text = f"the rates from {quoted(base)} to {quoted(quote)} are all on offer at once"
                source.note("parallel", line, f"{text}; with --updates each replaces the last")
            elif repeats and not self._has_ops:
                text = f"a later quote of {quoted(f'{base}/{quote}')} replaces the earlier"
                source.note("repeat", line, f"{text}; a column 'venue' keeps both")
            if ask and bid > ask:
                text = f"the bid of {quoted(f'{base}/{quote}')} is above its ask, which is a gain"
                source.note("crossed", line, text)
            yield line, base, quote, bid, ask, venue

    def updates(self, source: Source, batch: str | None) -> Iterator[Quote]:
        self._open(source, batch)
        return self._quotes(source.blocks())

    def _open(self, source: Source, batch: str | None) -> None:
        self.source = source
        self._batch_column = batch
        self._numbers = Numbers(source.options)
        self._takes_floats = source.options.decimal != ","
        self._has_ops = False
        self._known: dict[tuple[str, str, str], tuple[str, str, bool, Hashable]] = {}
        """By a row's cells: its two assets, whether it quotes both ways, and its venue."""
        self._pair = lru_cache(maxsize=1 << 16)(self._find_pair)
        self._named = lru_cache(maxsize=64)(self._json_layout)

    def _holds_quotes(self, head: str) -> bool:
        """If not, it is a graph of rates: a matrix, an edge list with no header, GraphML, …"""
        if _IS_JSON(head):
            return not _IS_GRAPH(head)
        marks = cells.comment_marks(self.source)
        lines = (line for line in head.split("\n", 200)[:200] if not line.startswith(marks))
        for line in [line for line in lines if line.strip()][: limits.TITLE_ROWS]:
            for row, _ in self._splits(line, ()):
                bare = layouts.positional(row, None)
                if layouts.is_header(self.source, row) or (bare and bare.base == bare.quote):
                    return True
        return False

    def _graph_quotes(self) -> Iterator[Quote]:
        draft, format = formats.read(self.source)
        graph = draft.finish(format)
        if graph.edges and graph.weight is None:
            raise self.source.error(
                None, "has no prices: expected a header such as 'symbol,bid,ask' or 'from,to,rate'"
            )
        for index, (sold, bought, rate, *key) in enumerate(graph.edges):
            line = draft.lines[draft.origin(index)] if draft.lines else None
            if self._is_market(line, sold, bought):
                ask = None if graph.directed else rate
                yield line, sold, bought, rate, ask, key[0] if key else 0

    def _splits(self, line: str, announced: Iterable[str]) -> Iterator[tuple[list[str], str]]:
        for delimiter in filter(
            None, [self.source.options.delimiter, *announced, *cells.DELIMITERS]
        ):
            row = cells.split(line, delimiter)
            if len(row) > 1:
                yield row, delimiter

    def _quotes(self, blocks: Iterator[Block]) -> Iterator[Quote]:
        """Finds where the quotes begin, and reads no further than that to decide."""
        source, marks = self.source, cells.comment_marks(self.source)
        announced: list[str] = []
        title: list[tuple[int, str]] = []
        for first, lines in blocks:
            for number, line in enumerate(lines, first):
                if not line.strip(",;|\t ") or line.lstrip().startswith(marks):
                    continue
                if delimiter := cells.announced_delimiter(line):
                    announced = [delimiter]
                    continue
                rest = chain([(number, lines[number - first :])], blocks)
                if not title and _IS_JSON(line):
                    return self._json_quotes(rest)
                for row, delimiter in self._splits(line, announced):
                    if layouts.is_header(source, row):
                        if title:
                            source.note("title", title[0][0], "is skipped as a title")
                        layout = layouts.named(source, number, row, self._batch_column)
                        return self._table_quotes(rest, delimiter, layout, row)
                if not title and (bare := self._bare_layout(number, line, announced)):
                    return self._table_quotes(rest, bare[1], bare[0], None)
                title.append((number, line))
                if len(title) > limits.TITLE_ROWS:
                    break
            if len(title) > limits.TITLE_ROWS:
                break
        if title:
            expected = "expected a header such as 'symbol,bid,ask' or 'from,to,rate'"
            raise source.error(title[0][0], f"{expected}, not {quoted(title[0][1])}")
        return iter(())

    def _bare_layout(
        self, number: int, line: str, announced: list[str]
    ) -> tuple[Layout, str] | None:
        if self._batch_column is not None:
            raise self.source.error(number, f"has no header to name {quoted(self._batch_column)}")
        if self._table is not None:
            layout, delimiter = self._table
            row = cells.split(line, delimiter)
            width = len(row) if delimiter == cells.SPACES else line.count(delimiter) + 1
            if width == layout.width and not operation(row[0]):
                return self._table
        for row, delimiter in self._splits(line, announced):
            padded = row + [""] * (delimiter != cells.SPACES and line.endswith(delimiter))
            if bare := layouts.positional(padded, self.source.options.directed):
                return bare, delimiter
        return None

    def _table_quotes(
        self, blocks: Iterable[Block], delimiter: str, layout: Layout, header: list[str] | None
    ) -> Iterator[Quote]:
        self._table = layout, delimiter
        splitter = cells.Splitter(self.source, delimiter)
        for first, lines in blocks:
            is_plain = delimiter != cells.SPACES and splitter.is_plain(lines)
            if delimiter != "," or not is_plain:
                self._learn_decimal_mark(lines, delimiter, layout)
            if is_plain and self._takes_floats and layout.op == layout.batch == layout.width:
                yield from self._plain_quotes(first, lines, delimiter, layout, header)
                continue
            for number, row in splitter.rows(first, lines):
                if quote := self._row_quote(number, row, layout, header):
                    yield quote
        splitter.finish()

    def _plain_quotes(
        self, first: int, lines: list[str], delimiter: str, layout: Layout, header: list[str] | None
    ) -> Iterator[Quote]:
        """A known market with open sides, written cleanly, takes a short cut past `_quote`."""
        width, base_at, quote_at, bid_at, ask_at, venue_at, *_ = layout
        known = self._known
        for number, line in enumerate(lines, first):
            row, name = line.split(delimiter), None
            if len(row) == width:
                name = row[base_at], row[quote_at], row[venue_at] if venue_at < width else ""
                if market := known.get(name):
                    bid, ask = _as_float(row[bid_at]), _as_float(row[ask_at])
                    if bid and ask:
                        base, other, is_two_sided, venue = market
                        yield number, base, other, bid, ask if is_two_sided else None, venue
                        continue
            if quote := self._row_quote(number, cells.split(line, delimiter), layout, header):
                if name is not None:
                    known[name] = quote[1], quote[2], quote[4] is not None, quote[5]
                yield quote

    def _row_quote(
        self, line: int, row: list[str], layout: Layout, header: list[str] | None
    ) -> Quote | None:
        if not row or row == header:
            return None
        return self._quote(
            line, [*cells.fitted(self.source, (line, row), layout.width), ""], layout
        )

    def _learn_decimal_mark(self, lines: list[str], delimiter: str, layout: Layout) -> None:
        if "," not in self._numbers.marks:
            rows = (cells.split(line, delimiter) for line in lines if "," in line)
            places = layout.bid, layout.ask
            self._numbers.learn(row[at] for row in rows for at in places if at < len(row))
            self._takes_floats = self._takes_floats and "," not in self._numbers.marks

    def _json_quotes(self, blocks: Iterable[Block]) -> Iterator[Quote]:
        """One value a line, unless the first line is not a whole value."""
        source = self.source
        self._numbers = Numbers(replace(source.options, decimal="."))
        self._takes_floats = True
        numbered = (pair for first, lines in blocks for pair in enumerate(lines, first))
        is_first = True
        for number, line in numbered:
            if not line.strip() or line.lstrip().startswith(cells.COMMENT_MARKS):
                continue
            at: int | None = number
            if is_first and line.count("{") + line.count("[") > line.count("}") + line.count("]"):
                line, at = "\n".join([line, *(more for _, more in numbered)]), None
            is_first = False
            value = json_values.parse(source, line, number)
            for record in [value] if self._is_flat(value) else tickers(source, at, value):
                row = [*map(cell, record.values()), ""]
                if quote := self._quote(at, row, self._named(tuple(record))):
                    yield quote

    def _is_flat(self, value: Any) -> bool:
        """The commonest line of a stream, which needs no search for its ticker."""
        return type(value) is dict and "symbol" in value and "bid" in value

    def _json_layout(self, fields: tuple[str, ...]) -> Layout:
        return layouts.named(self.source, None, fields, self._batch_column)

    def _quote(self, line: int | None, row: list[str], layout: Layout) -> Quote | None:
        """`row` ends in an empty cell, for the fields that the file lacks."""
        self.batch = row[layout.batch]
        op = ADD if layout.op == layout.width else self._operation(line, row[layout.op])
        if op is ADD_NODE:
            return None
        if op is REMOVE_NODE:
            node = row[layout.base] or row[layout.quote]
            return line, node, "", 0, None, 0
        is_symbol, has_one_price = layout.base == layout.quote, layout.bid == layout.ask
        try:
            market = self._pair(row[layout.base], None if is_symbol else row[layout.quote])
            if market is None:
                return None
            bid = ask = self._price(row[layout.bid]) if op is ADD else 0
            if op is ADD and not has_one_price:
                ask = self._price(row[layout.ask])
        except InputError as error:
            where = "" if line else f"{quoted(row[layout.base])}: "
            raise self.source.error(line, where + str(error)) from None
        base, quote = market
        venue = edge_key(row[layout.venue]) if row[layout.venue] else 0
        if layout.is_one_way:
            return line, base, quote, bid, None, venue
        name = base, quote, venue
        key = self._markets.get(name)
        if key is None:
            key = self._markets[name] = self._key_of_new_market(line, name, has_one_price)
        if has_one_price and (quote, base, venue) in self._markets:
            return line, base, quote, bid, None, venue
        return line, base, quote, bid, ask, key

    def _key_of_new_market(
        self, line: int | None, name: tuple[str, str, Hashable], has_one_price: bool
    ) -> Hashable:
        base, quote, venue = name
        if (quote, base, venue) not in self._markets:
            return venue
        self._known.clear()
        meaning = "each price holds one way" if has_one_price else "they are two markets"
        pairs = f"{quoted(f'{base}/{quote}')} and its opposite"
        self.source.note("opposite", line, f"{pairs} are both quoted, so {meaning}")
        return Inverse(venue)

    def _operation(self, line: int | None, text: str) -> str:
        self._has_ops = True
        op = operation(text)
        if op not in (ADD, REMOVE, ADD_NODE, REMOVE_NODE):
            raise self.source.error(
                line, f"the operation {quoted(text)} is none of add, remove and remove_node"
            )
        return str(op)

    def _find_pair(self, first: str, second: str | None) -> tuple[str, str] | None:
        """The assets of a row, from its two cells or from its symbol. None skips the row."""
        if not first or second == "":
            raise InputError("a quote needs its two assets")
        pair = split_symbol(first) if second is None else (first, second)
        if pair is None:
            text = f"{quoted(first)} is skipped: it is no pair of assets such as 'ETH/BTC'"
            self.source.note(f"symbol {first}", None, text)
            return None
        if second is None and first.isalnum():
            text = f"symbols with no '/' are split by guess, {quoted(first)} as {'/'.join(pair)}"
            self.source.note("joined", None, f"{text}; columns 'base' and 'quote' settle it")
        return pair if self._is_market(None, *pair) else None

    def _is_market(self, line: int | None, base: str, quote: str) -> bool:
        for asset in (base, quote):
            other = self._spellings.setdefault(asset.casefold(), asset)
            if other != asset:
                text = (
                    f"{quoted(other)} and {quoted(asset)} differ only in case, and are two assets"
                )
                self.source.note("case", line, text)
        if base == quote:
            self.source.note("loop", line, f"a rate from {quoted(base)} to itself is skipped")
        return base != quote

    def _price(self, text: str) -> Number:
        if self._takes_floats and (value := _as_float(text)):
            return value
        if text.lower() in MISSING or text.lower() == "nan":
            return 0
        return self._numbers.read(text)


def _as_float(text: str) -> float:
    """The float that prints as this very price, as it is quicker than a `Decimal`. Or else 0."""
    try:
        value = float(text)
    except ValueError:
        return 0
    # Up to 15 digits always survive.
    is_short = len(text) <= 15 and "_" not in text and text.isascii()
    return value if 1e-200 < value < 1e200 and (is_short or repr(value) == text) else 0
