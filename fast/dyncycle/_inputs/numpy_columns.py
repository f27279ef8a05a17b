"""From numpy columns to edges, with no Python object per edge where nodes are integers."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from dyncycle_spec import InputError

from .columns import Columns
from .graph_data import GraphData


def named_edges(
    sources: Any, targets: Any, weights: Any, keys: Any, directed: bool
) -> GraphData[Any]:
    sources, targets = whole(sources), whole(targets)
    if keys is None and len(sources) and np.result_type(sources, targets, np.int8).kind == "i":
        names, tails, heads = _number_nodes(sources, targets)
        return numbered_edges(names, tails, heads, weights, directed)
    fields = [sources.tolist(), targets.tolist(), _weight_list(weights, len(sources))]
    if keys is not None:
        fields.append(whole(keys).tolist())
    return GraphData(edges=list(zip(*fields, strict=True)), directed=directed)


def whole(names: Any) -> Any:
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


def numbered_edges(
    names: Sequence[int], tails: Any, heads: Any, weights: Any, directed: bool
) -> GraphData[Any]:
    if weights is None:
        weights = np.ones(len(tails), dtype=np.int64)
    if type(weights) is list:
        column: Any = weights
    elif np.can_cast(weights.dtype, np.int64):
        column = np.ascontiguousarray(weights, dtype=np.int64).data
    elif weights.dtype == np.float64:
        column = np.ascontiguousarray(weights).data
    else:
        column = _weight_list(weights, len(tails))
    ends: list[Any] = [np.ascontiguousarray(end, dtype=np.int32).data for end in (tails, heads)]
    return GraphData(edges=Columns(names, ends[0], ends[1], column), nodes=names, directed=directed)


def _weight_list(weights: Any, count: int) -> list[Any]:
    if weights is None:
        return [1] * count
    return weights if type(weights) is list else number_list(weights)


def number_list(weights: Any) -> list[Any]:
    # A float32 prints with fewer digits than the Python float that it converts to.
    keeps_type = weights.dtype.kind == "f" and weights.dtype != np.float64
    return list(weights) if keeps_type or weights.dtype.kind in "mM" else list(weights.tolist())
