"""Matrix Market: the entry (i, j) is the edge from i to j. A symmetric matrix is undirected."""

import re
from collections.abc import Iterator

from . import matrix
from .draft import Draft
from .source import Source, quoted

_FIELDS = ("real", "double", "integer", "unsigned-integer", "pattern")
_SYMMETRIES = ("general", "symmetric", "skew-symmetric", "hermitian")


def read(source: Source) -> tuple[Draft, str]:
    draft = Draft(source)
    lines = source.lines()
    number, banner = next(lines, (1, ""))
    words = banner.lower().lstrip("%").split()
    if len(words) != 5 or words[:2] != ["matrixmarket", "matrix"]:
        raise source.error(number, "expected '%%MatrixMarket matrix coordinate real general'")
    layout, field, symmetry = words[2:]
    for word, known in (
        (layout, ("coordinate", "array")),
        (field, _FIELDS),
        (symmetry, _SYMMETRIES),
    ):
        if word not in known:
            raise source.error(number, f"a {quoted(word)} matrix cannot be read as a graph")
    rows = ((number, line.split()) for number, line in lines if line[0] != "%")
    number, sizes = next(rows, (number, []))
    if len(sizes) != (3 if layout == "coordinate" else 2):
        raise source.error(number, "expected the line that gives the matrix's size")
    height, width, *promised = (draft.declared_count(number, size) for size in sizes)
    if height != width:
        raise source.error(number, f"a graph's matrix is square, not {height} by {width}")
    if promised:
        _read_coordinates(draft, rows, 2 if field == "pattern" else 3)
        draft.check_count(number, promised[0], len(draft.sources), "entries")
    else:
        _read_array(draft, rows, number, height, symmetry)
    draft.number_nodes(number, height, first=1)
    draft.directed = symmetry in ("general", "skew-symmetric")
    if symmetry == "skew-symmetric":
        _add_negated_mirror(draft)
    elif promised and not draft.directed and _has_both_triangles(draft):
        draft.merge_mirrors()
    return draft, "mtx"


def _with_usual_exponents(values: list[str]) -> list[str]:
    """Fortran writes `1.5D+01`."""
    if "d" not in "".join(values).lower():
        return values
    return [re.sub(r"(?<=[0-9.])[dD](?=[-+0-9])", "e", value) for value in values]


def _has_both_triangles(draft: Draft) -> bool:
    """Only one should be listed. A file that lists both shows it near its start or its end."""
    ends = (column[:500] + column[-500:] for column in (draft.sources, draft.targets))
    return len({(len(u), u) < (len(v), v) for u, v in zip(*ends, strict=True) if u != v}) == 2


def _read_coordinates(draft: Draft, rows: Iterator[tuple[int, list[str]]], width: int) -> None:
    values = []
    for number, row in rows:
        if len(row) != width:
            raise draft.file.error(number, f"has {len(row)} values where an entry has {width}")
        draft.lines.append(number)
        draft.sources.append(row[0])
        draft.targets.append(row[1])
        values.append(row[-1])
    if width == 3:
        draft.columns["entries"] = _with_usual_exponents(values)
        draft.usual_weight = "entries"


def _read_array(
    draft: Draft, rows: Iterator[tuple[int, list[str]]], line: int, size: int, symmetry: str
) -> None:
    values = [(number, value) for number, row in rows for value in _with_usual_exponents(row)]
    below = {"general": None, "skew-symmetric": 1}.get(symmetry, 0)
    expected = size * size if below is None else (size - below) * (size - below + 1) // 2
    if len(values) != expected:
        raise draft.file.error(
            line, f"promises {expected:,} entries, but the file has {len(values):,}"
        )
    places = (
        (str(row), str(column))
        for column in range(1, size + 1)
        for row in range(1 if below is None else column + below, size + 1)
    )
    entries = ((at, *place, value) for place, (at, value) in zip(places, values, strict=True))
    matrix.add_entries(draft, entries, zeros_are_edges=False, doubtful=True)


def _add_negated_mirror(draft: Draft) -> None:
    if "entries" not in draft.columns:
        raise draft.file.error(1, "a pattern cannot be skew-symmetric")
    column = draft.columns["entries"]
    values = list(column.values()) if isinstance(column, dict) else column
    negated = [text[1:] if text[0] in "-−" else "-" + text.removeprefix("+") for text in values]
    draft.columns["entries"] = values + negated
    draft.sources, draft.targets = draft.sources + draft.targets, draft.targets + draft.sources
    draft.lines *= 2
