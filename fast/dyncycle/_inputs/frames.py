"""pandas, polars and Arrow tables, and structured arrays, each as a `Table`."""

from importlib.util import find_spec
from typing import Any

from dyncycle_spec import InputError

from .files import names
from .plain_rows import warn_of_adjacency
from .request import is_instance
from .tables import Table


def table_of(frame: Any) -> Table:
    if is_instance(frame, "pandas", "DataFrame", "Series"):
        return _from_pandas(frame.to_frame() if frame.ndim == 1 else frame)
    if is_instance(frame, "polars", "DataFrame", "LazyFrame"):
        return _from_polars(frame.collect() if hasattr(frame, "collect") else frame)
    if is_instance(frame, "pyarrow", "Table", "RecordBatch", "RecordBatchReader"):
        return _from_arrow(frame.read_all() if hasattr(frame, "read_all") else frame)
    labels = frame.dtype.names
    return Table("the array", labels, lambda at: frame[labels[at]], lambda at: frame[labels[at]])


def _from_pandas(frame: Any) -> Table:
    if len(frame) == len(frame.columns) > 0:
        _refuse_adjacency(frame)
    is_pivoted = frame.index.name is not None and frame.columns.name is not None
    if is_pivoted and not names.end_columns(list(map(str, [frame.index.name, *frame.columns]))):
        raise InputError(
            f"the frame is a matrix of {frame.index.name!r} by {frame.columns.name!r}; "
            "stack().dropna() gives one row per edge. Drop the zeros too, if they mean no edge"
        )
    if len(frame) <= 4 and names.are_clear_ends(list(map(str, frame.index[:2]))):
        if not names.end_columns(list(map(str, frame.columns))):
            raise InputError("the frame has one edge a column; its transpose, frame.T, is needed")
    levels = _levels_in_use(frame)
    labels = [*levels.values(), *frame.columns]
    places = list(levels)

    def series(at: int) -> Any:
        return frame.index.get_level_values(places[at]) if at < len(places) else frame[labels[at]]

    def nodes(at: int) -> Any:
        column = series(at)
        if column.hasnans:
            raise _gap(labels[at], frame.index[column.isna().argmax()])
        values = column.to_numpy()
        return column.to_numpy(dtype=object) if values.dtype.kind in "mM" else values

    return Table("the frame", labels, lambda at: series(at).to_numpy(), nodes)


def _levels_in_use(frame: Any) -> dict[int, Any]:
    """The levels of the index that count as columns, as they do after `groupby` or `set_index`."""
    given = frame.index.names
    if len(given) == 1 and given[0] is None:
        return {}
    levels = {
        at: f"level {at}" if name is None else name
        for at, name in enumerate(given)
        if name is None or name not in frame.columns
    }
    header = list(map(str, frame.columns))
    if names.end_columns(header):
        return {at: name for at, name in levels.items() if _has_role(str(name))}
    if len(given) > 1 or names.end_columns([*map(str, levels.values()), *header]):
        return levels
    guess = names.guess_ends(header)
    return levels if guess is None or len(header) == 2 else {}


def _has_role(name: str) -> bool:
    return names.simplified(name) == "key" or names.is_weight_name(name)


def _refuse_adjacency(frame: Any) -> None:
    """A square frame whose rows have the labels of its columns, unless pandas made those up."""
    rows, columns = (list(map(str, axis)) for axis in frame.axes)
    if set(rows) != set(columns):
        return
    is_counted = any(type(axis).__name__ == "RangeIndex" for axis in frame.axes)
    if columns == list(map(str, range(len(columns)))) and (is_counted or rows != columns):
        if len(rows) <= 4:
            warn_of_adjacency(frame.to_numpy().tolist())
        return
    raise InputError(
        "the frame's index equals its columns, as in an adjacency matrix; give one row per edge, "
        "or networkx.from_pandas_adjacency(frame, create_using=networkx.DiGraph)"
    )


def _from_polars(frame: Any) -> Table:
    def column(at: int) -> Any:
        series = frame.to_series(at)
        is_plain = series.dtype.is_integer() or series.dtype.is_float()
        is_plain = is_plain and "128" not in str(series.dtype) and not series.null_count()
        return series.to_numpy() if is_plain and find_spec("numpy") else series.to_list()

    return _without_gaps("the frame", frame.columns, len(frame), column)


def _from_arrow(table: Any) -> Table:
    def column(at: int) -> Any:
        values = table.column(at)
        is_plain = str(values.type).startswith(("int", "uint", "float", "double"))
        is_plain = is_plain and not values.null_count
        return values.to_numpy() if is_plain and find_spec("numpy") else values.to_pylist()

    return _without_gaps("the table", table.schema.names, table.num_rows, column)


def _without_gaps(what: str, labels: list[str], height: int, column: Any) -> Table:
    if height == len(labels) <= 4 and not names.end_columns(labels):
        columns = (list(column(at)) for at in range(height))
        warn_of_adjacency(list(zip(*columns, strict=True)))

    def nodes(at: int) -> Any:
        values = column(at)
        if type(values) is list and None in values:
            raise _gap(labels[at], values.index(None))
        return values

    return Table(what, labels, column, nodes)


def _gap(label: object, row: object) -> InputError:
    return InputError(f"the column {label!r} lacks a node in row {row}")
