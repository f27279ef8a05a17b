"""Delimited edge lists. A table that turns out to be a labelled matrix is handed on."""

import re
from itertools import chain

from . import directions, matrix, names, roles
from .draft import Draft
from .numbers import MISSING, count, is_number
from .source import Source, quoted
from .table import Table, TableReader

_HOLDS_SYNTAX = re.compile(r".+(?:(?:->|→|--).+|:)").fullmatch
# The first comment of a KONECT or a SNAP file.
_SAYS_UNDIRECTED = re.compile(r"% sym |# Undirected graph").match


def read(source: Source) -> tuple[Draft, str]:
    reader = TableReader(source, names.end_columns)
    if source.options.format is None and matrix.is_matrix(reader):
        return matrix.read_rows(reader), "matrix"
    if reader.sample and all(len(row) < 2 for _, row in reader.sample):
        if any(count(row[0]) is None for _, row in reader.sample) or len(reader.sample) > 2:
            raise source.error(
                reader.sample[0][0],
                "is no edge list, as no line has two cells, nor in another known format; "
                f"{source.flag('delimiter')} or {source.flag('format')} may help",
            )
    table = reader.read(least_width=2)
    if table.header_line is None and source.options.format is None:
        _doubt_matrix(source, table)
    counts = reader.counts or _take_counts_row(source, table)
    arrows = _take_arrows(table)
    if table.header_line is None and source.options.header is None:
        _doubt_first_row(source, table, reader.delimiter)
    draft = _from_table(source, table)
    if arrows:
        draft.columns["direction"] = arrows
    _check_counts(draft, counts)
    if any(_SAYS_UNDIRECTED(comment) for _, comment in reader.comments):
        draft.directed = False
        if reader.comments[0][1].startswith("#"):  # KONECT's repeats are parallel edges.
            draft.merge_mirrors()
    return draft, "edgelist"


def _take_arrows(table: Table) -> list[str]:
    """Remove the middle column of `a -> b`."""
    if table.header_line is None and len(table.columns) > 2 and table.lines:
        if all(cell.lower() in directions.ARROWS for cell in table.columns[1]):
            del table.names[-1]
            return table.columns.pop(1)
    return []


def _doubt_first_row(source: Source, table: Table, delimiter: str) -> None:
    """A header may have the shape of an edge: pandas' `0,1,2`, or two unknown words."""
    if len(table.lines) < 2:
        return
    first = [column[0] for column in table.columns]
    tails, heads = table.columns[:2]
    is_counted = first == list(map(str, range(len(first))))
    if not is_counted and (len(tails) < 4 or any(map(is_number, first))):
        return
    is_apart = all(tails.count(node) + heads.count(node) == 1 for node in first[:2])
    if is_counted:
        is_repeated = ("0", "1") in zip(tails[1:], heads[1:], strict=True)
        stands_out = len(first) == 3 and all(len(cell) > 1 for cell in table.columns[2][1:])
        is_doubtful = is_apart or is_repeated or stands_out or len(first) > 3
    else:
        is_doubtful = is_apart and len({*tails, *heads}) <= len(tails) + 2
    if is_doubtful:
        source.note(
            "header",
            table.lines[0],
            f"{quoted(delimiter.join(first))} is read as an edge, but may be a header"
            f"{', as pandas writes one' * is_counted}; {source.flag('header', True)} skips it, "
            f"and {source.flag('header', False)} confirms the edge",
        )


def _doubt_matrix(source: Source, table: Table) -> None:
    """A table with an empty corner, or a square one with an empty diagonal, is hardly a list."""
    columns, size = table.columns, len(table.lines)
    is_square = size == len(columns) and all(
        not column[index] or matrix.is_zero(column[index]) for index, column in enumerate(columns)
    )
    as_list = source.flag("format", "edgelist")
    if size > 1 and len(columns) > 2 and not columns[0][0]:
        raise source.error(
            table.lines[0],
            "looks like a matrix, but its first row and column do not hold the same labels: "
            f"label both, or choose {source.flag('format', 'matrix')} or {as_list}",
        )
    if is_square and size > 3:
        raise source.error(table.lines[0], f"{matrix.NO_LABELS}, or choose {as_list}")
    if is_square and size == 3:
        text = f"is read as three edges, as with {as_list}, but {matrix.NO_LABELS}"
        source.note("matrix", table.lines[0], text)


def _from_table(source: Source, table: Table) -> Draft:
    draft = Draft(source)
    ends = roles.choose_ends(source, table.names, table.header_line)
    draft.sources, draft.targets = (table.columns[end] for end in ends)
    draft.lines, draft.header_line = table.lines, table.header_line
    draft.header = []
    for index, (name, column) in enumerate(zip(table.names, table.columns, strict=True)):
        while name in draft.columns:
            name += " "  # Keeps namesakes apart, and still the same to `names.simplified`.
        draft.header.append(name)
        if index not in ends:
            draft.columns[name] = column
    if table.header_line is None:
        _default_to_third_column(draft)
        _note_syntax_in_names(draft)
    if source.options.columns is None and len(table.columns) > 2:
        if table.header_line is None:
            _refuse_adjacency_list(draft, table)
            _note_words_left_out(draft, table)
        elif not names.end_columns(table.names):
            _note_nodes_left_out(draft, table, ends)
    return draft


