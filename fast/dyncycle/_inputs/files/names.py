"""What people call their columns."""

import re
from collections.abc import Collection, Sequence
from functools import lru_cache
from typing import NamedTuple

from .numbers import count
from .options import Speaker
from .source import composed, quoted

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
# Read in this order like any unknown names, though the other may well be meant.
_BACKWARD_ENDS = (("payee", "payer"), ("arrival", "departure"), ("dropoff", "pickup"))
_WEIGHTS = frozenset(
    "weight weights w wt cost costs length len distance dist time duration minutes seconds hours "
    "km miles delay latency lag value val rate rating price fare capacity cap amount score".split()
)
CAPACITIES = ("capacity", "cap")
_LABELS = frozenset(
    "id osmid index idx key no nr row name label date timestamp year ref code unnamed".split()
)
_KINDS = frozenset(
    "type kind class category group layer color colour community cluster relation status mode "
    "flag style zone".split()
)
_ROW_LABELS = frozenset("id eid edgeid linkid arcid index idx row no nr".split())


class Guess(NamedTuple):
    source: int
    target: int
    is_doubtful: bool


def words(name: str) -> list[str]:
    return [word.lower() for word in _WORD.findall(name[:200])]


@lru_cache(maxsize=1024)
def simplified(name: str) -> str:
    """A name without its case, spacing and punctuation."""
    return "".join(words(name))


def is_same(name: str, other: str) -> bool:
    return name == other or simplified(name) == simplified(other) != ""


def is_unnamed(name: str) -> bool:
    """pandas calls a column with no name `Unnamed: 0`."""
    return not name or name.startswith("Unnamed: ")


@lru_cache(maxsize=1024)
def is_weight_name(name: str) -> bool:
    return not _WEIGHTS.isdisjoint(words(name)) and may_measure(name)


@lru_cache(maxsize=1024)
def may_measure(name: str) -> bool:
    return not (is_label_name(name) or _is_kind(name))


def _is_kind(name: str) -> bool:
    """Whether numbers under this name sort edges into kinds, as in `road_type`."""
    return not _KINDS.isdisjoint(words(name)[-1:])


def is_label_name(name: str) -> bool:
    """Whether numbers under this name identify or date a row, and do not measure it."""
    parts = words(name)
    return (
        not parts or parts[-1] in _LABELS or parts[0] == "unnamed" or "".join(parts) in _ROW_LABELS
    )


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
        or named([] if sources else [("v", "w")], wholes)
    )


def are_clear_ends(names: Sequence[str]) -> bool:
    return tuple(map(simplified, names)) in _CLEAR_ENDS


def choose_ends(source: Speaker, names: Sequence[str], line: int | None) -> tuple[int, int]:
    """The source and target columns under this header."""
    if source.options.columns is not None:
        first, second = (locate(source, names, wanted, line) for wanted in source.options.columns)
        if first == second:
            raise source.error(line, f"{source.flag('columns')} names one column twice")
        return first, second
    taken = [str(name) for name in (source.options.weight, source.options.time) if name is not None]
    free = ["weight" if any(is_same(name, other) for other in taken) else name for name in names]
    found = end_columns(free) or end_columns(names)
    if len(found) > 1:
        shown = " or ".join(f"{names[i]},{names[j]}" for i, j in found[:4])
        raise source.error(
            line, f"the ends of an edge could be {shown}: {source.flag('columns')} settles it"
        )
    if found:
        return found[0]
    guess = guess_ends(free)
    if guess is None:
        raise source.error(
            line,
            f"no source and target among {listed(names)}: a list of edges needs columns for the "
            f"source and the target, and {source.flag('columns')} settles which they are",
        )
    if guess.is_doubtful:
        note_ends(source, line, names[guess.source], names[guess.target])
    return guess.source, guess.target


def note_ends(source: Speaker, line: int | None, first: str, second: str) -> None:
    source.note(
        "ends",
        line,
        f"{quoted(first)} and {quoted(second)} are taken for the ends of an edge; "
        f"{source.flag('columns')} settles which they are",
    )


def guess_ends(names: Sequence[str]) -> Guess | None:
    """The ends among columns that `end_columns` does not know, if two could hold nodes."""
    shown = [i for i, name in enumerate(names) if not is_unnamed(name)]
    free = [i for i in shown if not is_weight_name(names[i])]
    if len(free) > 2:
        free = [i for i in free if simplified(names[i]) != "key"]
    has_row_label = len(free) > 2 and simplified(names[free[0]]) in _ROW_LABELS
    if has_row_label:
        del free[0]
    if len(free) < 2:
        return None
    first, second, *others = free
    if _are_twins(names, first, second):
        is_doubtful = False
    elif not others:
        is_doubtful = has_row_label and len(shown) == 3  # As in `id,next,effort`.
    elif others[0] == second + 1 and _are_twins(names, second, others[0]):
        first, second, is_doubtful = second, others[0], True
    else:
        is_plain = len(shown) - has_row_label == 3 or _are_numbered([names[i] for i in free])
        is_before_weight = second == first + 1 and is_weight_name(names[second + 1])
        names_an_end = any(simplified(names[i]) in _SOURCES | _TARGETS for i in others)
        is_doubtful = names_an_end or not (is_plain or is_before_weight)
    is_doubtful |= (*words(names[first])[:1], *words(names[second])[:1]) in _BACKWARD_ENDS
    if simplified(names[first]) in _TARGETS or simplified(names[second]) in _SOURCES:
        first, second = second, first
    return Guess(first, second, is_doubtful)


def _are_twins(names: Sequence[str], first: int, second: int) -> bool:
    """As `city1` and `city2` are, unless there is a `city3`."""
    stem = words(names[first])[:-1]
    family = {i: parts[-1] for i, parts in enumerate(map(words, names)) if parts[:-1] == stem != []}
    marks = tuple(family.values())
    return list(family) == [first, second] and marks in (("0", "1"), ("1", "2"), ("a", "b"))


def _are_numbered(names: Sequence[str]) -> bool:
    """Names such as `V1`, `V2`, `V3` stand in for a header, and the ends come first."""
    return len({name.rstrip("0123456789") for name in names}) == 1


def locate(source: Speaker, names: Sequence[str], wanted: str | int, line: int | None) -> int:
    """The column that the caller gave by its name, or by its position from 1."""
    wanted = composed(str(wanted).strip())
    for same in (str, simplified):
        found = [i for i, name in enumerate(names) if same(name) == same(wanted) != ""]
        if len(found) == 1:
            return found[0]
        if found:
            raise source.error(line, f"two columns are called {quoted(wanted)}: give a position")
    position = count(wanted.removeprefix("column "))
    if position is not None and 1 <= position <= len(names):
        return position - 1
    raise source.error(line, f"has no column {quoted(wanted)}; it has {listed(names) or 'none'}")


def listed(names: Sequence[str]) -> str:
    return ", ".join(map(quoted, names[:20])) + (", ..." if len(names) > 20 else "")


def numbered(width: int) -> list[str]:
    """Names for columns that have none."""
    return [f"column {position}" for position in range(1, width + 1)]
