"""numpy arrays, pandas frames and scipy matrices, read by the column."""

from collections.abc import Hashable, Sequence
from typing import Any

import numpy as np

from dyncycle_spec import InputError

from ._columns import Columns
from ._graph_data import GraphData

_SOURCES = ("source", "from", "src", "u", "tail", "origin", "start")
_TARGETS = ("target", "to", "dst", "v", "head", "destination", "dest", "end")


def from_sparse(matrix: Any, weight: str | None, directed: bool) -> GraphData[Any]:
    """Each stored entry is an edge, a stored zero too."""
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"an adjacency matrix must be square, not of shape {matrix.shape}")
    entries = matrix.tocoo(copy=True)
    entries.sum_duplicates()
    tails, heads, weights = entries.row, entries.col, entries.data
    if not directed:
        # Equal entries on both sides of the diagonal are one undirected edge.
        ends = np.minimum(tails, heads), np.maximum(tails, heads)
        _, kept = np.unique(np.rec.fromarrays([*ends, weights]), return_index=True)
        tails, heads, weights = tails[kept], heads[kept], weights[kept]
    names = range(matrix.shape[0])
    return _numbered(names, tails, heads, None if weight is None else weights, directed)


def from_array(array: Any, weight: str | None, directed: bool) -> GraphData[Any]:
    """One edge per row, or per record of a structured array."""
    if array.dtype.names:
        return _from_columns({name: array[name] for name in array.dtype.names}, weight, directed)
    if array.size == 0:
        return GraphData(edges=[], directed=directed)
    if array.ndim != 2 or array.shape[1] not in ((2, 3, 4) if weight is None else (3, 4)):
        raise InputError(
            f"an array of edges must have the columns source, target, weight and perhaps key, "
            f"not the shape {array.shape}; give an adjacency matrix as a scipy sparse matrix"
        )
    array = np.asarray(array)
    weights = None if weight is None else array[:, 2]
    keys = array[:, 3] if array.shape[1] == 4 else None
    return _named(array[:, 0], array[:, 1], weights, keys, directed)


def from_frame(frame: Any, weight: str | None, directed: bool) -> GraphData[Any]:
    if not frame.columns.is_unique:
        raise InputError(f"the frame has two columns of one name: {list(frame.columns)}")
    columns = {name: frame[name].to_numpy() for name in frame.columns}
    for name in _end_columns(list(columns)):
        if frame[name].isna().any():
            raise InputError(
                f"the column {name!r} lacks a node in row {frame[name].isna().idxmax()}"
            )
    return _from_columns(columns, weight, directed)


def _from_columns(
    columns: dict[Hashable, Any], weight: str | None, directed: bool
) -> GraphData[Any]:
    source, target = _end_columns(list(columns))
    rest = [name for name in columns if name not in (source, target)]
    key = _column_called(rest, ("key",))
    rest = [name for name in rest if name != key]
    chosen = None if weight is None else _weight_column(rest, weight)
    weights = None if chosen is None else columns[chosen]
    keys = None if key is None else columns[key]
    return _named(columns[source], columns[target], weights, keys, directed)


def _column_called(names: Sequence[Hashable], wanted: Sequence[str]) -> Hashable | None:
    plain = {str(name).strip().lower(): name for name in names}
    return next((plain[name] for name in wanted if name in plain), None)


def _end_columns(names: Sequence[Hashable]) -> tuple[Hashable, Hashable]:
    source, target = _column_called(names, _SOURCES), _column_called(names, _TARGETS)
    if source is not None and target is not None:
        return source, target
    is_misplaced = source not in (None, *names[:1]) or target not in (None, *names[1:2])
    if len(names) < 2 or is_misplaced or _column_called(names[:2], ("weight",)) is not None:
        raise InputError(f"no source and target among the columns {names}; rename them so")
    return names[0], names[1]


def _weight_column(names: Sequence[Hashable], weight: str) -> Hashable | None:
    found = weight if weight in names else _column_called(names, (str(weight).lower(),))
    if found is not None:
        return found
    if weight in ("weight", "capacity") and len(names) == 1:
        return names[0]
    if weight == "weight" and not names:
        return None
    raise InputError(
        f"no column {weight!r} among {names}; "
        "name the right one with weight=, or pass weight=None to weigh every edge 1"
    )


def _named(sources: Any, targets: Any, weights: Any, keys: Any, directed: bool) -> GraphData[Any]:
    sources, targets = _whole(sources), _whole(targets)
    if keys is None and len(sources) and np.result_type(sources, targets, np.int8).kind == "i":
        names, tails, heads = _number_nodes(sources, targets)
        return _numbered(names, tails, heads, weights, directed)
    fields = [sources.tolist(), targets.tolist(), _weight_list(weights, len(sources))]
    if keys is not None:
        fields.append(_whole(keys).tolist())
    return GraphData(edges=list(zip(*fields, strict=True)), directed=directed)


def _whole(names: Any) -> Any:
    """Whole numbers that became floats to share an array with the weights are ints again."""
    if names.dtype.kind == "f":
        if not np.isfinite(names).all():
            raise InputError("a node or key in the array is NaN or infinite")
        if (names == np.floor(names)).all() and (np.abs(names) < 2**53).all():
            return names.astype(np.int64)
    return names if names.dtype.kind in "iuf" else names.astype(object)


def _number_nodes(sources: Any, targets: Any) -> tuple[Sequence[int], Any, Any]:
    low = int(min(sources.min(), targets.min()))
    high = int(max(sources.max(), targets.max()))
    if low < 0 or high > 4 * len(sources):
        names, numbers = np.unique(np.concatenate([sources, targets]), return_inverse=True)
        return names.tolist(), numbers[: len(sources)], numbers[len(sources) :]
    used = np.zeros(high + 1, dtype=bool)
    used[sources] = used[targets] = True
    places = np.cumsum(used, dtype=np.int32) - 1
    return np.flatnonzero(used).tolist(), places[sources], places[targets]


def _numbered(
    names: Sequence[int], tails: Any, heads: Any, weights: Any, directed: bool
) -> GraphData[Any]:
    if weights is None:
        weights = np.ones(len(tails), dtype=np.int64)
    if np.can_cast(weights.dtype, np.int64):
        column: Any = np.ascontiguousarray(weights, dtype=np.int64).data
    elif weights.dtype == np.float64:
        column = np.ascontiguousarray(weights).data
    else:
        column = _weight_list(weights, len(tails))
    ends: list[Any] = [np.ascontiguousarray(end, dtype=np.int32).data for end in (tails, heads)]
    return GraphData(edges=Columns(names, ends[0], ends[1], column), nodes=names, directed=directed)


def _weight_list(weights: Any, count: int) -> list[Any]:
    if weights is None:
        return [1] * count
    # A float32 prints with fewer digits than the Python float that it converts to.
    keeps_type = weights.dtype.kind == "f" and weights.dtype != np.float64
    return list(weights) if keeps_type or weights.dtype.kind in "mM" else list(weights.tolist())
