"""Which field of a quote holds what."""

from collections.abc import Sequence
from typing import NamedTuple

from .. import names
from ..numbers import looks_numeric
from ..operations import OP_NAMES, operation
from ..source import Source, quoted

# Simplified names, the likeliest first. Those of one letter are Binance's, where `B` is a size.
_BASES = "base baseasset basecurrency baseccy basecoin basesymbol basetoken".split()
_QUOTES = (
    "quote quoteasset quotecurrency quoteccy quotecoin quotesymbol quotetoken counter "
    "countercurrency"
).split()
_SYMBOLS = (
    "symbol pair currencypair tradingpair ticker instrument instid instrumentname productid "
    "market s"
).split()
_BIDS = "bid bidprice bestbid bestbidprice bidpx bid1price highestbid b buy".split()
_ASKS = "ask askprice bestask bestaskprice askpx ask1price lowestask offer a sell".split()
_PRICES = "rate price exchangerate mid midprice last lastprice close weight value".split()
_VENUES = "venue exchange key dex pool".split()
_HARMLESS = frozenset(
    "time timestamp datetime date ts id index unnamed sequence seq volume vol qty quantity size sz "
    "amount count high low open close last mid vwap average avg change percentage percent info "
    "code msg success stream channel".split()
)


class Layout(NamedTuple):
    """The place of each field in a row. One that the file lacks is at `width`.

    With a symbol, `base` and `quote` are both its place. With one price, so are `bid` and `ask`.
    """

    width: int
    base: int
    quote: int
    bid: int
    ask: int
    venue: int
    op: int
    batch: int
    is_one_way: bool
    """Whether a row is a rate from `base` to `quote` alone."""


def has_price(header: Sequence[str]) -> bool:
    return any(_find(header, wanted) is not None for wanted in (_BIDS, _ASKS, _PRICES))


def has_market(header: Sequence[str]) -> bool:
    return _find(header, _SYMBOLS) is not None or _pair(header) is not None


def is_harmless(name: str) -> bool:
    """Whether a field so called cannot bear on a price or on its market."""
    return len(name) < 2 or not _HARMLESS.isdisjoint(names.words(name))


def is_header(source: Source, row: Sequence[str]) -> bool:
    options = source.options
    if (
        (options.header is False and not options.beside_graph)
        or any(map(looks_numeric, row))
        or operation(row[0])
    ):
        return False
    is_priced = has_price(row) or any(names.is_same(name, str(options.weight)) for name in row)
    return (is_priced or _find(row, OP_NAMES) is not None) and (
        has_market(row) or _given_pair(source, row) is not None
    )


def named(source: Source, line: int | None, header: Sequence[str]) -> Layout:
    options, width = source.options, len(header)
    given = _given_pair(source, header)
    if given is None and options.columns is not None and not options.beside_graph:
        wanted = names.listed(list(map(str, options.columns)))
        text = f"does not have both of {wanted}, so {source.flag('columns')} has no effect"
        source.note("columns", line, text)
    pair = given or _pair(header)
    if pair is None:
        symbol = _find(header, _SYMBOLS)
        if symbol is None and _find(header, OP_NAMES) is not None:
            symbol = _find(header, ["node", "source"])
        if symbol is None:
            raise source.error(line, "a quote needs a 'symbol', or a 'base' and a 'quote'")
        pair = symbol, symbol
    op = _find(header, OP_NAMES)
    free = ["" if index in pair else name for index, name in enumerate(header)]
    bid, ask = _prices(source, line, free, op is not None)
    is_market = pair[0] == pair[1] or pair[0] == _find(header, _BASES)
    is_one_way = not is_market if options.directed is None else options.directed
    group = None if options.batch is None else names.locate(source, header, options.batch, line)
    venue, op, group = (width if at is None else at for at in (_find(free, _VENUES), op, group))
    used = {*pair, bid, ask, venue, op, group, _find(header, _SYMBOLS)}
    # Beside a rate, an `amount` may be the number of units that it is for.
    is_rate = bid == ask < width and "rate" in names.words(header[bid])
    amount = _find(header, ["amount"]) if is_rate else None
    spare = ((at, name) for at, name in enumerate(header) if at not in used)
    unused = [name for at, name in spare if at == amount or not is_harmless(name)]
    if unused:
        source.note(f"unused {unused}", line, f"{names.listed(unused)} left unused")
    return Layout(width, *pair, bid, ask, venue, op, group, is_one_way and bid == ask)


def positional(row: Sequence[str], directed: bool | None) -> Layout | None:
    """A row with no header: an update, a symbol and its prices, or two assets and theirs."""
    shape = "".join("n" if looks_numeric(cell) else "a" if cell else "n" for cell in row)
    is_one_way = directed is not False
    if operation(row[0]) and len(row) <= 5:
        return Layout(5, 1, 2, 3, 3, 4, 0, 5, is_one_way)
    if shape in ("an", "ann") and not row[0].isalnum():
        width = len(row)
        return Layout(width, 0, 0, 1, width - 1, width, width, width, width == 2 and bool(directed))
    if len(row) == 3 and shape[2] == "n":
        return Layout(3, 0, 1, 2, 2, 3, 3, 3, is_one_way)
    return None


def _find(header: Sequence[str], wanted: Sequence[str]) -> int | None:
    simple = [name if len(name) == 1 else names.simplified(name) for name in header]
    return next((simple.index(name) for name in wanted if name in simple), None)


def _pair(header: Sequence[str]) -> tuple[int, int] | None:
    for first, second in ((_BASES, _QUOTES), (["sold"], ["bought"])):
        base, quote = _find(header, first), _find(header, second)
        if base is not None and quote is not None:
            return base, quote
    # Beside a symbol, `start` and `end` are times, and `s` and `t` a symbol and a time.
    ends = [] if _find(header, _SYMBOLS) is not None else names.end_columns(header)
    if len(ends) == 1:
        return ends[0]
    source, target = _find(header, ["from", "source"]), _find(header, ["to", "target"])
    return None if source is None or target is None else (source, target)


def _given_pair(source: Source, header: Sequence[str]) -> tuple[int, int] | None:
    """The columns that the caller named, if this header has both."""
    places = {_place(header, wanted): None for wanted in source.options.columns or ()}
    first, second, *_ = *places, None, None
    return None if first is None or second is None else (first, second)


def _place(header: Sequence[str], wanted: object) -> int | None:
    for index, name in enumerate(header):
        if names.is_same(name, str(wanted)) or str(wanted).strip() == str(index + 1):
            return index
    return None


def _prices(source: Source, line: int | None, free: list[str], has_op: bool) -> tuple[int, int]:
    options = source.options
    if options.weight is not None and (
        not options.beside_graph or _place(free, options.weight) is not None
    ):
        chosen = names.locate(source, free, options.weight, line)
        return chosen, chosen
    bid, ask, price = _find(free, _BIDS), _find(free, _ASKS), _find(free, _PRICES)
    for wanted in (_BIDS, _ASKS, _PRICES):
        at = _find(free, wanted)
        if at is not None and free.count(free[at]) > 1:
            raise source.error(line, f"two columns are called {quoted(free[at])}")
    if bid is not None and ask is not None:
        return bid, ask
    side = ask if bid is None else bid
    if side is not None:
        lacking = "ask" if ask is None else "bid"
        raise source.error(
            line,
            f"has {quoted(free[side])} but no {lacking!r}; leave a closed side empty",
        )
    if price is None and not has_op:
        raise source.error(line, "a quote needs a 'bid' and an 'ask', or one 'price'")
    return (len(free), len(free)) if price is None else (price, price)
