"""Where the updates of a file begin, and which cell of a row holds which field."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

from dyncycle_spec import GraphFormatError

from . import cells, limits, names
from .cells import Block
from .numbers import looks_numeric
from .source import Source, quoted
from .weights import choose_weight

ADD, REMOVE, ADD_NODE, REMOVE_NODE, UPDATE_NODE = (
    "add",
    "remove",
    "add_node",
    "remove_node",
    "update_node",
)

_OPERATIONS = {
    **dict.fromkeys(("add", "addedge", "insert", "set", "update"), ADD),
    **dict.fromkeys(("remove", "removeedge", "delete", "del"), REMOVE),
    **dict.fromkeys(("removenode", "deletenode"), REMOVE_NODE),
    "addnode": ADD_NODE,
    "updatenode": UPDATE_NODE,
}
_OP_NAMES = ("op", "operation", "action")


class Layout(NamedTuple):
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


class Start(NamedTuple):
    """Where the updates begin, and how they are written."""

    blocks: Iterable[Block]
    layout: Layout | None = None
    """None for JSON Lines, where each object has its own."""
    delimiter: str = ""
    header: list[str] | None = None


@lru_cache(maxsize=256)
def operation(text: str) -> str | None:
    return _OPERATIONS.get(names.simplified(text))


class LayoutFinder:
    def __init__(self, source: Source, weight_name: str | None) -> None:
        self.source = source
        self.weight_name = weight_name

    def start(self) -> Start:
        """Only a header can show that the lines above it were a title and not bad updates."""
        source = self.source
        blocks = source.blocks()
        marks = cells.comment_marks(source)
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
                    return Start(rest)
                if text.startswith("[") and text[1:].lstrip()[:1] in ("{", "") and not title:
                    raise source.error(number, "is a JSON array: give one object a line instead")
                for delimiter in delimiters:
                    row = cells.split(line, delimiter)
                    if self._is_header(row, delimiter):
                        below = chain([(number + 1, lines[number + 1 - first :])], blocks)
                        return Start(below, self.named(number, row), delimiter, row)
                for delimiter in delimiters:
                    if layout := self._positional(number, cells.split(line, delimiter)):
                        if title:
                            raise self._no_update(*title[0])
                        return Start(rest, layout, delimiter)
                title.append((number, text))
                if len(title) > limits.TITLE_ROWS:
                    raise self._no_update(*title[0])
        if title:
            raise self._no_update(*title[0])
        return Start(())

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
        if len(row) < 2 or operation(row[0]) or any(map(looks_numeric, row)):
            return False
        if names.find(row, _OP_NAMES) is not None and len(row) > 2:
            return delimiter != cells.SPACES or bool(names.end_columns(row))
        ends = names.end_columns(row)
        # In a title such as "Changes from May to June", the ends are not neighbours.
        return bool(ends) and (delimiter != cells.SPACES or abs(ends[0][0] - ends[0][1]) == 1)

    def named(self, line: int | None, header: list[str], weighted: bool = True) -> Layout:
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
        layout = Layout._make([width, *(width if at is None else at for at in places), ()])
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

    def _positional(self, line: int, row: list[str]) -> Layout | None:
        op = operation(row[0]) if row else None
        if op == ADD:
            fits = len(row) == 3 or (len(row) > 3 and looks_numeric(row[3]))
        else:
            fits = 2 <= len(row) <= (5 if op == REMOVE else 2)
        if op is not None and fits:
            return Layout(5, op=0, source=1, target=2, weight=3, key=4, node=5)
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
        return Layout(width, width, 0, 1, weight=2, key=width, node=width, suspects=later)
