"""`rates.Market` as a target. The fuzzer drives graphs, so each side is shown as its rates' graph.

Logarithms are not linear, so the prover takes the market's engine on unknown weights instead.
"""

from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise
from typing import Any, Protocol, runtime_checkable

import dyncycle_reference
from dyncycle import rates
from dyncycle._cycles.min_methods import short_states
from dyncycle.rates._book import Book
from dyncycle_reference.rates import Market as ReferenceMarket
from dyncycle_spec import Edge, MarketProtocol, StructureProtocol

from ..._expect import expect
from ..._fuzz.duel import Duel
from ..._fuzz.moves import Mover
from ..._prove.cases import Case, Tier
from ..._prove.definition import Definition
from ..._prove.target import Setup, Target
from ..._trace import Call, Trace, call
from .short import small_cases, tune_short


@runtime_checkable
class _MarketGraph(MarketProtocol, StructureProtocol[Any], Protocol):
    """What the fuzzer drives."""


class _Product(Book):
    """`Market`'s own methods, on a book that is its own `_book`."""

    def __init__(self, graph: Any, **options: Any) -> None:
        super().__init__(
            graph, **{"fee": 0, "max_trades": 3, "through": None, "check": False, **options}
        )

    @property
    def _book(self) -> Book:
        return self

    quote, rate = rates.Market.quote, rates.Market.rate
    best, opportunities = rates.Market.best, rates.Market.opportunities

    def edges(self) -> list[Edge[Any]]:
        trades = rates.Arbitrage(list(self._sides.values()), self._kept).trades
        return [Edge(trade.sold, trade.bought, trade.rate, trade.venue) for trade in trades]


class _Reference(dyncycle_reference.MinCycle[Any]):
    def __init__(self, graph: Any, **options: Any) -> None:
        market = ReferenceMarket(**options)
        super().__init__(market._rates.edges(), max_edges=options.get("max_trades", 3))
        self._nodes.update(market._rates._nodes)
        market._rates = self
        self.quote, self.rate = market.quote, market.rate
        self.opportunities = market.opportunities


class _Quoter(Mover):
    """Prices lie near the ratio of two hidden values, so that gains are small, and many are 0."""

    def moves(self) -> dict[Callable[[], list[Call]], float]:
        return {
            self.insert: 10,
            self.one_way: 4,
            self.remove: 2,
            self.attack_witness: 4,
            self.mark_or_undo: 2,
            self.misuse: 1,
            self.copy: 0.3,
        }

    def price(self, base: Any, quote: Any) -> Any:
        worth = Fraction(3, 2) ** (self.tilt[base] - self.tilt[quote])
        nudge = Fraction(self.random.randint(-3, 3), self.random.choice([10, 1000, 10**12]))
        price = worth * (1 + nudge)
        forms = [price, float(price), float(price), Decimal(f"{float(price):.9g}")]
        return self.random.choice([None, 0, 1] if self.random.random() < 0.1 else forms)

    def insert(self) -> list[Call]:
        base, quote = self.node(), self.node()
        prices = self.price(base, quote), self.price(base, quote)
        return [call("quote", base, quote, *prices, venue=self.key())]

    def one_way(self) -> list[Call]:
        sold, bought = self.node(), self.node()
        return [call("rate", sold, bought, self.price(sold, bought), venue=self.key())]

    def remove(self) -> list[Call]:
        if not self.present():
            return self.insert()
        sold, bought, venue = self.random.choice(self.present())
        return [call("rate", sold, bought, None, venue=venue)]

    def attack_witness(self) -> list[Call]:
        """Some nudges are too small to change the weight, and change only the exact gain."""
        if not self.duel.witness:
            return self.insert()
        sold, bought, rate, venue = self.random.choice(self.duel.witness)
        nudge = Fraction(self.random.choice([-1, 1]), self.random.choice([5, 10**14]))
        return [call("rate", sold, bought, Fraction(rate) * (1 + nudge), venue=venue)]

    def misuse(self) -> list[Call]:
        bad = self.random.choice([-1, -0.5, float("nan"), float("inf"), "2"])
        return [call("quote", self.node(), "stranger", 1.5, bad)]


