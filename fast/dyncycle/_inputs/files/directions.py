"""Columns that say which way an edge runs, and the edges that follow from them."""

from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import pairwise
from operator import itemgetter
from typing import Any, TypeAlias

from . import names
from .numbers import MISSING, is_number
from .options import Speaker
from .source import quoted

Edges: TypeAlias = list[tuple[Any, ...]]

FORWARD, BACKWARD, BOTH = "forward", "backward", "both"

ARROWS = {
    **dict.fromkeys(("->", "-->", "=>", "→", "directed"), FORWARD),
    **dict.fromkeys(("<-", "<--", "←"), BACKWARD),
    **dict.fromkeys(("--", "<->", "<-->", "<=>", "↔", "undirected", "mutual"), BOTH),
}
_ONE_WAY = frozenset("directed oneway 1way unidirectional".split())
_TWO_WAY = frozenset(
    "undirected bidirectional bidirected bidir twoway 2way bothways bothdirections symmetric "
    "reversible mutual reciprocal duplex".split()
)
_PLAIN_WORDS = {**dict.fromkeys(_ONE_WAY, FORWARD), **dict.fromkeys(_TWO_WAY, BOTH)}
"""Words that state a direction under any name."""
_FLAGS = {
    **_PLAIN_WORDS,
    **dict.fromkeys(("oneways", "onedirection", "unidir"), FORWARD),
    **dict.fromkeys(("both", "bothway", "bothdirection", "twoways", "bidirection"), BOTH),
}
"""Names of columns of yes and no, each with what a yes means."""
_MEASURES = ("mutual", "reciprocal", "symmetric", "both")
"""Flags that may be columns of numbers too."""
_HINTS = frozenset(
    "reverse reversed rev return back backward backwards forward forwards fwd opposite inverse "
    "direction directions directional way ways roundtrip".split()
).union(_FLAGS)
"""Words in the name of a column of yes and no that bears on direction, in no sure way."""
_WORDS = {
    **_PLAIN_WORDS,
    **dict.fromkeys(("forward", "forwards", "fwd", "ft", "ab", "one", "single"), FORWARD),
    **dict.fromkeys(("backward", "backwards", "back", "reverse", "reversed", "tf", "ba"), BACKWARD),
    **dict.fromkeys(("both", "two", "bi"), BOTH),
}
_NAMES = frozenset(
    "direction directions dir directionality directedness traveldirection trafficdirection "
    "flowdirection".split()
)
_FILLERS = frozenset("is edge link arc road street flag".split())
_YES = frozenset("1 1.0 true t yes y".split())
_NO = frozenset("0 0.0 false f no n".split())
_BLANK = frozenset((*MISSING, "nan", "<na>"))
_BACK = frozenset("reverse rev backward back return ba".split())


def is_direction_name(name: str) -> bool:
    core = _core(name)
    return core in _NAMES or core in _FLAGS


def may_state_direction(name: str) -> bool:
    return is_direction_name(name) or _core(name) in ("type", "kind")


@lru_cache(maxsize=1024)
def hints_at_direction(name: str) -> bool:
    """As `round_trip` does, whose weight may be that of one way or of both."""
    words = names.words(name)
    parts = [*words, *map("".join, pairwise(words))]
    has_role = is_direction_name(name) or names.is_weight_name(name) or names.is_label_name(name)
    return not has_role and not _HINTS.isdisjoint(parts)


def is_yes_or_no(cells: Iterable[Any]) -> bool:
    texts = {text.strip().lower() for text in set(map(str, cells))} - _BLANK
    return bool(texts) and texts <= _YES | _NO | {"x"}


def note_hints(speaker: Speaker, line: int | None, columns: Mapping[str, Iterable[Any]]) -> None:
    """For columns that have no other role, where none states the directions."""
    for name in filter(hints_at_direction, columns):
        if is_yes_or_no(columns[name]) and speaker.options.directed is not False:
            speaker.note(
                "direction hint",
                line,
                f"{quoted(name)} seems to speak of directions, but is not read; "
                "call it 'two_way' if a yes means an edge each way, of the same weight",
            )


def choose_column(
    speaker: Speaker, line: int | None, columns: Mapping[str, Iterable[Any]]
) -> str | None:
    """The column that states directions, by its name or by its cells."""
    found = [name for name, cells in columns.items() if _states_direction(name, cells)]
    if len(found) > 1:
        text = f"directions come from {quoted(found[0])}, not from {names.listed(found[1:])}"
        speaker.note("direction", line, text)
    for name in columns:
        if names.is_weight_name(name) and not _BACK.isdisjoint(names.words(name)):
            text = f"{quoted(name)} is not read: list the way back as an edge of its own"
            speaker.note("way back", line, text)
    return found[0] if found else None


def way(name: str, cell: object) -> str | None:
    """What one cell of the column says, if it can be understood."""
    text, core = str(cell).strip().lower(), _core(name)
    if core in _FLAGS and (text in _YES or text in _NO):
        return FORWARD if (text in _YES) == (_FLAGS[core] is FORWARD) else BOTH
    if core == "oneway" and text in ("-1", "-1.0"):  # As in OpenStreetMap.
        return BACKWARD
    return ARROWS.get(text) or (None if text[:1] == "-" else _WORDS.get(names.simplified(text)))


def way_of_row(speaker: Speaker, line: int, cells: Sequence[tuple[str, str]]) -> str | None:
    """For a stream, in which no column can be seen whole. Each cell comes with its name."""
    for name, text in cells:
        if text.lower() not in MISSING and _states_direction(name, [text]):
            if meaning := way(name, text):
                return meaning
            _note_unknown(speaker, line, name, quoted(text))
    if not any(is_direction_name(name) for name, _ in cells):
        note_hints(speaker, line, {name: [text] for name, text in cells})
    return None


