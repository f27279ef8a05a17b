"""numpy arrays, pandas frames and scipy matrices, read by the column."""

import warnings
from collections.abc import Hashable, Sequence
from typing import Any

import numpy as np

from dyncycle_spec import InputError

from .._caller import depth_of_caller
from .columns import Columns
from .files import names as headings
from .graph_data import GraphData

_AS_SPARSE = "give an adjacency matrix as a scipy sparse matrix"


def from_sparse(matrix: Any, weight: str | None, directed: bool) -> GraphData[Any]:
    """Each stored entry is an edge: a stored zero too, and each of several in one place."""
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"an adjacency matrix must be square, not of shape {matrix.shape}")
    entries = matrix.tocoo()
    tails, heads, weights = entries.row, entries.col, entries.data
    if not directed:
        kept = _without_mirrors(tails, heads, weights)
        tails, heads, weights = tails[kept], heads[kept], weights[kept]
    names = range(matrix.shape[0])
    return _numbered(names, tails, heads, None if weight is None else weights, directed)


def _without_mirrors(tails: Any, heads: Any, weights: Any) -> Any:
    """The entries to keep, if the k-th with some weight and the k-th opposite it are one edge."""
    order = np.lexsort((weights, heads, tails))
    places = np.arange(len(order))
    is_new = np.zeros(len(order), dtype=bool)
    for column in (tails[order], heads[order], weights[order]):
        is_new[1:] |= column[1:] != column[:-1]
    repeats = np.empty_like(places)
    repeats[order] = places - np.maximum.accumulate(places * is_new)
    edges = [np.minimum(tails, heads), np.maximum(tails, heads), weights, repeats]
    return np.sort(np.unique(np.rec.fromarrays(edges), return_index=True)[1])


def from_array(array: Any, weight: str | None, directed: bool, default: str) -> GraphData[Any]:
    """One edge per row, or per record of a structured array."""
    array = _unmasked(array)
    if array.dtype.names:
        ends = _end_columns(array.dtype.names, weight)
        columns = {name: array[name] for name in array.dtype.names}
        return _from_columns(columns, ends, weight, directed, default)
    if array.size == 0:
        return GraphData(edges=[], directed=directed)
    if array.ndim != 2 or array.shape[1] not in ((2, 3, 4) if weight is None else (3, 4)):
        raise InputError(
            f"an array of edges must have the columns source, target, weight and perhaps key, "
            f"not the shape {array.shape}; {_AS_SPARSE}"
        )
    _warn_of_adjacency(array)
    weights = None if weight is None else array[:, 2]
    keys = array[:, 3] if array.shape[1] == 4 else None
    return _named(array[:, 0], array[:, 1], weights, keys, directed)


def from_frame(frame: Any, weight: str | None, directed: bool, default: str) -> GraphData[Any]:
    if len(frame) == len(frame.columns) > 0:
        _refuse_adjacency(frame)
    ends = _end_columns(list(frame.columns), weight)
    return _from_columns(_frame_columns(frame, ends), ends, weight, directed, default)


def split_off(table: Any, time: str, is_weight_too: bool) -> tuple[Any, list[Any]]:
    """The frame or structured array without its column of times, and the times."""
    names = list(table.dtype.names if isinstance(table, np.ndarray) else table.columns)
    found = time if time in names else _column_called(names, str(time))
    if found is None:
        raise InputError(f"no column {time!r} among {names}; name the right one with time=")
    times = _weight_list(np.asarray(table[found]), len(table))
    if any(value is None or value != value for value in times):
        raise InputError(f"the column {time!r} lacks a time")
    return table[[name for name in names if is_weight_too or name != found]], times


def pairs_in(table: Any) -> list[Any]:
    """The rows of a frame or an array of pairs, with nodes as a graph in that form has them."""
    if isinstance(table, np.ndarray):
        table = _unmasked(table)
        if not table.dtype.names:
            return list((_whole(table) if table.ndim == 2 else table).tolist())
    names = list(table.dtype.names if isinstance(table, np.ndarray) else table.columns)
    if len(names) != 2 and not headings.end_columns(list(map(str, names))):
        raise InputError(f"a pair is (source, target), but the columns are {names}")
    ends = _end_columns(names, None)
    columns: Any = table if isinstance(table, np.ndarray) else _frame_columns(table, ends)
    return list(zip(*(_whole(columns[end]).tolist() for end in ends), strict=True))