def _is_word(cell: str) -> bool:
    return cell.lower() not in MISSING and not is_number(cell)


def _refuse_adjacency_list(draft: Draft, table: Table) -> None:
    """One row a node, of uneven lengths, with nodes where the weights would be."""
    source, (firsts, seconds, *later) = draft.file, table.columns
    if draft.usual_weight or source.options.weight is not None or all(later[-1]):
        return
    extras = set(chain(*later)) - {""}
    if extras and len(set(firsts)) == len(firsts) and extras <= set(chain(firsts, seconds)):
        raise source.error(
            table.lines[0],
            "looks like an adjacency list: write one edge a line, or keep only the first two "
            f"cells of each with {source.flag('columns')}",
        )


def _note_words_left_out(draft: Draft, table: Table) -> None:
    """In `New York Boston 5`, the first two cells are not the ends."""
    if draft.usual_weight:
        return
    third = table.columns[2]
    word = next(filter(_is_word, dict.fromkeys(third)), None)
    if word is not None:
        draft.file.note(
            "ends",
            table.lines[third.index(word)],
            f"has no header, so the first two cells are read as the ends, and not {quoted(word)}; "
            "put quotation marks round a name with spaces, or choose the ends with "
            f"{draft.file.flag('columns')}",
        )


def _note_syntax_in_names(draft: Draft) -> None:
    """`a->b 3` and `a: b` have the shape of an edge between two other nodes."""
    if draft.sources and not draft.columns and all(map(_HOLDS_SYNTAX, draft.sources)):
        if set(draft.sources).isdisjoint(draft.targets):
            draft.file.note(
                "syntax",
                draft.lines[0],
                f"{quoted(draft.sources[0])} is read as the name of one node; "
                "write an edge as 'a b 3' or 'a -> b 3'",
            )


def _note_nodes_left_out(draft: Draft, table: Table, ends: tuple[int, int]) -> None:
    """The header gave no sign of the ends, and another column names nodes too."""
    nodes = set(chain(draft.sources, draft.targets))
    if any(any(map(_is_word, nodes.intersection(other))) for other in draft.columns.values()):
        names.note_ends(draft.file, table.header_line, *(table.names[end] for end in ends))


def _default_to_third_column(draft: Draft) -> None:
    source = draft.file
    if source.options.weight is not None or source.options.unweighted:
        return
    has_time = source.options.time is not None
    numeric = [
        name
        for name, column in draft.columns.items()
        if isinstance(column, list) and any(map(is_number, column))
    ]
    if numeric[:1] == ["column 3"]:
        draft.usual_weight = numeric[0]
        if len(numeric) > 1 + has_time:
            source.note(
                "weight",
                None,
                "has no header and several columns of numbers, so the third is read as the weight; "
                f"{source.flag('weight', int(numeric[1].split()[1]))} takes the next",
            )


def _take_counts_row(source: Source, table: Table) -> list[tuple[int, int]]:
    """Above a list with no weights, `n m` has the shape of an edge."""
    if table.header_line or source.options.header is False or len(table.columns) != 2:
        return []
    if len(table.lines) < 2:
        return []
    nodes, edges = (count(column[0]) for column in table.columns)
    if nodes is None or edges != len(table.lines) - 1:
        return []
    used = set(chain(table.columns[0][1:], table.columns[1][1:]))
    if len(used) > nodes or any((count(node) or 0) > nodes for node in used):
        return []
    line = table.lines.pop(0)
    for column in table.columns:
        del column[0]
    source.note(
        "counts",
        line,
        f"read as the counts of nodes and edges; {source.flag('header', False)} makes it an edge",
    )
    return [(line, nodes), (line, edges)]


def _check_counts(draft: Draft, counts: list[tuple[int, int]]) -> None:
    if not counts:
        return
    line, nodes = counts[0]
    used = set(chain(draft.sources, draft.targets))
    if len(counts) == 2 and counts[1][1] != nodes == len(draft.sources) and draft.columns:
        if used.union(*draft.columns.values()) <= {"", *map(str, range(nodes + 1))}:
            raise draft.file.error(
                line,
                "has a row for each node, as an adjacency list in METIS format has: "
                "write one edge a line",
            )
    if len(counts) == 2:
        draft.check_count(*counts[1], len(draft.sources))
    elif nodes == len(draft.sources):
        return
    if all((index := count(node)) is not None and str(index) == node for node in used):
        draft.number_nodes(line, nodes)
    elif len(used) > nodes:
        draft.check_count(line, nodes, len(used), "nodes")
