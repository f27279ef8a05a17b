"""Graphs as users hold them. This tells the kinds apart, and position is the last resort."""

import math
import os
import sys
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import replace
from typing import Any

from dyncycle_spec import Edge, InputError, InputTypeError

from .graph_data import GraphData
from .plain_rows import edge_row, require_hashable, warn_of_adjacency, warn_of_key_for_weight
from .request import OnWeight, Request, is_instance, warn
from .weight_functions import explained

__all__ = [
    "edge_row",
    "graph_data",
    "in_order",
    "is_array",
    "is_frame",
    "is_graph_object",
    "require_hashable",
]

_PLAIN_ROWS = (tuple, list, Edge)
_PLAIN_WEIGHTS = (int, float)
_EDGE_VIEWS = ("networkx.classes.reportviews", "OutEdgeView", "OutEdgeDataView")


def graph_data(
    graph: Any,
    weight: Any,
    directed: bool,
    default: str,
    time: str | None = None,
    on_weight: OnWeight | None = None,
) -> GraphData[Any]:
    """The graph's edges, which are undirected if it or the caller says so.

    `default` is the value of `weight` that asks for no column in particular.
    """
    return read(graph, Request(weight, directed, default, time, on_weight=on_weight))


def read(graph: Any, request: Request) -> GraphData[Any]:
    if callable(request.weight):
        request = request._replace(weight=explained(request.weight))
    elif type(request.weight) is not str:
        _require_name(request.weight)
    data = _read(graph, request)
    return replace(data, times=[]) if request.time is not None and not data.edges else data


def _require_name(weight: Any) -> None:
    if not isinstance(weight, Hashable):
        raise InputTypeError(f"weight= names the attribute or column, and cannot be {weight!r:.60}")


def is_graph_object(edges: Any) -> bool:
    """Whether this needs `graph_data`, as iterating over it would not give its edges in full."""
    if is_array(edges):
        # A flat array of objects holds one whole edge in each place.
        return bool(edges.ndim != 1 or edges.dtype.kind != "O")
    is_graph = isinstance(edges, GraphData) or _graph_reader(edges) is not None
    return is_graph or is_frame(edges) or _is_sparse(edges) or _is_cursor(edges)


def is_frame(table: Any) -> bool:
    return (
        is_instance(table, "pandas", "DataFrame")
        # What `groupby` gives for one column. Other series hold one whole edge in each place.
        or (is_instance(table, "pandas", "Series") and table.index.nlevels > 1)
        or is_instance(table, "polars", "DataFrame", "LazyFrame")
        or is_instance(table, "pyarrow", "Table", "RecordBatch", "RecordBatchReader")
    )


def is_array(table: Any) -> bool:
    return is_instance(table, "numpy", "ndarray")


def is_plain(row: Any) -> bool:
    """Whether the row has no names, of its own or in a dict of attributes."""
    if type(row) in _PLAIN_ROWS:
        return len(row) < 3 or not (_is_record(row[2]) or _is_record(row[-1]))
    from .named_rows import labels_of

    return labels_of(row) is None


def in_order(pair: Any) -> Any:
    """A pair whose two fields name its ends, as `(source, target)`. Any other stays as it is."""
    if type(pair) in _PLAIN_ROWS:
        return pair
    from .files.names import end_columns
    from .named_rows import record_of

    record = record_of(pair) or {}
    ends = end_columns(list(map(str, record))) if len(record) == 2 else []
    return tuple(list(record.values())[end] for end in ends[0]) if ends else pair


def _is_record(value: Any) -> bool:
    return type(value) not in _PLAIN_WEIGHTS and isinstance(value, Mapping)


def _read(graph: Any, request: Request) -> GraphData[Any]:
    if type(graph) is list:
        return _from_rows(graph, request)
    if is_array(graph) and is_graph_object(graph):
        from .arrays import from_array

        return from_array(graph, request)
    if graph is None:
        return GraphData(edges=[], directed=request.directed)
    if isinstance(graph, GraphData):
        return _from_graph_data(graph, request)
    if (reader := _graph_reader(graph)) is not None:
        from . import graphs

        return getattr(graphs, reader)(graph, request)  # type: ignore[no-any-return]
    if _is_sparse(graph):
        from .arrays import from_sparse

        return from_sparse(graph, request)
    if is_frame(graph):
        from .frames import table_of
        from .tables import from_table

        return from_table(table_of(graph), request)
    return _from_iterable(graph, request)


def _graph_reader(graph: Any) -> str | None:
    if is_instance(graph, "networkx", "Graph"):
        return "from_networkx"
    if is_instance(graph, *_EDGE_VIEWS):
        return "from_edge_view"
    if is_instance(graph, "igraph", "Graph"):
        return "from_igraph"
    return "from_rustworkx" if is_instance(graph, "rustworkx", "PyDiGraph", "PyGraph") else None


def _is_sparse(graph: Any) -> bool:
    sparse = sys.modules.get("scipy.sparse")
    return sparse is not None and bool(sparse.issparse(graph))


def _is_cursor(graph: Any) -> bool:
    return hasattr(graph, "fetchall") and bool(getattr(graph, "description", None))


