"""A schedule's rules, and changes to them: a table or JSON Lines, read as they arrive."""

import math
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain
from typing import NamedTuple

from dyncycle_spec import InputError, Number

from . import cells, json_values, limits, names
from .cells import Block
from .look_alikes import LookAlikes
from .numbers import MISSING, Numbers, is_not_finite, looks_numeric
from .operations import ADD, ADD_NODE, REMOVE, REMOVE_NODE, operation
from .options import Options
from .rule_columns import FIELDS, Places, field_of, given_places, may_list_events, named_places
from .source import Path, Source, quoted

_OWN_OPERATIONS = {"require": ADD, "withdraw": REMOVE}


class Rule(NamedTuple):
    """at_least ≤ t(second) − t(first) ≤ at_most. An operation on an event has it as `first`."""

    line: int
    op: str
    first: str
    second: str = ""
    at_least: Number | None = None
    at_most: Number | None = None
    name: str = ""
    batch: str = ""
    """The cell under the column that the options name as `batch`."""


def read_rules(
    path: Path,
    options: Options,
    *,
    columns: Sequence[str] = (),
    are_updates: bool = False,
    events: Collection[str] = (),
) -> Iterator[Rule]:
    """Each row as soon as its line is there. Only updates may do other than add a rule.

    `events` are those known already, with which a new name may be confused.
    """
    with Source(path, options, endless=are_updates) as source:
        yield from _Reader(source, columns, are_updates, events).rules()


def _operation(text: str) -> str | None:
    return _OWN_OPERATIONS.get(names.simplified(text)) or operation(text)


