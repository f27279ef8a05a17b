"""GML. Parallel edges need no `multigraph` flag, and nodes go by their labels."""

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from . import limits
from .draft import Draft
from .source import Source, composed, quoted

_TOKEN = re.compile(r'\n|#[^\n]*|"[^"]*"|[\[\]"]|[^\s\[\]"]+')
_OF_THE_FORMAT = frozenset(
    "graph node edge id label name source target directed graphics labelgraphics text x y".split()
)
"""Words whose case does not matter. Any other names an attribute, as it is spelt."""


@dataclass
class _Record:
    name: str
    line: int
    values: dict[str, str] = field(default_factory=dict)


def read(source: Source) -> tuple[Draft, str]:
    draft = Draft(source)
    labels: dict[str, str] = {}
    graphs = 0
    for path, record in _records(source):
        values = record.values
        if path == ("graph", "node"):
            node = values.get("id")
            if not node or node in labels:
                raise source.error(record.line, "each node needs an id of its own")
            labels[node] = values.get("label") or values.get("name", "")
            draft.place(node, values.get("x"), values.get("y"))
        elif path == ("graph", "edge"):
            draft.add(record.line, values.pop("source", ""), values.pop("target", ""), values)
        elif path == ("graph",):
            graphs += 1
            if graphs > 1:
                raise source.error(record.line, "starts a second graph; a file may hold one")
            draft.directed = values.get("directed", "0").lower() not in ("0", "false")
    if not graphs:
        raise source.error(None, "has no GML 'graph [ ... ]'")
    if labels:
        draft.nodes = list(labels)
        draft.check_declared()
        draft.rename(labels)
    return draft, "gml"


def _records(source: Source) -> Iterator[tuple[tuple[str, ...], _Record]]:
    """Each bracketed list as it closes, after the names of the lists around it and its own."""
    stack = [_Record("", 1)]
    key: str | None = None
    line = 1
    for match in _TOKEN.finditer(source.text()):
        token = match[0]
        if token == "\n":
            line += 1
        elif token[0] == "#":
            continue
        elif token == '"':
            raise source.error(line, "a quotation mark opens here and never closes")
        elif key is None:
            if token == "]" and len(stack) > 1:
                path = tuple(record.name for record in stack[1:])
                record = stack.pop()
                if path == ("graph", "node", "graphics"):
                    stack[-1].values = record.values | stack[-1].values
                elif path == ("graph", "edge", "labelgraphics") and "text" in record.values:
                    stack[-1].values.setdefault("label", record.values["text"])
                yield path, record
            elif token[0].isalpha() or token[0] == "_":
                key = token.lower() if token.lower() in _OF_THE_FORMAT else token
            else:
                raise source.error(line, f"expected the name of an attribute, not {quoted(token)}")
        elif token == "]":
            raise source.error(line, f"{quoted(key)} has no value")
        elif token == "[":
            if len(stack) > limits.NESTING:
                raise source.too_deep(line)
            stack.append(_Record(key, line))
            key = None
        else:
            if token[0] == '"':
                line += token.count("\n")
                token = _unescaped(token[1:-1]).strip()
            values = stack[-1].values
            if values.setdefault(key, token) != token:  # How networkx writes a list.
                values[key] = (
                    token if stack[-1].name != "edge" else f"[{values[key]}, {token}]"[:99]
                )
            key = None
    if len(stack) > 1 or key is not None:
        raise source.error(line, f"ends in the middle of {quoted(key or stack[-1].name)}")


def _unescaped(text: str) -> str:
    if "&" not in text:
        return text
    return composed(re.sub(r"&#?\w{1,10};", lambda entity: html.unescape(entity[0]), text))
