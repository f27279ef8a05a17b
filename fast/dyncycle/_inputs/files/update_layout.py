"""Where the updates of a file begin, and which cell of a row holds which field."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from itertools import chain, compress
from operator import itemgetter
from typing import Any, NamedTuple

from dyncycle_spec import GraphFormatError

from . import cells, directions, json_values, limits, names
from .cells import Block
from .numbers import count, is_number
from .operations import ADD, OP_NAMES, REMOVE, operation
from .roles import choose_weight
from .source import Source, quoted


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
    time: int | None = None
    batch: int | None = None
    ways: tuple[tuple[int, str], ...] = ()
    """The place and name of each column that may state a direction."""


class Start(NamedTuple):
    """Where the updates begin, and how they are written."""

    blocks: Iterable[Block]
    layout: Layout | None = None
    """None for JSON Lines, where each object has its own."""
    delimiter: str = ""
    header: list[str] | None = None


class GraphColumns(NamedTuple):
    """What the graph's file calls its columns. An update file may use those names too."""

    weight: str | None = None
    ends: Sequence[str] = ()
    time: str | None = None
    nodes: Collection[str] = ()
    directed: bool = True
    lists_both_ways: bool = False
    """Whether each direction of a two-way street has a row of its own."""
    keyed_pairs: Collection[tuple[str, str]] = ()
    """The ends of the edges whose key is not 0, which an update with no key cannot reach."""


def keyed_pairs(edges: Sequence[Any], directed: bool) -> set[tuple[str, str]]:
    """For `GraphColumns`. Hashes stand for the pairs, since a tuple for each edge is slow."""
    if edges and len(edges[0]) == 4:
        pairs = {edge[:2] for edge in edges if edge[3] != 0}
    else:
        ends = map(itemgetter(0, 1), edges)
        hashes = list(map(hash, ends if directed else map(frozenset, ends)))
        repeated = {value for value, total in Counter(hashes).items() if total > 1}
        pairs = {edge[:2] for edge in compress(edges, map(repeated.__contains__, hashes))}
    return pairs if directed else pairs | {(v, u) for u, v in pairs}


