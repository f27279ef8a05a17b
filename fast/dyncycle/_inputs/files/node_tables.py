"""Files that list pairs of nodes, or the positions of nodes."""

import re
from collections.abc import Sequence
from dataclasses import replace

from dyncycle_spec import InputError

from . import json_values, names
from .numbers import Numbers
from .options import Exact, Options
from .source import Path, Source, quoted
from .table import HeaderTest, Table, TableReader

_X = ("x", "lon", "long", "lng", "longitude", "xcoord", "xcoordinate", "easting", "posx")
_Y = ("y", "lat", "latitude", "ycoord", "ycoordinate", "northing", "posy")
_NODE = ("node", "nodeid", "id", "name", "vertex", "label")
_JSON = re.compile(r'\s*(?:\{\s*["}]|\[\s*[\[{\]"0-9])').match


def read_pairs(path: Path, options: Options | None = None) -> list[tuple[str, str]]:
    """(source, target) pairs from a table, a DIMACS `.p2p` file, JSON or JSON Lines."""
    with Source(path, options or Options()) as source:
        table = _table(source, "q", ["source", "target"], names.end_columns)
        first, second = names.choose_ends(source, table.names, table.header_line)
        pairs = list(zip(table.columns[first], table.columns[second], strict=True))
        for line, pair in zip(table.lines, pairs, strict=True):
            if not all(pair):
                raise source.error(line, "a pair needs a source and a target")
        return pairs


def read_positions(path: Path, options: Options | None = None) -> dict[str, tuple[Exact, Exact]]:
    """Each node's (x, y) from a table, a TNTP node file, a DIMACS `.co` file or JSON."""
    with Source(path, options or Options()) as source:
        is_json = _JSON(source.head())
        table = _table(source, "v", ["node", "x", "y"], _coordinate_columns)
        x, y = _coordinate_columns(table.names) or (1, 2)
        others = [i for i in range(len(table.names)) if i not in (x, y)]
        named = (names.find(table.names, (name,)) for name in _NODE)
        node = next((i for i in named if i in others), None)
        # Fall back on the first other column, passing over a data frame's unnamed index.
        node = min(others, key=lambda i: not table.names[i]) if node is None else node
        # A `decimal` option was meant for another file if this one's format fixes the mark.
        numbers = Numbers(replace(source.options, decimal=".") if is_json else source.options)
        numbers.learn(table.columns[x] + table.columns[y])
        positions: dict[str, tuple[Exact, Exact]] = {}
        rows = zip(table.lines, *(table.columns[i] for i in (node, x, y)), strict=True)
        for line, name, *texts in rows:
            if not (name and all(texts)):
                raise source.error(line, "a position needs a node, x and y")
            try:
                point = numbers.read(texts[0].rstrip(";")), numbers.read(texts[1].rstrip(";"))
            except InputError as error:
                raise source.error(line, str(error)) from None
            if positions.setdefault(name, point) != point:
                raise source.error(line, f"gives node {quoted(name)} a second position")
        return positions


def _coordinate_columns(header: Sequence[str]) -> tuple[int, int] | None:
    x, y = names.find(header, _X), names.find(header, _Y)
    return None if x is None or y is None else (x, y)


def _table(source: Source, dimacs_kind: str, fields: list[str], is_header: HeaderTest) -> Table:
    head = source.head()
    if not head.strip():
        raise source.error(None, "is empty")
    if _JSON(head):
        return _json_table(source, fields)
    lines = [line.split() for line in head.lower().split("\n", 200)[:200]]
    first = next((row for row in lines if row and row[0] != "c"), [""])
    if first[:2] == ["p", "aux"] or (first[0] == dimacs_kind and len(first) == len(fields) + 1):
        return _dimacs_table(source, dimacs_kind, fields)
    return TableReader(source, is_header).read(least_width=len(fields))


def _append(table: Table, line: int, row: Sequence[str]) -> None:
    table.lines.append(line)
    for column, cell in zip(table.columns, row, strict=True):
        column.append(cell)


def _dimacs_table(source: Source, kind: str, fields: list[str]) -> Table:
    table = Table(fields, None, [[] for _ in fields])
    for number, line in source.lines():
        mark, *row = line.split()
        if mark.lower() == kind and len(row) == len(fields):
            _append(table, number, row)
        elif mark.lower() not in ("c", "p"):
            raise source.error(number, f"expected '{kind} {' '.join(fields)}', not {quoted(line)}")
    return table


def _json_table(source: Source, fields: list[str]) -> Table:
    """Rows are lists or objects; positions may also be one object, `{node: [x, y]}`."""
    rows = json_values.values_by_line(source)
    if not rows:
        document = json_values.parse(source, source.text())
        values = list(document.values()) if isinstance(document, dict) else document
        if not all(isinstance(value, list | dict) for value in values):
            document = [document]
        elif isinstance(document, dict):
            document = [
                {"node": node} | value if isinstance(value, dict) else [node, *value]
                for node, value in document.items()
            ]
        rows = [(1, row) for row in document]
    table = Table(fields, None, [[] for _ in fields])
    for line, row in rows:
        if isinstance(row, dict):
            header, values = list(row), list(row.values())
            places = (
                next(iter(names.end_columns(header)), ())
                if len(fields) == 2
                else (names.find(header, _NODE), names.find(header, _X), names.find(header, _Y))
            )
            row = [values[place] for place in places if place is not None]
        if not isinstance(row, list) or len(row) != len(fields):
            raise source.error(line, f"each entry needs {', '.join(fields)}")
        try:
            _append(table, line, [json_values.name(value) for value in row])
        except InputError as error:
            raise source.error(line, str(error)) from None
    return table
