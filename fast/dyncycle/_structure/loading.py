"""Bulk loading of a graph into an empty store."""

from collections.abc import Callable
from typing import Any

from dyncycle_spec import InputError

from .._inputs.columns import Columns
from .._inputs.graph_data import GraphData
from .._inputs.objects import edge_row, require_hashable
from .._kernel.graph.editor import require_room
from .._kernel.graph.loader import Loader


def load(data: GraphData[Any], weight: str, loader: Loader, admit: Callable[[Any], None]) -> None:
    """The loader takes all the edges it can. `admit` makes room for each weight that it cannot."""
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
        while not loader.take_row(row):
            try:
                admit(row[2])
            except InputError as error:
                raise type(error)(f"the edge from {row[0]!r} to {row[1]!r}: {error}") from None
        index = take(index + 1)


def _taker(loader: Loader, edges: Any) -> Callable[[int], int]:
    if isinstance(edges, Columns) and isinstance(edges.weights, memoryview):
        take: Any = loader.take_floats if edges.weights.format == "d" else loader.take_integers
        return lambda start: int(take(edges.tails, edges.heads, edges.weights, start))
    rows = edges if type(edges) is list else list(edges)
    return lambda start: loader.take_rows(rows, start)
