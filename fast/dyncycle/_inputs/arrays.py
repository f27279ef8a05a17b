"""numpy arrays and scipy matrices, read by the column."""

from typing import Any

import numpy as np

from dyncycle_spec import InputError

from .graph_data import GraphData
from .numpy_columns import named_edges, numbered_edges, whole
from .plain_rows import warn_of_adjacency
from .request import AS_SPARSE, Request, warn

_FEW_ROWS = 200
"""Up to here, making a list costs less than numbering the nodes with numpy."""


def from_sparse(matrix: Any, request: Request) -> GraphData[Any]:
    """Each stored entry is an edge: a stored zero too, and each of several in one place."""
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"an adjacency matrix must be square, not of shape {matrix.shape}")
    entries = matrix.tocoo()
    tails, heads, weights = entries.row, entries.col, entries.data
    if len(weights):
        request.require_no_names("a sparse matrix")
    if not weights.all():
        kept = _without_padding(matrix, tails, heads, weights)
        tails, heads, weights = tails[kept], heads[kept], weights[kept]
    if not request.directed:
        kept = _without_mirrors(tails, heads, weights)
        tails, heads, weights = tails[kept], heads[kept], weights[kept]
    weights = None if request.weight is None else weights
    return numbered_edges(range(matrix.shape[0]), tails, heads, weights, request.directed)


def _without_padding(matrix: Any, tails: Any, heads: Any, weights: Any) -> Any:
    """The entries to keep of a matrix that stores zeros, which its maker may not have meant."""
    if getattr(matrix, "blocksize", (1, 1)) != (1, 1):
        warn(
            "the zeros that pad the blocks of this sparse matrix are read as no edge; "
            "tocsr() keeps them as edges, and eliminate_zeros() then drops them"
        )
        return weights != 0
    loops = tails == heads
    size = matrix.shape[0]
    if loops.sum() == size > 1 and not weights[loops].any() and len(set(tails[loops])) == size:
        warn(
            "the sparse matrix stores a zero all along its diagonal, and each stored zero is read "
            "as an edge; eliminate_zeros() drops them"
        )
    return slice(None)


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


def from_array(array: Any, request: Request) -> GraphData[Any]:
    """One edge per row, or per record of a structured array."""
    if type(array) is not np.ndarray:
        array = _unmasked(array)
    if array.dtype.names:
        from .frames import table_of
        from .tables import from_table

        return from_table(table_of(array), request)
    if array.size == 0:
        return GraphData(edges=[], directed=request.directed)
    is_weighted = request.weight is not None
    if array.ndim != 2 or not 2 + is_weighted <= array.shape[1] <= 4:
        raise InputError(
            f"an array of edges must have the columns source, target, weight and perhaps key, "
            f"not the shape {array.shape}; {AS_SPARSE}"
        )
    request.require_no_names("a plain array")
    height, width = array.shape
    if height == width:
        warn_of_adjacency(array.astype(int).tolist() if array.dtype == bool else array.tolist())
    if request.is_batch and is_weighted and height <= _FEW_ROWS and array.dtype.kind == "i":
        return GraphData(edges=array.tolist(), directed=request.directed)
    weights = array[:, 2] if is_weighted else None
    keys = array[:, 3] if width == 4 else None
    return named_edges(array[:, 0], array[:, 1], weights, keys, request.directed)


def pairs_in(table: Any) -> list[Any]:
    """The rows of a frame or an array of pairs, with nodes as a graph in that form has them."""
    if isinstance(table, np.ndarray):
        table = _unmasked(table)
        if not table.dtype.names:
            return list((whole(table) if table.ndim == 2 else table).tolist())
    from .frames import table_of
    from .tables import pair_columns

    ends = pair_columns(table_of(table))
    return list(
        zip(*(end if type(end) is list else whole(end).tolist() for end in ends), strict=True)
    )


def _unmasked(array: Any) -> Any:
    if hasattr(array, "mask"):
        columns = [array[name] for name in array.dtype.names or ()] or [array]
        if any(map(np.ma.is_masked, columns)):
            raise InputError("the array has masked entries; drop their rows, or fill them in")
    return np.asarray(array)