def _from_iterable(graph: Any, request: Request) -> GraphData[Any]:
    if isinstance(graph, str | bytes | os.PathLike):
        raise InputTypeError("a graph cannot be a file name; pass dyncycle.read_graph(path)")
    if hasattr(graph, "columns") or hasattr(graph, "__dataframe__"):
        raise InputTypeError(
            f"a {type(graph).__module__.partition('.')[0]} table is not known here; "
            "convert it to pandas, polars or Arrow"
        )
    if isinstance(graph, Mapping) or not isinstance(graph, Iterable):
        raise InputTypeError(
            "a graph must be an iterable of (source, target, weight), a networkx, igraph or "
            "rustworkx graph, a sparse matrix, a data frame or an array of edges, "
            f"not {type(graph).__name__}"
        )
    description = getattr(graph, "description", ())
    rows = list(graph)
    if rows and type(rows[0]) is tuple:
        if _is_cursor(graph):
            from .named_rows import from_named_rows

            return from_named_rows(rows, request, [column[0] for column in description])
        if type(graph) is tuple and not request.is_batch:
            warn_of_adjacency(rows)
    return _from_rows(rows, request)


def _from_rows(rows: list[Any], request: Request) -> GraphData[Any]:
    """The first and the last row show the kind, so that plain rows cost no pass of their own."""
    if not rows:
        return GraphData(edges=rows, directed=request.directed)
    first = rows[0]
    if not (is_plain(first) and is_plain(rows[-1])):
        return _from_rows_with_names(rows, request)
    request.require_no_names("a list of plain rows", is_harmless=type(first) is Edge)
    if not request.is_batch:
        if not isinstance(first, tuple):
            warn_of_adjacency(rows)
        elif type(first) is tuple and len(first) in (3, 4) and request.weight is not None:
            warn_of_key_for_weight(rows)
        if request.weight is None:
            rows = [edge_row(row, None) for row in rows]
    return GraphData(edges=rows, directed=request.directed)


def _from_rows_with_names(rows: list[Any], request: Request) -> GraphData[Any]:
    from .attributes import from_attributes
    from .named_rows import from_named_rows

    if any(type(row) not in _PLAIN_ROWS and not is_plain(row) for row in (rows[0], rows[-1])):
        return from_named_rows(rows, request)
    edges = []
    for row in rows:
        if type(row) not in _PLAIN_ROWS or len(row) not in (3, 4) or is_plain(row):
            break
        edges.append((*row[:2], *row[3:], row[2]) if _is_record(row[2]) else tuple(row))
    else:
        return from_attributes(edges, request, is_graph=False)
    # Some rows have attributes and some a bare weight, so each is read for itself.
    request.require_no_names("a row with a bare weight", is_harmless=True)
    if request.weight is None and not request.is_batch:
        rows = [edge_row(row, None) for row in rows]
    return GraphData(edges=rows, directed=request.directed)


def _from_graph_data(graph: Any, request: Request) -> GraphData[Any]:
    # A plain GraphData comes from a pickle, whose weights may have been set by updates.
    is_file = type(graph) is not GraphData
    edges, directed = graph.edges, request.directed and graph.directed
    if is_file and request.weight is None:
        edges = [edge_row(row, None) for row in edges]
    elif is_file and request.weight != request.default:
        _require_file_weight(graph, request.weight)
    elif getattr(graph, "weight", None) is not None:
        request.report_weight(graph.weight, graph._passed_over)
    if request.wants_capacities and request.weight is not None:
        if cells := getattr(graph, "_infinite_cells", ()):
            edges = [*edges, *((u, v, math.inf) for u, v in cells)]
    if is_file and graph.directed and not directed and not request.is_batch:
        from .files.directions import drop_shared_keys

        drop_shared_keys(edges := list(edges))
    times = None if request.time is None or not edges else _file_times(graph, request.time)
    if graph.zones and request.is_batch and request.weight is not None:
        warn("a batch brings no zones: only those of the structure's first graph hold")
    return GraphData(
        edges=edges, nodes=graph.nodes, directed=directed, zones=graph.zones, times=times
    )


def _require_file_weight(graph: Any, weight: Any) -> None:
    """The other columns were dropped when the file was read."""
    from .files.names import is_same

    if callable(weight):
        raise InputError(f"weight= is a function, but {graph.file} keeps no attributes for it")
    if graph.weight is None or not is_same(graph.weight, str(weight)):
        taken = "every weight 1" if graph.weight is None else f"weights from {graph.weight!r}"
        raise InputError(
            f"{graph.file} was read with {taken}, not from {weight!r}; "
            f"choose the column with read_graph(..., weight={weight!r})"
        )


def _file_times(graph: Any, time: str) -> Any:
    from .files.names import is_same

    if graph.times is not None:
        taken = getattr(graph, "time", time)
        is_circuit = getattr(graph, "format", "") == "dimacs" and taken == "transit"
        if is_same(taken, str(time)) or (is_circuit and time == "time"):
            return graph.times
    raise InputError(
        f"{getattr(graph, 'file', 'the graph')} was not read with times from {time!r}; "
        f"choose the column with read_graph(..., time={time!r})"
    )
