"""Graphs as users hold them: networkx graphs, sparse matrices, frames, arrays and iterables.

Optional libraries are never imported here. If an object is theirs, they are loaded already.
"""

import numbers
import os
import sys
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence, Set
from dataclasses import replace
from typing import Any

from dyncycle_spec import InputError, InputTypeError

from .graph_data import GraphData


def graph_data(
    graph: Any, weight: str | None, directed: bool, default: str, time: str | None = None
) -> GraphData[Any]:
    """The graph's edges, which are undirected if it or the caller says so.

    `default` is the value of `weight` that asks for no column in particular.
    """
    if time is not None:
        return _with_times(graph, weight, directed, default, time)
    if graph is None:
        return GraphData(edges=[], directed=directed)
    if isinstance(graph, GraphData):
        # A plain GraphData comes from a pickle, whose weights may have been set by updates.
        is_file = type(graph) is not GraphData
        if is_file and weight is not None and weight != default:
            _require_file_weight(graph, weight)
        is_unweighted = is_file and weight is None
        edges = [edge_row(row, None) for row in graph.edges] if is_unweighted else graph.edges
        directed = directed and graph.directed
        return GraphData(edges=edges, nodes=graph.nodes, directed=directed, zones=graph.zones)
    if _is_instance(graph, "networkx", "Graph"):
        return _from_networkx(graph, weight, directed)
    if _is_sparse(graph):
        from .arrays import from_sparse

        return from_sparse(graph, weight, directed)
    if is_frame(graph):
        from .arrays import from_frame

        return from_frame(graph, weight, directed, default)
    if is_array(graph):
        from .arrays import from_array

        return from_array(graph, weight, directed, default)
    if isinstance(graph, str | bytes | os.PathLike):
        raise InputTypeError("a graph cannot be a file name; pass dyncycle.read_graph(path)")
    if isinstance(graph, Mapping) or not isinstance(graph, Iterable):
        raise InputTypeError(
            "a graph must be an iterable of (source, target, weight), a networkx graph, a sparse "
            f"matrix, a data frame or an array of edges, not {type(graph).__name__}"
        )
    rows = graph if type(graph) is list else list(graph)
    if weight is None:
        rows = [edge_row(row, None) for row in rows]
    return GraphData(edges=rows, directed=directed)


def _with_times(
    graph: Any, weight: str | None, directed: bool, default: str, time: str
) -> GraphData[Any]:
    times: Any
    if is_frame(graph) or (is_array(graph) and graph.dtype.names):
        from .arrays import split_off

        graph, times = split_off(graph, time, time == weight)
        return replace(graph_data(graph, weight, directed, default), times=times)
    if _is_instance(graph, "networkx", "Graph"):
        times = [edge_row(row, time)[2] for row in graph.edges(data=True)]
        is_bare = all(set(row[2]) == {time} for row in graph.edges(data=True))
        weight = None if is_bare and weight == "weight" != time else weight
        return replace(graph_data(graph, weight, directed, default), times=times)
    if not is_graph_object(graph) and isinstance(graph, Iterator):
        graph = list(graph)
    data = graph_data(graph, weight, directed, default)
    if not data.edges:
        return replace(data, times=[])
    if isinstance(graph, GraphData):
        return replace(data, times=_file_times(graph, time))
    if is_graph_object(graph) or not all(isinstance(row[2], Mapping) for row in graph):
        raise InputError(f"the edges have no column or attribute {time!r}")
    rows = [edge_row(row, weight) for row in graph]
    return replace(data, edges=rows, times=[edge_row(row, time)[2] for row in graph])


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


def is_graph_object(edges: Any) -> bool:
    """Whether this needs `graph_data`, as iterating over it would not give its edges in full."""
    if is_array(edges):
        # A flat array of objects holds one whole edge in each place.
        return bool(edges.ndim != 1 or edges.dtype.kind != "O")
    is_graph = isinstance(edges, GraphData) or _is_instance(edges, "networkx", "Graph")
    return is_graph or is_frame(edges) or _is_sparse(edges)


