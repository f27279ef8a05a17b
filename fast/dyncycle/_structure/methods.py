"""The choice of a method, and the options that only some methods take."""

from collections.abc import Iterable
from typing import Any

from dyncycle_spec import InputError

from .._inputs.request import warn
from .pickles import StoredGraph


def require_method(method: Any, methods: Iterable[str]) -> None:
    if not isinstance(method, str) or method not in methods:
        raise InputError(f"method must be one of {', '.join(map(repr, methods))}, not {method!r}")


def warn_unless_method(graph: Any, method: str, users: tuple[str, ...], **options: Any) -> None:
    """Name each option that is not None. A copy says nothing, since its original did."""
    if method not in users and not isinstance(graph, StoredGraph):
        for name, value in options.items():
            if value is not None:
                warn(f"{name} is not used, since it is for method={' or '.join(map(repr, users))}")
