"""How fast the commands follow an update file, and how fast graph files are read."""

import contextlib
import io
import json
import random
import tempfile
from decimal import Decimal
from functools import cache, partial
from pathlib import Path

import networkx as nx

import dyncycle as dc
from benchmarks.cycles import short_cycles
from benchmarks.harness import (
    chosen_tables,
    data_file,
    figure,
    race,
    require_equal,
    table,
    timed,
)
from dyncycle._cli import main as command

SYDNEY, UPDATES = "roads/Sydney_net.tntp", 200_000


@cache
def sydney():
    return dc.read_graph(data_file(SYDNEY))


@cache
def reweightings():
    """A random edge gets from half to twice its weight, with three decimals."""
    rng = random.Random(0)
    return [
        (u, v, Decimal(f"{float(weight) * 2 ** rng.uniform(-1, 1):.3f}"))
        for u, v, weight, *_ in rng.choices(sydney().edges, k=UPDATES)
    ]


def saved(path, lines):
    path.write_text("".join(f"{line}\n" for line in lines))
    return path


def run(*words):
    with (
        contextlib.redirect_stdout(io.StringIO()) as out,
        contextlib.redirect_stderr(io.StringIO()),
    ):
        if command([str(word) for word in words]) != 0:
            raise SystemExit(f"dyncycle {words} failed")
    return out.getvalue()


def rate(whole, loading):
    """Updates a second, less the time to load the graph."""
    return figure(UPDATES * 2 / sum(timed(whole)[0] - timed(loading)[0] for _ in range(2)))


def follow_in_library(updates):
    structure = dc.MinCycle(sydney())
    structure.weight()
    for u, v, weight in updates:
        structure.add_edge(u, v, weight)
        structure.weight()
    return structure.weight()


def library_rate():
    return rate(partial(follow_in_library, reweightings()), partial(follow_in_library, []))


def min_rate(path, *flags):
    if path.suffix == ".csv":
        lines = ["op,source,target,weight", *(f"add,{u},{v},{w}" for u, v, w in reweightings())]
    else:
        lines = [
            json.dumps({"op": "add", "source": u, "target": v, "weight": float(weight)})
            for u, v, weight in reweightings()
        ]
    loading = partial(run, "min", data_file(SYDNEY))
    whole = partial(loading, "--updates", saved(path, lines))
    last = json.loads(whole("--json").splitlines()[-1], parse_float=Decimal)
    require_equal("the command", last["weight"], follow_in_library(reweightings()))
    return rate(partial(whole, *flags), loading)


def arbitrage_rate(folder):
    def book(name, quotes):
        lines = (f"{u}/{v},{bid:.10g},{ask:.10g}" for u, v, bid, ask in quotes)
        return saved(folder / name, ["symbol,bid,ask", *lines])

    quotes = short_cycles.quotes_of("Binance")
    loading = partial(run, "arbitrage", book("book.csv", quotes))
    ticks = book("ticks.csv", short_cycles.stream(quotes, UPDATES))
    return rate(partial(loading, "--updates", ticks), loading)


def update_rows(folder):
    yield "`add_edge` and `weight()`, from a list", library_rate
    yield "`dyncycle min`, from CSV", partial(min_rate, folder / "updates.csv")
    yield "`dyncycle min --json`, from CSV", partial(min_rate, folder / "updates.csv", "--json")
    yield "`dyncycle min`, from JSON Lines", partial(min_rate, folder / "updates.jsonl")
    yield "`dyncycle arbitrage`, from CSV", partial(arbitrage_rate, folder)


def reading(path, write, read):
    network = nx.MultiDiGraph()
    network.add_weighted_edges_from((u, v, float(weight)) for u, v, weight, *_ in sydney())
    write(network, path)
    return race(lambda: len(dc.read_graph(path).edges), lambda: read(path).number_of_edges())


def reading_rows(folder):
    write = partial(nx.write_weighted_edgelist, delimiter=",")
    read = partial(nx.read_weighted_edgelist, delimiter=",", create_using=nx.DiGraph)
    yield "CSV", partial(reading, folder / "graph.csv", write, read)
    yield "GraphML", partial(reading, folder / "graph.graphml", nx.write_graphml, nx.read_graphml)


def table_in_folder(header, rows):
    with tempfile.TemporaryDirectory() as folder:
        table(header, rows(Path(folder)))


TABLES = {
    "updates": partial(table_in_folder, ["Route", "Updates a second"], update_rows),
    "reading": partial(table_in_folder, ["Sydney as", "`read_graph`"], reading_rows),
}

if __name__ == "__main__":
    chosen_tables(TABLES, __doc__)
