"""`rates.Market`."""

import copy
import csv
import pickle
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

import dyncycle as dc
import dyncycle_reference.rates
from dyncycle import rates
from dyncycle_spec import MarketProtocol


@pytest.fixture(params=[rates.Market, dyncycle_reference.rates.Market], ids=["ours", "reference"])
def build(request):
    return request.param


def triangle(build, **options):
    """USD → EUR → GBP → USD gains 2/37."""
    market = build(**options)
    market.quote("EUR", "USD", 1.10, 1.11)
    market.quote("GBP", "USD", Decimal("1.30"), Decimal("1.31"))
    market.quote("EUR", "GBP", Fraction(9, 10), 0.91)
    return market


def gains(rounds):
    return [found.gain for found in rounds]


def test_the_best_round(build):
    market = triangle(build, through="USD", fee=0.001, check=True)
    assert isinstance(market, MarketProtocol)
    best = market.best()
    assert best.assets == ["USD", "EUR", "GBP"]
    assert best.gain == Fraction(39, 37) * Fraction(999, 1000) ** 3 - 1
    assert best.trades[0][:4] == ("USD", "EUR", Fraction(100, 111), 0)
    assert triangle(build, max_trades=2).best() is None
    assert triangle(build, through="JPY").best() is None
    assert triangle(build, fee=0.02).best() is None


def test_a_round_is_a_value():
    market = triangle(rates.Market)
    best = market.best()
    assert best == next(market.opportunities()) == pickle.loads(pickle.dumps(best))
    assert len({best, next(market.opportunities())}) == 1
    assert best.trades[2] == rates.Trade("USD", "EUR", Fraction(100, 111), 0, 1.11, "ask")
    assert repr(best) == "<Arbitrage: 'EUR' → 'GBP' → 'USD' → 'EUR', gain 5.40541%>"
    market.rate("GBP", "USD", Decimal("1.3000000000000001"))
    assert market.best().gain > best.gain == Fraction(2, 37)


@pytest.mark.parametrize("closed", [None, 0, 0.0, Decimal("0.00")])
def test_closed_sides(build, closed):
    market = triangle(build)
    market.quote("EUR", "GBP", 0.9, closed)
    assert market.best().gain == Fraction(2, 37)
    market.quote("EUR", "GBP", closed, 0.91)
    assert market.best() is None


def test_venues(build):
    market = build()
    market.quote("BTC", "USD", 100, 101, venue="here")
    market.quote("BTC", "USD", 103, 104, venue="there")
    assert market.best().gain == Fraction(2, 101)
    assert {trade[3] for trade in market.best().trades} == {"here", "there"}


def test_min_gain_is_strict_and_exact(build):
    market = triangle(build)
    assert gains(market.opportunities(min_gain=Fraction(2, 37))) == []
    assert len(gains(market.opportunities(min_gain=Fraction(2, 37) - Fraction(1, 10**30)))) == 1
    assert gains(market.opportunities(min_gain=-0.008)) == [Fraction(2, 37), Fraction(-1, 131)]
    assert len(gains(market.opportunities(min_gain=-1))) == 5


def test_floats_that_are_consistent_show_no_gain():
    market = rates.Market()
    market.rate("a", "b", 1.1)
    market.rate("b", "a", 1 / 1.1)
    assert rates.gain([1.1, 1 / 1.1]) > 0
    assert market.best() is None
    assert gains(market.opportunities()) == []


def test_every_kind_of_number(kernel):
    for price in (np.float32(0.1), np.float64(0.1), np.int64(3), 10**400, Decimal("1e-400")):
        market = rates.Market(check=True)
        market.quote("a", "b", price, None)
        two = type(price)(2)  # Before numpy 2, a plain 2 would widen a float32.
        market.quote("a", "b", None, price / two if price < 10 else price // two, venue=1)
        assert market.best().gain == 1


@pytest.mark.parametrize(
    ("arguments", "venue"),
    [
        (("EUR", "new", 1, -1), 0),
        (("EUR", "GBP", 2, float("nan")), 0),
        (("EUR", "GBP", 2, float("inf")), 0),
        (("EUR", "GBP", 2, "3"), 0),
        (("new", "new", 1, 1), 0),
        (("new", [], 1, 1), 0),
        (("EUR", "new", 1, 1), []),
    ],
)
def test_a_refused_quote_changes_nothing(arguments, venue):
    market = triangle(rates.Market)
    rounds = market.opportunities()
    with pytest.raises(dc.InputError):
        market.quote(*arguments, venue=venue)
    market.verify()
    assert market.assets() == ["EUR", "USD", "GBP"]
    assert gains(rounds) == [Fraction(2, 37)]


@pytest.mark.parametrize("options", [{"fee": 1}, {"fee": []}, {"max_trades": 1}, {"through": []}])
def test_bad_options(options):
    with pytest.raises(dc.InputError):
        rates.Market(**options)


def test_a_quote_ends_an_iterator(build):
    market = triangle(build)
    rounds = market.opportunities()
    market.rate("EUR", "USD", 1.1)
    with pytest.raises(dc.ConcurrentUseError):
        next(rounds)


def test_marks_copies_and_pickles():
    market = triangle(rates.Market, through="USD", check=True)
    market.push()
    market.quote("EUR", "GBP", 0.85, 0.86)
    market.quote("JPY", "USD", 0.007, 0.008)
    assert repr(market) == "<Market: 4 assets, 8 open sides, max_trades=3, through='USD'>"
    assert b"rates._" not in pickle.dumps(market)
    for twin in (copy.copy(market), pickle.loads(pickle.dumps(market)), market):
        assert twin.best() is None
        twin.pop()
        assert twin.best() == triangle(rates.Market, through="USD").best()
        assert twin.assets() == ["USD", "EUR", "GBP"]


def test_the_checker_of_quotes_objects():
    state = next(triangle(rates.Market)._book._snapshots())
    name, steps = next(iter(state.weights.items()))
    for weights in ({}, state.weights | {name: steps - 1}, state.weights | {name: steps + 2}):
        with pytest.raises(dc.InvariantError, match="quotes"):
            replace(state, weights=weights).check()


def market_from(path, **options):
    market = rates.Market(**options)
    for sold, bought, rate in list(csv.reader(path.read_text().splitlines()))[1:]:
        market.rate(sold, bought, Decimal(rate))
    return market


@pytest.mark.parametrize(
    ("most", "count", "best"), [(3, 6, "0.052844%"), (4, 27, "0.062306%"), (5, 73, "0.104164%")]
)
def test_binance(data, most, count, best):
    market = market_from(data / "rates/binance-2019.csv", max_trades=most)
    assert len(gains(market.opportunities())) == count
    assert f"{float(market.best().gain):.6%}" == best
    assert market_from(data / "rates/binance-2019.csv", max_trades=most, fee=0.001).best() is None


def test_uniswap(data, compiled):
    market = market_from(data / "rates/uniswap-pools.csv", fee=0.003)
    assert len(list(market.opportunities())) == 2705
    assert sum(len(found.assets) == 3 for found in market.opportunities(min_gain=-1)) == 5712
