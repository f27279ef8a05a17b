"""Rows that are read by position: `(source, target, weight)`, perhaps with a key."""

import math
import numbers
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence, Set
from typing import Any

from dyncycle_spec import InputError, InputTypeError

from .request import AS_SPARSE, warn


def edge_row(row: Any, weight: str | None) -> tuple[Any, ...]:
    """One edge as `(source, target, weight)` or `(source, target, weight, key)`."""
    fields = fields_of(row)
    if weight is None and len(fields) >= 2:
        fields = (*fields[:2], 1, *fields[3:])
    if len(fields) not in (3, 4):
        hint = f"; {AS_SPARSE}" if len(fields) > 4 else ""
        if len(fields) == 2 and weight != "capacity":
            hint = "; pass weight=None for an unweighted graph"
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


def warn_of_adjacency(rows: Sequence[Any]) -> None:
    """Three or four edges have the shape of a matrix too, so this is no ground to refuse."""
    size = len(rows)
    if size not in (3, 4) or not all(hasattr(row, "__len__") and len(row) == size for row in rows):
        return
    cells: list[Any] = [cell for row in rows for cell in row]
    if not all(cell is None or isinstance(cell, numbers.Number) for cell in cells):
        return
    ends = cells[0::size] + cells[1::size]
    is_hollow = all(cell in (0, None, math.inf) for cell in cells[:: size + 1])
    if is_hollow or any(isinstance(end, float) and not end.is_integer() for end in ends):
        warn(
            f"this square table{' with a zero diagonal' * is_hollow} is read as one edge a row; "
            f"{AS_SPARSE}, or edges as a list of tuples"
        )


def warn_of_key_before_weight(rows: Sequence[Any]) -> None:
    """networkx lists a multigraph's edges as `(u, v, key, weight)`, with keys 0, 1, 2, …."""
    seen: Counter[Any] = Counter()
    try:
        for u, v, third, fourth in rows:
            if type(third) is not int or third != seen[u, v] or type(fourth) not in (int, float):
                return
            seen[u, v] += 1
    except (TypeError, ValueError):  # Loading will name the row.
        return
    if any(type(row[3]) is float or row[3] > len(rows) > 1 for row in rows):
        warn(
            "the rows are read as (source, target, weight, key), but look like networkx's "
            "(source, target, key, weight); if so, pass the graph itself"
        )
