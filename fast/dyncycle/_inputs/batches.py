"""The arguments of `add_edges_from` and `remove_edges_from`.

The kernel reads plain rows itself, and hands any other to `row_to_add` or `row_to_remove`.
"""

from collections.abc import Iterable, Mapping
from typing import Any

from dyncycle_spec import InputError, InputTypeError

from .graph_data import GraphData
from .objects import edge_row, fields_of, graph_data, is_array, is_graph_object


def batch_to_add(
    edges: Any, weight: str | None, directed: bool, default: str, time: str | None = None
) -> GraphData[Any]:
    if not is_graph_object(edges):
        edges = _listed(edges)
        if time is None:
            return GraphData(edges=edges, directed=directed)
    data = graph_data(edges, weight, directed, default, time)
    if directed and not data.directed:
        raise InputError(
            "the batch is undirected and the structure is not; "
            "read_graph(..., directed=True) or to_directed() gives each edge both ways"
        )
    return data


def batch_to_remove(edges: Any, directed: bool, default: str) -> list[Any]:
    if is_graph_object(edges) and not is_array(edges):
        return [(*row[:2], *row[3:]) for row in batch_to_add(edges, None, directed, default).edges]
    return _listed(edges)


def row_to_add(row: Any, weight: str | None) -> tuple[Any, ...]:
    """With `weight=None` a weight may be left out, but one that is given counts."""
    fields = fields_of(row)
    is_given = len(fields) > 2 and not isinstance(fields[2], Mapping)
    return edge_row(fields, "weight" if is_given else weight)


def row_to_remove(row: Any) -> tuple[Any, ...]:
    """`(source, target)`, or a longer tuple that ends in the key."""
    fields = fields_of(row)
    if not 2 <= len(fields) <= 4:
        raise InputError(f"an edge to remove is (u, v) or (u, v, key), not {fields!r:.80}")
    return fields


def _listed(edges: Any) -> list[Any]:
    if not isinstance(edges, Iterable):
        raise InputTypeError(f"a batch must be an iterable of edges, not {edges!r:.80}")
    return list(edges)
