"""JSON whose numbers stay text, so that `7` and `"7"` name one node and no weight is rounded."""

import json
import re
from typing import Any

from dyncycle_spec import InputError

from . import limits
from .source import Source, composed, quoted


class _Fractional(str):
    """A JSON number that has a point or an exponent."""


_DECODER = json.JSONDecoder(parse_int=str, parse_float=_Fractional, parse_constant=str)
_ONE_VALUE_A_LINE = re.compile(r"\s*+[\[{].*[\]}][ \t]*\n\s*[\[{]").match


def values_by_line(source: Source) -> list[tuple[int, Any]]:
    """Each line's number and value if the file is JSON Lines. Else nothing, and it stays unread."""
    if not _ONE_VALUE_A_LINE(source.head()):
        return []
    return [(number, parse(source, line, number)) for number, line in source.lines()]


def refuse_array(source: Source, line: int, text: str) -> None:
    """For a file that is read line by line, where the array would pass for a header."""
    if text.startswith("[") and text[1:].lstrip()[:1] in ("{", ""):
        raise source.error(line, "is a JSON array: give one object a line instead")


def parse(source: Source, text: str, line: int = 1) -> Any:
    try:
        return _DECODER.decode(text)
    except json.JSONDecodeError as error:
        cause = f"is not valid JSON at column {error.colno}: {error.msg.lower()}"
        raise source.error(line + error.lineno - 1, cause) from None
    except RecursionError:
        raise source.error(line, "is nested deeper than Python's JSON reader can follow") from None


def name(value: object, depth: int = 0) -> str:
    """A node's name. networkx writes the tuple `(0, 1)` as a list, and it reads as `(0, 1)`."""
    if isinstance(value, _Fractional):
        return str(value).removesuffix(".0")  # In JSON, 7.0 and 7 are one number.
    if isinstance(value, str):
        return composed(value.strip())
    if value is None:
        return ""
    if isinstance(value, list) and depth < limits.NESTING:
        return f"({', '.join(name(part, depth + 1) for part in value)})"
    raise InputError(f"{text(value)} cannot name a node")


def text(value: object) -> str:
    """A value as a cell would hold it."""
    if isinstance(value, str):
        return value.strip()
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    return "an object" if isinstance(value, dict) else "a list"


def expect_object(value: object, what: str) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise InputError(f"{what} must be a JSON object, not {quoted(text(value))}")
    return value
