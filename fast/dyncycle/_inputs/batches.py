"""The arguments of `add_edges_from` and `remove_edges_from`.

The kernel reads plain rows itself, and hands any other to `row_to_add` or `row_to_remove`.
"""

from collections.abc import Iterable, Mapping
from typing import Any

from dyncycle_spec import InputError, InputTypeError

from .graph_data import GraphData
from .objects import is_array, is_graph_object, is_plain, read
from .plain_rows import edge_row, fields_of
from .request import OnWeight, Request


def batch_to_add(
    edges: Any,
    weight: Any,
    directed: bool,
    default: str,
    time: str | None = None,
    on_weight: OnWeight | None = None,
) -> GraphData[Any]:
    if type(edges) is list and time is None and _are_plain(edges):
        return GraphData(edges=edges, directed=directed)
    _require_iterable(edges)
    return _read_batch(
        edges, Request(weight, directed, default, time, is_batch=True, on_weight=on_weight)
    )


def batch_to_remove(edges: Any, directed: bool, default: str) -> list[Any]:
    _require_iterable(edges)
    is_table = edges.dtype.names if is_array(edges) else is_graph_object(edges)
    if not is_table:
        edges = list(edges)
        if _are_plain(edges):
            return edges  # type: ignore[no-any-return]
    data = (
        _read_batch(edges, Request(None, directed, default, is_batch=True, removes=True))
        if is_table
        else read(edges, Request(None, True, default, removes=True))
    )
    return [(*row[:2], *row[3:]) for row in data.edges]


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


def _read_batch(edges: Any, request: Request) -> GraphData[Any]:
    data = read(edges, request)
    if request.directed and not data.directed:
        raise InputError(
            "the batch is undirected and the structure is not; "
            "read_graph(..., directed=True) or to_directed() gives each edge both ways"
        )
    return data


def _are_plain(rows: list[Any]) -> bool:
    return not rows or (is_plain(rows[0]) and is_plain(rows[-1]))


def _require_iterable(edges: Any) -> None:
    if type(edges) is not list and not isinstance(edges, Iterable) and not is_graph_object(edges):
        raise InputTypeError(f"a batch must be an iterable of edges, not {edges!r:.80}")
