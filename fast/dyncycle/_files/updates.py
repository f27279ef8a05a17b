"""Update files: a table or JSON Lines, read as they arrive."""

import re
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import chain
from typing import Any, NamedTuple, TypeAlias

from dyncycle_spec import GraphFormatError, InputError

from . import cells, json_values, names
from .cells import Block
from .draft import choose_weight, note_float_names, read_weight
from .numbers import MISSING, Numbers, edge_key, looks_numeric
from .options import Exact, Options
from .source import Path, Source, quoted

ADD, REMOVE, ADD_NODE, REMOVE_NODE, UPDATE_NODE = (
    "add",
    "remove",
    "add_node",
    "remove_node",
    "update_node",
)

Update: TypeAlias = tuple[int, str, str, str, Any, Hashable]
"""(line, op, source, target, weight, key). An operation on a node has it as `source`.

`UPDATE_NODE` has `(outgoing, incoming)` in the weight's place, each a dictionary or None.
"""

_OPERATIONS = {
    **dict.fromkeys(("add", "addedge", "insert", "set", "update"), ADD),
    **dict.fromkeys(("remove", "removeedge", "delete", "del"), REMOVE),
    **dict.fromkeys(("removenode", "deletenode"), REMOVE_NODE),
    "addnode": ADD_NODE,
    "updatenode": UPDATE_NODE,
}
_OP_NAMES = ("op", "operation", "action")
_JSON_NAME = r'(?:"(\w+(?:[ ./:-]\w+)*+)"|(0|[1-9][0-9]*))'
# What `json.dumps` writes for the commonest update. Matching it is quicker than parsing it.
_USUAL_JSON = re.compile(
    rf'\{{"op": ?"add", ?"source": ?{_JSON_NAME}, ?"target": ?{_JSON_NAME}, ?'
    r'"weight": ?(-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?)\}'
).fullmatch
_TITLE_LINES = 20
_CHECKED_LINES = 100
_REMEMBERED_WEIGHTS = 1 << 16


class _Layout(NamedTuple):
    """The place of each field in a row. A field that the file lacks is at `width`."""

    width: int
    op: int
    source: int
    target: int
    weight: int
    key: int
    node: int
    suspects: tuple[tuple[int, str], ...] = ()
    """With no `op`, the place and name of each column that might be it under another name."""


def read_updates(
    path: Path, options: Options | None = None, *, weight_name: str | None = None
) -> Iterator[Update]:
    """Each update as soon as its line is there. A bad line raises once those before it are out.

    `weight_name` is the graph's weight column, which an update file may use too.
    """
    with Source(path, options or Options(), endless=True) as source:
        yield from _Reader(source, weight_name).updates()


@lru_cache(maxsize=256)
def _operation(text: str) -> str | None:
    return _OPERATIONS.get(names.simplified(text))


