"""Arbitrage as quotes change, beside a search in C++, and listing short cycles beside igraph."""

import csv
import ctypes
import random
from collections.abc import Callable, Iterator
from functools import cache, partial
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np

import dyncycle as dc
from benchmarks.cycles import graphs
from benchmarks.harness import (
    Times,
    chosen_tables,
    compiled,
    data_file,
    installed,
    means,
    race,
    require_equal,
    table,
    timed,
    warm_time,
)
from dyncycle import rates

Quote: TypeAlias = tuple[str, str, float, float]
MARKETS = {"Binance": ("binance-2019.csv", 0), "Uniswap": ("uniswap-pools.csv", 0.003)}


@cache
def quotes_of(name: str) -> list[Quote]:
    """The files hold each market as two directed rates."""
    with data_file(f"rates/{MARKETS[name][0]}").open() as file:
        sides = {(u, v): float(rate) for u, v, rate in list(csv.reader(file))[1:]}
    return [(u, v, rate, 1 / sides[v, u]) for (u, v), rate in sides.items() if u < v]


def stream(quotes: list[Quote], count: int, seed: int = 1) -> list[Quote]:
    """A random market moves to within 0.05% of its first prices, keeping its spread."""
    rng = random.Random(seed)
    moves = ((rng.choice(quotes), 1 + rng.uniform(-5e-4, 5e-4)) for _ in range(count))
    return [(u, v, bid * move, ask * move) for (u, v, bid, ask), move in moves]


def market_of(quotes: list[Quote], **options: Any) -> rates.Market:
    market = rates.Market(**options)
    for quote in quotes:
        market.quote(*quote)
    return market


@cache
def _best_round() -> Any:
    function = compiled(Path(__file__).with_name("best_round.cpp")).best_round
    function.argtypes = [ctypes.c_int, *[ctypes.c_void_p] * 4, ctypes.c_int]
    function.restype = ctypes.c_int64
    return function


def loaded_peer(quotes: list[Quote], fee: float, most: int) -> Callable[[], int]:
    """Builds the arrays of best_round.cpp. The call gives the best round's weight, in steps."""
    bases, others, bids, asks = zip(*quotes, strict=True)
    ids: dict[str, int] = {}
    tails = np.array([ids.setdefault(name, len(ids)) for name in bases + others])
    by_degree = np.argsort(-np.bincount(tails))
    tails = np.argsort(by_degree)[tails]
    heads = np.roll(tails, len(quotes))
    logarithms = np.concatenate([-np.log(bids), np.log(asks)]) - np.log1p(-fee)
    order = np.argsort(tails * len(ids) - heads)
    arrays = [
        np.searchsorted(tails[order], np.arange(len(ids) + 1)).astype(np.int32),
        heads[order].astype(np.int32),
        np.rint(logarithms[order] / float(rates.STEP)).astype(np.int64),
        np.roll(np.argsort(order), len(quotes))[order].astype(np.int32),
    ]
    function, addresses = _best_round(), [array.ctypes.data for array in arrays]
    # The default argument keeps the arrays alive.
    return lambda _=arrays: function(len(ids), *addresses, most)


def same_round(fee: float, best: Any, steps: int) -> bool:
    """The peer rounds to the nearest step, and dyncycle up, by less than three for each trade."""
    ours = sum(rates.weight(trade.rate, fee=fee) for trade in best.trades) / rates.STEP
    return 0 <= ours - steps <= 4 * len(best.trades)


def first_answer(name: str, most: int) -> Times:
    quotes, fee = quotes_of(name), MARKETS[name][1]
    return race(
        lambda: market_of(quotes, fee=fee, max_trades=most).best(),
        lambda: loaded_peer(quotes, fee, most)(),
        partial(same_round, fee),
    )


def update(name: str, most: int, turns: int = 10, count: int = 10_000) -> Times:
    quotes, fee = quotes_of(name), MARKETS[name][1]
    market, latest = market_of(quotes, fee=fee, max_trades=most), {q[:2]: q for q in quotes}
    market.best()

    def follow(moves: list[Quote]) -> None:
        for base, quote, bid, ask in moves:
            market.quote(base, quote, bid, ask)
            market.best()

    def turn(seed: int) -> tuple[float, float]:
        moves = stream(quotes, count, seed)
        ours = timed(partial(follow, moves))[0]
        latest.update((move[:2], move) for move in moves)
        theirs, steps = warm_time(loaded_peer(list(latest.values()), fee, most))
        require_equal(name, market.best(), steps, partial(same_round, fee))
        return ours / count, theirs

    return means(map(turn, range(turns)))


def quote_rows() -> Iterator[Any]:
    for job in ("Binance", 3), ("Binance", 4), ("Binance", 5), ("Uniswap", 3):
        yield f"{job[0]}, {job[1]} trades", partial(first_answer, *job), partial(update, *job)


def two_way_grid(side: int) -> graphs.Edges:
    forward = graphs.torus(side)
    return forward + [(v, u, weight + 1) for u, v, weight in forward]


def listing(edges: graphs.Edges, most: int) -> Times:
    """Both build their graph and keep the whole list."""
    igraph, ends = installed("igraph"), [edge[:2] for edge in edges]
    return race(
        lambda: len(list(dc.MinCycle(edges, max_edges=most).cycles())),
        lambda: len(igraph.Graph(ends, directed=True).simple_cycles(max=most)),
    )


def listing_rows() -> Iterator[Any]:
    yield "Random, up to 5 edges", partial(listing, graphs.random_graph(25_000, 100_000), 5)
    yield "Two-way grid, up to 4 edges", partial(listing, two_way_grid(158), 4)


TABLES = {
    "quotes": lambda: table(["Market", "First answer", "A quote and `best()`"], quote_rows()),
    "listing": lambda: table(["Listing", "All the cycles"], listing_rows()),
}

if __name__ == "__main__":
    chosen_tables(TABLES, __doc__)
