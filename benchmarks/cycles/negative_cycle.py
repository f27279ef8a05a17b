"""Trying constraints on a schedule, and one-shot searches. `make bench NAME=negative_cycle`"""

import random
import statistics
from collections import deque
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import networkx as nx
import rustworkx as rx
import z3

import dyncycle as dc
from benchmarks.cycles.graphs import Edges, from_file, random_graph
from benchmarks.harness import (
    data_file,
    duration,
    machine,
    median_time,
    ratio,
    require_equal,
    table,
    timed,
)
from benchmarks.schedules import time_lags

KEPT = 100


class Ours:
    def __init__(self, edges: Edges, method: Any = "auto") -> None:
        self.structure = dc.NegativeCycle(edges, method=method)
        self.structure.exists()

    def attempt(self, u: int, v: int, weight: int, key: int) -> bool:
        return self.structure.try_add_edge(u, v, weight, key=key) is None

    def withdraw(self, u: int, v: int, weight: int, key: int) -> None:
        self.structure.remove_edge(u, v, key=key)


def rustworkx_graph(edges: Edges) -> Any:
    graph = rx.PyDiGraph()
    graph.extend_from_weighted_edge_list(edges)
    return graph


class Rustworkx:
    def __init__(self, edges: Edges) -> None:
        self.graph = rustworkx_graph(edges)
        self.indices: dict[int, int] = {}

    def attempt(self, u: int, v: int, weight: int, key: int) -> bool:
        self.indices[key] = self.graph.add_edge(u, v, weight)
        if rx.negative_edge_cycle(self.graph, float):
            self.withdraw(u, v, weight, key)
        return key in self.indices

    def withdraw(self, u: int, v: int, weight: int, key: int) -> None:
        self.graph.remove_edge_from_index(self.indices.pop(key))


class Z3:
    """Push and pop cannot withdraw the oldest, so that takes popping all and asserting the rest.

    Only `attempt` is timed for z3, which favours it.
    """

    def __init__(self, edges: Edges) -> None:
        # Its engine for difference logic, which is over ten times faster here than its default.
        self.solver = z3.SimpleSolver()
        self.solver.set("arith.solver", 1, "auto_config", False)
        self.times = [z3.Int(f"t{node}") for node in range(max(max(e[:2]) for e in edges) + 1)]
        self.solver.add([self.times[v] - self.times[u] <= weight for u, v, weight in edges])
        self.solver.push()
        self.solver.check()
        self.kept: dict[int, Any] = {}

    def attempt(self, u: int, v: int, weight: int, key: int) -> bool:
        constraint = self.times[v] - self.times[u] <= weight
        self.solver.push()
        self.solver.add(constraint)
        if self.solver.check() == z3.sat:
            self.kept[key] = constraint
        else:
            self.solver.pop()
        return key in self.kept

    def withdraw(self, u: int, v: int, weight: int, key: int) -> None:
        self.solver.pop(len(self.kept))
        del self.kept[key]
        for constraint in self.kept.values():
            self.solver.push()
            self.solver.add(constraint)
        self.solver.check()


def try_constraints(solver: Any, last: int, count: int) -> tuple[list[float], list[bool]]:
    """Activity u is to end before v starts. Returns the time and verdict of each attempt."""
    rng = random.Random(1)
    kept: deque[tuple[int, ...]] = deque()
    times, verdicts = [], []
    for key in range(1000, 1000 + count):
        constraint = (*rng.sample(range(1, last), 2), -rng.randint(1, 10), key)
        seconds, is_accepted = timed(lambda: solver.attempt(*constraint))  # noqa: B023
        if is_accepted:
            kept.append(constraint)
        if len(kept) > KEPT:
            withdrawal = timed(lambda: solver.withdraw(*kept.popleft()))[0]
            seconds += 0 if isinstance(solver, Z3) else withdrawal
        times.append(seconds)
        verdicts.append(is_accepted)
    return times, verdicts


def constraint_rows(edges: Edges, last: int, count: int = 500) -> Iterator[Any]:
    ours, verdicts = try_constraints(Ours(edges), last, count)
    solvers: list[tuple[str, Callable[[Edges], Any]]] = [
        ("dyncycle", Ours),
        ("dyncycle, circulation", lambda edges: Ours(edges, "circulation")),
        ("z3", Z3),
        ("rustworkx", Rustworkx),
    ]
    for name, build in solvers:
        times, theirs = (
            (ours, verdicts) if build is Ours else try_constraints(build(edges), last, count)
        )
        require_equal(f"the verdicts of {name}", verdicts, theirs)
        averages = [
            (average(times), average(ours)) for average in (statistics.median, statistics.mean)
        ]
        yield name, *(duration(pair[0]) for pair in averages), *(ratio(*pair) for pair in averages)


def networkx_search(edges: Edges) -> bool:
    graph = nx.DiGraph()
    graph.add_weighted_edges_from(edges)
    return bool(nx.negative_edge_cycle(graph))


def one_shot_rows(named: list[tuple[str, Edges]]) -> Iterator[Any]:
    searches: list[tuple[Callable[[Edges], bool], int]] = [
        (lambda edges: rx.negative_edge_cycle(rustworkx_graph(edges), float), 15),
        (networkx_search, 1),
    ]
    for name, edges in named:
        seconds, cycle = median_time(lambda: dc.find_negative_cycle(edges), 15)  # noqa: B023
        peers = [median_time(partial(search, edges), repeats) for search, repeats in searches]
        for _, verdict in peers:
            require_equal(name, cycle is not None, verdict)
        yield name, duration(seconds), *(ratio(peer, seconds) for peer, _ in peers)


def drift_row(method: Any, count: int = 10**7) -> tuple[Any, ...]:
    """Each round would move unchecked prices by 2. No weight exceeds 9 in size."""
    structure = dc.NegativeCycle([(0, 2, 0), (2, 1, 9)], method=method)
    for _ in range(count // 4):
        for u, v in ((0, 1), (1, 0)):
            structure.add_edge(u, v, -1)
            structure.exists()
            structure.remove_edge(u, v)
    engine = structure._ready()
    prices = (engine.view if method == "auto" else engine.potentials).price_list()
    return method, max(map(abs, prices))


def main() -> None:
    print(machine())
    rng = random.Random(1)
    prices = [rng.randrange(2000) for _ in range(25_000)]
    tilted = [(u, v, w + prices[u] - prices[v]) for u, v, w in random_graph(25_000, 100_000)]
    named = [("random, m = 10⁵, none", tilted)]
    if path := data_file("scheduling/ubo1000-psp1.sch"):
        edges, last = time_lags(path)
        header = ["Solver", "Median", "Mean", "Median ÷ dyncycle's", "Mean ÷ dyncycle's"]
        table(header, constraint_rows(edges, last))
        named += [("ubo1000, none", edges), ("ubo1000, one", [*edges, (last, 0, 1245)])]
    if circuit := from_file("circuits/s9234.d"):
        named.append(("s9234 less 1,200, many", [(u, v, w - 1200) for u, v, w in circuit]))
    table(["Graph, negative cycles", "dyncycle", "rustworkx", "networkx"], one_shot_rows(named))
    table(
        ["Method", "Largest inner price after 10⁷ updates"], map(drift_row, ["auto", "circulation"])
    )


if __name__ == "__main__":
    main()
