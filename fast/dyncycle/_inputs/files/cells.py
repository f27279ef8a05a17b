"""From lines to cells, for every file that is a table."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import TypeAlias

from . import limits
from .source import Source, quoted

Row: TypeAlias = tuple[int, list[str]]
Block: TypeAlias = tuple[int, list[str]]

SPACES = " "
"""As a delimiter, any run of white space."""
DELIMITERS = ("\t", ";", "|", ",", SPACES)
"""In order of trust: a comma or a space is the likeliest to be part of a cell."""
COMMENT_MARKS = ("#", "%", "//")

_SPACED_CELL = re.compile(r'"([^"]*)"|(\S+)')
# networkx writes the nodes of a grid as `(0, 1)`, with no quotation marks.
_TUPLE = re.compile(r"(?<![^\s,;|])\((?=[^()\n]*[,(])(?:[^()\n]|\([^()\n]*\))*+\)(?![^\s,;|])")
_HIDE, _SHOW = str.maketrans(", ", "\ud800\ud801"), str.maketrans("\ud800\ud801", ", ")
_EXCEL_HINT = re.compile(r'"?sep=(.)"?', re.IGNORECASE).fullmatch


def split(line: str, delimiter: str) -> list[str]:
    """The stripped cells of one line, without the empty ones at its end."""
    if "(" in line and (hidden := _TUPLE.sub(lambda node: node[0].translate(_HIDE), line)) != line:
        return [cell.translate(_SHOW) for cell in _split(hidden, delimiter)]
    return _split(line, delimiter)


def _split(line: str, delimiter: str) -> list[str]:
    if delimiter == SPACES:
        if '"' not in line:
            return line.split()
        return [inside.strip() or bare for inside, bare in _SPACED_CELL.findall(line)]
    cells = line.split(delimiter)
    if '"' in line and len(line) < csv.field_size_limit():
        cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    return _trimmed(cells)


def _trimmed(cells: list[str]) -> list[str]:
    cells = [cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def comment_marks(source: Source) -> tuple[str, ...]:
    return () if source.options.comments is False else COMMENT_MARKS


def announced_delimiter(line: str) -> str | None:
    """The delimiter in the `sep=;` line that Excel understands."""
    hint = _EXCEL_HINT(line.strip(" "))
    return hint[1] if hint and hint[1] != '"' else None


def uniform_columns(lines: Sequence[str], delimiter: str, width: int) -> list[list[str]] | None:
    """The columns, unstripped, if each line has exactly `width` cells. One split does it all."""
    joined = f"{delimiter}\0{delimiter}".join(lines)
    cells = joined.split() if delimiter == SPACES else joined.split(delimiter)
    stride = width + 1
    if len(cells) != stride * len(lines) - 1 or cells[width::stride].count("\0") != len(lines) - 1:
        return None
    return [cells[column::stride] for column in range(width)]


class Splitter:
    """Splits successive blocks of one file. Blank rows and comments are passed over."""

    def __init__(self, source: Source, delimiter: str) -> None:
        self.source = source
        self.delimiter = delimiter
        self.marks = comment_marks(source)
        self._open_row: list[str] = []
        """The lines so far of a row whose quoted cell runs on."""
        self._open_line = 0

    def is_plain(self, lines: list[str]) -> bool:
        """Whether `str.split` is all that these lines need."""
        text = "\n".join(lines)
        if "(" in text and self.delimiter in ", " and _TUPLE.search(text):
            return False
        return not (self._open_row or '"' in text or any(mark in text for mark in self.marks))

    def rows(self, first: int, lines: list[str]) -> Iterator[Row]:
        delimiter = self.delimiter
        for number, line in enumerate(lines, first):
            if self._open_row or ('"' in line and delimiter != SPACES):
                if not self._open_row and self._is_comment(number, line):
                    continue
                cells = self._quoted_row(number, line)
                number = self._open_line
            elif self._is_comment(number, line):
                continue
            else:
                cells = split(line, delimiter)
                if delimiter == SPACES and self.marks and "#" in cells:
                    del cells[cells.index("#") :]
            if cells:
                yield number, cells

    def all_rows(self, blocks: Iterable[Block]) -> Iterator[Row]:
        for first, lines in blocks:
            yield from self.rows(first, lines)
        self.finish()

    def finish(self) -> None:
        if self._open_row:
            raise self.source.error(self._open_line, "a quotation mark opens here and never closes")

    def _is_comment(self, number: int, line: str) -> bool:
        line = line.lstrip()
        if not line.startswith(self.marks):
            return False
        note_doubtful_comment(self.source, number, line, self.delimiter)
        return True

    def _quoted_row(self, number: int, line: str) -> list[str]:
        if not self._open_row:
            self._open_line = number
        self._open_row.append(line + "\n")
        if len(self._open_row) > limits.LINES_IN_CELL:
            self.finish()
        try:
            # An open quotation swallows the empty line at the end.
            rows = list(
                csv.reader([*self._open_row, ""], delimiter=self.delimiter, skipinitialspace=True)
            )
        except csv.Error as error:
            raise self.source.error(self._open_line, f"cannot be split: {error}") from error
        if len(rows) == 1:
            return []
        self._open_row.clear()
        return _trimmed(rows[0])


def note_doubtful_comment(source: Source, number: int, line: str, delimiter: str) -> None:
    """`#python,#java,3` may be a row of hashtags."""
    if source.options.comments is None and line[1:2].isalnum():
        cells = split(line, delimiter)
        if len(cells) >= 2 and (delimiter != SPACES or len(cells) <= 3):
            source.note(
                "comment",
                number,
                f"{quoted(line)} is skipped as a comment; "
                f"{source.flag('comments', False)} reads such lines as rows",
            )


def fitted(source: Source, row: Row, width: int) -> list[str]:
    """The row's cells, padded to the table's width."""
    number, cells = row
    if len(cells) > width:
        raise source.error(
            number,
            f"has {len(cells)} cells where the table has {width} columns: put quotation marks "
            f"round a name or number that holds the delimiter, or set {source.flag('delimiter')}",
        )
    return cells + [""] * (width - len(cells))
