"""networkx's edge list with a dictionary on each line: `a b {'weight': 3}`."""

import re

from . import cells, limits
from .draft import Draft
from .source import Source, quoted

LINE = re.compile(r"""[^{#\n][^{\n]{0,1000}[ \t,;|]\{(?:\}|["'].*\})\s*""").fullmatch

_ONE_NUMBER = re.compile(r"'(\w+)': ([-+.\de]+)\}").fullmatch
_TOKEN = re.compile(r"""'(?:[^'\\]|\\.)*+'|"(?:[^"\\]|\\.)*+"|[^'"{}\[\]():,]+|.""")
_WRAPPED = re.compile(r"(?:np\.|numpy\.)?(?:u?int\d*|float\d*|Decimal)\((.*)\)").fullmatch


def read(source: Source) -> tuple[Draft, str]:
    draft = Draft(source)
    for number, line in source.lines():
        if line.startswith("#") and source.options.comments is not False:
            continue
        start, brace, rest = line.partition("{")
        delimiter = source.options.delimiter or start[-1:]
        ends = cells.split(start, delimiter if brace and delimiter in tuple(",;|\t") else " ")
        if len(ends) != 2:
            raise source.error(number, f"expected two nodes and {{...}}, not {quoted(line)}")
        if simple := _ONE_NUMBER(rest):
            values = {simple[1]: simple[2]}
        else:
            values = _attributes(source, number, rest) if brace else {}
        draft.add(number, ends[0], ends[1], values)
    return draft, "networkx"


def _attributes(source: Source, line: int, text: str) -> dict[str, str]:
    """The entries of a dictionary whose opening brace is gone, as text. Nothing is evaluated."""
    values = {}
    name: str | None = None
    piece: list[str] = []
    depth = 1
    for match in _TOKEN.finditer(text):
        token = match[0]
        if token in ("'", '"'):
            break
        depth += (token in "{[(") - (token in "}])")
        if depth > limits.NESTING:
            raise source.too_deep(line)
        if depth == 1 and token == ":" and name is None:
            name, piece = _bare("".join(piece)), []
        elif depth == 0 or (depth == 1 and token == ","):
            value = _bare("".join(piece))
            if name is not None:
                values[name] = value
            elif value:
                break
            if depth == 0:
                if token == "}" and text[match.end() :].strip()[:1] in ("", "#"):
                    return values
                break
            name, piece = None, []
        else:
            piece.append(token)
    raise source.error(line, f"{quoted('{' + text)} is not a dictionary of attributes")


def _bare(text: str) -> str:
    text = text.strip()
    if wrapped := _WRAPPED(text):
        text = wrapped[1]
    return text[1:-1].strip() if text.startswith(("'", '"')) else text