def _unmasked(array: Any) -> Any:
    if hasattr(array, "mask"):
        columns = [array[name] for name in array.dtype.names or ()] or [array]
        if any(map(np.ma.is_masked, columns)):
            raise InputError("the array has masked entries; drop their rows, or fill them in")
    return np.asarray(array)


def _warn_of_adjacency(array: Any) -> None:
    """Three or four edges have the shape of a matrix too, so this is no ground to refuse."""
    is_square = len(array) == array.shape[1] > 2
    if is_square and array.dtype.kind in "biuf" and not array.diagonal().any():
        warnings.warn(
            "this square table with a zero diagonal is read as one edge a row; "
            f"{_AS_SPARSE}, or edges as a list of rows",
            stacklevel=depth_of_caller(),
        )


def _refuse_adjacency(frame: Any) -> None:
    """A square frame whose rows have the labels of its columns, unless pandas made those up."""
    rows, columns = (list(map(str, axis)) for axis in frame.axes)
    if set(rows) != set(columns):
        return
    is_counted = any(type(axis).__name__ == "RangeIndex" for axis in frame.axes)
    if columns == list(map(str, range(len(columns)))) and (is_counted or rows != columns):
        _warn_of_adjacency(frame.to_numpy())
        return
    raise InputError(
        "the frame's index equals its columns, as in an adjacency matrix; give one row per edge, "
        "or networkx.from_pandas_adjacency(frame, create_using=networkx.DiGraph)"
    )


def _frame_columns(frame: Any, ends: Sequence[Hashable]) -> dict[Hashable, Any]:
    if not frame.columns.is_unique:
        raise InputError(f"the frame has two columns of one name: {list(frame.columns)}")
    columns = {name: frame[name].to_numpy() for name in frame.columns}
    for name in ends:
        if frame[name].isna().any():
            raise InputError(
                f"the column {name!r} lacks a node in row {frame[name].isna().idxmax()}"
            )
        if columns[name].dtype.kind in "mM":
            columns[name] = frame[name].to_numpy(dtype=object)
    return columns


def _from_columns(
    columns: dict[Hashable, Any],
    ends: tuple[Hashable, Hashable],
    weight: str | None,
    directed: bool,
    default: str,
) -> GraphData[Any]:
    rest = [name for name in columns if name not in ends]
    key = _column_called(rest, "key")
    rest = [name for name in rest if name != key]
    chosen = None if weight is None else _weight_column(rest, weight, default)
    weights = None if chosen is None else columns[chosen]
    keys = None if key is None else columns[key]
    return _named(columns[ends[0]], columns[ends[1]], weights, keys, directed)


def _column_called(names: Sequence[Hashable], wanted: str) -> Hashable | None:
    return next((name for name in names if headings.is_same(str(name), wanted)), None)


def _end_columns(names: Sequence[Hashable], weight: str | None) -> tuple[Hashable, Hashable]:
    """By the rules for the header of a file."""
    header = ["weight" if name == weight else str(name) for name in names]
    found = headings.end_columns(header)
    if len(found) > 1:
        shown = " or ".join(f"{names[i]!r} and {names[j]!r}" for i, j in found[:4])
        raise InputError(f"the ends could be {shown}; rename the right ones source and target")
    if found:
        return names[found[0][0]], names[found[0][1]]
    guess = headings.guess_ends(header)
    if guess is None:
        raise InputError(f"no source and target among the columns {list(names)}; rename them so")
    source, target = names[guess.source], names[guess.target]
    if guess.is_doubtful:
        warnings.warn(
            f"the columns {source!r} and {target!r} are taken for the ends; "
            "rename the right ones source and target",
            stacklevel=depth_of_caller(),
        )
    return source, target


def _weight_column(names: Sequence[Hashable], weight: str, default: str) -> Hashable | None:
    found = weight if weight in names else _column_called(names, str(weight))
    if found is not None:
        return found
    measures = [name for name in names if not headings.is_label_name(str(name))]
    if weight == default and len(measures) == 1:
        return measures[0]
    if weight == "weight" and set(names) <= {"Unnamed: 0"}:  # The index of a saved frame.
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
    if names.dtype.kind in "mM":
        if np.isnat(names).any():
            raise InputError("a node or key in the array is NaT")
        # `astype(object)` would turn nanoseconds into ints.
        return np.fromiter(names.flat, dtype=object, count=names.size).reshape(names.shape)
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
