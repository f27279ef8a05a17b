"""Mistakes that come with rules from a table."""

from collections.abc import Hashable
from typing import Any

from dyncycle_spec import InputError

from .._inputs.request import warn

_MOSTLY_LEAST = frozenset(("lag", "duration"))
_ADVICE = (
    "but an edge's weight is a greatest gap; call require() for each rule, "
    "or pass weight={!r} if it holds the weights"
).format


def refuse_table_of_rules(graph: Any) -> None:
    """Read as edges, its least gaps would become greatest ones."""
    from .._inputs.files.names import words
    from .._inputs.files.rule_columns import field_of
    from .._inputs.named_rows import columns_of

    labels = columns_of(graph)
    fields = {} if "weight" in labels else {label: field_of(label) for label in labels}
    for label, field in fields.items():
        if field == "at_least":
            raise InputError(f"{label!r} holds least gaps, {_ADVICE(label)}")
    for label, field in fields.items():
        if field is None and not _MOSTLY_LEAST.isdisjoint(words(label)):
            warn(f"{label!r} may hold least gaps, {_ADVICE(label)}")


def warn_of_blank(name: Hashable) -> None:
    """What readers of tables give for an empty cell."""
    is_nan = isinstance(name, float) and name != name
    if is_nan or type(name).__name__ == "NAType" or (isinstance(name, str) and not name):
        warn(f"{name!r} is a name like any other, and may replace a rule; pass None for no name")
