"""OR-Tools, PyMaxflow and LEMON. Each gives its time and its value, or None if it is missing."""

import ctypes
import importlib
import subprocess
import sys
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks.flows.networks import Network, Update, cpu_time
from benchmarks.harness import compiled, duration, ratio, require_equal

Result = tuple[float, int] | None


def compared(seconds: float, structure: Any, peer: str, result: Result) -> list[str]:
    """The cells of a row: our time, the peer, its time and the speed-up."""
    if result is None:
        return [duration(seconds), peer, "missing", ""]
    require_equal(peer, structure.value(), result[1])
    return [duration(seconds), peer, duration(result[0]), ratio(result[0], seconds)]


@cache
def _module(name: str) -> Any:
    try:
        return importlib.import_module(name)
    except ImportError:
        print(f"skipped: {name} is not installed", file=sys.stderr)
        return None


def or_tools(
    edges: np.ndarray, sources: Sequence[int], sinks: Sequence[int], *, loading: bool
) -> Result:
    """Several terminals are tied to a new one. `loading` says whether that is timed too."""
    module = _module("ortools.graph.python.max_flow")
    if module is None:
        return None
    source, sink, plenty = sources[0], sinks[0], int(edges[:, 2].sum())
    if len(sources) + len(sinks) > 2:
        source = int(edges[:, :2].max()) + 1
        sink = source + 1
        ties = [(source, v, plenty) for v in sources] + [(v, sink, plenty) for v in sinks]
        edges = np.concatenate([edges, ties])
    columns = [np.array(edges[:, k], dtype) for k, dtype in enumerate(("i4", "i4", "i8"))]
    solver = module.SimpleMaxFlow()
    load = cpu_time(lambda: solver.add_arcs_with_capacity(*columns))[0]
    solve = cpu_time(lambda: solver.solve(source, sink))[0]
    return solve + load * loading, solver.optimal_flow()


def py_maxflow(network: Network, updates: list[Update]) -> Result:
    """The mean time of an update, reusing its trees.

    It can change a terminal's edge. It cannot change another, so a rise is a new, parallel one.
    """
    module = _module("maxflow")
    if module is None:
        return None
    graph = module.Graph[int](network.size, len(network.edges) // 2 + len(updates))
    graph.add_nodes(network.size)
    for (u, v, forward), (_, _, backward) in zip(*[iter(network.edges)] * 2, strict=True):
        graph.add_edge(u, v, forward, backward)
    for u, v, capacity in network.feeds:
        graph.add_tedge(*((v, capacity, 0) if u == network.source else (u, 0, capacity)))
    graph.maxflow()
    capacities, steps = {(u, v): c for u, v, c in network.edges + network.feeds}, []
    for u, v, capacity in updates:
        rise, capacities[u, v] = capacity - capacities[u, v], capacity
        if u == network.source or v == network.sink:
            steps.append((v, None, rise, 0) if u == network.source else (u, None, 0, rise))
        else:
            steps.append((u, v, rise, 0))
    add_tedge, add_edge, mark, solve = (
        graph.add_tedge,
        graph.add_edge,
        graph.mark_node,
        graph.maxflow,
    )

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

    seconds, value = cpu_time(run)
    return seconds / len(steps), value


@cache
def _minimum_cut() -> Any:
    try:
        function = compiled(Path(__file__).with_name("hao_orlin.cpp")).minimum_cut
    except (subprocess.CalledProcessError, OSError):
        print("skipped: LEMON's headers are not installed (liblemon-dev)", file=sys.stderr)
        return None
    function.argtypes = [ctypes.c_int, ctypes.c_int, ctypes.c_void_p]
    function.restype = ctypes.c_int64
    return function


def hao_orlin(edges: np.ndarray) -> Result:
    """The nodes are the numbers from 0."""
    function, rows = _minimum_cut(), np.ascontiguousarray(edges, dtype=np.int64)
    if function is None:
        return None
    return cpu_time(lambda: function(int(rows[:, :2].max()) + 1, len(rows), rows.ctypes.data))
