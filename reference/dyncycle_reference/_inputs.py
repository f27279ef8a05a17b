"""Graphs as users hold them, read one edge at a time. Fewer column names are known here."""

import math
from collections import Counter
from collections.abc import Set
from typing import Any

import networkx as nx

from dyncycle_spec import InputError, InputTypeError

_ENDS = [
    ("source", "target"),
    ("from", "to"),
    ("from_node", "to_node"),
    ("src", "dst"),
    ("origin", "destination"),
    ("u", "v"),
    ("tail", "head"),
]


def read(graph: Any, weight: Any, directed: bool) -> tuple[list[Any], list[Any], bool]:
    """The nodes, the edges as tuples, and whether they are directed."""
    if isinstance(graph, nx.Graph):
        is_multi = isinstance(graph, nx.MultiGraph)
        view: Any = graph.edges
        edges = view(data=True, keys=True) if is_multi else view(data=True)
        if callable(weight):
            arcs = dict.fromkeys(view())
            rows: Any = [(u, v, weight(u, v, graph[u][v])) for u, v in arcs]
            return list(graph), [row for row in rows if row[2] is not None], graph.is_directed()
        absent = math.inf if weight == "capacity" else 1
        rows = [(u, v, rest[-1].get(weight, absent), *rest[:-1]) for u, v, *rest in edges]
        return list(graph), rows, graph.is_directed()
    nodes: Any = ()
    is_directed = True
    if hasattr(graph, "tocoo"):
        nodes, rows = range(graph.shape[0]), _entries(graph.tocoo(), directed)
    elif is_frame(graph):
        rows = _frame_rows(graph, weight)
    else:
        nodes, is_directed = getattr(graph, "nodes", ()), getattr(graph, "directed", True)
        rows = [] if graph is None else list(graph)
    if any(isinstance(row, Set) for row in rows):
        raise InputTypeError("a set has no order, so it is not an edge")
    if weight is None:
        rows = [(row[0], row[1], 1, *row[3:]) for row in rows]
    return list(nodes), rows, is_directed


def read_pairs(pairs: Any) -> list[tuple[Any, Any]]:
    rows = _frame_rows(pairs, None) if is_frame(pairs) else [(s, t) for s, t in pairs]
    return [(row[0], row[1]) for row in rows]


def is_frame(table: Any) -> bool:
    return hasattr(table, "itertuples")


def _entries(matrix: Any, directed: bool) -> list[Any]:
    """Without directions, an entry and an equal one opposite it are one edge."""
    rows = []
    unmatched: Counter[Any] = Counter()
    for u, v, weight in zip(matrix.row.tolist(), matrix.col.tolist(), matrix.data, strict=True):
        if not directed and u != v and unmatched[v, u, weight]:
            unmatched[v, u, weight] -= 1
        else:
            unmatched[u, v, weight] += 1
            rows.append((u, v, _plain(weight)))
    return rows


def _frame_rows(frame: Any, weight: str | None) -> list[Any]:
    columns = {str(name).strip().lower(): frame[name] for name in frame.columns}
    ends = next((pair for pair in _ENDS if set(pair) <= set(columns)), None)
    if ends is None and len(columns) not in (2, 3):
        raise InputError("call the columns of the ends source and target")
    sources, targets = [columns.pop(name) for name in ends or list(columns)[:2]]
    keys = [columns.pop("key")] if "key" in columns else []
    if weight is None or not columns:
        weights = [1] * len(frame)
    elif weight.lower() in columns:
        weights = columns[weight.lower()].to_numpy()
    elif weight in ("weight", "capacity") and len(columns) == 1 and "id" not in columns:
        weights = columns.popitem()[1].to_numpy()
    else:
        raise InputError(f"there is no column {weight!r}")
    return list(zip(sources, targets, map(_plain, weights), *keys, strict=True))


def _plain(weight: Any) -> Any:
    """numpy's booleans are not numbers, as Python's are."""
    return int(weight) if type(weight).__name__ in ("bool", "bool_") else weight
