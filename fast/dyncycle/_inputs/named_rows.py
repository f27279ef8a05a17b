"""Rows whose fields have names: named tuples, dicts, dataclasses, and rows from a database."""

import dataclasses
from collections.abc import Hashable, Sequence
from dataclasses import replace
from numbers import Number
from typing import Any

from dyncycle_spec import InputError

from .files import directions, names
from .graph_data import GraphData
from .request import Request, warn
from .tables import Table, from_table


def labels_of(row: Any) -> Sequence[Hashable] | None:
    if hasattr(row, "_fields"):
        return tuple(row._fields)
    if hasattr(row, "keys"):
        return tuple(row.keys())
    if dataclasses.is_dataclass(row):
        return tuple(field.name for field in dataclasses.fields(row))
    return getattr(getattr(row, "dtype", None), "names", None)


def record_of(row: Any) -> dict[Any, Any] | None:
    labels = labels_of(row)
    if labels is None:
        return None
    if hasattr(row, "_fields"):
        return dict(zip(labels, row, strict=True))
    if dataclasses.is_dataclass(row):
        return {label: getattr(row, str(label)) for label in labels}
    return {label: row[label] for label in labels}


def from_named_rows(
    rows: list[Any], request: Request, labels: Sequence[Hashable] | None = None
) -> GraphData[Any]:
    """`labels` are those of rows that are plain tuples, as a database's cursor gives them."""
    if request.weight is None and request.is_batch:
        request = request._replace(weight=request.default)  # A weight that is given counts.
    if labels is None and hasattr(rows[0], "_fields") and len(set(map(type, rows))) == 1:
        labels = rows[0]._fields
    if labels is None:
        return from_table(_table_of_records(rows), request)
    columns = list(map(list, zip(*rows, strict=True)))
    table = Table("the rows", labels, columns.__getitem__, columns.__getitem__)
    is_triple = len(labels) == 3 and all(isinstance(cell, Number) for cell in columns[2])
    may_go_by_position = is_triple and request.weight == request.default and request.time is None
    # The head of a triple is its subject, and that of an arc its target.
    if may_go_by_position and [str(label).lower() for label in labels[:2]] == ["head", "tail"]:
        return _by_position(rows, labels, request)
    try:
        return _with_names_as_keys(from_table(table, request), labels, columns)
    except InputError:
        if may_go_by_position:
            return _by_position(rows, labels, request)
        raise


def _by_position(rows: list[Any], labels: Sequence[Hashable], request: Request) -> GraphData[Any]:
    """Tuples have an order too, which serves where their names settle nothing."""
    source, target, weight = labels
    request.report_weight(str(weight), ())
    warn(
        f"the rows are read as edges from {source!r} to {target!r} that weigh {weight!r}; "
        f"fields called source, target and {request.default} settle it"
    )
    return GraphData(edges=rows, directed=request.directed)


def _table_of_records(rows: list[Any]) -> Table:
    records = [row if type(row) is dict else record_of(row) for row in rows]
    model = next(record for record in records if record is not None)
    filled: list[dict[Any, Any]] = []
    for row, record in zip(rows, records, strict=True):
        if record is None:
            if not isinstance(row, tuple | list) or len(row) != len(model):
                raise InputError(f"{row!r:.80} does not fit the fields {list(model)} of other rows")
            record = dict(zip(model, row, strict=True))
        filled.append(record)
    labels = list({label: None for record in filled for label in record})

    def nodes(at: int) -> list[Any]:
        try:
            return [record[labels[at]] for record in filled]
        except KeyError:
            raise InputError(f"some rows have the field {labels[at]!r}, and some lack it") from None

    def column(at: int) -> list[Any]:
        absent = 0 if names.simplified(str(labels[at])) == "key" else None
        return [record.get(labels[at], absent) for record in filled]

    return Table("the rows", labels, column, nodes)


def _with_names_as_keys(
    data: GraphData[Any], labels: Sequence[Hashable], columns: list[list[Any]]
) -> GraphData[Any]:
    """In `(source, target, weight, name)`, the last is a key as it is in a plain tuple."""
    if len(labels) != 4 or data.times is not None:
        return data
    name, kinds = str(labels[3]), set(map(type, columns[3]))
    is_measure = float in kinds or names.is_weight_name(name) or directions.is_direction_name(name)
    if is_measure and not (names.is_label_name(name) or kinds == {str}):
        return data
    rows = list(zip(*columns, strict=True))
    if data.edges != [row[:3] for row in rows]:
        return data
    try:
        ends = tuple if data.directed else frozenset
        are_apart = len({(ends(row[:2]), row[3]) for row in rows}) == len(rows)
    except TypeError:
        return data
    return replace(data, edges=rows) if are_apart else data
