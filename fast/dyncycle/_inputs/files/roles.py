"""Which named column holds the ends, the weight, the time, the key and the direction.

Files, frames, structured arrays and named rows all ask here. A cell is text or any other value.
"""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import islice
from typing import Any, NamedTuple

from . import directions, names
from .names import choose_ends
from .numbers import is_number
from .operations import note_operations
from .options import Speaker
from .source import quoted

__all__ = ["Roles", "choose_ends", "choose_roles", "choose_weight", "may_be_number", "measures"]

_WITH_UNIT = re.compile(r"[-−]?[$€£¥]? ?[-−]?[0-9][0-9.,]*+[^0-9]{0,8}").fullmatch
_STARTS_AS_NUMBER = re.compile(r"(?!\d{1,4}[-/.]\d\d?[-/.]\d)[-−+~<>(\[]?\.?\d").match
_TIME_STAMP = re.compile(r"1[0-9]{9}(?:[0-9]{3})?").fullmatch
_SAMPLE = 100


class Roles(NamedTuple):
    """The name of the column for each, if there is one."""

    weight: str | None
    time: str | None
    key: str | None
    direction: str | None


def choose_roles(
    speaker: Speaker,
    line: int | None,
    header: Sequence[str],
    columns: Mapping[str, Iterable[Any]],
    usual_weight: str | None = None,
) -> Roles:
    """`header` names all columns in their order, and `columns` holds those beside the ends."""
    options = speaker.options

    def named(wanted: str | int | None) -> str | None:
        if wanted is None:
            return None
        name = header[names.locate(speaker, header, wanted, line)]
        if name not in columns:
            raise speaker.error(line, f"{quoted(name)} holds nodes, not weights")
        return name

    if options.columns is None:
        _refuse_quotes(speaker, line, header, columns)
    note_operations(speaker, line, columns)
    weight, time = named(options.weight), named(options.time)
    free = {name: cells for name, cells in columns.items() if name not in (weight, time)}
    key = next((name for name in free if names.simplified(name) == "key"), None)
    direction = directions.choose_column(speaker, line, free)
    free = {name: cells for name, cells in free.items() if name not in (key, direction)}
    if weight is None and not options.unweighted:
        weight = choose_weight(speaker, line, free, usual_weight)
        if weight is None:
            _doubt_weight_one(speaker, line, free)
        elif weight != usual_weight:
            _doubt_weight(speaker, line, weight, free[weight])
    if direction is None:
        directions.note_hints(speaker, line, {n: x for n, x in free.items() if n != weight})
    return Roles(weight, time, key, direction)


def _refuse_quotes(
    speaker: Speaker, line: int | None, header: Sequence[str], columns: Mapping[str, Any]
) -> None:
    """In `symbol,bid,ask`, the second column would pass for an end."""
    sides = [[name for name in header if side in names.words(name)] for side in ("bid", "ask")]
    ends = [name for side in sides for name in side if name not in columns]
    # With both for ends, it is a graph that matches bids to asks.
    if all(sides) and len(ends) == 1 and names.simplified(ends[0]) in ("bid", "ask"):
        raise speaker.error(
            line,
            f"these are quotes, and {quoted(ends[0])} holds prices, not nodes: use "
            f"`dyncycle arbitrage` or `rates.Market`, or name the ends with "
            f"{speaker.flag('columns')}",
        )


def choose_weight(
    speaker: Speaker,
    line: int | None,
    columns: Mapping[str, Iterable[Any]],
    usual: str | None = None,
) -> str | None:
    """The one column that can be the weight, or None if no column holds numbers."""
    for wanted in (*speaker.options.prefer, usual or "weight", "weight"):
        found = [name for name in columns if names.is_same(name, wanted)]
        if len(found) > 1 and [name.strip() for name in found].count(wanted) == 1:
            others = names.listed([name for name in found if name.strip() != wanted])
            speaker.note("weight", line, f"weights come from {quoted(wanted)}, not from {others}")
            return next(name for name in found if name.strip() == wanted)
        if found:
            break
    else:
        found = [name for name in columns if names.is_weight_name(name)]
        if len(found) != 1:
            found = _with_numbers(speaker, line, columns, found)
    if len(found) > 1:
        # The flag would have to name a column of the graph's file too.
        is_apart = speaker.options.beside_graph
        advice = "call one 'weight'" if is_apart else f"choose with {speaker.flag('weight')}"
        raise speaker.error(line, f"the weight could be any of {names.listed(found)}: {advice}")
    return found[0] if found else None


def may_be_number(cell: Any) -> bool:
    """Also true of `$5`, `5 km` and a duration, which must be refused rather than passed over."""
    if isinstance(cell, str):
        return is_number(cell) or _WITH_UNIT(cell) is not None
    return cell is not None and str(cell) not in ("nan", "<NA>", "NaT")


def measures(columns: Mapping[str, Iterable[Any]], taken: Collection[str | None]) -> list[str]:
    """The columns that are not `taken`, and whose names and cells could be an edge's numbers."""
    return [
        name
        for name, cells in columns.items()
        if name not in taken and names.may_measure(name) and any(map(may_be_number, cells))
    ]


def _with_numbers(
    speaker: Speaker, line: int | None, columns: Mapping[str, Iterable[Any]], usual: list[str]
) -> list[str]:
    numeric = [
        name
        for name, cells in columns.items()
        if not names.is_unnamed(name) and any(map(may_be_number, cells))
    ]
    found = [name for name in usual if name in numeric] or usual
    found = found or list(filter(names.may_measure, numeric))
    if numeric and not found:
        advice = f"use them with {speaker.flag('weight')}"
        if "capacity" not in speaker.options.prefer:
            advice += f", or pass {speaker.flag('unweighted', True)}"
        raise speaker.error(
            line, f"the numbers under {names.listed(numeric)} do not look like weights: {advice}"
        )
    return found


def _doubt_weight(speaker: Speaker, line: int | None, name: str, cells: Iterable[Any]) -> None:
    """The column was the only candidate, but its name or its values speak against it."""
    sample = set(map(str, islice(cells, _SAMPLE)))
    if "time" in names.words(name) and sample and all(map(_TIME_STAMP, sample)):
        doubt = "look like time stamps"
    elif names.is_weight_name(name) or names.simplified(name) in speaker.options.prefer:
        return
    elif speaker.has_free_attributes or (sample and sample <= {"0", "1", "True", "False"}):
        doubt = "may be no weights"
    else:
        return
    speaker.note(
        "weight",
        line,
        f"the numbers under {quoted(name)} are taken for weights, but {doubt}; "
        f"{speaker.flag('weight', name)} confirms it, and {speaker.flag('unweighted', True)} "
        "gives every edge 1",
    )


def _doubt_weight_one(
    speaker: Speaker, line: int | None, columns: Mapping[str, Iterable[Any]]
) -> None:
    for name, cells in columns.items():
        first = str(next(iter(cells), ""))
        if _STARTS_AS_NUMBER(first) and names.may_measure(name):
            text = f"every edge weighs 1, since {quoted(first)} under {quoted(name)} is no number"
            speaker.note("weight", line, text)
