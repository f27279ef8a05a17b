"""A run as data: a header line, then one call per line, in JSON Lines."""

import json
import math
import os
import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from decimal import Decimal
from fractions import Fraction
from importlib import import_module
from typing import Any

from dyncycle_spec import GraphFormatError

FORMAT = 1

KINDS = ("small", "medium", "large", "brim", "long", "huge", "sampling")
"""The kinds of run."""
OWN_CALLS = ("compare", "copy", "interrupt", "ask", "look")
"""These are no methods. "interrupt" applies to the call after it."""


@dataclass(frozen=True)
class Table:
    """Edges that are handed over in another form than rows, such as an array or a frame."""

    way: str
    rows: list[Any]


@dataclass(frozen=True)
class Call:
    """A method call, or one of `OWN_CALLS`."""

    name: str
    args: tuple[Any, ...] = ()
    kwargs: dict[str, Any] = field(default_factory=dict)

    def on(self, structure: Any) -> Any:
        return getattr(structure, self.name)(*self.args, **self.kwargs)

    def __str__(self) -> str:
        keywords = (f"{name}={value!r}" for name, value in self.kwargs.items())
        return f"{self.name}({', '.join([*map(repr, self.args), *keywords])})"


def call(name: str, *args: Any, **kwargs: Any) -> Call:
    return Call(name, args, kwargs)


COMPARE = call("compare")


@dataclass(frozen=True)
class Trace:
    """All that is needed to run one comparison again, by `replay`.

    The class of the `target` is built from `edges` and `options`, and then gets the `calls`. A
    failure holds such a trace, and `Trace.read` gives one from a file.
    """

    target: str
    options: dict[str, Any] = field(default_factory=dict)
    edges: list[Any] = field(default_factory=list)
    calls: list[Call] = field(default_factory=list)
    undirected: bool = False
    """Whether the edges are given as an undirected networkx graph."""
    uncompiled: bool = False
    tuning: int = 0
    """0 is the product as shipped. Others lower inner cut-offs so that rare code runs."""
    way: str = "rows"
    """The form in which the edges are loaded."""
    kind: str = "small"

    def write(self, path: str | os.PathLike[str]) -> None:
        """Save it as JSON Lines, in place of any file there. Every number keeps its type."""
        header = {
            "format": FORMAT,
            "target": self.target,
            "options": _encode_values(self.options),
            "edges": _encode(self.edges),
            "undirected": self.undirected,
            "uncompiled": self.uncompiled,
            "tuning": self.tuning,
            "way": self.way,
            "kind": self.kind,
        }
        steps = [
            {
                "call": step.name,
                "args": _encode(list(step.args)),
                "kwargs": _encode_values(step.kwargs),
            }
            for step in self.calls
        ]
        with open(path, "w", encoding="utf-8") as file:
            file.writelines(json.dumps(line) + "\n" for line in [header, *steps])

    @staticmethod
    def read(path: str | os.PathLike[str]) -> "Trace":
        """The trace in a file. Raises `GraphFormatError`, with the line, if it holds none."""
        with open(path, encoding="utf-8-sig", errors="replace") as file:
            lines = [(number, line) for number, line in enumerate(file, 1) if line.strip()]
        if not lines:
            raise GraphFormatError(os.fspath(path), None, "the trace is empty")
        trace: Trace = _parse(path, *lines[0], _header)
        return replace(trace, calls=[_parse(path, *line, _call) for line in lines[1:]])


def _parse(path: Any, number: int, line: str, reader: Callable[[Any], Any]) -> Any:
    try:
        return reader(json.loads(line))
    except (
        ValueError,
        TypeError,
        KeyError,
        AttributeError,
        ArithmeticError,
        RecursionError,
        ImportError,
    ) as error:
        cause = f"the field {error} is missing" if isinstance(error, KeyError) else str(error)
        raise GraphFormatError(os.fspath(path), number, f"not a trace: {cause}") from None


def _header(fields: dict[str, Any]) -> Trace:
    if fields["format"] != FORMAT:
        raise ValueError(f"it has format {fields['format']}, and this release reads {FORMAT}")
    if fields.get("kind", "small") not in KINDS:
        raise ValueError(f"{fields['kind']!r} is not a kind of run")
    return Trace(
        target=str(fields["target"]),
        options={name: _decode(value) for name, value in fields.get("options", {}).items()},
        edges=list(_decode(fields.get("edges", []))),
        undirected=bool(fields.get("undirected")),
        uncompiled=bool(fields.get("uncompiled")),
        tuning=int(fields.get("tuning", 0)),
        way=str(fields.get("way", "rows")),
        kind=fields.get("kind", "small"),
    )


def _call(fields: dict[str, Any]) -> Call:
    if not fields["call"].isidentifier() or fields["call"].startswith("_"):
        raise ValueError(f"{fields['call']!r} is not a public method")
    kwargs = {name: _decode(value) for name, value in fields.get("kwargs", {}).items()}
    return Call(fields["call"], tuple(_decode(fields.get("args", []))), kwargs)


def _encode_values(fields: dict[str, Any]) -> dict[str, Any]:
    return {name: _encode(value) for name, value in fields.items()}


def _encode(value: Any) -> Any:
    """What JSON cannot say becomes an object with one field, named after its type."""
    if isinstance(value, list):
        return [_encode(item) for item in value]
    if isinstance(value, tuple):
        return {"tuple": _encode(list(value))}
    if isinstance(value, dict):
        return {"dict": [_encode(list(item)) for item in value.items()]}
    if isinstance(value, Table):
        return {"table": [value.way, _encode(value.rows)]}
    if type(value).__module__ == "numpy":
        return {"numpy": [type(value).__name__, str(value)]}
    if isinstance(value, Decimal):
        return {"decimal": str(value)}
    if isinstance(value, Fraction):
        return {"fraction": [value.numerator, value.denominator]}
    if isinstance(value, float) and not math.isfinite(value):
        return {"float": str(value)}
    return value


def _decode(value: Any) -> Any:
    if isinstance(value, list):
        return [_decode(item) for item in value]
    if not isinstance(value, dict):
        return value
    ((tag, content),) = value.items()
    if tag not in _DECODERS:
        raise ValueError(f"{tag!r} is not a type of value")
    return _DECODERS[tag](_decode(content))


def _scalar(kind: str, text: str) -> Any:
    if not re.fullmatch(r"(u?int|float)\d+", kind):
        raise ValueError(f"{kind!r} is not a type of number")
    return getattr(import_module("numpy"), kind)(text)


_DECODERS: dict[str, Callable[[Any], Any]] = {
    "tuple": tuple,
    "dict": dict,
    "decimal": Decimal,
    "fraction": lambda pair: Fraction(pair[0], pair[1]),
    "float": float,
    "numpy": lambda pair: _scalar(*pair),
    "table": lambda pair: Table(*pair),
}


def substitute(value: Any, change: Callable[[Any], Any]) -> Any:
    """A copy of nested calls, lists, tuples and dicts, with `change` applied to each leaf."""
    if isinstance(value, Call):
        return Call(value.name, substitute(value.args, change), substitute(value.kwargs, change))
    if isinstance(value, dict):
        return {key: substitute(item, change) for key, item in value.items()}
    if isinstance(value, list):
        return [substitute(item, change) for item in value]
    if isinstance(value, tuple):
        return tuple(substitute(item, change) for item in value)
    return change(value)
