"""Tells a table of rules from a schedule's graph."""

from typing import Any

from dyncycle_spec import InputError

from .._inputs.graph_data import GraphData
from .._inputs.objects import is_array, is_frame


def refuse_table_of_rules(graph: Any) -> None:
    """Read as edges, its least gaps would become greatest ones."""
    from .._inputs.files.rule_columns import field_of
    from .._inputs.named_rows import labels_of

    found: Any = None
    if isinstance(graph, GraphData):
        found = [getattr(graph, "weight", None)]
    elif hasattr(graph, "collect_schema"):
        found = graph.collect_schema()
    elif is_frame(graph):
        found = getattr(graph, "column_names", None) or getattr(graph, "columns", None)
    elif isinstance(graph, list | tuple) and graph:
        found = labels_of(graph[0])
    elif is_array(graph):
        found = labels_of(graph)
    labels = [] if found is None else list(map(str, found))
    for label in labels:
        if field_of(label) == "at_least" and "weight" not in labels:
            raise InputError(
                f"{label!r} holds least gaps, but an edge's weight is a greatest gap; call "
                f"require() for each rule, or pass weight={label!r} if it holds the weights"
            )
