"""Update files: a table or JSON Lines, read as they arrive."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import chain
from typing import Any, TypeAlias

from dyncycle_spec import GraphFormatError, InputError

from . import cells, directions, json_values, names
from .cells import Block
from .look_alikes import LookAlikes, note_float_names
from .numbers import MISSING, Numbers, edge_key, is_number
from .operations import ADD, BOTH_WAYS, END_BATCH, REMOVE, UPDATE_NODE, operation
from .options import Options
from .source import Path, Source, composed, quoted
from .update_layout import GraphColumns, Layout, LayoutFinder
from .weights import Weight, read_weight

Update: TypeAlias = tuple[Any, ...]
"""(line, op, source, target, weight, key). An operation on a node has it as `source`.

`UPDATE_NODE` has `(outgoing, incoming)` in the weight's place, each a dictionary or None.
If the options name a `time`, that follows the key. It is None where the row has none.
`BOTH_WAYS` has an update and its opposite in the weight's place.
If the options name a `batch`, an `END_BATCH` follows each, with the shared value as its `source`.
"""

_JSON_NAME = r'(?:"(\w+(?:[ ./:-]\w+)*+)"|(0|[1-9][0-9]*))'
# What `json.dumps` writes for the commonest update. Matching it is quicker than parsing it.
_USUAL_JSON = re.compile(
    rf'\{{"op": ?"add", ?"source": ?{_JSON_NAME}, ?"target": ?{_JSON_NAME}, ?'
    r'"weight": ?(-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?)\}'
).fullmatch
_CHECKED_LINES = 100
_REMEMBERED_WEIGHTS = 1 << 16


def read_updates(
    path: Path, options: Options | None = None, *, graph: GraphColumns | None = None
) -> Iterator[Update]:
    """Each update as soon as its line is there. A bad line raises once those before it are out."""
    with Source(path, options or Options(), endless=True) as source:
        yield from _Reader(source, graph or GraphColumns()).updates()


class _Reader:
    def __init__(self, source: Source, graph: GraphColumns) -> None:
        self.source = source
        self.finder = LayoutFinder(source, graph)
        self.numbers = Numbers(source.options)
        self.weights: dict[str, Weight] = {}
        self.header: list[str] | None = None
        self.times = Numbers(source.options)
        self.has_extras = source.options.time is not None or source.options.batch is not None
        self.batch: str | None = None
        """The value that the rows since the last `END_BATCH` share."""
        self.look_alikes = LookAlikes(source, graph.nodes)
        self.keyed_pairs = set(graph.keyed_pairs)
        """Emptied once one has had its note."""

    def updates(self) -> Iterator[Update]:
        blocks, layout, delimiter, self.header = self.finder.start()
        if layout is None:
            updates = self._json_updates(blocks)
        else:
            updates = self._table_updates(blocks, delimiter, layout)
        return chain(updates, self._end_batch(0, "")) if self.has_extras else updates

    def _end_batch(self, line: int, value: str) -> Iterator[Update]:
        """Comes before the row is read, so that a bad row costs no batch but its own."""
        if self.batch is not None and (value != self.batch or not value):
            yield line, END_BATCH, self.batch, "", None, 0
        self.batch = None if self.source.options.batch is None else value

    def _table_updates(
        self, blocks: Iterable[Block], delimiter: str, layout: Layout
    ) -> Iterator[Update]:
        splitter = cells.Splitter(self.source, delimiter)
        width, op_at, source_at, target_at, weight_at, key_at, *_ = layout
        known, seen, keyed = self.weights.get, self.look_alikes.seen, self.keyed_pairs
        lean = delimiter != cells.SPACES and max(op_at, source_at, target_at, weight_at) < width
        lean = lean and not (self.has_extras or layout.ways)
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
                        if not (
                            (tail.isdigit() or tail in seen) and (head.isdigit() or head in seen)
                        ):
                            self.look_alikes.look_at(number, (tail, head))
                        if keyed and (key_at == width or not row[key_at].strip()):
                            self._doubt_key(number, tail, head)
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

    def _check_names(self, first: int, lines: list[str], delimiter: str, layout: Layout) -> None:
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

    def _row(self, line: int, row: list[str], layout: Layout) -> Iterator[Update]:
        if row and row != self.header:
            row = [*cells.fitted(self.source, (line, row), layout.width), ""]
            if layout.batch is not None:
                yield from self._end_batch(line, row[layout.batch])
            update = self._update(line, row, layout) + self._time(line, row, layout)
            yield self._oriented(update, row, layout) if layout.ways else update

    def _oriented(self, update: Update, row: list[str], layout: Layout) -> Update:
        line, op, tail, head, *rest = update
        if op not in (ADD, REMOVE) or tail == head:
            return update
        way = directions.way_of_row(self.source, line, [(n, row[at]) for at, n in layout.ways])
        graph, opposite = self.finder.graph, (line, op, head, tail, *rest)
        if not graph.directed:
            if way not in (None, directions.BOTH) and self.source.options.directed is None:
                text = (
                    "has a one-way edge, but the graph is undirected; --directed tells ways apart"
                )
                self.source.note("one way", line, text)
        elif way is directions.BACKWARD:
            return opposite
        elif way is directions.BOTH and graph.lists_both_ways:
            text = (
                "changes only the direction that it lists, as the graph's file lists each of them"
            )
            self.source.note("both ways", line, text)
        elif way is directions.BOTH:
            return line, BOTH_WAYS, tail, head, (update, opposite), rest[1]
        return update

    def _time(self, line: int, row: list[str], layout: Layout) -> tuple[Any, ...]:
        if self.source.options.time is None:
            return ()
        text = "" if layout.time is None else row[layout.time]
        try:
            return (None if text.lower() in MISSING else self.times.read(text),)
        except InputError as error:
            raise self.source.error(line, f"as a time, {error}") from None

    def _require_addition(self, line: int, row: list[str], layout: Layout) -> None:
        """A row with no `op` is an addition, unless one of its cells says otherwise."""
        for place, name in layout.suspects:
            text = row[place]
            if is_number(text) or operation(text) == ADD:
                continue
            if operation(text) is not None:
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

    def _update(self, line: int, row: list[str], layout: Layout) -> Update:
        if layout.suspects:
            self._require_addition(line, row, layout)
        op = ADD if layout.op == layout.width else operation(row[layout.op])
        tail, head = row[layout.source], row[layout.target]
        if op is None:
            raise self.source.error(
                line,
                f"unknown operation {quoted(row[layout.op])}: expected add, remove, add_node, "
                "remove_node or, in JSON Lines, update_node",
            )
        self._look_at(line, tail, head, row[layout.node])
        if op in (ADD, REMOVE):
            if not (tail and head):
                raise self.source.error(line, f"{op} needs a source and a target")
            if not row[layout.key]:
                self._doubt_key(line, tail, head)
            if op == ADD and layout.time is not None and layout.weight == layout.width:
                self._require_default_weight(line)
            weight = self._weight(line, row[layout.weight]) if op == ADD else None
            return line, op, tail, head, weight, edge_key(row[layout.key])
        nodes = {tail, head, row[layout.node]} - {""}
        if len(nodes) != 1:
            raise self.source.error(line, f"{op} needs one node, under 'source'")
        if op == UPDATE_NODE:
            raise self.source.error(line, "update_node needs JSON Lines, with outgoing or incoming")
        return line, op, nodes.pop(), "", None, 0

    def _doubt_key(self, line: int, tail: str, head: str) -> None:
        if (tail, head) in self.keyed_pairs:
            self.keyed_pairs.clear()
            self.source.note(
                "key",
                line,
                f"gives no key, so it means key 0, but from {quoted(tail)} to {quoted(head)} the "
                "graph has another; a column 'key' in both files tells parallel edges apart",
            )

    def _require_default_weight(self, line: int) -> None:
        """The usual advice, a default, would overwrite the weight of an edge that is there."""
        options = self.source.options
        if options.default_weight is None and not options.unweighted:
            raise self.source.error(line, "gives only a time, but an update replaces both numbers")

    def _look_at(self, line: int, *nodes: str) -> None:
        for node in nodes:
            if node and not node.isdigit() and node not in self.look_alikes.seen:
                self.look_alikes.look_at(line, (node,))

    def _weight(self, line: int, text: str) -> Weight:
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
        self.numbers = self.times = Numbers(replace(self.source.options, decimal="."))
        known, seen = self.weights.get, self.look_alikes.seen
        layout_of = lru_cache(maxsize=64)(
            lambda fields, adds: self.finder.named(None, list(fields), adds)
        )
        for first, lines in blocks:
            for number, line in enumerate(lines, first):
                if not self.has_extras and (usual := _USUAL_JSON(line)):
                    tail, tail_number, head, head_number, text = usual.groups()
                    if (tail and tail not in seen) or (head and head not in seen):
                        self.look_alikes.look_at(number, filter(None, (tail, head)))
                    weight = known(text)
                    if weight is None:
                        weight = self._weight(number, text)
                    tail, head = tail or tail_number, head or head_number
                    if self.keyed_pairs:
                        self._doubt_key(number, tail, head)
                    yield number, ADD, tail, head, weight, 0
                    continue
                line = line.strip()
                if not line or line.startswith(cells.COMMENT_MARKS):
                    continue
                record = json_values.parse(self.source, line, number)
                try:
                    fields = tuple(json_values.expect_object(record, "an update"))
                    values = [*record.values(), None]
                    layout = layout_of(fields, False)
                    if layout.batch is not None:
                        yield from self._end_batch(number, json_values.text(values[layout.batch]))
                    if (
                        layout.op == layout.width
                        or operation(json_values.text(values[layout.op])) == ADD
                    ):
                        layout = layout_of(fields, True)
                    update = self._json_update(number, record, layout)
                    if self.has_extras or layout.ways:
                        row = list(map(json_values.text, values))
                        update += self._time(number, row, layout)
                        update = self._oriented(update, row, layout)
                except InputError as error:
                    raise self.source.error(number, str(error)) from None
                except GraphFormatError as error:
                    raise self.source.error(number, error.cause) from None
                yield update

    def _json_update(self, line: int, record: dict[str, Any], layout: Layout) -> Update:
        values = [*record.values(), None]
        row = list(map(json_values.text, values))
        for place in (layout.source, layout.target, layout.node, layout.key):
            row[place] = json_values.name(values[place])
        if operation(row[layout.op]) != UPDATE_NODE:
            return self._update(line, row, layout)
        node = row[layout.node] or row[layout.source]
        members = {name.strip().lower(): value for name, value in record.items()}
        if not node or not members.keys() & {"outgoing", "incoming"}:
            raise InputError("update_node needs a node, and 'outgoing' or 'incoming'")
        self._look_at(line, node)
        sides = tuple(
            self._side(line, members.get(side), side) for side in ("outgoing", "incoming")
        )
        return line, UPDATE_NODE, node, "", sides, 0

    def _side(self, line: int, side: object, name: str) -> dict[str, Weight] | None:
        if side is None:
            return None
        weights = {
            composed(neighbour.strip()): self._weight(line, json_values.text(weight))
            for neighbour, weight in json_values.expect_object(side, f"'{name}'").items()
        }
        if "" in weights:
            raise InputError(f"a neighbour under '{name}' has no name")
        self._look_at(line, *weights)
        return weights
