"""`dyncycle arbitrage`."""

from collections.abc import Hashable, Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import islice
from typing import Any

from dyncycle_spec import Cycle, Edge, GraphFormatError, InputError, InvariantError, Number

from .._inputs.files.options import Exact
from .._inputs.files.quotes.reader import Inverse, Quote, QuoteReader
from .._inputs.files.source import Source, display_name
from .._number_text import number_text
from ..rates import Arbitrage, Market, Trade
from ..rates._arbitrage import percent
from . import trades
from .answer import Answer, Question
from .arguments import Group
from .cycles import first_name, how_many
from .job import Job, json_rest_of
from .text import printable

SUMMARY = "the round of trades that gains most"
EXAMPLES = [
    "dyncycle arbitrage quotes.csv --fee 0.1% --through USDT",
    "dyncycle arbitrage tickers.json --max-trades 4 --top 10 --min-gain 0.05%",
    "dyncycle arbitrage quotes.csv --updates - --json",
]


def configure(group: Group) -> None:
    add = group.add_argument
    add("--fee", type=trades.fee, default=0, help="what each trade costs: 0.001 or 0.1%%")
    add("--max-trades", type=int, default=3, metavar="K", help="the longest round (default: 3)")
    add("--through", metavar="ASSET", help="the asset at which every round starts and ends")
    add("--top", type=how_many, metavar="N", help="list the N best rounds, or 'all'")
    add(
        "--min-gain",
        type=trades.share,
        default=0,
        metavar="G",
        help="show only rounds that gain more: 0.001 or 0.1%%",
    )


def run(job: Job) -> None:
    flags = job.arguments
    for name in ("resolution", "unweighted", "default_weight"):
        if getattr(flags, name) is not None and getattr(flags, name) is not False:
            raise InputError(f"prices are taken as quoted, so --{name.replace('_', '-')} is no use")
    desk = _Desk(job)
    if flags.graph is not None:
        desk.read_first_quotes()
    desk.follow()


