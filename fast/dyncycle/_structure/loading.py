"""Bulk loading of a graph into an empty store."""

from collections.abc import Callable
from typing import Any

from dyncycle_spec import InputError

from .._inputs.columns import Columns
from .._inputs.graph_data import GraphData
from .._inputs.objects import edge_row, require_hashable
from .._kernel.graph.loader import Loader

MOST_ELEMENTS = 2**28
"""The limit on nodes and on edges. The kernel's room for sums counts on it."""


def require_room(count: int) -> None:
    if count > MOST_ELEMENTS:
        raise InputError(f"a graph may have at most {MOST_ELEMENTS:,} nodes and as many edges")


def load(
    data: GraphData[Any], weight: str, loader: Loader, to_integer: Callable[[Any], int]
) -> None:
    """The loader takes all the edges it can. `to_integer` makes room for each one it cannot."""
    edges = data.edges
    require_room(max(len(edges), len(data.nodes)))
    try:
        loader.take_nodes(data.nodes)
    except TypeError:
        require_hashable(*data.nodes)
        raise
    take = _taker(loader, edges)
    index = take(0)
    while index < len(edges):
        row = edge_row(edges[index], weight)
        try:
            value = to_integer(row[2])
        except InputError as error:
            raise type(error)(f"the edge from {row[0]!r} to {row[1]!r}: {error}") from None
        loader.append(row[0], row[1], value, len(row) == 4, row[-1])
        index = take(index + 1)
    loader.finish()


def _taker(loader: Loader, edges: Any) -> Callable[[int], int]:
    if isinstance(edges, Columns) and isinstance(edges.weights, memoryview):
        take: Any = loader.take_floats if edges.weights.format == "d" else loader.take_integers
        return lambda start: int(take(edges.tails, edges.heads, edges.weights, start))
    rows = edges if type(edges) is list else list(edges)
    return lambda start: loader.take_rows(rows, start)
