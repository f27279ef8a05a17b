"""Graphs for the cycle benchmarks: nodes numbered from 0, integer weights, no parallel edges."""

from collections.abc import Iterable
from typing import TypeAlias

import numpy as np

import dyncycle as dc
from benchmarks.harness import data_file

Edges: TypeAlias = list[tuple[int, int, int]]


def simple(edges: Iterable[tuple[int, int, int]]) -> Edges:
    return [(u, v, weight) for (u, v), weight in {(u, v): w for u, v, w in edges}.items()]


def from_file(name: str, unit: int = 1) -> Edges:
    """The file's weights, times `unit`."""
    path = data_file(name)
    rows = [(int(u), int(v), int(weight * unit)) for u, v, weight, *_ in dc.read_graph(path)]
    return simple(sorted(rows, key=lambda row: (row[0], -row[2])))


def random_array(nodes: int, count: int, seed: int = 1) -> np.ndarray:
    """Uniform ends, no loops, and weights from 1 to 1,000."""
    rng = np.random.default_rng(seed)
    tails = rng.integers(nodes, size=count)
    heads = (tails + rng.integers(1, nodes, size=count)) % nodes
    return np.column_stack([tails, heads, rng.integers(1, 1001, size=count)])


def random_graph(nodes: int, count: int, seed: int = 1) -> Edges:
    return simple(random_array(nodes, count, seed).tolist())


def torus(side: int, seed: int = 1) -> Edges:
    """Edges go right and down only, so every cycle has at least `side` of them."""
    rng = np.random.default_rng(seed)
    return [
        (row * side + column, head, int(rng.integers(1, 1001)))
        for row in range(side)
        for column in range(side)
        for head in (row * side + (column + 1) % side, (row + 1) % side * side + column)
    ]
