"""What people call their columns."""

import re
from collections.abc import Collection, Sequence

from .numbers import count
from .source import Source, quoted

_WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])|[0-9]+|[^\W\d_]+")
_FILLERS = frozenset(("node", "vertex", "id", "name", "label"))
_SOURCES = frozenset(("source", "from", "src", "origin", "orig", "init", "sender", "predecessor"))
_TARGETS = frozenset(
    ("target", "to", "dst", "dest", "destination", "tgt", "trg", "term", "sink")
) | {"receiver", "recipient", "successor"}
# Whole names, fillers aside. The first tier that fits wins, so `from,to,start,end` is clear.
_CLEAR_ENDS = (
    ("source", "target"),
    ("source", "destination"),
    ("from", "to"),
    ("src", "dst"),
    ("src", "dest"),
    ("origin", "destination"),
    ("origin", "dest"),
    ("init", "term"),
)
_VAGUE_ENDS = (
    ("u", "v"),
    ("tail", "head"),
    ("start", "end"),
    ("i", "j"),
    ("s", "t"),
    ("base", "quote"),
    ("parent", "child"),
    ("von", "nach"),
    ("node1", "node2"),
    ("nodea", "nodeb"),
)
_WEIGHTS = frozenset(
    "weight weights w wt cost costs length len distance dist time duration minutes seconds hours "
    "km miles delay latency lag value val rate rating price fare capacity cap amount score".split()
)
_LABELS = frozenset(
    "id osmid index idx key no nr row name label date timestamp year ref code unnamed".split()
)


def words(name: str) -> list[str]:
    return [word.lower() for word in _WORD.findall(name[:200])]


def simplified(name: str) -> str:
    """A name without its case, spacing and punctuation."""
    return "".join(words(name))


def is_weight_name(name: str) -> bool:
    return not _WEIGHTS.isdisjoint(words(name)) and not is_label_name(name)


def is_label_name(name: str) -> bool:
    """Whether numbers under this name identify or date a row, and do not measure it."""
    parts = words(name)
    return not parts or parts[-1] in _LABELS or parts[0] == "unnamed"


def find(names: Sequence[str], wanted: Collection[str]) -> int | None:
    """The first column with one of the `wanted` simplified names."""
    return next((i for i, name in enumerate(names) if simplified(name) in wanted), None)


def end_columns(names: Sequence[str]) -> list[tuple[int, int]]:
    """The likeliest (source, target) columns. More than one is an ambiguity."""
    names = names[:200]
    parts = [words(name) for name in names]
    cores = ["".join(word for word in name if word not in _FILLERS) for name in parts]

    def named(pairs: Sequence[tuple[str, str]], among: list[str]) -> list[tuple[int, int]]:
        return [
            (i, j)
            for source, target in pairs
            for i, first in enumerate(among)
            if first == source
            for j, second in enumerate(among)
            if second == target
        ]

    def mentioning(wanted: frozenset[str], unwanted: frozenset[str]) -> list[int]:
        return [
            i
            for i, name in enumerate(parts)
            if len(name) <= 3 and wanted.intersection(name) and not unwanted.intersection(name)
        ]

    sources = mentioning(_SOURCES, _TARGETS | _WEIGHTS)
    targets = mentioning(_TARGETS, _SOURCES | _WEIGHTS)
    wholes = ["".join(name) for name in parts]
    return (
        named(_CLEAR_ENDS, wholes)
        or named(_CLEAR_ENDS, cores)
        or [(i, j) for i in sources for j in targets]
        or named(_VAGUE_ENDS, wholes)
        or named(_VAGUE_ENDS, cores)
        or named([("v", "w")], wholes)
    )


def are_clear_ends(names: Sequence[str]) -> bool:
    return tuple(map(simplified, names)) in _CLEAR_ENDS


def choose_ends(source: Source, names: Sequence[str], line: int | None) -> tuple[int, int]:
    """The source and target columns under this header."""
    if source.options.columns is not None:
        first, second = (locate(source, names, wanted, line) for wanted in source.options.columns)
        if first == second:
            raise source.error(line, f"{source.flag('columns')} names one column twice")
        return first, second
    found = end_columns(names)
    if len(found) > 1:
        shown = " or ".join(f"{names[i]},{names[j]}" for i, j in found[:4])
        raise source.error(
            line, f"the ends of an edge could be {shown}: choose with {source.flag('columns')}"
        )
    if found:
        return found[0]
    free = [i for i, name in enumerate(names) if name and not is_weight_name(name)]
    if len(free) > 2 and simplified(names[free[0]]) in ("id", "edgeid", "index"):
        del free[0]
    if len(free) < 2:
        raise source.error(
            line,
            f"needs columns for the source and the target; {source.flag('columns')} names them",
        )
    first, second = free[:2]
    swapped = simplified(names[first]) in _TARGETS or simplified(names[second]) in _SOURCES
    return (second, first) if swapped else (first, second)


def locate(source: Source, names: Sequence[str], wanted: str | int, line: int | None) -> int:
    """The column that the caller gave by its name, or by its position from 1."""
    wanted = str(wanted).strip()
    for same in (str, simplified):
        found = [i for i, name in enumerate(names) if same(name) == same(wanted) != ""]
        if len(found) == 1:
            return found[0]
        if found:
            raise source.error(line, f"two columns are called {quoted(wanted)}: give a position")
    position = count(wanted)
    if position is not None and 1 <= position <= len(names):
        return position - 1
    raise source.error(line, f"has no column {quoted(wanted)}; it has {listed(names) or 'none'}")


def listed(names: Sequence[str]) -> str:
    return ", ".join(map(quoted, names[:20])) + (", ..." if len(names) > 20 else "")


def numbered(width: int) -> list[str]:
    """Names for columns that have none."""
    return [f"column {position}" for position in range(1, width + 1)]
