"""`NegativeCycle` and `find_negative_cycle` beside rustworkx, and `try_add_edge` beside z3."""

import random
from collections import deque
from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import Any

import dyncycle as dc
from benchmarks.cycles.graphs import Edges, from_file, random_graph
from benchmarks.harness import (
    Times,
    chosen_tables,
    data_file,
    installed,
    means,
    race,
    require_equal,
    table,
    timed,
    warm_time,
)
from benchmarks.schedules import time_lags

KEPT = 100


@cache
def project() -> tuple[Edges, int]:
    return time_lags(data_file("scheduling/ubo1000-psp1.sch"))


@cache
def tilted() -> tuple[Edges, list[int]]:
    """Random prices make many weights negative, and no cycle."""
    rng = random.Random(1)
    prices = [rng.randrange(2000) for _ in range(25_000)]
    return [(u, v, w + prices[u] - prices[v]) for u, v, w in random_graph(25_000, 100_000)], prices


GRAPHS: dict[str, Callable[[], Edges]] = {
    "random, none": lambda: tilted()[0],
    "ubo1000, none": lambda: project()[0],
    "ubo1000, one": lambda: [*project()[0], (project()[1], 0, 1245)],
    "s9234 less 1,200, many": lambda: [
        (u, v, weight - 1200) for u, v, weight in from_file("circuits/s9234.d")
    ],
}


def rustworkx_graph(edges: Edges) -> Any:
    graph = installed("rustworkx").PyDiGraph()
    graph.extend_from_weighted_edge_list(edges)
    return graph


def first_answer(name: str) -> Times:
    search, edges = installed("rustworkx").negative_edge_cycle, GRAPHS[name]()
    return race(
        lambda: dc.find_negative_cycle(edges) is not None,
        lambda: search(rustworkx_graph(edges), float),
    )


def reweighting(turns: int = 5, count: int = 20_000) -> Times:
    """On the random graph. Its prices stay valid, but neither side is told them."""
    search, (edges, prices) = installed("rustworkx").negative_edge_cycle, tilted()
    structure, graph, rng = dc.NegativeCycle(edges), rustworkx_graph(edges), random.Random(2)
    structure.exists()

    def follow(changes: Edges) -> bool:
        for u, v, weight in changes:
            structure.add_edge(u, v, weight)
            answer = structure.exists()
        return answer

    def turn() -> tuple[float, float]:
        chosen = rng.choices(edges, k=count)
        changes = [(u, v, rng.randint(1, 1000) + prices[u] - prices[v]) for u, v, _ in chosen]
        ours, found = timed(partial(follow, changes))
        for change in changes:
            graph.update_edge(*change)
        theirs, wanted = warm_time(partial(search, graph, float))
        require_equal("a negative cycle", found, wanted)
        return ours / count, theirs

    return means(turn() for _ in range(turns))


class Ours:
    def __init__(self, edges: Edges, method: Any = "auto") -> None:
        self.structure = dc.NegativeCycle(edges, method=method)
        self.structure.exists()

    def attempt(self, u: int, v: int, weight: int, key: int) -> bool:
        return self.structure.try_add_edge(u, v, weight, key=key) is None

    def withdraw(self, u: int, v: int, weight: int, key: int) -> None:
        self.structure.remove_edge(u, v, key=key)


class Z3:
    """Push and pop cannot withdraw the oldest, so that takes popping all and asserting the rest.

    Only `attempt` is timed for z3, which favours it. Its Python operators cost more than many a
    check, so unless `uses_operators`, terms are made and asserted through its C interface.
    """

    def __init__(self, edges: Edges, uses_operators: bool) -> None:
        self.z3 = z3 = installed("z3")
        # Its engine for difference logic, which is over ten times faster here than its default.
        self.solver = z3.SimpleSolver()
        self.solver.set("arith.solver", 1, "auto_config", False)
        self.context, self.integers = self.solver.ctx.ref(), z3.IntSort()
        self.times = [z3.Int(f"t{node}") for node in range(max(max(e[:2]) for e in edges) + 1)]
        self.add = self.add_by_operators if uses_operators else self.add_directly
        for edge in edges:
            self.add_directly(*edge)
        self.solver.push()
        self.solver.check()
        self.kept: dict[int, tuple[int, int, int]] = {}

    def add_by_operators(self, u: int, v: int, weight: int) -> None:
        self.solver.add(self.times[v] - self.times[u] <= weight)

    def add_directly(self, u: int, v: int, weight: int) -> None:
        z3, context = self.z3, self.context
        gap = z3.Z3_mk_sub(context, 2, (z3.Ast * 2)(self.times[v].ast, self.times[u].ast))
        # z3 keeps only the latest term alive by itself.
        z3.Z3_inc_ref(context, gap)
        rule = z3.Z3_mk_le(context, gap, z3.Z3_mk_int(context, weight, self.integers.ast))
        z3.Z3_solver_assert(context, self.solver.solver, rule)
        z3.Z3_dec_ref(context, gap)

    def attempt(self, u: int, v: int, weight: int, key: int) -> bool:
        self.solver.push()
        self.add(u, v, weight)
        if self.z3.Z3_solver_check(self.context, self.solver.solver) == self.z3.Z3_L_TRUE:
            self.kept[key] = u, v, weight
        else:
            self.solver.pop()
        return key in self.kept

    def withdraw(self, u: int, v: int, weight: int, key: int) -> None:
        self.solver.pop(len(self.kept))
        del self.kept[key]
        for edge in self.kept.values():
            self.solver.push()
            self.add_directly(*edge)
        self.solver.check()


def try_constraints(solver: Any, last: int, count: int = 500) -> tuple[float, list[bool]]:
    """Activity u is to end before v starts. Returns the mean time, and each attempt's verdict."""
    rng = random.Random(1)
    kept: deque[tuple[int, ...]] = deque()
    total, verdicts = 0.0, []
    for key in range(1000, 1000 + count):
        constraint = (*rng.sample(range(1, last), 2), -rng.randint(1, 10), key)
        seconds, is_accepted = timed(partial(solver.attempt, *constraint))
        if is_accepted:
            kept.append(constraint)
        if len(kept) > KEPT:
            withdrawal = timed(partial(solver.withdraw, *kept.popleft()))[0]
            seconds += 0 if isinstance(solver, Z3) else withdrawal
        total += seconds
        verdicts.append(is_accepted)
    return total / count, verdicts


def constraints(method: str = "auto", uses_operators: bool = False, turns: int = 3) -> Times:
    edges, last = project()

    def turn() -> tuple[float, float]:
        # Our run is far shorter than z3's, so it is made on both sides of it.
        before, _ = try_constraints(Ours(edges, method), last)
        theirs, wanted = try_constraints(Z3(edges, uses_operators), last)
        after, found = try_constraints(Ours(edges, method), last)
        require_equal("the verdicts", found, wanted)
        return (before + after) / 2, theirs

    # z3's first run in a process is its slowest, so one turn is not counted.
    turn()
    return means(turn() for _ in range(turns))


def search_rows() -> Iterator[Any]:
    return ((name, partial(first_answer, name)) for name in GRAPHS)


def constraint_rows() -> Iterator[Any]:
    yield "default", "its C interface", constraints
    yield "default", "Python operators", partial(constraints, uses_operators=True)
    yield "circulation", "its C interface", partial(constraints, "circulation", turns=1)


TABLES = {
    "search": lambda: table(["Graph, negative cycles", "One search"], search_rows()),
    "constraints": lambda: table(["Method", "z3 through", "An attempt"], constraint_rows()),
}

if __name__ == "__main__":
    chosen_tables(TABLES, __doc__)