class _Reader:
    def __init__(
        self, source: Source, columns: Sequence[str], are_updates: bool, events: Collection[str]
    ) -> None:
        self.source = source
        self.columns = columns
        self.are_updates = are_updates
        self.numbers = Numbers(source.options)
        self.look_alikes = LookAlikes(source, events)
        self.may_list = False

    def rules(self) -> Iterator[Rule]:
        blocks, marks = self.source.blocks(), cells.comment_marks(self.source)
        delimiter = self.source.options.delimiter
        for first, lines in blocks:
            for number, line in enumerate(lines, first):
                text = line.strip()
                if text.startswith(marks):
                    cells.note_doubtful_comment(self.source, number, text, delimiter or ",")
                elif announced := cells.announced_delimiter(line):
                    delimiter = announced
                elif text.strip(",;|\t "):
                    lines = lines[number - first :]
                    if text.startswith("{"):
                        return self._json_rules(chain([(number, lines)], blocks))
                    if title := _title_length(lines, delimiter, marks):
                        self.source.note("title", number, "is skipped as a title")
                    else:
                        json_values.refuse_array(self.source, number, text)
                    rest = chain([(number + title, lines[title:])], blocks)
                    return self._table_rules(rest, delimiter or _delimiter_of(lines[title]))
        return iter(())

    def _table_rules(self, blocks: Iterable[Block], delimiter: str) -> Iterator[Rule]:
        splitter = cells.Splitter(self.source, delimiter)
        places: Places = {}
        header, width = None, 0
        for first, lines in blocks:
            rows = list(splitter.rows(first, lines))
            if rows and not places:
                line, row = rows[0]
                header = row if self._is_header(row) else None
                row, batch = self._without_batch(line, row, header is not None)
                places, width = self._layout(line, row, header is not None)
                places |= batch
                self.may_list = may_list_events(header or ())
            bounds = [places[field] for field in ("at_least", "at_most") if field in places]
            self.numbers.learn(row[at] for _, row in rows for at in bounds if at < len(row))
            for line, row in rows:
                if row != header:
                    yield self._rule(line, cells.fitted(self.source, (line, row), width), places)
        splitter.finish()

    def _without_batch(
        self, line: int, row: list[str], is_header: bool
    ) -> tuple[list[str], Places]:
        """The header with no name for the column of batches, and the place of that column."""
        wanted = self.source.options.batch
        if wanted is None:
            return row, {}
        if not is_header:
            raise self.source.error(line, f"needs a header, for {self.source.flag('batch')}")
        at = names.locate(self.source, row, wanted, line)
        return [*row[:at], "", *row[at + 1 :]], {"batch": at}

    def _is_header(self, row: list[str]) -> bool:
        if self.source.options.header is not None:
            return self.source.options.header
        if self.are_updates and _operation(row[0]):
            return False
        # A rule's bounds may be misspelt, but then its other bound is a number or is empty.
        bounds = [cell for cell in row[2:4] if cell.lower() not in MISSING]
        is_rule = any(looks_numeric(cell) or is_not_finite(cell) for cell in row[2:])
        return not is_rule and len(bounds) == len(row[2:4]) and not any(map(looks_numeric, row))

    def _layout(self, line: int, row: list[str], is_header: bool) -> tuple[Places, int]:
        """Which cell holds which field, and how many cells a row may have."""
        if self.columns:
            header = row if is_header else names.numbered(max(len(row), len(FIELDS)))
            return given_places(self.source, line, header, self.columns), len(header)
        if is_header:
            return named_places(self.source, line, row, needs_rule=not self.are_updates), len(row)
        fields = ["op", *FIELDS] if self.are_updates and _operation(row[0]) else FIELDS
        return {field: place for place, field in enumerate(fields)}, len(fields)

    def _json_rules(self, blocks: Iterable[Block]) -> Iterator[Rule]:
        self.numbers = Numbers(replace(self.source.options, decimal="."))
        for first, lines in blocks:
            for line, text in enumerate(map(str.strip, lines), first):
                if not text or text.startswith(cells.COMMENT_MARKS):
                    continue
                value = json_values.parse(self.source, text, line)
                try:
                    record = json_values.expect_object(value, "a rule")
                    fields, batch = self._without_batch(line, list(record), True)
                    places = named_places(self.source, line, fields, is_ordered=False) | batch
                    self.may_list = may_list_events(fields)
                    row = [
                        json_values.name(cell) if place in places.values() else ""
                        for place, cell in enumerate(record.values())
                    ]
                except InputError as error:
                    raise self.source.error(line, str(error)) from None
                yield self._rule(line, row, places)

    def _rule(self, line: int, row: list[str], places: Places) -> Rule:
        rule = self._change(line, row, places)
        self.look_alikes.look_at(line, filter(None, (rule.first, rule.second)))
        for event in (rule.first, rule.second) if self.may_list else ():
            if "," in event or ";" in event:
                text = f"{quoted(event)} is read as one event; several need a row each"
                self.source.note("list", line, text)
        return rule._replace(batch=row[places["batch"]]) if "batch" in places else rule

    def _change(self, line: int, row: list[str], places: Places) -> Rule:
        first, second, least, most, name = (
            row[places[field]] if field in places else "" for field in FIELDS
        )
        said = row[places["op"]] if "op" in places else ADD
        op = _operation(said)
        if op not in ((ADD, REMOVE, ADD_NODE, REMOVE_NODE) if self.are_updates else (ADD,)):
            known = "add, remove, add_node or remove_node" if self.are_updates else "add"
            raise self.source.error(line, f"unknown operation {quoted(said)}: expected {known}")
        if op == REMOVE:
            if not name and bool(first) != bool(second):
                return Rule(line, op, "", name=first or second)
            if not (name or first):
                raise self.source.error(line, f"{said} needs a rule's name, or its two events")
            return Rule(line, op, first, second, name=name)
        if op != ADD:
            events = {first, second, name} - {""}
            if len(events) != 1:
                raise self.source.error(line, f"{said} needs one event, under 'first'")
            return Rule(line, str(op), events.pop())
        if not (first and second):
            raise self.source.error(line, "a rule needs a first and a second event")
        bounds = self._bound(line, least, -math.inf), self._bound(line, most, math.inf)
        if bounds == (None, None):
            raise self.source.error(line, "a rule needs a least gap, a greatest gap or both")
        return Rule(line, ADD, first, second, *bounds, name)

    def _bound(self, line: int, text: str, unbounded: float) -> Number | None:
        if text.lower() in MISSING:
            return None
        is_infinite = is_not_finite(text) and "nan" not in text.lower()
        if is_infinite and (text[0] in "-−") == (unbounded < 0):
            return unbounded
        try:
            return self.numbers.read(text)
        except InputError as error:
            which = "least" if unbounded < 0 else "greatest"
            raise self.source.error(line, f"the {which} gap: {error}") from None


def _title_length(lines: list[str], delimiter: str | None, marks: tuple[str, ...]) -> int:
    """How many lines stand above a header of known names, if none of them could be a rule."""
    for count, line in enumerate(lines[: limits.TITLE_ROWS + 1]):
        mark = delimiter or _delimiter_of(line)
        fields = set(map(field_of, row := cells.split(line, mark)))
        is_whole = fields >= {"first", "second"} and fields & {"at_least", "at_most"}
        if is_whole and not any(map(looks_numeric, row)) and not row[0].startswith(marks):
            above = filter(None, (cells.split(other, mark) for other in lines[:count]))
            has_rule = any(_operation(x[0]) or any(map(looks_numeric, x[2:])) for x in above)
            return 0 if has_rule else count
    return 0


def _delimiter_of(line: str) -> str:
    """Names hold spaces and commas more often than they hold the others."""
    widths = {mark: len(cells.split(line, mark)) for mark in cells.DELIMITERS[:-1]}
    fitting = (mark for least in (3, 2) for mark, width in widths.items() if width >= least)
    return next(fitting, cells.SPACES)
