"""Whether a file holds quotes, where they begin, and how they are written."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from .. import cells, formats, limits
from ..cells import Block
from ..operations import operation
from ..source import Source, quoted
from .layout import Layout, is_header, named, positional

EXPECTED = "expected a header such as 'symbol,bid,ask' or 'from,to,rate'"

_IS_JSON = re.compile(r'\s*(?:\{\s*(?:["}]|$)|\[\s*(?:[{\]]|$))').match
_IS_GRAPH = re.compile(r'"(?:nodes|links|edges|adjacency)"\s*:\s*[\[{]').search


class Form(NamedTuple):
    layout: Layout
    delimiter: str
    header: list[str] | None = None


def holds_quotes(source: Source) -> bool:
    """If not, it is a graph of rates: a matrix, an edge list with no header, GraphML, …"""
    if formats.canonical(source.options.format or "json") not in ("edgelist", "json"):
        return False
    head = source.head()
    if _IS_JSON(head):
        return not _IS_GRAPH(head)
    marks = cells.comment_marks(source)
    lines = (line for line in head.split("\n", 200)[:200] if not line.startswith(marks))
    for line in [line for line in lines if line.strip()][: limits.TITLE_ROWS]:
        for row, _ in _splits(source, line, None):
            bare = positional(row, None)
            if is_header(source, row) or (bare and bare.base == bare.quote):
                return True
    return False


def find_start(source: Source, earlier: Form | None) -> tuple[Iterable[Block], Form | None]:
    """The lines from the first that matters, and their form, which is None for JSON.

    It reads no further than that. Rows with no header may have the form of an `earlier` file.
    """
    blocks, marks = source.blocks(), cells.comment_marks(source)
    announced = None
    title: list[tuple[int, str]] = []
    for first, lines in blocks:
        for number, line in enumerate(lines, first):
            if not line.strip(",;|\t ") or line.lstrip().startswith(marks):
                continue
            if delimiter := cells.announced_delimiter(line):
                announced = delimiter
                continue
            form = _under_header(source, number, line, announced)
            if form and title:
                source.note("title", title[0][0], "is skipped as a title")
            is_json = not title and _IS_JSON(line)
            if not (form or is_json or title):
                form = _without_header(source, number, line, announced, earlier)
            if form or is_json:
                return chain([(number, lines[number - first :])], blocks), form
            title.append((number, line))
            if len(title) > limits.TITLE_ROWS:
                raise source.error(title[0][0], f"{EXPECTED}, not {quoted(title[0][1])}")
    if title:
        raise source.error(title[0][0], f"{EXPECTED}, not {quoted(title[0][1])}")
    return (), None


def _under_header(source: Source, number: int, line: str, announced: str | None) -> Form | None:
    for row, delimiter in () if _IS_JSON(line) else _splits(source, line, announced):
        if is_header(source, row):
            return Form(named(source, number, row), delimiter, row)
    return None


def _without_header(
    source: Source, number: int, line: str, announced: str | None, earlier: Form | None
) -> Form | None:
    if source.options.batch is not None:
        raise source.error(number, f"has no header to name {quoted(source.options.batch)}")
    if earlier is not None:
        layout, delimiter, _ = earlier
        row = cells.split(line, delimiter)
        width = len(row) if delimiter == cells.SPACES else line.count(delimiter) + 1
        if width == layout.width and not operation(row[0]):
            return earlier
    for row, delimiter in _splits(source, line, announced):
        padded = row + [""] * (delimiter != cells.SPACES and line.endswith(delimiter))
        if bare := positional(padded, source.options.directed):
            return Form(bare, delimiter)
    return None


def _splits(source: Source, line: str, announced: str | None) -> Iterator[tuple[list[str], str]]:
    for delimiter in filter(None, [source.options.delimiter, announced, *cells.DELIMITERS]):
        row = cells.split(line, delimiter)
        if len(row) > 1:
            yield row, delimiter
