"""Arbitrage as quotes change, and short cycles in order. `make bench NAME=short_cycles`

Arguments choose among the tables: quotes, command, listing, forest.
"""

import csv
import ctypes
import gc
import random
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import partial
from pathlib import Path
from subprocess import DEVNULL
from typing import Any, TypeAlias

import igraph
import networkx as nx
import numpy as np

import dyncycle as dc
from benchmarks.cycles import graphs
from benchmarks.harness import (
    compiled,
    data_file,
    duration,
    figure,
    machine,
    median_time,
    ratio,
    require_equal,
    table,
    timed,
)
from dyncycle import rates

Quote: TypeAlias = tuple[str, str, float, float]
MARKETS = {"Binance": ("binance-2019.csv", 0), "Uniswap": ("uniswap-pools.csv", 0.003)}


def quotes_of(name: str) -> list[Quote]:
    """The files hold each market as two directed rates."""
    path = data_file(f"rates/{MARKETS[name][0]}")
    if path is None:
        return []
    with path.open() as file:
        sides = {(u, v): float(rate) for u, v, rate in list(csv.reader(file))[1:]}
    return [(u, v, rate, 1 / sides[v, u]) for (u, v), rate in sides.items() if u < v]


def stream(quotes: list[Quote], count: int) -> list[Quote]:
    """A random market moves to within 0.05% of its first prices, keeping its spread."""
    rng = random.Random(1)
    moves = ((rng.choice(quotes), 1 + rng.uniform(-5e-4, 5e-4)) for _ in range(count))
    return [(u, v, bid * move, ask * move) for (u, v, bid, ask), move in moves]


def market_of(quotes: list[Quote], **options: Any) -> rates.Market:
    market = rates.Market(**options)
    for quote in quotes:
        market.quote(*quote)
    return market


def recompute(quotes: list[Quote], fee: float, most: int) -> tuple[float, int]:
    """The time of best_round.cpp on arrays that are already built, and its answer in steps."""
    weights = {}
    for u, v, bid, ask in quotes:
        weights[u, v] = steps(bid, fee)
        weights[v, u] = steps(1 / Fraction(repr(ask)), fee)
    degrees = Counter(u for u, _ in weights)
    ids = {node: index for index, (node, _) in enumerate(degrees.most_common())}
    arcs = sorted(weights, key=lambda arc: (ids[arc[0]], -ids[arc[1]]))
    places = {arc: place for place, arc in enumerate(arcs)}
    arrays = [
        np.cumsum([0, *(degrees[node] for node in ids)], dtype=np.int32),
        np.array([ids[v] for _, v in arcs], np.int32),
        np.array([weights[arc] for arc in arcs], np.int64),
        np.array([places[v, u] for u, v in arcs], np.int32),
    ]
    function = compiled(Path(__file__).with_name("best_round.cpp")).best_round
    function.argtypes = [ctypes.c_int, *[ctypes.c_void_p] * 4, ctypes.c_int]
    function.restype = ctypes.c_int64
    return median_time(partial(function, len(ids), *(a.ctypes.data for a in arrays), most), 21)


def steps(rate: Any, fee: float) -> int:
    return int(rates.weight(rate, fee=fee) / rates.STEP)


def quote_rows() -> Iterator[list[str]]:
    for name, most in [("Binance", 3), ("Binance", 4), ("Binance", 5), ("Uniswap", 3)]:
        quotes, fee = quotes_of(name), MARKETS[name][1]
        if not quotes:
            continue
        moves = stream(quotes, 50_000)
        market = market_of(quotes, fee=fee, max_trades=most)
        graph = nx.DiGraph((u, v) for u, v, *_ in quotes)

        def follow(market: rates.Market = market, moves: list[Quote] = moves) -> None:
            for base, quote, bid, ask in moves:
                market.quote(base, quote, bid, ask)
                market.best()

        def store(graph: Any = graph, moves: list[Quote] = moves) -> None:
            for base, quote, bid, _ in moves:
                graph.add_edge(base, quote, weight=bid)

        ours, stored = (median_time(work, 3)[0] / len(moves) for work in (follow, store))
        latest = list({quote[:2]: quote for quote in [*quotes, *moves]}.values())
        afresh, least = recompute(latest, fee, most)
        require_equal(name, sum(steps(trade.rate, fee) for trade in market.best().trades), least)
        yield [
            f"{name}, {most} trades",
            *map(duration, (ours, stored)),
            ratio(ours, stored),
            duration(afresh),
            ratio(afresh, ours),
        ]


