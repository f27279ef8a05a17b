"""How fast `dyncycle min` follows an update file, and how fast graph files are read.

    make bench NAME=command_line [GRAPH] [--updates N]

Each update gives a random edge a new weight, from half to twice its own, with three decimals.
Times are CPU seconds, the median of three runs. The time to load the graph is subtracted.
"""

import argparse
import contextlib
import io
import json
import random
import statistics
import tempfile
import time
from decimal import Decimal
from pathlib import Path

import networkx as nx

import dyncycle as dc
from benchmarks.harness import DATA
from dyncycle._cli import main as command

SYDNEY = DATA / "roads/Sydney_net.tntp"


def seconds(job):
    times = []
    for _ in range(3):
        start = time.process_time()
        job()
        times.append(time.process_time() - start)
    return statistics.median(times)


def run(*words):
    with (
        contextlib.redirect_stdout(io.StringIO()) as out,
        contextlib.redirect_stderr(io.StringIO()),
    ):
        if command(["min", *map(str, words)]) != 0:
            raise SystemExit(f"dyncycle min {words} failed")
    return out.getvalue()


def follow_in_library(graph, updates):
    structure = dc.MinCycle(graph)
    for u, v, weight in updates:
        structure.add_edge(u, v, weight)
        structure.weight()
    return structure.weight()


def updating(path, graph, count, folder):
    rng = random.Random(0)
    updates = [
        (u, v, Decimal(f"{float(weight) * 2 ** rng.uniform(-1, 1):.3f}"))
        for u, v, weight, *_ in rng.choices(graph.edges, k=count)
    ]
    table, objects = folder / "updates.csv", folder / "updates.jsonl"
    table.write_text(
        "op,source,target,weight\n" + "".join(f"add,{u},{v},{w}\n" for u, v, w in updates)
    )
    records = ({"op": "add", "source": u, "target": v, "weight": float(w)} for u, v, w in updates)
    objects.write_text("".join(json.dumps(record) + "\n" for record in records))
    last = json.loads(run(path, "--updates", table, "--json").splitlines()[-1], parse_float=Decimal)
    if last["weight"] != follow_in_library(graph, updates):
        raise SystemExit("the command and the library disagree")
    library = seconds(lambda: follow_in_library(graph, updates)) - seconds(
        lambda: dc.MinCycle(graph)
    )
    loading = seconds(lambda: run(path))
    print(f"| {count:,} updates on {path.name} | Updates a second | Time against the library's |")
    print("|---|---:|---:|")
    print(f"| `add_edge` and `weight()` from a list | {count / library:,.0f} | 1.0× |")
    for name, words in (
        ("`dyncycle min`, CSV", [table]),
        ("`dyncycle min --json`, CSV", [table, "--json"]),
        ("`dyncycle min`, JSON Lines", [objects]),
    ):
        taken = seconds(lambda words=words: run(path, "--updates", *words)) - loading
        print(f"| {name} | {count / taken:,.0f} | {taken / library:.1f}× |")


def reading(path, graph, folder):
    network = nx.MultiDiGraph()
    network.add_weighted_edges_from((u, v, float(weight)) for u, v, weight, *_ in graph)
    table, arcs, markup = folder / "graph.csv", folder / "graph.gr", folder / "graph.graphml"
    nx.write_weighted_edgelist(network, table, delimiter=",")
    nx.write_graphml(network, markup)
    number = {node: index for index, node in enumerate(graph.nodes, 1)}
    lines = (f"a {number[u]} {number[v]} {int(1000 * weight)}\n" for u, v, weight, *_ in graph)
    arcs.write_text(f"p sp {len(number)} {len(graph.edges)}\n" + "".join(lines))
    print(f"\n| Reading {len(graph.edges):,} edges | Edges a second | Speed against networkx |")
    print("|---|---:|---:|")
    for name, file, peer in (
        (path.name, path, None),
        ("DIMACS", arcs, None),
        (
            "CSV",
            table,
            lambda: nx.read_weighted_edgelist(table, delimiter=",", create_using=nx.DiGraph),
        ),
        ("GraphML", markup, lambda: nx.read_graphml(markup)),
    ):
        taken = seconds(lambda file=file: dc.read_graph(file))
        ratio = f"{seconds(peer) / taken:.1f}×" if peer else "it has no reader"
        print(f"| {name} | {len(graph.edges) / taken:,.0f} | {ratio} |")


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("graph", nargs="?", type=Path, default=SYDNEY)
    parser.add_argument("--updates", type=int, default=200_000)
    options = parser.parse_args()
    if not options.graph.is_file():
        parser.error(f"{options.graph} is not there: give a graph file")
    graph = dc.read_graph(options.graph)
    with tempfile.TemporaryDirectory() as folder:
        updating(options.graph, graph, options.updates, Path(folder))
        reading(options.graph, graph, Path(folder))


if __name__ == "__main__":
    main()
