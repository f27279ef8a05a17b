"""The forms in which users hand over edges and numbers."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from functools import cache
from importlib import import_module
from random import Random
from typing import Any, TypeAlias

import networkx as nx

from dyncycle_spec import InputError

from .._trace import Call, Table

Rows: TypeAlias = Sequence[tuple[Any, ...]]
_Packed: TypeAlias = tuple[Any, Any]
"""What the product gets, and what the reference gets: if possible, the rows that this means."""


@cache
def library(name: str) -> Any:
    """An optional module, or None."""
    try:
        return import_module(name)
    except ImportError:
        return None


def _column(values: Sequence[Any]) -> Any:
    """In a type that holds them all. Its width goes by their number, so that a trace fixes it."""
    np, kinds = library("numpy"), set(map(type, values))
    finite = (abs(value) for value in values if value not in (math.inf, -math.inf))
    size = max(finite, default=0) if kinds <= {int, float} else None
    if size is not None and kinds <= {int} and size < 1 << 63:
        return np.array(values, np.int16 if size < 1 << 15 and len(values) % 3 == 1 else np.int64)
    if size is not None and float in kinds and not size > 1 << 53:
        return np.array(values, np.float32 if len(values) % 3 == 1 else np.float64)
    return np.fromiter(values, object, len(values))


def _columns(rows: Rows) -> dict[str, Any]:
    names = ["source", "target", "weight", "key"][: max(map(len, rows))]
    fields = zip(*((*row, 0)[: len(names)] for row in rows), strict=True)
    return dict(zip(names, map(_column, fields), strict=True))


def _meaning(rows: Rows, weights: Any) -> Rows:
    keyed = max(map(len, rows)) == 4
    return [
        (row[0], row[1], weight, *((*row, 0)[3:4] if keyed else ()))
        for row, weight in zip(rows, weights, strict=True)
    ]


def _lists(rows: Rows) -> _Packed:
    return (list(row) for row in rows), rows


def _attributes(rows: Rows) -> _Packed:
    return [(u, v, {"weight": w, "capacity": w}, *key) for u, v, w, *key in rows], rows


def _networkx(rows: Rows) -> _Packed:
    graph: Any = nx.MultiDiGraph()
    for u, v, weight, *key in rows:
        graph.add_edge(u, v, *key, weight=weight, capacity=weight)
    return graph, graph


def _array(rows: Rows) -> _Packed:
    columns = list(_columns(rows).values())
    if any(column.dtype == object for column in columns):
        columns = [column.astype(object) for column in columns]
    array = library("numpy").column_stack(columns)
    return array, _meaning(rows, array[:, 2])


def _records(rows: Rows) -> _Packed:
    columns = _columns(rows)
    array = library("numpy").rec.fromarrays(list(columns.values()), names=list(columns))
    return array, _meaning(rows, columns["weight"])


def _frame(rows: Rows) -> _Packed:
    columns, pandas = _columns(rows), library("pandas")
    series = {name: pandas.Series(column, dtype=column.dtype) for name, column in columns.items()}
    return pandas.DataFrame(series), _meaning(rows, columns["weight"])


def _sparse(rows: Rows) -> _Packed:
    """It has no keys, and a node for every number up to the greatest."""
    tails, heads, weights = list(_columns(rows).values())[:3]
    if weights.dtype == object or {tails.dtype.kind, heads.dtype.kind} != {"i"}:
        return _frame(rows) if library("pandas") else _array(rows)
    size = int(max(tails.max(), heads.max())) + 1
    matrix = library("scipy.sparse").coo_array((weights, (tails, heads)), shape=(size, size))
    is_simple = len({row[:2] for row in rows}) == len(rows)
    matrix = matrix.tocsr() if is_simple and len(rows) % 2 else matrix
    return matrix, matrix


WAYS: dict[str, tuple[str, Callable[[Rows], _Packed]]] = {
    "lists": ("networkx", _lists),
    "attributes": ("networkx", _attributes),
    "networkx": ("networkx", _networkx),
    "array": ("numpy", _array),
    "records": ("numpy", _records),
    "frame": ("pandas", _frame),
    "sparse": ("scipy.sparse", _sparse),
}
"""Each with the library that it needs."""


def is_available(way: str) -> bool:
    return library(WAYS[way][0]) is not None


def require_way(way: str) -> None:
    if way != "rows" and way not in WAYS:
        raise InputError(f"there is no way in {way!r}; the ways are rows, {', '.join(WAYS)}")
    if way != "rows" and not is_available(way):
        raise InputError(f"the way in {way!r} needs {WAYS[way][0]}, which is not installed")


def is_plain(rows: Any) -> bool:
    """Whether these are edges, each with a number for its weight."""
    numbers = int | float | Decimal | Fraction
    return isinstance(rows, list) and all(
        type(row) is tuple and len(row) in (3, 4) and isinstance(row[2], numbers) for row in rows
    )


def pack(way: str, rows: Rows) -> _Packed:
    if way == "rows" or not rows:
        return list(rows), list(rows)
    return WAYS[way][1](rows)


def both_forms(step: Call) -> tuple[Call, Call]:
    """The call for the product, and the one for the reference."""
    if not (step.args and isinstance(step.args[0], Table)):
        return step, step
    ours, theirs = pack(step.args[0].way, step.args[0].rows)
    return replace(step, args=(ours,)), replace(step, args=(theirs,))


def as_numpy(number: Any, random: Random) -> Any:
    """A scalar of about that value, if numpy has one."""
    np = library("numpy")
    if np is None or type(number) not in (int, float):
        return number
    if isinstance(number, float):
        return random.choice([np.float32, np.float64] if abs(number) < 1e30 else [np.float64])(
            number
        )
    kinds = [np.int8, np.uint8, np.int32, np.int64, np.uint64]
    fitting = [kind for kind in kinds if np.iinfo(kind).min <= number <= np.iinfo(kind).max]
    return random.choice(fitting)(number) if fitting else number