def quotes_table() -> None:
    header = ["Market", "Quote and `best()`", "networkx `add_edge`", "Ours over that"]
    table([*header, "C++ recompute", "That over ours"], quote_rows())


def command_table() -> None:
    quotes = quotes_of("Binance")
    if not quotes:
        return
    moves = stream(quotes, 200_000)
    with tempfile.TemporaryDirectory() as folder:

        def write(name: str, header: str, lines: Iterator[str]) -> Path:
            Path(folder, name).write_text("\n".join([header, *lines, ""]))
            return Path(folder, name)

        def two_sided(rows: list[Quote]) -> Iterator[str]:
            return (f"{u}/{v},{bid:.10g},{ask:.10g}" for u, v, bid, ask in rows)

        def speed(*arguments: Any) -> str:
            command = [sys.executable, "-m", "dyncycle", *arguments]
            run = partial(subprocess.run, command, check=True, stdout=DEVNULL, stderr=DEVNULL)
            seconds, _ = median_time(run, 3)
            return figure(len(moves) / seconds)

        book = write("book.csv", "symbol,bid,ask", two_sided(quotes))
        ticks = write("ticks.csv", "symbol,bid,ask", two_sided(moves))
        sides = write("sides.csv", "from,to,rate", (f"{u},{v},{b:.10g}" for u, v, b, _ in moves))
        table_file = data_file("rates/binance-2019.csv")
        runs = {
            "`arbitrage`, two-sided": ["arbitrage", book, "--updates", ticks],
            "The same with `--json`": ["arbitrage", book, "--updates", ticks, "--json"],
            "`arbitrage`, one-way rates": ["arbitrage", table_file, "--updates", sides],
            "`negative --rates`": ["negative", table_file, "--rates", "--updates", sides],
        }
        table(["Command", "Quotes a second"], ([name, speed(*runs[name])] for name in runs))


def two_way_grid(side: int) -> graphs.Edges:
    forward = graphs.torus(side)
    return forward + [(v, u, weight + 1) for u, v, weight in forward]


def listing_row(name: str, ours: Callable[[], list[Any]], theirs: Callable[[], Any]) -> list[str]:
    """Both build their graph and keep the whole list."""
    gc.collect()
    our_time, count = median_time(lambda: len(ours()), 3)
    their_time, their_count = timed(lambda: len(theirs()))
    if "gaining" not in name:
        require_equal(name, count, their_count)
    return [name, f"{count:,}", *map(duration, (our_time, their_time)), ratio(their_time, our_time)]


def list_ours(edges: graphs.Edges, most: int) -> list[Any]:
    return list(dc.MinCycle(edges, max_edges=most).cycles())


def list_igraph(edges: graphs.Edges, most: int) -> Any:
    return igraph.Graph([edge[:2] for edge in edges], directed=True).simple_cycles(max=most)


def listing_rows() -> Iterator[list[str]]:
    sparse = {"Random": graphs.random_graph(25_000, 100_000), "Two-way grid": two_way_grid(158)}
    for name, edges in sparse.items():
        for most in (3, 4, 5):
            ours, theirs = partial(list_ours, edges, most), partial(list_igraph, edges, most)
            yield listing_row(f"{name}, up to {most} edges", ours, theirs)
    if quotes := quotes_of("Binance"):
        sides = [pair for u, v, *_ in quotes for pair in ((u, v), (v, u))]
        yield listing_row(
            "Binance, the gaining rounds of up to 5 trades",
            lambda: list(market_of(quotes, max_trades=5).opportunities()),
            lambda: igraph.Graph.TupleList(sides, directed=True).simple_cycles(max=5),
        )


def listing_table() -> None:
    table(["Listing", "Cycles", "dyncycle", "igraph", "igraph over dyncycle"], listing_rows())


def forest_table() -> None:
    """An edge of a random tree is cut and put back, with a query after each insertion."""
    rng = random.Random(1)
    edges = [(rng.randrange(node), node, rng.randint(1, 1000)) for node in range(1, 50_000)]
    tree = dc.MinCycle(edges, directed=False)
    tree.weight()
    moves = rng.sample(edges, 2000)

    def follow() -> None:
        for u, v, weight in moves:
            tree.remove_edge(u, v)
            tree.add_edge(u, v, weight)
            tree.weight()

    table(["Forest", "Cut, link, query"], [["50,000 nodes", duration(timed(follow)[0] / 2000)]])


TABLES = {
    "quotes": quotes_table,
    "command": command_table,
    "listing": listing_table,
    "forest": forest_table,
}

if __name__ == "__main__":
    print(machine())
    for choice in sys.argv[1:] or TABLES:
        TABLES[choice]()
