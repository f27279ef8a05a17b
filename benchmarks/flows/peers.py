"""OR-Tools, PyMaxflow and LEMON, and the races of a flow or a cut against them."""

import ctypes
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks.flows.networks import Network, Row, Stream, Update, per_update, streams
from benchmarks.harness import (
    Times,
    compiled,
    installed,
    means,
    race,
    require_equal,
    self_timed_race,
    timed,
    warm_time,
)

Solve = Callable[[], int]


def or_tools(edges: np.ndarray, sources: Sequence[int], sinks: Sequence[int]) -> Solve:
    """Several terminals are tied to a new one."""
    solver = installed("ortools.graph.python.max_flow").SimpleMaxFlow()
    source, sink = sources[0], sinks[0]
    solver.add_arcs_with_capacity(*edges.T)
    if len(sources) + len(sinks) > 2:
        source, sink, plenty = solver.num_nodes(), solver.num_nodes() + 1, edges[:, 2].sum()
        ties = [(source, v, plenty) for v in sources] + [(v, sink, plenty) for v in sinks]
        solver.add_arcs_with_capacity(*np.array(ties).T)

    def solve() -> int:
        solver.solve(source, sink)
        return solver.optimal_flow()

    return solve


@cache
def _minimum_cut() -> Any:
    function = compiled(Path(__file__).with_name("hao_orlin.cpp")).minimum_cut
    function.argtypes = [ctypes.c_int, ctypes.c_int, ctypes.c_void_p]
    function.restype = ctypes.c_int64
    return function


def hao_orlin(edges: np.ndarray) -> Solve:
    """The nodes are the numbers from 0. Each call loads the graph, a small part of its time."""
    function, rows = _minimum_cut(), np.ascontiguousarray(edges, dtype=np.int64)
    nodes = int(rows[:, :2].max()) + 1
    return lambda: function(nodes, len(rows), rows.ctypes.data)


@dataclass
class Job:
    """`build` and `peer` load one array. The peer has no updates, and solves from scratch."""

    edges: list[Row]
    build: Callable[[np.ndarray], Any]
    peer: Callable[[np.ndarray], Solve]

    def first_answer(self) -> Times:
        array = np.array(self.edges)
        return race(lambda: self.build(array).value(), lambda: self.peer(array)())

    def against_bare_solve(self) -> Times:
        """Our loading counts, and the peer's does not."""
        array = np.array(self.edges)
        ours = partial(timed, lambda: self.build(array).value())
        return self_timed_race(ours, lambda: timed(self.peer(array)))

    def answered(self) -> Any:
        structure = self.build(np.array(self.edges))
        structure.value()
        return structure

    def recompute(self, edges: list[Any], value: int) -> float:
        seconds, wanted = warm_time(self.peer(np.array([edge[:3] for edge in edges])))
        require_equal("the value", value, wanted)
        return seconds

    def update(self, stream: Stream, turns: int = 2) -> Times:
        """Each turn follows the stream on a new structure, and the peer solves what it leaves."""

        def turn() -> tuple[float, float]:
            structure = self.answered()
            seconds = per_update(structure, stream(structure, self.edges))
            return seconds, self.recompute(structure.edges(), structure.value())

        return means(turn() for _ in range(turns))

    def slowest(self, candidates: Iterable[Stream]) -> Times:
        """The streams follow each other, and the peer solves what the slowest has left."""
        structure, results = self.answered(), []
        for stream in candidates:
            seconds = per_update(structure, stream(structure, self.edges))
            results.append((seconds, structure.edges(), structure.value()))
        seconds, edges, value = max(results, key=lambda result: result[0])
        return Times(seconds, self.recompute(edges, value))


def flow_job(kind: Any, network: Network) -> Job:
    build = partial(kind, source=network.source, sink=network.sink)
    peer = partial(or_tools, sources=[network.source], sinks=[network.sink])
    return Job(network.all_edges(), build, peer)


class PyMaxflow:
    """For a network whose `edges` come in opposite pairs. It keeps its search trees."""

    def __init__(self, kind: Any, network: Network) -> None:
        self.graph_class = installed("maxflow").Graph[int]
        self.network, self.job = network, flow_job(kind, network)
        # Its users hold the capacities of each pixel and of each pair of pixels in arrays.
        self.links = np.array(network.edges).reshape(-1, 6)[:, [0, 1, 2, 5]].T.copy()
        self.terminals = np.zeros((2, network.size), np.int64)
        for u, v, capacity in network.feeds:
            self.terminals[(0, v) if u == network.source else (1, u)] = capacity

    def loaded(self, spare_edges: int = 0) -> Any:
        graph = self.graph_class(self.network.size, self.links.shape[1] + spare_edges)
        nodes = graph.add_nodes(self.network.size)
        graph.add_edges(*self.links)
        graph.add_grid_tedges(nodes, *self.terminals)
        return graph

    def first_answer(self) -> Times:
        array = np.array(self.job.edges)
        return race(lambda: self.job.build(array).value(), lambda: self.loaded().maxflow())

    def update(self, updates: list[Update]) -> Times:
        """It can change a terminal's edge, but no other: there a rise is a new, parallel edge."""
        source, sink = self.network.source, self.network.sink
        capacities, steps = {(u, v): capacity for u, v, capacity in self.job.edges}, []
        for u, v, capacity in updates:
            rise, capacities[u, v] = capacity - capacities[u, v], capacity
            if u == source or v == sink:
                steps.append((v, None, rise, 0) if u == source else (u, None, 0, rise))
            else:
                steps.append((u, v, rise, 0))

        def ours() -> tuple[float, int]:
            structure = self.job.answered()
            return per_update(structure, updates), structure.value()

        return self_timed_race(ours, partial(self.follow, steps))

    def follow(self, steps: list[Any]) -> tuple[float, int]:
        graph = self.loaded(len(steps))
        add_tedge, add_edge = graph.add_tedge, graph.add_edge
        mark, solve = graph.mark_node, graph.maxflow
        solve()

        def run() -> int:
            for u, v, first, second in steps:
                if v is None:
                    add_tedge(u, first, second)
                else:
                    add_edge(u, v, first, second)
                    mark(v)
                mark(u)
                value = solve(True)
            return value

        seconds, value = timed(run)
        return seconds / len(steps), value


def cells(job: Callable[[], Job], turns: int = 2) -> list[Callable[[], Times]]:
    """A first answer, and each of `networks.streams`. The job is made when first needed."""
    job = cache(job)

    def update(stream: Stream) -> Times:
        return job().update(stream, turns)

    return [lambda: job().first_answer(), *(partial(update, s) for s in streams().values())]
