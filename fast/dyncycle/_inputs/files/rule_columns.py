"""Which column of a table of rules holds which field."""

from collections.abc import Sequence
from typing import TypeAlias

from . import names
from .operations import OP_NAMES
from .source import Source, quoted

Places: TypeAlias = dict[str, int]

FIELDS = ["first", "second", "at_least", "at_most", "name"]
"""In the order of a table with no header."""

_FILLERS = frozenset("event node activity task gap lag time delay duration bound".split())
_SYNONYMS = {
    "op": " ".join(OP_NAMES),
    "first": "first a from source src u before predecessor 1",
    "second": "second b to target dst v after successor then 2",
    "at_least": "atleast least min minimum lower lo low lb",
    "at_most": "atmost most greatest max maximum upper hi high ub",
    "name": "name rule rulename key label constraint",
}
_FIELD_CALLED = {word: field for field, words in _SYNONYMS.items() for word in words.split()}
_SUBJECTS = ("event", "node", "task", "activity")
_LISTS = ("predecessors", "dependencies", "dependson")
_UNITS = frozenset("s sec seconds min minutes h hours d days weeks".split())


def field_of(name: str) -> str | None:
    words = [word for word in names.words(name) if word not in _FILLERS]
    if len(words) > 1 and words[-1] in _UNITS:
        words.pop()
    elif not words and names.simplified(name) in ("event", "node"):
        return "first"
    return _FIELD_CALLED.get("".join(words))


def may_list_events(header: Sequence[str]) -> bool:
    return names.find(header, ("predecessor", "successor", "successors", *_LISTS)) is not None


def named_places(
    source: Source,
    line: int,
    header: list[str],
    *,
    needs_rule: bool = False,
    is_ordered: bool = True,
) -> Places:
    """By name. If the columns are ordered, a pair whose names are both unknown goes by position."""
    places: Places = {}
    for place, (name, field) in enumerate(zip(header, _fields(source, line, header), strict=True)):
        if field is not None and places.setdefault(field, place) != place:
            twins = names.listed([header[places[field]], name])
            raise source.error(line, f"{twins} both mean {field}: rename one of them")
    spare = [
        place
        for place, name in enumerate(header)
        if place not in places.values() and not names.is_unnamed(name)
    ]
    if is_ordered:
        _place_by_position(source, line, header, places, spare)
    lists = names.find(header, _LISTS)
    # As the second event, which it would be by position, it would turn each rule round.
    if lists is not None and places.get("second", lists if needs_rule else None) == lists:
        raise source.error(
            line,
            f"{quoted(header[lists])} may list several events: give each link a row of "
            "first,second,at_least, where the least gap is the duration of the first",
        )
    has_bound = "at_least" in places or "at_most" in places
    vague = [header[place] for place in spare if names.is_weight_name(header[place])]
    if vague and not has_bound:
        cause = f"{quoted(vague[0])} does not say which bound it is: call it at_least or at_most"
        raise source.error(line, cause)
    if needs_rule and not (has_bound and "first" in places and "second" in places):
        raise source.error(
            line, f"expected the header {','.join(FIELDS)!r}, or a rule such as 'a,b,3,5'"
        )
    _note_left_out(source, line, header, places)
    return places


def _fields(source: Source, line: int, header: list[str]) -> list[str | None]:
    """`task` does not say which end it is, so beside `predecessor` it is the other."""
    fields, simple = list(map(field_of, header)), list(map(names.simplified, header))
    subject = names.find(header, _SUBJECTS)
    if subject is not None:
        others = {*fields[:subject], *fields[subject + 1 :]}
        if "predecessor" in simple and "second" not in others:
            fields[subject] = "second"
        elif "successor" in simple and "first" not in others:
            fields[subject] = "first"
        elif fields[subject] == "first" and "after" in simple:
            text = f"{quoted(header[subject])} is read as earlier than the event under 'after'"
            source.note("after", line, f"{text}; the names first and second settle it")
    return fields


def _place_by_position(
    source: Source, line: int, header: list[str], places: Places, spare: list[int]
) -> None:
    guessed: Places = {}
    for pair in (FIELDS[:2], FIELDS[2:4]):
        is_plain = len(spare) >= 2 and spare[0] - ("op" in places) == FIELDS.index(pair[0])
        if is_plain and places.keys().isdisjoint(pair):
            if not any(names.is_weight_name(header[place]) for place in spare[:2]):
                guessed |= {field: spare.pop(0) for field in pair}
    if "at_most" in guessed and "name" not in places and len(spare) == 1:
        guessed["name"] = spare.pop()
    if guessed:
        taken = ", ".join(f"{quoted(header[at])} as {field}" for field, at in guessed.items())
        source.note("position", line, f"by position, it reads {taken}")
    places |= guessed


def given_places(source: Source, line: int, header: list[str], columns: Sequence[str]) -> Places:
    """The caller names the columns in the order of `FIELDS`, and leaves out those it lacks."""
    flag = source.flag("columns")
    if not (3 <= len(columns) <= len(FIELDS) and all(columns[:2]) and any(columns[2:4])):
        raise source.error(None, f"{flag} takes FIRST,SECOND,LEAST,MOST[,NAME]; a gap may be empty")
    places = {
        field: names.locate(source, header, wanted, line)
        for field, wanted in zip(FIELDS, columns, strict=False)
        if wanted
    }
    if (op := names.find(header, OP_NAMES)) is not None:
        places["op"] = op
    return places


def _note_left_out(source: Source, line: int, header: list[str], places: Places) -> None:
    unused = [name for place, name in enumerate(header) if name and place not in places.values()]
    if unused:
        source.note("unused", line, f"{names.listed(unused)} left out, as no field of a rule")