def is_frame(table: Any) -> bool:
    return _is_instance(table, "pandas", "DataFrame")


def is_array(table: Any) -> bool:
    return _is_instance(table, "numpy", "ndarray")


def edge_row(row: Any, weight: str | None) -> tuple[Any, ...]:
    """One edge as `(source, target, weight)` or `(source, target, weight, key)`."""
    fields = fields_of(row)
    if weight is None and len(fields) >= 2:
        fields = (*fields[:2], 1, *fields[3:])
    if len(fields) not in (3, 4):
        hint = "; pass weight=None for an unweighted graph" if len(fields) == 2 else ""
        raise InputError(
            f"an edge must be (source, target, weight) or (source, target, weight, key), "
            f"not {row!r:.80}{hint}"
        )
    require_hashable(*fields[:2], *fields[3:])
    if isinstance(fields[2], Mapping):
        if weight not in fields[2]:
            raise InputError(f"the edge {row!r:.80} has no attribute {weight!r}")
        return (*fields[:2], fields[2][weight], *fields[3:])
    return fields


def fields_of(row: Any) -> tuple[Any, ...]:
    if isinstance(row, str | bytes | Mapping | Set) or not isinstance(row, Iterable):
        raise InputTypeError(f"an edge must be a tuple, not {row!r:.80}")
    return tuple(row)


def require_hashable(*names: Any) -> None:
    for name in names:
        try:
            hash(name)
        except TypeError:
            raise InputTypeError(f"nodes and keys must be hashable, not {name!r:.80}") from None


def _is_instance(graph: Any, module: str, name: str) -> bool:
    return module in sys.modules and isinstance(graph, getattr(sys.modules[module], name))


def _is_sparse(graph: Any) -> bool:
    sparse = sys.modules.get("scipy.sparse")
    return sparse is not None and bool(sparse.issparse(graph))


def _require_file_weight(graph: Any, weight: str) -> None:
    """The other columns were dropped when the file was read."""
    from .files.names import is_same

    if graph.weight is None or not is_same(graph.weight, str(weight)):
        taken = "every weight 1" if graph.weight is None else f"weights from {graph.weight!r}"
        raise InputError(
            f"{graph.file} was read with {taken}, not from {weight!r}; "
            f"choose the column with read_graph(..., weight={weight!r})"
        )


def _from_networkx(graph: Any, weight: str | None, directed: bool) -> GraphData[Any]:
    # Opposite arcs may share a key, and must stay two edges when their directions are dropped.
    keeps_keys = graph.is_multigraph() and (directed or not graph.is_directed())
    edges = list(graph.edges(data=True, keys=True) if keeps_keys else graph.edges(data=True))
    if weight is not None:
        _require_weights(edges, weight)
    name: Hashable = object() if weight is None else weight
    rows = [(edge[0], edge[1], edge[-1].get(name, 1), *edge[2:-1]) for edge in edges]
    return GraphData(edges=rows, nodes=list(graph), directed=directed and graph.is_directed())


def _require_weights(edges: Sequence[Any], weight: str) -> None:
    """As in networkx, an edge with no "weight" weighs 1, unless that looks like a wrong name."""
    bare = [edge for edge in edges if weight not in edge[-1]]
    if not bare:
        return
    others = {
        name
        for edge in bare
        for name, value in edge[-1].items()
        if isinstance(value, numbers.Number) and not isinstance(value, bool)
    }
    if weight != "weight" or (others and len(bare) == len(edges)):
        found = f" (it has {', '.join(sorted(map(repr, others)))})" if others else ""
        raise InputError(
            f"the edge {bare[0][:2]!r} has no attribute {weight!r}{found}; "
            "name the right one with weight=, or pass weight=None to weigh every edge 1"
        )
