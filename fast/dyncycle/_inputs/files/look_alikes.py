"""Names that stay apart, though people may have meant one node."""

import re
import unicodedata
from collections.abc import Collection, Iterable

from .source import Source, quoted

_UNSEEN = re.compile("[\xad\u200b-\u200f\u2060]")
_LEADING_ZERO = re.compile(r"\n0[0-9]").search
_STRAY_MARKS = ".,;"
_MOST_NAMES = 1 << 20


class LookAlikes:
    """Notes the first name that differs from an earlier one only in case, or as little."""

    def __init__(self, source: Source, known: Collection[str] = ()) -> None:
        self._source = source
        self._known = known
        self._room = len(known) + _MOST_NAMES
        self._by_looks: dict[str, str] | None = None
        self.seen: set[str] = set()
        """Names that need no second look."""

    def look_at(self, line: int | None, nodes: Iterable[str]) -> None:
        if self._by_looks is None:
            self._by_looks = {_looks(node): node for node in self._known}
            self.seen.update(self._known)
        for node in nodes:
            if node in self.seen:
                continue
            other = self._by_looks.get(looks := _looks(node))
            if other is not None:
                how = "differ only in case" if other.casefold() == node.casefold() else "look alike"
                text = f"{quoted(other)} and {quoted(node)} {how}, and are read as two nodes"
                self._source.note("look-alikes", line, text)
            if len(self.seen) < self._room:
                self._by_looks[looks] = node
                self.seen.add(node)


def note_look_alikes(source: Source, nodes: Collection[str]) -> None:
    text = "\n" + "\n".join(nodes) + "\n"
    looks: Iterable[str] = nodes
    has_stray_mark = any(f"{mark}\n" in text for mark in _STRAY_MARKS)
    if not text.isascii() or "  " in text or has_stray_mark or _LEADING_ZERO(text):
        looks = map(_looks, nodes)
    elif text != text.lower():
        looks = map(str.lower, nodes)
    if looks is not nodes and len(set(looks)) < len(nodes):
        LookAlikes(source).look_at(None, nodes)
    if ".0" in text:
        twins = (node for node in nodes if node[-2:] == ".0" and node[:-2] in nodes)
        note_float_names(source, None, twins)


def note_float_names(source: Source, line: int | None, nodes: Iterable[str]) -> None:
    """A data frame turns a column of whole numbers into floats once it has an empty cell."""
    for node in nodes:
        if node.endswith(".0") and node[:-2].isdigit():
            text = f"names stay as typed, so {quoted(node)} is not the node {quoted(node[:-2])}"
            return source.note("float names", line, text)


def _looks(node: str) -> str:
    if not node.isascii():
        node = unicodedata.normalize("NFKC", _UNSEEN.sub("", node)).replace("’", "'")
    if "  " in node:
        node = " ".join(node.split())
    node = node.rstrip(_STRAY_MARKS) or node
    return node.lstrip("0") if node.isdigit() else node.casefold()