class _Reader:
    def __init__(self, source: Source, weight_name: str | None) -> None:
        self.source = source
        self.weight_name = weight_name
        self.numbers = Numbers(source.options)
        self.weights: dict[str, Exact] = {}
        self.header: list[str] | None = None

    def updates(self) -> Iterator[Update]:
        """Only a header can show that the lines above it were a title and not bad updates."""
        source = self.source
        blocks = source.blocks()
        marks = () if source.options.comments is False else cells.COMMENT_MARKS
        delimiters = [source.options.delimiter] if source.options.delimiter else cells.DELIMITERS
        title: list[tuple[int, str]] = []
        for first, lines in blocks:
            for number, line in enumerate(lines, first):
                text = line.strip()
                if text.startswith(marks):
                    self._note_doubtful_comment(number, text, delimiters)
                    continue
                if not text.strip(",;|\t "):
                    continue
                if announced := cells.announced_delimiter(line):
                    delimiters = [announced]
                    continue
                rest = chain([(number, lines[number - first :])], blocks)
                if text.startswith("{"):
                    if title:
                        raise self._no_update(*title[0])
                    return self._json_updates(rest)
                if text.startswith("[") and text[1:].lstrip()[:1] in ("{", "") and not title:
                    raise source.error(number, "is a JSON array: give one object a line instead")
                for delimiter in delimiters:
                    row = cells.split(line, delimiter)
                    if self._is_header(row, delimiter):
                        self.header = row
                        below = chain([(number + 1, lines[number + 1 - first :])], blocks)
                        return self._table_updates(below, delimiter, self._named(number, row))
                for delimiter in delimiters:
                    if layout := self._positional(number, cells.split(line, delimiter)):
                        if title:
                            raise self._no_update(*title[0])
                        return self._table_updates(rest, delimiter, layout)
                title.append((number, text))
                if len(title) > _TITLE_LINES:
                    raise self._no_update(*title[0])
        if title:
            raise self._no_update(*title[0])
        return iter(())

    def _note_doubtful_comment(self, line: int, text: str, delimiters: Iterable[str]) -> None:
        for delimiter in delimiters:
            if any(map(looks_numeric, cells.split(text, delimiter)[2:3])):
                cells.note_doubtful_comment(self.source, line, text, delimiter)

    def _no_update(self, line: int, text: str) -> GraphFormatError:
        return self.source.error(
            line,
            "expected the header 'op,source,target,weight' or an update such as 'add,a,b,3', "
            f"not {quoted(text)}",
        )

    def _is_header(self, row: list[str], delimiter: str) -> bool:
        if len(row) < 2 or _operation(row[0]) or any(map(looks_numeric, row)):
            return False
        if names.find(row, _OP_NAMES) is not None and len(row) > 2:
            return delimiter != cells.SPACES or bool(names.end_columns(row))
        ends = names.end_columns(row)
        # In a title such as "Changes from May to June", the ends are not neighbours.
        return bool(ends) and (delimiter != cells.SPACES or abs(ends[0][0] - ends[0][1]) == 1)

    def _named(self, line: int | None, header: list[str], weighted: bool = True) -> _Layout:
        width = len(header)
        op, key = names.find(header, _OP_NAMES), names.find(header, ("key",))
        node = names.find(header, ("node", "vertex"))
        hidden = ["" if index in (op, key) else name for index, name in enumerate(header)]
        if line is None and not names.end_columns(hidden):  # A JSON object about one node.
            first = names.find(header, ("source", "from", "src", "u"))
            ends = width if first is None else first, width
        else:
            ends = names.choose_ends(self.source, hidden, line)
        if op is None:
            op = names.find(header, ("type", "kind", "event", "change", "command"))
        others = {
            name: index
            for index, name in enumerate(header)
            if index not in (op, key, node, *ends) and name not in ("outgoing", "incoming")
        }
        weight = self._weight_column(line, list(others)) if weighted else None
        places = (op, *ends, None if weight is None else others[weight], key, node)
        suspects = [(index, name) for index, name in enumerate(header) if name in others]
        layout = _Layout._make([width, *(width if at is None else at for at in places), ()])
        return layout._replace(suspects=tuple(suspects)) if op is None else layout

    def _weight_column(self, line: int | None, columns: list[str]) -> str | None:
        wanted = self.source.options.weight or self.weight_name
        index = None if wanted is None else names.find(columns, (names.simplified(str(wanted)),))
        if index is not None:
            return columns[index]
        # No cell has been seen yet, so any column that is not a label may hold numbers.
        candidates = {name: ["0"] for name in columns if not names.is_label_name(name)}
        chosen = choose_weight(self.source, line, candidates)
        if chosen is not None and wanted is not None and names.simplified(chosen) != "weight":
            if names.is_weight_name(str(wanted)):
                text = f"has no column {quoted(wanted)}, so weights come from {quoted(chosen)}"
                self.source.note("weight", line, text)
        return chosen

    def _positional(self, line: int, row: list[str]) -> _Layout | None:
        op = _operation(row[0]) if row else None
        if op == ADD:
            fits = len(row) == 3 or (len(row) > 3 and looks_numeric(row[3]))
        else:
            fits = 2 <= len(row) <= (5 if op == REMOVE else 2)
        if op is not None and fits:
            return _Layout(5, op=0, source=1, target=2, weight=3, key=4, node=5)
        if op is not None or len(row) < 3 or not looks_numeric(row[2]):
            return None
        if len(row) > 3:
            self.source.note(
                "weight",
                line,
                "has no header, so each row is read as an edge to add: source, target and weight, "
                "with the later columns left out; a header says otherwise",
            )
        width = len(row)
        later = tuple(enumerate(names.numbered(width)))[3:]
        return _Layout(width, width, 0, 1, weight=2, key=width, node=width, suspects=later)

    def _table_updates(
        self, blocks: Iterable[Block], delimiter: str, layout: _Layout
    ) -> Iterator[Update]:
        splitter = cells.Splitter(self.source, delimiter)
        width, op_at, source_at, target_at, weight_at, key_at, *_ = layout
        known = self.weights.get
        lean = delimiter != cells.SPACES and max(op_at, source_at, target_at, weight_at) < width
        for first, lines in blocks:
            plain = splitter.is_plain(lines)
            if first < _CHECKED_LINES:
                self._check_names(first, lines[:_CHECKED_LINES], delimiter, layout)
            if delimiter != "," or not plain:
                self._learn_decimal_mark(lines, delimiter, weight_at)
            if not (plain and lean):
                for number, row in splitter.rows(first, lines):
                    yield from self._row(number, row, layout)
                continue
            # The two commonest updates, written cleanly, take a short cut past `_row`.
            for number, line in enumerate(lines, first):
                row = line.split(delimiter)
                if len(row) == width:
                    op, tail, head = row[op_at], row[source_at].strip(), row[target_at].strip()
                    if tail and head and (op == ADD or op == REMOVE):
                        key = 0 if key_at == width else edge_key(row[key_at].strip())
                        if op == ADD:
                            weight = known(row[weight_at])
                            if weight is None:
                                weight = self._weight(number, row[weight_at])
                            yield number, ADD, tail, head, weight, key
                            continue
                        if not row[weight_at]:
                            yield number, REMOVE, tail, head, None, key
                            continue
                yield from self._row(number, cells.split(line, delimiter), layout)
        splitter.finish()

    def _check_names(self, first: int, lines: list[str], delimiter: str, layout: _Layout) -> None:
        for number, line in enumerate(lines, first):
            row = cells.split(line, delimiter)
            ends = (row[place] for place in (layout.source, layout.target) if place < len(row))
            note_float_names(self.source, number, ends)

    def _learn_decimal_mark(self, lines: list[str], delimiter: str, weight_at: int) -> None:
        if "," not in self.numbers.marks:
            rows = (cells.split(line, delimiter) for line in lines if "," in line)
            self.numbers.learn(row[weight_at] for row in rows if len(row) > weight_at)
            if "," in self.numbers.marks:
                self.weights.clear()

    def _row(self, line: int, row: list[str], layout: _Layout) -> Iterator[Update]:
        if row and row != self.header:
            row = [*cells.fitted(self.source, (line, row), layout.width), ""]
            yield self._update(line, row, layout)

    def _require_addition(self, line: int, row: list[str], layout: _Layout) -> None:
        """A row with no `op` is an addition, unless one of its cells says otherwise."""
        for place, name in layout.suspects:
            text = row[place]
            if looks_numeric(text) or _operation(text) == ADD:
                continue
            if _operation(text) is not None:
                raise self.source.error(
                    line,
                    f"has {quoted(text)} under {quoted(name)}, but with no column 'op' every row "
                    "is an edge to add; call that column 'op', or add one",
                )
            is_blank = text != "-" and text.lower() in MISSING
            if place != layout.weight and not is_blank and not names.is_label_name(name):
                self.source.note(
                    "op",
                    line,
                    f"has no column 'op', so every row is an edge to add, whatever {quoted(name)} "
                    "says; a column 'op' of add and remove says otherwise",
                )

    def _update(self, line: int, row: list[str], layout: _Layout) -> Update:
        if layout.suspects:
            self._require_addition(line, row, layout)
        op = ADD if layout.op == layout.width else _operation(row[layout.op])
        tail, head = row[layout.source], row[layout.target]
        if op is None:
            raise self.source.error(
                line,
                f"unknown operation {quoted(row[layout.op])}: expected add, remove, add_node, "
                "remove_node or, in JSON Lines, update_node",
            )
        if op in (ADD, REMOVE):
            if not (tail and head):
                raise self.source.error(line, f"{op} needs a source and a target")
            weight = self._weight(line, row[layout.weight]) if op == ADD else None
            return line, op, tail, head, weight, edge_key(row[layout.key])
        nodes = {tail, head, row[layout.node]} - {""}
        if len(nodes) != 1:
            raise self.source.error(line, f"{op} needs one node, under 'source'")
        if op == UPDATE_NODE:
            raise self.source.error(line, "update_node needs JSON Lines, with outgoing or incoming")
        return line, op, nodes.pop(), "", None, 0

    def _weight(self, line: int, text: str) -> Exact:
        if self.source.options.unweighted:
            return 1
        try:
            weight = read_weight(self.numbers, text.strip())
        except InputError as error:
            raise self.source.error(line, str(error)) from None
        if len(self.weights) < _REMEMBERED_WEIGHTS:
            self.weights[text] = weight
        return weight

    def _json_updates(self, blocks: Iterable[Block]) -> Iterator[Update]:
        self.numbers = Numbers(replace(self.source.options, decimal="."))
        known = self.weights.get
        layout_of = lru_cache(maxsize=64)(
            lambda fields, adds: self._named(None, list(fields), adds)
        )
        for first, lines in blocks:
            for number, line in enumerate(lines, first):
                if usual := _USUAL_JSON(line):
                    tail, tail_number, head, head_number, text = usual.groups()
                    weight = known(text)
                    if weight is None:
                        weight = self._weight(number, text)
                    yield number, ADD, tail or tail_number, head or head_number, weight, 0
                    continue
                line = line.strip()
                if not line or line.startswith(cells.COMMENT_MARKS):
                    continue
                record = json_values.parse(self.source, line, number)
                try:
                    fields = tuple(json_values.expect_object(record, "an update"))
                    values = [*record.values(), None]
                    layout = layout_of(fields, False)
                    if (
                        layout.op == layout.width
                        or _operation(json_values.text(values[layout.op])) == ADD
                    ):
                        layout = layout_of(fields, True)
                    update = self._json_update(number, record, layout)
                except InputError as error:
                    raise self.source.error(number, str(error)) from None
                except GraphFormatError as error:
                    raise self.source.error(number, error.cause) from None
                yield update

    def _json_update(self, line: int, record: dict[str, Any], layout: _Layout) -> Update:
        values = [*record.values(), None]
        row = list(map(json_values.text, values))
        for place in (layout.source, layout.target, layout.node, layout.key):
            row[place] = json_values.name(values[place])
        if _operation(row[layout.op]) != UPDATE_NODE:
            return self._update(line, row, layout)
        node = row[layout.node] or row[layout.source]
        members = {name.strip().lower(): value for name, value in record.items()}
        if not node or not members.keys() & {"outgoing", "incoming"}:
            raise InputError("update_node needs a node, and 'outgoing' or 'incoming'")
        sides = tuple(
            self._side(line, members.get(side), side) for side in ("outgoing", "incoming")
        )
        return line, UPDATE_NODE, node, "", sides, 0

    def _side(self, line: int, side: object, name: str) -> dict[str, Exact] | None:
        if side is None:
            return None
        weights = {
            neighbour.strip(): self._weight(line, json_values.text(weight))
            for neighbour, weight in json_values.expect_object(side, f"'{name}'").items()
        }
        if "" in weights:
            raise InputError(f"a neighbour under '{name}' has no name")
        return weights
