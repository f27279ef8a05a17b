"""Mistakes that come with rules from a table."""

from collections.abc import Hashable
from typing import Any

from dyncycle_spec import InputError

from .._inputs.graph_data import GraphData
from .._inputs.objects import is_array, is_frame
from .._inputs.request import warn

_MOSTLY_LEAST = frozenset(("lag", "duration"))
_ADVICE = (
    "but an edge's weight is a greatest gap; call require() for each rule, "
    "or pass weight={!r} if it holds the weights"
).format


def refuse_table_of_rules(graph: Any) -> None:
    """Read as edges, its least gaps would become greatest ones."""
    labels = _columns_of(graph)
    for label in () if "weight" in labels else labels:
        _refuse_least_gaps(label)


def vet_greatest_gaps(column: str) -> None:
    """For the column that a graph or a batch of any kind is about to be weighed by."""
    from .._inputs.files.names import words
    from .._inputs.files.rule_columns import field_of

    _refuse_least_gaps(column)
    if field_of(column) is None and not _MOSTLY_LEAST.isdisjoint(words(column)):
        warn(f"{column!r} may hold least gaps, {_ADVICE(column)}")


def _columns_of(graph: Any) -> list[str]:
    """The names in a table of any kind. Of a file, only that of its weights is left."""
    from .._inputs.named_rows import labels_of

    found: Any = None
    if isinstance(graph, GraphData):
        found = filter(None, [getattr(graph, "weight", None)])
    elif hasattr(graph, "collect_schema"):
        found = graph.collect_schema()
    elif is_frame(graph):
        found = getattr(graph, "column_names", None) or getattr(graph, "columns", None)
    elif isinstance(graph, list | tuple) and graph:
        found = labels_of(graph[0])
    elif is_array(graph):
        found = labels_of(graph)
    return [] if found is None else list(map(str, found))


def _refuse_least_gaps(column: str) -> None:
    from .._inputs.files.rule_columns import field_of

    if field_of(column) == "at_least":
        raise InputError(f"{column!r} holds least gaps, {_ADVICE(column)}")


def warn_of_blank(name: Hashable) -> None:
    """What readers of tables give for an empty cell."""
    is_nan = isinstance(name, float) and name != name
    if is_nan or type(name).__name__ == "NAType" or (isinstance(name, str) and not name):
        warn(f"{name!r} is a name like any other, and may replace a rule; pass None for no name")