class LayoutFinder:
    def __init__(self, source: Source, graph: GraphColumns) -> None:
        self.source = source
        self.options = source.options
        self.graph = graph

    def start(self) -> Start:
        """Only a header can show that the lines above it were a title and not bad updates."""
        source = self.source
        blocks = source.blocks()
        marks = cells.comment_marks(source)
        # A file that reads well with no flags must still do so with them, so they only come first.
        delimiters = list(dict.fromkeys(filter(None, [self.options.delimiter, *cells.DELIMITERS])))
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
                if not title:
                    json_values.refuse_array(source, number, text)
                for delimiter in delimiters:
                    row = cells.split(line, delimiter)
                    if self._is_header(row, delimiter):
                        below = chain([(number + 1, lines[number + 1 - first :])], blocks)
                        return Start(below, self.named(number, row), delimiter, row)
                for delimiter in delimiters:
                    if layout := self._positional(row := cells.split(line, delimiter)):
                        if title:
                            return self._under_unknown_header(rest, layout, delimiter, title)
                        layout = self._with_numbered_batch(number, layout, row)
                        self._note_columns_left_out(number, layout)
                        return Start(rest, layout, delimiter)
                title.append((number, text))
                if len(title) > limits.TITLE_ROWS:
                    raise self._no_update(*title[0])
        if title:
            raise self._no_update(*title[0])
        return Start(())

    def _under_unknown_header(
        self, rest: Iterable[Block], layout: Layout, delimiter: str, title: list[tuple[int, str]]
    ) -> Start:
        """A line with unknown names for the ends shows itself a header by the edges below it."""
        line, text = title[-1]
        row = cells.split(text, delimiter)
        is_header = self.options.header
        if is_header is None:
            is_header = not any(map(is_number, row)) and any(map(self._is_weight, row[2:]))
        if is_header and layout.op == layout.width == len(row):
            return Start(rest, self.named(line, row), delimiter, row)
        raise self._no_update(*title[0])

    def _with_numbered_batch(self, line: int, layout: Layout, row: list[str]) -> Layout:
        """With no header, the column of batches is given by its position."""
        if self.options.batch is None:
            return layout
        at = names.locate(self.source, names.numbered(len(row)), self.options.batch, line)
        if at in (layout.op, layout.weight):
            raise self.source.error(line, f"column {at + 1} cannot mark batches; add a header")
        width = max(layout.width, at + 1)
        op, *places = (width if place == layout.width else place for place in layout[1:7])
        tail, head, weight, key, node = places
        suspects = tuple(suspect for suspect in layout.suspects if suspect[0] != at)
        time = None if layout.time == at else layout.time
        key = width if key == at else key
        return Layout(width, op, tail, head, weight, key, node, suspects, time, at)

    def _note_columns_left_out(self, line: int, layout: Layout) -> None:
        if layout.suspects and layout.weight != _position(self.options.weight, layout.width):
            self.source.note(
                "weight",
                line,
                "has no header, so each row is read as an edge to add: source, target and weight, "
                "with the other columns left out; a header says otherwise",
            )

    def _note_doubtful_comment(self, line: int, text: str, delimiters: Iterable[str]) -> None:
        for delimiter in delimiters:
            if any(map(is_number, cells.split(text, delimiter)[2:3])):
                cells.note_doubtful_comment(self.source, line, text, delimiter)

    def _no_update(self, line: int, text: str) -> GraphFormatError:
        return self.source.error(
            line,
            "expected the header 'op,source,target,weight' or an update such as 'add,a,b,3', "
            f"not {quoted(text)}",
        )

    def _is_header(self, row: list[str], delimiter: str) -> bool:
        if len(row) < 2 or operation(row[0]) or any(map(is_number, row)):
            return False
        if self._given_ends(row):
            return True
        if names.find(row, OP_NAMES) is not None and len(row) > 2:
            return delimiter != cells.SPACES or bool(names.end_columns(row))
        ends = names.end_columns(row)
        # In a title such as "Changes from May to June", the ends are not neighbours.
        return bool(ends) and (delimiter != cells.SPACES or abs(ends[0][0] - ends[0][1]) == 1)

    def named(self, line: int | None, header: list[str], weighted: bool = True) -> Layout:
        width = len(header)
        op, key = names.find(header, OP_NAMES), names.find(header, ("key",))
        node = names.find(header, ("node", "vertex"))
        batch = self._batch_column(line, header)
        hidden = ["" if index in (op, key) else name for index, name in enumerate(header)]
        own, given = names.end_columns(hidden), self._given_ends(hidden)
        if given and len(own) != 1:
            ends = given
        elif line is None and not own:  # A JSON object about one node.
            first = names.find(header, ("source", "from", "src", "u"))
            ends = width if first is None else first, width
        else:
            ends = names.choose_ends(self.source, hidden, line)
        if op is None:
            op = names.find(header, ("type", "kind", "event", "change", "command"))
            op = None if op == batch else op
        time = self._time_column(header)
        others = {
            name: index
            for index, name in enumerate(header)
            if index not in (op, key, node, time, batch, *ends)
            and name not in ("outgoing", "incoming")
        }
        ways = [(at, name) for name, at in others.items() if self._bears_on_direction(name)]
        stated = [name for _, name in ways if directions.is_direction_name(name)]
        others = {name: at for name, at in others.items() if name not in stated}
        weight = self._weight_column(line, others) if weighted else None
        ways = [way for way in ways if way[0] != weight]
        if weight is not None:
            self._note_newer_weights(line, header[weight], others)
        if weighted and time is None and self.options.time is not None:
            self._note_unread_times(line, [name for name, at in others.items() if at != weight])
        places = (op, *ends, weight, key, node)
        suspects = [(index, name) for index, name in enumerate(header) if name in others]
        op, tail, head, weight, key, node = (width if at is None else at for at in places)
        doubts = tuple(suspects) if op == width else ()
        return Layout(width, op, tail, head, weight, key, node, doubts, time, batch, tuple(ways))

    def _bears_on_direction(self, name: str) -> bool:
        is_apt = directions.may_state_direction(name) or directions.hints_at_direction(name)
        return is_apt and not self._is_weight(name)

    def _note_newer_weights(self, line: int | None, taken: str, columns: Iterable[str]) -> None:
        for name in columns:
            if name != taken and {"new", *names.words(taken)} == set(names.words(name)):
                text = f"weights come from {quoted(taken)}, not from {quoted(name)}"
                self.source.note("weight", line, f"{text}; drop the first if the second is meant")

    def _note_unread_times(self, line: int | None, spare: list[str]) -> None:
        if spare := list(filter(names.may_measure, spare)):
            wanted = quoted(str(self.graph.time or self.options.time))
            text = f"has no column {wanted}, and times are not read from {names.listed(spare)}"
            self.source.note("time", line, text)

    def _batch_column(self, line: int | None, header: list[str]) -> int | None:
        wanted = self.options.batch
        return None if wanted is None else names.locate(self.source, header, wanted, line)

    def _time_column(self, header: list[str]) -> int | None:
        if self.options.time is None:
            return None
        places = (_place(header, name) for name in (self.options.time, self.graph.time, "time"))
        return next((place for place in places if place is not None), None)

    def _given_ends(self, header: list[str]) -> tuple[int, int] | None:
        """The columns that the caller named as the ends, if this header has both."""
        wanted = self.options.columns or self.graph.ends
        places = [_place(header, name) for name in wanted]
        found = list(dict.fromkeys(place for place in places if place is not None))
        return (found[0], found[1]) if len(found) == 2 else None

    def _is_weight(self, name: str) -> bool:
        known = (self.options.weight, self.graph.weight)
        return names.is_weight_name(name) or any(_place([name], other) == 0 for other in known)

    def _weight_column(self, line: int | None, columns: dict[str, int]) -> int | None:
        options = self.options
        if options.unweighted:
            return next((at for name, at in columns.items() if self._is_weight(name)), None)
        for wanted in (options.weight, self.graph.weight):
            if (index := _place(list(columns), wanted)) is not None:
                return list(columns.values())[index]
        # Beside a graph, a position counts that file's columns, which have no `op` among them.
        position = count(str(options.weight))
        if position and not options.beside_graph and position - 1 in columns.values():
            return position - 1
        # No cell has been seen yet, so any column that is not a label may hold numbers.
        candidates = {name: ["0"] for name in columns if names.may_measure(name)}
        chosen = choose_weight(self.source, line, candidates)
        if chosen is None:
            return None
        self._note_chosen_weight(line, chosen)
        return columns[chosen]

    def _note_chosen_weight(self, line: int | None, chosen: str) -> None:
        is_alone = not self.options.beside_graph
        wanted = self.graph.weight or self.options.weight
        is_surprise = names.is_weight_name(str(wanted)) and names.simplified(chosen) != "weight"
        if wanted is not None and (is_alone or is_surprise):
            text = f"has no column {quoted(wanted)}, so weights come from {quoted(chosen)}"
            self.source.note("weight", line, text)
        elif not names.is_weight_name(chosen):
            text = f"weights come from {quoted(chosen)}; a column 'weight' says otherwise"
            self.source.note("weight", line, text)

    def _positional(self, row: list[str]) -> Layout | None:
        op = operation(row[0]) if row else None
        has_time = self.options.time is not None
        if op == ADD:
            fits = len(row) == 3 or (len(row) > 3 and is_number(row[3]))
        else:
            fits = 2 <= len(row) <= (5 + has_time if op == REMOVE else 2)
        if op is not None and fits and has_time:
            return Layout(6, op=0, source=1, target=2, weight=3, time=4, key=5, node=6)
        if op is not None and fits:
            return Layout(5, op=0, source=1, target=2, weight=3, key=4, node=5)
        return self._bare_edge(row) if op is None else None

    def _bare_edge(self, row: list[str]) -> Layout | None:
        """A row of an edge list with no header, whose columns the caller may have numbered."""
        width = len(row)
        ends = [_position(wanted, width) for wanted in self.options.columns or (1, 2)]
        tail, head = ends
        if tail is None or head is None or tail == head:
            return None
        weight = _position(self.options.weight, width)
        if weight is None or weight in ends or not is_number(row[weight]):
            weight = max(tail, head) + 1
        if weight >= width or not is_number(row[weight]):
            return None
        time = None
        if self.options.time is not None:
            time = _position(self.options.time, width) or weight + 1
            width = max(width, time + 1)
        used = (tail, head, weight, time)
        suspects = tuple(each for each in enumerate(names.numbered(width)) if each[0] not in used)
        return Layout(width, width, tail, head, weight, width, width, suspects, time)


def _place(header: list[str], name: object) -> int | None:
    same = (index for index, other in enumerate(header) if names.is_same(other, str(name)))
    return None if name is None else next(same, None)


def _position(wanted: object, width: int) -> int | None:
    """The place of a column that was given by its position from 1, if the row has it."""
    position = count(str(wanted).strip())
    return position - 1 if position and position <= width else None