def _note_unknown(speaker: Speaker, line: int | None, name: str, cell: str) -> None:
    speaker.note(
        "direction",
        line,
        f"{cell} under {quoted(name)} states no known direction, and is passed over; "
        "'forward', 'backward' and 'both' are known",
    )


def two_way_edges(
    speaker: Speaker, name: str, cells: Iterable[Any], edges: Edges, unstated: Iterable[int] = ()
) -> list[int]:
    """Turns backward edges round, and returns those that stand for both ways.

    `unstated` are the edges that do so unless their cell says otherwise.
    """
    texts = list(map(str, cells))
    ways = {text: way(name, text) for text in dict.fromkeys(texts)}
    both = set(unstated)
    for text, meaning in ways.items():
        is_blank = text.lower() in _BLANK
        if meaning is None and not (is_blank and _is_graph_term(name, ways)):
            _note_unknown(speaker, None, name, "an empty cell" if is_blank else quoted(text))
    for index, meaning in enumerate(map(ways.get, texts)):
        if meaning is BOTH:
            both.add(index)
        elif meaning is not None:
            both.discard(index)
            if meaning is BACKWARD:
                edges[index] = _opposite(edges[index])
    if _is_graph_term(name, ways):
        return sorted(both)
    return _not_yet_mirrored(speaker, name, edges, sorted(both))


def orient(speaker: Speaker, edges: Edges, two_way: Sequence[int]) -> list[int] | None:
    """None if the graph is undirected. Else appends the ways back, and says whose they are."""
    wanted = speaker.options.directed
    is_undirected = len(two_way) == len(edges) > 0
    if wanted is False or (wanted is None and is_undirected):
        if _is_mirrored(edges):
            speaker.note(
                "mirrored",
                None,
                "every edge is listed in both directions, and each listing is read as an "
                "undirected edge of its own, so the two form a cycle",
            )
        if not is_undirected:
            drop_shared_keys(edges)
        return None
    if two_way and wanted is None:
        text = "has directed edges too, so each undirected edge is read as two"
        speaker.note("mixed", None, text)
    origins = [index for index in two_way if edges[index][0] != edges[index][1]]
    edges += [_opposite(edges[index]) for index in origins]
    return origins


def drop_shared_keys(edges: Edges) -> None:
    """Opposite arcs may share a key, and must stay two edges when their directions are dropped."""
    if edges and len(edges[0]) == 4:
        arcs = {(u, v, key) for u, v, _, key in edges if u != v}
        if any((v, u, key) in arcs for u, v, key in arcs):
            edges[:] = [edge[:3] for edge in edges]


def _is_mirrored(edges: Edges) -> bool:
    first = next((edge for edge in edges if edge[0] != edge[1]), None)
    if first is None or (first[1], first[0]) not in map(itemgetter(0, 1), edges):
        return False
    pairs = set(map(itemgetter(0, 1), edges))
    return all((v, u) in pairs for u, v in pairs)


def mirrors(rows: Iterable[tuple[Any, ...]]) -> list[tuple[int, int]]:
    """The places of rows that are alike but for swapped ends, each in one pair at most."""
    waiting: dict[Hashable, list[int]] = {}
    pairs = []
    for index, row in enumerate(rows):
        if row[0] != row[1] and (earlier := waiting.get(_opposite(row))):
            pairs.append((earlier.pop(), index))
        else:
            waiting.setdefault(row, []).append(index)
    return pairs


def _not_yet_mirrored(speaker: Speaker, name: str, edges: Edges, both: list[int]) -> list[int]:
    """Road data often mark a street as two-way and list both of its directions as well."""
    rows = [edges[index][:3] for index in both]
    listed = {place for pair in mirrors(rows) for place in pair}
    left = [index for place, index in enumerate(both) if place not in listed]
    pairs = Counter(edges[index][:2] for index in left if edges[index][0] != edges[index][1])
    if pairs and all(pairs[v, u] == total for (u, v), total in pairs.items()):
        text = f"edges that {quoted(name)} calls two-way are listed both ways, so none is added"
        speaker.note("direction", None, text)
        return []
    return left


def _opposite(edge: tuple[Any, ...]) -> tuple[Any, ...]:
    return (edge[1], edge[0], *edge[2:])


@lru_cache(maxsize=1024)
def _core(name: str) -> str:
    return "".join(word for word in names.words(name) if word not in _FILLERS)


def _is_graph_term(name: str, cells: Iterable[str]) -> bool:
    """An undirected edge beside its opposite is a parallel edge, where a two-way street is not."""
    terms = ("directed", "undirected", "mutual", "--")
    return _core(name) in terms[:2] or any(cell.lower() in terms for cell in cells)


def _states_direction(name: str, cells: Iterable[Any]) -> bool:
    if _core(name) in _MEASURES:
        return all(way(name, cell) or not is_number(str(cell)) for cell in cells)
    if is_direction_name(name):
        return True
    if may_state_direction(name):
        words = {cell.lower() for cell in cells if isinstance(cell, str)}
        is_known = bool(words) and words <= ARROWS.keys()
        return is_known or any(names.simplified(word) in _TWO_WAY - {"mutual"} for word in words)
    first = next(iter(cells), None)
    if not (isinstance(first, str) and first != "--" and _is_plain_word(first)):
        return False
    return all(_is_plain_word(str(cell)) for cell in set(map(str, cells)) if cell)


def _is_plain_word(text: str) -> bool:
    return text in ARROWS or names.simplified(text) in _PLAIN_WORDS or text.lower() == "both"
