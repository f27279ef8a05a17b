"""The graph formats, and how each is known by its content."""

import importlib
import os
import re

from dyncycle_spec import InputError

from . import attribute_list, foreign
from .draft import Draft
from .source import Source

MODULES = {
    "edgelist": "edge_list",
    "networkx": "attribute_list",
    "matrix": "matrix",
    "dimacs": "dimacs",
    "tntp": "tntp",
    "mtx": "matrix_market",
    "graphml": "graphml",
    "gml": "gml",
    "pajek": "pajek",
    "json": "node_link",
}
_ALIASES = {
    "csv": "edgelist",
    "tsv": "edgelist",
    "gr": "dimacs",
    "max": "dimacs",
    "matrixmarket": "mtx",
    "net": "pajek",
    "nodelink": "json",
    "jsonl": "json",
}
# The name speaks only where the content shows no format, to give a damaged file a fitting error.
_SUFFIXES = {".mtx": "mtx", ".graphml": "graphml", ".gml": "gml", ".json": "json"}
_LAYOUT_OPTIONS = {
    "columns": ("the ends of an edge", ("edgelist", "json")),
    "header": ("how a file begins", ("edgelist", "matrix")),
    "delimiter": ("what parts the fields", ("edgelist", "matrix", "networkx")),
}
"""What each settles, and the formats that leave it open."""

_OPENINGS = (
    ("mtx", r"%+\s*matrixmarket"),
    ("graphml", r"<(?:\?xml|!--|!doctype|(?:\w+:)?graphml)"),
    ("tntp", r"(?:~.*\n\s*)*+<(?:number of|first thru|end of meta|original header)"),
    ("tntp", r"~\s*(?:init|from|tail)"),
    ("pajek", r"(?:[%#].*\n\s*)*+\*\s*(?:vertices|network)\b"),
    ("pajek", r"(?:.*\n\s*+){1,20}?\*vertices[ \t]+[0-9]+[ \t0-9]*\n"),
    ("gml", r"(?:(?:#|creator\b|version\b).*\n\s*)*+graph\s*\["),
    ("json", r"""\{\s*["}]|\[\s*[\[{\]]|\[[^\n]*\][ \t]*(?:\n|\Z)"""),
)
_PROBLEM = re.compile(r"p\s+(?:\S+\s+)?[0-9]+\s+[0-9]+", re.IGNORECASE).fullmatch
_ARC = re.compile(r"a\s+[0-9]+\s+[0-9]+\s+\S.*", re.IGNORECASE).fullmatch


def canonical(format: str) -> str:
    name = re.sub(r"[\W_]", "", str(format).lower())
    name = _ALIASES.get(name, name)
    if name not in MODULES:
        raise InputError(f"unknown format {format!r}: choose from {', '.join(MODULES)}")
    return name


def read(source: Source) -> tuple[Draft, str]:
    """The draft, and the format that it turned out to have."""
    given = source.options.format and canonical(source.options.format)
    head = source.head().lstrip()
    if not head:
        raise source.error(None, "is empty")
    format = given or _detect(source, head)
    if format == "edgelist" and _has_dictionaries(head):
        format = "networkx"
    source.has_free_attributes = format in ("networkx", "graphml", "gml", "json")
    module = importlib.import_module(f"{__package__}.{MODULES[format]}")
    result: tuple[Draft, str] = module.read(source)
    for name, (what, formats) in _LAYOUT_OPTIONS.items():
        if getattr(source.options, name) is not None and result[1] not in formats:
            text = f"is in the format {result[1]}, which fixes {what}"
            source.note(f"{name} option", None, f"{text}, so {source.flag(name)} has no effect")
    return result


def _detect(source: Source, head: str) -> str:
    shown = (format for format, opening in _OPENINGS if re.match(opening, head, re.IGNORECASE))
    format = next(shown, None) or ("dimacs" if _is_dimacs(head) else None)
    suffix = os.path.splitext(re.sub(r"\.(gz|bz2|xz)$", "", source.path.lower()))[1]
    if format in (None, "graphml", "dimacs"):
        if cause := foreign.refusal(head, "" if format else suffix):
            other = (
                "" if format else f"; if it is a table, pass {source.flag('format', 'edgelist')}"
            )
            raise source.error(1, cause + other)
    return format or _SUFFIXES.get(suffix, "edgelist")


def _is_dimacs(head: str) -> bool:
    """A problem line or an arc comes first. Nodes may be called `a`, `c` and `p` too."""
    lines = [line for line in map(str.strip, head.split("\n", 2000)[:2000]) if line]
    lines = [line for line in lines if line[0] not in "cC#%"][:20]
    if not lines or any(line.split()[0].lower() not in tuple("pnae") for line in lines[:-1]):
        return False
    if _PROBLEM(lines[0]):
        return len(lines[0].split()) == 4 or any(map(_ARC, lines))
    return bool(_ARC(lines[0])) and lines[-1][0] in "aA"


def _has_dictionaries(head: str) -> bool:
    lines = (line.strip() for line in head.split("\n", 200)[:200])
    return bool(attribute_list.LINE(next((line for line in lines if line[:1] not in "#"), "")))