class _Desk:
    """Feeds quotes to a market, and words its best rounds."""

    def __init__(self, job: Job) -> None:
        self.job = job
        self.flags = flags = job.arguments
        self.market = Market(
            fee=flags.fee, max_trades=flags.max_trades, through=flags.through, check=flags.check
        )
        self.reader = QuoteReader()
        # An empty cell in a graph of rates is a closed side.
        self.options = replace(job.graph_options(), default_weight=0, prefer=("rate", "price"))

    def read_first_quotes(self) -> None:
        assets: set[str] = set()
        count = 0
        with Source(self.flags.graph, self.options) as source:
            for quote in self.reader.first_quotes(source):
                self._apply(quote, source.name)
                assets.update(filter(None, quote[1:3]))
                count += 1
        if count == 0 and self.flags.updates is None:
            raise source.error(None, "holds no quotes")
        self.job.console.tell(f"read {source.name}: {count:,} quotes, {len(assets):,} assets")
        through = self.flags.through
        if through is not None and through not in assets:
            alike = [asset for asset in assets if asset.casefold() == through.casefold()]
            cause = f"--through: {source.name} has no asset {through!r}"
            cause += f"; it has {alike[0]!r}" if alike else ""
            if self.flags.updates is None:
                raise InputError(cause)
            self.job.console.tell(f"warning: {cause}")

    def _apply(self, quote: Quote, file: str) -> None:
        line, base, other, bid, ask, venue = quote
        try:
            if ask is not None:
                self.market.quote(base, other, bid, ask, venue=venue)
            elif other:
                self.market.rate(base, other, bid, venue=venue)
            else:
                for sold, bought, _, venue in self.market._book.edges():
                    if base in (sold, bought):
                        self.market.rate(sold, bought, None, venue=venue)
        except InputError as error:
            where = "" if line else f"{base}/{other}: "
            raise GraphFormatError(file, line, f"{where}{error}") from error

    def follow(self) -> None:
        flags, write = self.flags, self.job.console.pending.append
        is_best_enough = flags.top is None and flags.min_gain >= 0
        signal = self.market.best if is_best_enough else self._rounds
        standing, answer = signal(), self._answer(self._rounds())
        json_rest = json_rest_of(answer) if flags.json else ""
        write('{"step": 0' + json_rest if flags.json else answer.text + "\n")
        history = [(0, answer.value)]
        step, report_at = 0, 1
        try:
            for step, change in enumerate(self._steps(), 1):
                now = signal()
                if now is not standing and now != standing:
                    standing, previous, answer = now, answer, self._answer(self._rounds())
                    if flags.json:
                        json_rest = json_rest_of(answer)
                    elif answer.text != previous.text:
                        write(f"step {step} ({printable(_describe(change))}): {answer.text}\n")
                    if self.job.picture is not None and answer.value != previous.value:
                        history.append((step, answer.value))
                if flags.json:
                    write(f'{{"step": {step}{json_rest}')
                if step == report_at:
                    report_at += self.job.report(step)
        except InvariantError as error:
            error.add_note(f"at step {step + 1}")
            raise
        self.job.console.flush()
        if self.job.picture is not None:
            history += [(step, answer.value)] * (step > history[-1][0])
            question = Question(answer=lambda: answer, value_name="gain, %", draw=self._draw)
            self.job.picture.save(question, answer, history)

    def _steps(self) -> Iterator[Quote | str]:
        """Makes each step's updates, and then gives its one quote, or the name of its batch."""
        if self.flags.updates is None:
            return
        options, batch = self.options, getattr(self.flags, "batch", None)
        if self.flags.graph is not None:
            options = replace(options, beside_graph=True, header=None)
        name = display_name(self.flags.updates)
        with Source(self.flags.updates, options, endless=True) as source:
            quotes = self.reader.updates(source, batch)
            if batch is not None:
                yield from self._batches(quotes, name)
                return
            for quote in quotes:
                self._apply(quote, name)
                yield quote

    def _batches(self, quotes: Iterator[Quote], file: str) -> Iterator[str]:
        """A row with no value stands alone, and a bad row costs no batch but its own."""
        value, count = "", 0
        while True:
            quote, refusal = None, None
            try:
                quote = next(quotes, None)
            except GraphFormatError as error:
                refusal = error
            is_last = quote is None and refusal is None
            if count and (is_last or not value or self.reader.batch != value):
                yield f"batch {value}".rstrip() + f", {count:,} update{'s' * (count > 1)}"
                count = 0
            if refusal is not None:
                raise refusal
            if quote is None:
                return
            self._apply(quote, file)
            value, count = self.reader.batch, count + 1

    def _rounds(self) -> list[Arbitrage]:
        top, least = self.flags.top, self.flags.min_gain
        if top is None and least >= 0:
            best = self.market.best()
            return [] if best is None or (least and best.gain <= least) else [best]
        return list(islice(self.market.opportunities(min_gain=least), top or 1))

    def _answer(self, rounds: list[Arbitrage]) -> Answer:
        flags = self.flags
        shown = [self._round(found) for found in rounds]
        listed = {} if flags.top is None else {"rounds": [found.fields for found in shown]}
        if not shown:
            through = "" if flags.through is None else printable(f" through {flags.through}")
            above = f" above {trades.percent_text(flags.min_gain)}" if flags.min_gain else ""
            most = f"in up to {flags.max_trades} trades"
            absent = dict.fromkeys(("gain_percent", "cycle", "trades"))
            return Answer(
                text=f"no arbitrage{above}{through} {most}{trades.at_fee(flags.fee)}",
                fields={"status": "none", **absent, **listed},
            )
        status = "arbitrage" if rounds[0].gain > 0 else "none"
        return replace(
            shown[0],
            text="\n".join(found.text for found in shown),
            fields={"status": status, **shown[0].fields, **listed},
        )

    def _round(self, found: Arbitrage) -> Answer:
        start = 0 if self.flags.through is not None else first_name(found.assets)
        made = found.trades
        made = made[start:] + made[:start]
        assets, gain = [trade.sold for trade in made], percent(found.gain, 12)
        route = " -> ".join([*assets, assets[0]])
        lines = [f"{trades.headline(gain, self.flags.fee)}: {route}", *map(_trade_text, made)]
        return Answer(
            text="\n".join(map(printable, lines)),
            fields={
                "gain_percent": gain,
                "cycle": assets,
                "trades": [_trade_fields(trade) for trade in made],
            },
            value=gain,
            edges=[Edge(trade.sold, trade.bought, trade.rate, trade.venue) for trade in made],
        )

    def _draw(self, answer: Answer, axes: Any) -> None:
        from .. import plot

        edges = list(answer.edges)
        plot.draw_cycle(
            self.market._book,
            Cycle([edge.source for edge in edges], edges, 0) if edges else None,
            title=answer.text.partition(":")[0],
            edge_labels=[f"{float(edge.weight):.6g}" for edge in edges],
            ax=axes,
        )


def _decimal(price: Number) -> Exact:
    """The reader gives short decimals as floats."""
    return Decimal(str(price))


def _venue(venue: Hashable) -> Hashable:
    return venue.venue if isinstance(venue, Inverse) else venue


def _at_venue(venue: Hashable) -> str:
    return f" on {_venue(venue)}" if _venue(venue) != 0 else ""


def _trade_text(trade: Trade) -> str:
    rate = "1/" * (trade.side == "ask") + number_text(_decimal(trade.price))
    return f"  {trade.sold} -> {trade.bought} at {rate}{_at_venue(trade.venue)}"


def _trade_fields(trade: Trade) -> dict[str, object]:
    price = _decimal(trade.price)
    return {
        "source": trade.sold,
        "target": trade.bought,
        "rate": price if trade.side == "bid" else percent(trade.rate / 100, 17),
        "side": trade.side,
        "price": price,
        "venue": _venue(trade.venue),
    }


def _describe(change: Quote | str) -> str:
    if isinstance(change, str):
        return change
    _, base, quote, bid, ask, venue = change
    if not quote:
        return f"remove_node {base}"
    sides = [number_text(_decimal(p)) if p else "closed" for p in (bid, ask) if p is not None]
    market = f"{base} -> {quote}" if ask is None else f"{base}/{quote}"
    return f"{market}{_at_venue(venue)}, {', '.join(sides)}"