class Market(Target):
    name = "market"
    product = _Product
    reference = _Reference
    protocol = _MarketGraph
    mover = _Quoter
    tunings = 3
    takes_any_edge = takes_graphs = False
    longest_run = 30

    def start(self, mover: Mover) -> Trace:
        mover.names = mover.names[:6]
        mover.most_edges = min(2 * mover.most_edges, 20)
        options = {
            "fee": mover.random.choice([0, 0, 0.001, Fraction(1, 30)]),
            "max_trades": mover.random.choice([2, 3, 3, 4, 5, 7]),
            "through": mover.random.choice([None, mover.node()]),
        }
        return Trace(self.name, options)

    def tune(self, engine: Any, tuning: int) -> None:
        tune_short(engine, tuning)

    def compare(self, duel: Duel) -> int:
        options, best = duel.trace.options, duel.product.best()
        # Two gains may be taken for each other if 1 + gain differs by less than this factor.
        blur = 1 + Fraction(31, 10) * options.get("max_trades", 3) * Fraction(rates.STEP)
        least: Any = [0, 0, Fraction(1, 1000), Fraction(1, 10), -0.01, -1][duel.answers // 2 % 6]
        gains = {
            frozenset(found.trades): found.gain
            for found in duel.reference.opportunities(min_gain=min(least, 0))
        }

        def true_gain(found: rates.Arbitrage) -> Fraction:
            trades = frozenset(trade[:4] for trade in found.trades)
            expect(found.gain == gains.get(trades), "{} is no round with that gain", found)
            ends = [(trade.sold, trade.bought) for trade in found.trades]
            expect(ends == list(pairwise([*found.assets, found.assets[0]])), "{} is askew", found)
            expect(options.get("through") in (None, found.assets[0]), "{} starts amiss", found)
            return found.gain

        top = 0 if best is None else true_gain(best)
        expect(best is None or top > 0, "{} gains nothing", best)
        expect(all(1 + gain < (1 + top) * blur for gain in gains.values()), "{} is not best", best)
        duel.witness = [Edge(*trade[:4]) for trade in best.trades] if best else []
        listed = list(duel.product.opportunities(min_gain=least))
        got, floor = [true_gain(found) for found in listed], Fraction(str(least))
        expect(all(gain > floor for gain in got), "not all of {} gain over {}", listed, least)
        expect(all(1 + b < (1 + a) * blur for a, b in pairwise(got)), "{} are out of order", listed)
        seen = {frozenset(trade[:4] for trade in found.trades) for found in listed}
        expect(len(seen) == len(listed), "{} has a round twice", listed)
        for trades, gain in gains.items():
            is_due = gain > floor and (floor < 0 or 1 + gain >= blur)
            expect(trades in seen or not is_due, "the round {} is not listed", trades)
        return 2

    def setups(self) -> Iterable[Setup]:
        return [Setup(), Setup("through an asset", {"through": 0})]

    def cases(self, setup: Setup, tier: Tier) -> Iterator[Case]:
        return small_cases(setup, tier, not setup.options)

    def proof_fields(self) -> dict[str, Any]:
        return {"_snapshots": lambda book: short_states(book._graph_state(), book._ready())}

    def claim(self, structure: Any, definition: Definition, options: dict[str, Any]) -> None:
        through = options.get("through")
        weights = [
            weight
            for edges, weight in definition.cycles()
            if len(edges) <= 3 and (through is None or any(through in name[:2] for name in edges))
        ]
        witness = structure._ready().answer()
        best = definition.expect_cycle(structure._cycle(witness)) if witness.intact else 0
        expect(not witness.intact or best < 0, "the best round gains nothing")
        expect(all(best <= weight for weight in weights), "a better round exists")
