"""From text to exact numbers. Nothing passes through a float."""

import re
from collections.abc import Hashable, Iterable, Sequence
from decimal import Decimal

from dyncycle_spec import InputError

from . import limits
from .options import Exact, Options
from .source import quoted

_SHORT = re.compile(r"-?[0-9]{1,40}(\.[0-9]{1,40})?").fullmatch
_PLAIN = re.compile(r"[+-]?(?:[0-9]+(\.[0-9]*)?|(\.[0-9]+))(?:[eE]([+-]?[0-9]+))?").fullmatch
_NUMERIC = re.compile(r"[+-]?[.,]?[0-9][0-9.,' ]*(?:[eE][+-]?[0-9]+)?").fullmatch
_PARTS = re.compile(r"([+-]?)([0-9.,' ]+)([eE][+-]?[0-9]+)?").fullmatch
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,' ])(?:[0-9]{2,3}\1)*[0-9]{3}").fullmatch
_EITHER_WAY = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}").fullmatch
_KEY = re.compile(r"(0|-?[1-9][0-9]{0,17})(?:\.0)?").fullmatch
_TYPOGRAPHY = str.maketrans("−–‐‑－\xa0\u202f\u2009’", "-----   '")
_NOT_FINITE = frozenset(("nan", "inf", "infinity", "∞"))
_INFINITE = frozenset(sign + word for sign in ("", "+") for word in ("inf", "infinity", "∞"))
_FORTRAN = re.compile(r"[+-]?[0-9]*\.[0-9]*[dD][+-][0-9]+").fullmatch
_OTHER_MARK = {".": ",", ",": "."}

MISSING = frozenset(("", "-", "–", "—", "na", "n/a", "#n/a", "null", "none"))
"""How a cell says that it has no value, in lower case."""


def looks_numeric(text: str) -> bool:
    return _NUMERIC(text if text.isascii() else text.translate(_TYPOGRAPHY)) is not None


def is_infinite(text: str) -> bool:
    return text.lower() in _INFINITE


def is_number(text: str) -> bool:
    """Whether the text has the shape of a weight."""
    return looks_numeric(text) or is_infinite(text) or _FORTRAN(text) is not None


def is_not_finite(text: str) -> bool:
    return text.lower().lstrip("+-−") in _NOT_FINITE


def count(text: str) -> int | None:
    """A count or an index, if the text is one."""
    return int(text) if text.isascii() and text.isdigit() and len(text) < 100 else None


def edge_key(text: str) -> Hashable:
    """Whole numbers match the keys 0, 1, 2, … that parallel edges get. The rest stay text."""
    if not text:
        return 0
    whole = _KEY(text)
    return int(whole[1]) if whole else text


def plain_number(text: str) -> Exact:
    """A number with a decimal point and no grouping."""
    if len(text) > limits.NUMBER_LENGTH:
        raise InputError(f"{quoted(text)} is longer than the limit, {limits.NUMBER_LENGTH} digits")
    if _FORTRAN(text):
        text = text.lower().replace("d", "e")
    match = _PLAIN(text if text.isascii() else (text := text.translate(_TYPOGRAPHY)))
    if match is None:
        kind = "a finite number" if is_not_finite(text) else "a number"
        raise InputError(f"{quoted(text)} is not {kind}")
    if match[3] and abs(int(match[3])) > limits.EXPONENT:
        raise InputError(f"the exponent of {quoted(text)} is past the limit, ±{limits.EXPONENT}")
    return Decimal(text) if match.lastindex else int(text)


class Numbers:
    """Reads the numbers of one column, whose cells show each other's decimal mark."""

    def __init__(self, options: Options) -> None:
        self.options = options
        self.marks: set[str] = set()
        """The decimal marks of the numbers seen so far that can be read one way only."""
        self.grouped = False
        """Whether one of those numbers groups its thousands."""
        self._has_points = False

    def learn(self, texts: Iterable[str]) -> None:
        for text in texts:
            if len(text) <= limits.NUMBER_LENGTH and looks_numeric(text):
                text = text.translate(_TYPOGRAPHY)
                if not _EITHER_WAY(text) and (mark := _evident_mark(text)):
                    self.marks.add(mark)
                    self.options.decimal_marks.add(mark)
                    self.grouped |= _OTHER_MARK[mark] in text

    def read(self, text: str) -> Exact:
        if (short := _SHORT(text)) is not None:
            if not short.lastindex:
                return int(text)
            if "," not in self.marks and self.options.decimal != ",":
                if "," in self.options.decimal_marks:
                    self._doubt_point(text)
                return Decimal(text)
        if len(text) > limits.NUMBER_LENGTH or not looks_numeric(text):
            return plain_number(text)
        self.learn((text,))
        text = text.translate(_TYPOGRAPHY)
        mark = self.options.decimal or self._mark(text)
        if mark == "." and "." in text and "," in self.options.decimal_marks - self.marks:
            self._doubt_point(text)
        parts = _PARTS(text)
        if parts is not None:
            whole, point, fraction = parts[2].partition(mark)
            if _GROUPED(whole):
                whole = re.sub(r"\D", "", whole)
            if (whole + fraction).isdigit():
                return plain_number(
                    parts[1] + whole + (point and ".") + fraction + (parts[3] or "")
                )
        setting = self.options.decimal and f" with {self.options.flag('decimal', mark)}"
        raise InputError(f"{quoted(text)} is not a number{setting or ''}")

    def read_column(self, texts: Sequence[str]) -> list[Exact] | None:
        """All cells at once if all are short integers, else None."""
        joined = "".join(texts)
        if joined.isascii() and "_" not in joined and max(map(len, texts), default=0) <= 40:
            try:
                return list(map(int, texts))
            except ValueError:
                pass
        return None

    def _doubt_point(self, text: str) -> None:
        """Another column or file has decimal commas, among which a point groups thousands."""
        options = self.options
        self._has_points = self._has_points or not _EITHER_WAY(text)
        if options.decimal is None and not self._has_points:
            options.decimal_marks.remove(",")  # One note is enough.
            options.on_note(
                f"{quoted(text)} is read with a decimal point, though earlier numbers had commas; "
                f"{options.flag('decimal', ',')} reads it as {text.replace('.', '')}"
            )

    def _mark(self, text: str) -> str:
        if not _EITHER_WAY(text):
            return _evident_mark(text) or "."
        written = text[-4]
        if self.marks == {written} or (written == "." and "," not in self.marks):
            return written
        if self.grouped and len(self.marks) == 1:
            return _OTHER_MARK[written]
        flag = self.options.flag
        raise InputError(
            f"{quoted(text)} is ambiguous: {flag('decimal', written)} reads it as "
            f"{text.replace(',', '.')}, and {flag('decimal', _OTHER_MARK[written])} "
            f"as {text.replace(written, '')}"
        )


def _evident_mark(text: str) -> str | None:
    """The last mark is the decimal one, unless it is repeated and so groups thousands."""
    last = max(text.rfind("."), text.rfind(","))
    if last < 0:
        return None
    return _OTHER_MARK[text[last]] if text.count(text[last]) > 1 else text[last]
