"""`dyncycle arbitrage`."""

import argparse
from collections.abc import Hashable, Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import islice
from typing import Any

from dyncycle_spec import Cycle, Edge, Number

from .._inputs.files.operations import ADD, REMOVE_NODE
from .._inputs.files.options import Exact, Options
from .._inputs.files.quotes.reader import Inverse, QuoteReader
from .._inputs.files.source import Source
from .._inputs.files.updates import Update
from .._number_text import number_text
from ..rates import Arbitrage, Market, Trade
from ..rates._arbitrage import percent
from . import trades
from .answer import Answer, Question
from .arguments import Group, OtherInput
from .cycles import first_name, how_many
from .job import Job
from .steps import Feed, describe
from .text import printable

SUMMARY = "the round of trades that gains most"
EXAMPLES = [
    "dyncycle arbitrage quotes.csv --fee 0.1% --through USDT",
    "dyncycle arbitrage tickers.json --max-trades 4 --top 10 --min-gain 0.05%",
    "dyncycle arbitrage quotes.csv --updates - --json",
]

_HELP = {
    "graph": (
        "QUOTES",
        "CSV or JSON with symbol,bid,ask or base,quote,price or from,to,rate, and perhaps venue; "
        "or any graph of rates; - is standard input; left out, the updates start from nothing",
    ),
    "updates": ("FILE", "later quotes, in the same forms; - is standard input"),
    "weight": ("COLUMN", "the column of the one price, by name or position from 1"),
    "columns": ("BASE,QUOTE", "the columns of the two assets"),
    "--directed": ("", "let each single price hold one way only, as from,to,rate does"),
    "--undirected": ("", "let each single price hold both ways, as base,quote,price does"),
}
INPUT = OtherInput(
    "QUOTES",
    _HELP,
    ("resolution", "unweighted", "default_weight"),
    "prices are taken as quoted, so {} is no use",
)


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
    INPUT.refuse_unused(flags)
    desk = _Desk(flags)
    reader = QuoteReader()
    # An empty cell in a graph of rates is a closed side.
    options = replace(job.graph_options(), default_weight=0, prefer=("rate", "price"))
    if flags.graph is None:
        job.note_no_graph()
    else:
        job.note_unused("assets have no zones", "zones")
        _read_first_quotes(job, desk, reader, replace(options, batch=None))
        options = replace(options, beside_graph=True)

    def updates() -> Iterator[Update]:
        with Source(flags.updates, options, endless=True) as source:
            yield from reader.updates(source)

    is_best_enough = flags.top is None and flags.min_gain >= 0
    question = Question(
        answer=desk.answer,
        signal=desk.market.best if is_best_enough else desk.rounds,
        value_name="gain, %",
        draw=desk.draw,
    )
    job.follow(desk, question, None if flags.updates is None else Feed(updates(), _describe))


def _read_first_quotes(job: Job, desk: "_Desk", reader: QuoteReader, options: Options) -> None:
    flags, count = job.arguments, 0
    with Source(flags.graph, options) as source:
        for _, op, base, quote, prices, venue in reader.first_quotes(source):
            if op is ADD:
                desk.add_edge(base, quote, prices, venue)
                count += 1
            elif op is REMOVE_NODE:
                desk.remove_node(base)
    if count == 0 and flags.updates is None:
        raise source.error(None, "holds no quotes")
    quotes = f"{count:,} quote{'s' * (count != 1)}"
    job.console.tell(f"read {source.name}: {quotes}, {len(reader.assets):,} assets")
    if flags.through is not None and flags.through not in reader.assets:
        alike = [asset for asset in reader.assets if asset.casefold() == flags.through.casefold()]
        cause = f"--through: {source.name} has no asset {flags.through!r}"
        job.lacks(cause + (f"; it has {alike[0]!r}" if alike else ""))


class _Desk:
    """A market that takes its quotes as a graph takes updates, and words its best rounds."""

    def __init__(self, flags: argparse.Namespace) -> None:
        self.flags = flags
        self.market = Market(
            fee=flags.fee, max_trades=flags.max_trades, through=flags.through, check=flags.check
        )
        self.add_edge = self.market._book.put

    def remove_edge(self, sold: str, bought: str, key: Hashable) -> None:
        self.market.rate(sold, bought, None, venue=key)

    def add_node(self, asset: str) -> None:
        """An asset with no market is on no round."""

    def remove_node(self, asset: str) -> None:
        for sold, bought, _, venue in self.market._book.edges():
            if asset in (sold, bought):
                self.remove_edge(sold, bought, venue)

    def rounds(self) -> list[Arbitrage]:
        top, least = self.flags.top, self.flags.min_gain
        if top is None and least >= 0:
            best = self.market.best()
            return [] if best is None or (least and best.gain <= least) else [best]
        return list(islice(self.market.opportunities(min_gain=least), top or 1))

    def answer(self) -> Answer:
        flags, rounds = self.flags, self.rounds()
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

    def draw(self, answer: Answer, axes: Any) -> None:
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


def _describe(op: str, base: str, quote: str, prices: tuple[Number, ...], venue: Hashable) -> str:
    if op is not ADD:
        return describe(op, base, quote, prices, venue)
    sides = [number_text(_decimal(p)) if p else "closed" for p in prices]
    market = f"{base} -> {quote}" if len(prices) == 1 else f"{base}/{quote}"
    return printable(f"{market}{_at_venue(venue)}, {', '.join(sides)}")
