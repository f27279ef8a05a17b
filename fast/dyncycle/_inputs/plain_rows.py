"""Rows that are read by position: `(source, target, weight)`, perhaps with a key."""

import math
import numbers
from collections.abc import Iterable, Mapping, Sequence, Set
from typing import Any

from dyncycle_spec import InputError, InputTypeError

from .request import AS_SPARSE, warn

_FEWEST_TELLING_ROWS = 8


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


def warn_of_key_for_weight(rows: Sequence[Any]) -> None:
    """networkx lists a multigraph's edges as `(u, v, key)` or `(u, v, key, weight)`."""
    if not _counts_repeats(rows):
        return
    if len(rows[0]) == 4:
        if not all(type(row[3]) in (int, float) for row in rows):
            return
        is_doubtful = any(type(row[3]) is float or row[3] > len(rows) > 1 for row in rows)
        ours, theirs = "weight, key", "key, weight"
    else:
        # A few rows may fit by chance, and a weight of 0 on every edge may be meant.
        is_doubtful = len(rows) >= _FEWEST_TELLING_ROWS and any(row[2] for row in rows)
        ours, theirs = "weight", "key"
    if is_doubtful:
        warn(
            f"the rows are read as (source, target, {ours}), but look like networkx's "
            f"(source, target, {theirs}); if so, pass the graph itself"
        )


def _counts_repeats(rows: Sequence[Any]) -> bool:
    """Whether the third field counts 0, 1, 2, … for each pair of ends, as networkx's keys do."""
    seen: dict[Any, int] = {}
    try:
        for row in rows:
            if not isinstance(row, tuple | list) or len(row) != len(rows[0]):
                return False
            u, v, third = row[:3]
            if type(third) is not int or third != seen.get((u, v), 0):
                return False
            seen[u, v] = third + 1
    except TypeError:  # Loading will name the row.
        return False
    return True
