"""Finds the delimiter, the title and the header of a table, and reads its columns."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain

from . import cells, limits, names
from .cells import SPACES, Block, Row
from .numbers import MISSING, count, is_not_finite, is_number, looks_numeric
from .source import Source, quoted

_SAMPLE_ROWS = 200

HeaderTest = Callable[[Sequence[str]], object]


@dataclass
class Table:
    names: list[str]
    header_line: int | None
    columns: list[list[str]]
    lines: list[int] = field(default_factory=list)


class TableReader:
    """Looks at the first rows when built; `read` or `rows` then takes the whole file."""

    def __init__(self, source: Source, is_header: HeaderTest) -> None:
        self.source = source
        self._is_header = is_header
        self._unread = source.blocks()
        self._held: list[Block] = []
        self.comments: list[tuple[int, str]] = []
        """Those above the first row."""
        lines = self._first_lines()
        announced = cells.announced_delimiter(lines[0][1]) if lines else None
        self._start = lines.pop(0)[0] + 1 if announced else 1
        # A file of nothing but comments may be rows of hashtags, which only a split can show.
        evidence = lines or self.comments[:_SAMPLE_ROWS]
        self.delimiter = source.options.delimiter or announced or self._find_delimiter(evidence)
        split = ((number, cells.split(line, self.delimiter)) for number, line in lines)
        self.sample = [row for row in split if row[1]]
        if self.delimiter == SPACES and source.options.comments is not False:
            for _, row in self.sample:
                del row[row.index("#", 1) if "#" in row[1:] else len(row) :]
        self.margin = min((_leading_blanks(row) for _, row in self.sample), default=0)
        """Empty columns to the left of the table."""
        self.sample = [(number, row[self.margin :]) for number, row in self.sample]
        self.counts: list[tuple[int, int]] = []
        """The whole numbers above the table, each after its line."""

    def rows(self) -> Iterator[Row]:
        for number, row in cells.Splitter(self.source, self.delimiter).all_rows(self._blocks()):
            yield number, self._without_margin(number, row)

    def read(self, least_width: int) -> Table:
        header = self._take_heading()
        width = max(least_width, _usual_width(self.sample))
        if header is None:
            table = Table(names.numbered(width), None, [])
        else:
            given = [""] * self._has_row_numbers(*header) + header[1]
            width = max(least_width, len(given))
            table = Table(given + names.numbered(width)[len(given) :], header[0], [])
        if width > limits.COLUMNS:
            raise self.source.error(None, f"has more columns than the limit, {limits.COLUMNS:,}")
        table.columns = [[] for _ in range(width)]
        splitter = cells.Splitter(self.source, self.delimiter)
        for first, lines in self._blocks():
            columns = None
            if not self.margin and splitter.is_plain(lines):
                columns = self._plain_columns(lines, table)
            if columns is not None:
                table.lines.extend(range(first, first + len(lines)))
            else:
                columns = self._ragged_columns(splitter.rows(first, lines), table)
            for column, more in zip(table.columns, columns, strict=False):
                column.extend(more)
        splitter.finish()
        return table

    def _has_row_numbers(self, header_line: int, header: list[str]) -> bool:
        """R starts the rows with "1", "2", …, and pandas with its index, under no name."""
        if _usual_width(self.sample) != len(header) + 1:
            return False
        if self.delimiter == SPACES and all(count(row[0]) is not None for _, row in self.sample):
            held = (pair for first, block in self._held for pair in enumerate(block, first))
            if next(line for number, line in held if number == header_line).startswith(" "):
                return len({row[0] for _, row in self.sample}) == len(self.sample)
        lines = (line for _, block in self._from_start(self._held) for line in block)
        return next(lines, "").startswith('"1"') and all(
            row[0] == str(index) for index, (_, row) in enumerate(self.sample, 1)
        )

    def _plain_columns(self, lines: list[str], table: Table) -> list[list[str]] | None:
        columns = cells.uniform_columns(lines, self.delimiter, len(table.names))
        if columns is None:
            return None
        if self.delimiter != SPACES:
            columns = [list(map(str.strip, column)) for column in columns]
        # An empty first cell may be a blank row, and a column's name a repeated header.
        return None if "" in columns[0] or table.names[0] in columns[0] else columns

    def _ragged_columns(self, rows: Iterator[Row], table: Table) -> list[list[str]]:
        width = len(table.names)
        kept = []
        for number, row in rows:
            if self.margin:
                row = self._without_margin(number, row)
            if len(row) != width:
                row = cells.fitted(self.source, (number, row), width)
            if row != table.names:
                kept.append(row)
                table.lines.append(number)
        return [list(column) for column in zip(*kept, strict=True)]

    def _without_margin(self, number: int, row: list[str]) -> list[str]:
        if any(row[: self.margin]):
            raise self.source.error(number, "has a cell to the left of the table")
        return row[self.margin :]

    def _blocks(self) -> Iterator[Block]:
        return self._from_start(chain(self._held, self._unread))

    def _from_start(self, blocks: Iterable[Block]) -> Iterator[Block]:
        for first, lines in blocks:
            skipped = max(0, self._start - first)
            if skipped < len(lines):
                yield first + skipped, lines[skipped:]

    def _first_lines(self) -> list[tuple[int, str]]:
        marks = cells.comment_marks(self.source)
        found: list[tuple[int, str]] = []
        for block in self._unread:
            self._held.append(block)
            for number, line in enumerate(block[1], block[0]):
                if line.lstrip().startswith(marks):
                    if not found:
                        self.comments.append((number, line.strip()))
                elif line.strip():
                    found.append((number, line))
                    if len(found) == _SAMPLE_ROWS:
                        return found
        return found

    def _find_delimiter(self, lines: list[tuple[int, str]]) -> str:
        def merit(delimiter: str) -> tuple[bool, int, int]:
            rows = [cells.split(line, delimiter) for _, line in lines]
            if delimiter == SPACES:
                rows = [row for row in rows if not any(map(_holds_delimiter, row[:2]))]
            if _has_row_labels(rows):
                return True, len(lines) + 1, True
            headed = any(
                self._names_columns(row) and (len(rows) == 1 or len(row) <= _widest(rows, row))
                for row in rows[: limits.TITLE_ROWS]
            )
            weighted = sum(len(row) > 2 and all(row[:2]) and is_number(row[2]) for row in rows)
            split = sum(len(row) > 1 for row in rows)
            most = 2 * split >= len(lines)
            return headed and most, weighted if 2 * weighted >= split else 0, most and split > 0

        return max(cells.DELIMITERS, key=merit)

    def _names_columns(self, row: Sequence[str]) -> bool:
        return not any(map(is_number, row[:3])) and bool(self._is_header(row))

    def _take_heading(self) -> Row | None:
        """Drops the title, counts and header from the sample, and returns the header."""
        wanted = self.source.options.header
        if wanted is False or not self.sample:
            return None
        width = _usual_width(self.sample)
        at = self._known_header(width)
        is_header = at is not None
        if at is None:
            at = self._first_full_row(width)
            is_header = bool(wanted) or self._reads_as_header(at)
        above, row = self.sample[:at], self.sample[at]
        for number, title in above:
            values = [count(cell) for cell in title]
            if len(self.counts) + len(values) <= 2 and None not in values:
                self.counts += [(number, value) for value in values if value is not None]
            elif not is_header:
                self.source.note(
                    "title",
                    number,
                    f"{quoted(' '.join(title))} is skipped as a title; "
                    f"{self.source.flag('header', False)} reads it as a row",
                )
        self.sample = self.sample[at + is_header :]
        if is_header or above:
            self._start = row[0] + is_header
        return row if is_header else self._commented_header(width)

    def _known_header(self, width: int) -> int | None:
        fitting = None
        for at, (_, row) in enumerate(self.sample[: limits.TITLE_ROWS]):
            recurs = self._recurs(at)
            # Nodes may be called `u` and `v`, but only two bare cells can be taken for an edge.
            is_edge = recurs and len(row) == 2 and not names.are_clear_ends(row)
            if self._names_columns(row) and not is_edge and not 0 < at == len(self.sample) - 1:
                if len(row) >= width and (self.delimiter != SPACES or len(row) == width):
                    return at
                fitting = at
            elif len(row) == width and (recurs if width == 2 else any(map(is_number, row[2:3]))):
                break
        return fitting

    def _first_full_row(self, width: int) -> int:
        for at, (_, row) in enumerate(self.sample[: min(limits.TITLE_ROWS, len(self.sample) - 1)]):
            counts = len(row) < width and all(count(cell) is not None for cell in row)
            weighted = len(row) > 2 and is_number(row[2])
            if not counts and (len(row) == width or weighted or self._recurs(at)):
                return at
        last = len(self.sample) - 1
        return last if last < limits.TITLE_ROWS else 0

    def _recurs(self, at: int) -> bool:
        """Whether this row's first cells are nodes of later rows, as a header's are not."""
        row = self.sample[at][1]
        later = {cell for _, other in self.sample[at + 1 :] if other != row for cell in other[:2]}
        return len(row) > 1 and not later.isdisjoint(filter(None, row[:2]))

    def is_unnamed_frame(self) -> bool:
        """What pandas writes for a list of edges, `,0,1,2` above numbered rows, unless square."""
        rows = [row for _, row in self.sample]
        is_counted = rows[:1] in ([["", "0", "1"]], [["", "0", "1", "2"]])
        return (
            is_counted and len(rows) != len(rows[0]) and all(row[0].isdigit() for row in rows[1:])
        )

    def _reads_as_header(self, at: int) -> bool:
        """Words above numbers."""
        row, below = self.sample[at][1], [other for _, other in self.sample[at + 1 :]]
        if self.is_unnamed_frame():
            return True
        if below and names.are_clear_ends(row[:2]) and not self._recurs(at):
            return True  # As in `from,to,2020`.
        if any(map(_could_be_value, row[2:3])):
            return False
        if any(map(names.is_weight_name, row[2:])) and not any(map(looks_numeric, row)):
            return True
        if self._recurs(at):
            return False
        numeric = [
            2 * sum(len(other) > i and looks_numeric(other[i]) for other in below) > len(below)
            for i in range(len(row))
        ]
        above = [cell for cell, is_numeric in zip(row, numeric, strict=True) if is_numeric and cell]
        return bool(above) and not any(map(_could_be_value, above))

    def _commented_header(self, width: int) -> Row | None:
        for number, comment in self.comments[-3:][::-1]:
            row = cells.split(comment.lstrip("#%/ \t"), self.delimiter)
            if len(row) == width and self._names_columns(row) and " " not in "".join(row[:1]):
                self._start = max(self._start, number + 1)
                return number, row
        return None


def _has_row_labels(rows: list[list[str]]) -> bool:
    """As in a matrix, whose empty cells would make another delimiter look more regular."""
    rows = [row for row in rows if row]
    for at, row in enumerate(rows[: limits.TITLE_ROWS]):
        labels = {other[0] for other in rows[at + 1 :]}
        if len(labels) == len(rows) - at - 1 >= max(2, len(rows) // 2) and labels <= set(row[1:]):
            return True
    return False


def _holds_delimiter(cell: str) -> bool:
    return not (cell.startswith("(") and cell.endswith(")")) and not set(cell).isdisjoint(",;|")


def _could_be_value(cell: str) -> bool:
    starts_as_number = cell.lstrip("+-−.$€£")[:1].isdigit()
    return starts_as_number or cell.lower() in MISSING or is_not_finite(cell)


def _leading_blanks(row: list[str]) -> int:
    return next((i for i, cell in enumerate(row) if cell), 0)


def _widest(rows: list[list[str]], header: list[str]) -> int:
    """Room for a header: its last columns may be empty throughout, but not most of them."""
    return 2 * max((len(row) for row in rows if row is not header), default=len(header))


def _usual_width(rows: Sequence[Row]) -> int:
    """The widest of the common widths: counts, titles and empty last cells make rows shorter."""
    widths = Counter(len(row) for _, row in rows)
    most = max(widths.values(), default=0)
    numeric = [len(row) for _, row in rows if len(row) == 3 and is_number(row[2])]
    common = [len(row) for _, row in rows[::-1] if widths[len(row)] == most and len(row) > 1]
    return max([*common[:1], *numeric[:1]], default=0)
