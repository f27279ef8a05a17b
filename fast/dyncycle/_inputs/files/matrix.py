"""Labelled matrices: the cell in row u and column v is the edge from u to v."""

from collections.abc import Iterable

from . import cells, limits, names
from .draft import Draft
from .numbers import MISSING, is_infinite, is_not_finite, looks_numeric
from .source import Source, quoted
from .table import TableReader

NO_LABELS = "looks like a matrix with no labels: name the nodes in a first row and column"


def read(source: Source) -> tuple[Draft, str]:
    return read_rows(TableReader(source, names.end_columns)), "matrix"


def is_matrix(reader: TableReader) -> bool:
    if reader.is_unnamed_frame():
        return False
    return reader.source.options.header is not False and _heading(reader) is not None


def _heading(reader: TableReader) -> tuple[int, list[str]] | None:
    """The line and the labels of the first row whose cells label the rows below it."""
    for at, (line, row) in enumerate(reader.sample[: limits.TITLE_ROWS]):
        below = [other for _, other in reader.sample[at + 1 :]]
        labels = [other[0] for other in below]
        if len(row) < 2 or not labels or len(set(labels)) < len(labels):
            continue
        if not all(_is_entry(cell) for other in below[:3] for cell in other[1:2]):
            continue
        if not row[0] and not _folded(labels).isdisjoint(_folded(row[1:])):
            return line, row[1:]
        if len(labels) > 1 and not looks_numeric(row[0]) and _same(labels, row[1:], reader):
            return line, row[1:]
        if _same(labels, row, reader) and max(map(len, below)) == len(row) + 1:
            if not all(map(looks_numeric, row)) or len(row) > 2:
                return line, row
    return None


def _lacks_labels(reader: TableReader) -> bool:
    """Zeros from the corner down, and a first row that does not match the first column."""
    rows = [row for _, row in reader.sample]
    is_hollow = all(len(row) > index and is_zero(row[index]) for index, row in enumerate(rows))
    labels = [row[0] for row in rows[1:]]
    return is_hollow and len(rows) > 1 and not _same(labels, rows[0][1:], reader)


def _same(labels: list[str], heading: list[str], reader: TableReader) -> bool:
    sample_is_cut = len(reader.sample) > 100 and len(heading) > len(labels)
    return _folded(labels) <= _folded(heading) and (sample_is_cut or len(labels) == len(heading))


def _folded(labels: Iterable[str]) -> set[str]:
    return set(map(str.casefold, labels))


def _is_entry(cell: str) -> bool:
    return looks_numeric(cell) or _is_blank(cell)


def _is_blank(cell: str) -> bool:
    return cell.lower() in MISSING or (is_not_finite(cell) and cell[0] not in "-−")


def is_zero(cell: str) -> bool:
    return not cell.lower().partition("e")[0].strip("+-−0.,") and "0" in cell


def read_rows(reader: TableReader) -> Draft:
    source = reader.source
    draft = Draft(source)
    if not reader.sample:
        return draft
    line, labels = _heading(reader) or (reader.sample[0][0], reader.sample[0][1][1:])
    if _lacks_labels(reader):
        raise source.error(line, NO_LABELS)
    if "" in labels or len(set(labels)) < len(labels):
        raise source.error(line, "each column of a matrix needs a label of its own")
    seen: set[str] = set()
    entries = []
    has_blanks = False
    for number, row in reader.rows():
        if number <= line:
            continue
        node, *values = cells.fitted(source, (number, row), min(len(row), len(labels) + 1))
        if len(values) < len(labels) and (len(values), node) != (len(labels) - 1, labels[-1]):
            has_blanks = True
        if not node or node in seen:
            raise source.error(number, f"the row's label, {quoted(node)}, is empty or repeated")
        if reader.delimiter == cells.SPACES and len(row) <= len(labels):
            raise source.error(number, f"has {len(row) - 1} entries for {len(labels)} columns")
        seen.add(node)
        draft.nodes.append(node)
        for target, value in zip(labels, values, strict=False):
            if value and not _is_blank(value):
                entries.append((number, node, target, value))
            elif target.casefold() != node.casefold():
                has_blanks = True
                if is_infinite(value):
                    draft.infinite_cells.append((node, target))
    if seen != set(labels):
        by_case = {node.casefold(): node for node in seen}
        if len(by_case) == len(labels) == len(seen) and by_case.keys() == _folded(labels):
            labels = draft.nodes
            entries = [(at, u, by_case[v.casefold()], value) for at, u, v, value in entries]
            draft.infinite_cells = [(u, by_case[v.casefold()]) for u, v in draft.infinite_cells]
        else:
            odd = names.listed(sorted(seen.symmetric_difference(labels)))
            source.note("labels", line, f"some labels have a row or a column, not both: {odd}")
    draft.nodes = list(dict.fromkeys([*draft.nodes, *labels]))
    if labels == ["0", "1", "2"] and source.options.format is None:
        if any(u == v and not is_zero(value) for _, u, v, value in entries):
            source.note(
                "matrix",
                line,
                "is read as a matrix; if pandas wrote three edges under its default header, pass "
                f"{source.flag('format', 'edgelist')} and {source.flag('header', True)}",
            )
    add_entries(draft, entries, zeros_are_edges=has_blanks, doubtful=True)
    return draft


def add_entries(
    draft: Draft,
    entries: Iterable[tuple[int, str, str, str]],
    *,
    zeros_are_edges: bool,
    doubtful: bool = False,
) -> None:
    """Add the cells of a dense matrix. A zero on the diagonal is a loop only on request."""
    source = draft.file
    setting = source.options.zeros
    once = source.options.directed is False
    mirrors: dict[tuple[str, str], str] = {}
    draft.usual_weight = "entries"
    draft.columns.setdefault("entries", {})
    for line, tail, head, value in entries:
        if is_zero(value) and setting != "edge":
            if setting == "absent" or tail == head:
                continue
            if doubtful:
                meaning, other = ("an edge", "absent") if zeros_are_edges else ("no edge", "edge")
                source.note(
                    "zeros",
                    line,
                    f"a zero is read as {meaning}; {source.flag('zeros', other)} says otherwise",
                )
            if not zeros_are_edges:
                continue
        if once:
            if mirrors.get((head, tail)) == value:
                continue
            mirrors[tail, head] = value
        draft.add(line, tail, head, {"entries": value})
