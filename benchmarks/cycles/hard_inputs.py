"""Adversaries against the default cycle engines, beside recomputing at each step."""

import itertools
import math
import statistics
import warnings
from collections.abc import Callable, Iterator
from typing import Any

import dyncycle as dc
from benchmarks.cycles import adversaries
from benchmarks.cycles.adversaries import Adversary, apply, present
from benchmarks.cycles.graphs import Edges
from benchmarks.cycles.recompute import ABSENT, Recompute
from benchmarks.harness import Times, figure, require_equal, table, timed
from dyncycle._kernel.search.bellman_ford import BellmanFord
from dyncycle._kernel.search.view import View
from dyncycle._kernel.search.witness import Witness

SIZE = 8000
STEPS = 3000


def compiled_peer(edges: Edges) -> tuple[float, Any]:
    peer = Recompute([(u, v, ABSENT if weight is None else weight) for u, v, weight in edges])
    return timed(peer.tune().solve)


def bellman_ford_peer(edges: Edges) -> tuple[float, Any]:
    """The kernel's own static search for a negative cycle, on a graph that is already loaded."""
    scaled = dc.NegativeCycle(edges)._scaled
    graph = scaled.store.graph
    search = BellmanFord(graph, scaled.counters)
    seconds, is_feasible = timed(lambda: search.solve(View(graph), Witness(graph)))
    return seconds, not is_feasible


def fresh_peer(edges: Edges) -> tuple[float, Any]:
    """For weights that no other peer takes: the library from scratch, loading included."""
    return timed(lambda: dc.MinCycle(edges).weight())


def row(
    adversary: Adversary, peer: Callable[[Edges], Any], count: int = STEPS, cls: Any = dc.MinCycle
) -> tuple[Any, ...]:
    edges, steps = adversary(SIZE)
    structure = cls(present(edges))
    ask = structure.weight if cls is dc.MinCycle else structure.exists
    ask()
    searches, total, current, recomputes = structure.stats.searches, 0.0, list(edges), []
    for number, step in enumerate(itertools.islice(steps, count)):
        seconds, answer = timed(lambda: (apply(structure, edges, step), ask())[1])  # noqa: B023
        total += seconds
        current[step[0]] = (*edges[step[0]][:2], step[1])
        # Two steps running, since many streams take turns.
        if number % (count // 5) >= count // 5 - 2:
            seconds, theirs = peer(current)
            require_equal(adversary.__name__, answer, theirs)
            recomputes.append(seconds)
    times = Times(total / count, statistics.mean(recomputes))
    per_step = figure((structure.stats.searches - searches) / count)
    name = adversary.__name__.replace("_", " ")
    return name, cls.__name__, per_step, times


def work_with_epsilon(adversary: Adversary) -> str:
    """t:appr-cycle allows log(C/c)/ε searches of m + n log n each. Weights here span 1 to 10⁷."""
    edges, steps = adversary(SIZE)
    structure = dc.MinCycle(present(edges), epsilon=0.1)
    structure.weight()
    work = structure.stats.work
    for step in itertools.islice(steps, 1000):
        apply(structure, edges, step)
        structure.weight()
    nodes = len(structure.nodes())
    return figure((structure.stats.work - work) / 1000 / (len(edges) + nodes * math.log2(nodes)))


def rows() -> Iterator[Any]:
    for adversary in adversaries.NON_NEGATIVE:
        count = 1000 if adversary is adversaries.ties else STEPS
        yield *row(adversary, compiled_peer, count), work_with_epsilon(adversary)
    for adversary in (
        adversaries.negative_switch,
        adversaries.wandering_negative_switch,
        adversaries.barely_negative_switch,
    ):
        yield *row(adversary, bellman_ford_peer, 1000, dc.NegativeCycle), ""
    yield *row(adversaries.barely_negative_switch, fresh_peer, 1000), ""
    with warnings.catch_warnings(action="ignore", category=dc.KernelWarning):
        yield *row(adversaries.growing_denominator, fresh_peer, 300), ""


if __name__ == "__main__":
    table(["Adversary", "Class", "Searches", "Step", "Work with ε"], rows())
