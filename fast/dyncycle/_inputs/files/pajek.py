"""Pajek networks: arcs, edges, their adjacency lists, and matrices."""

from . import cells, matrix
from .draft import Draft
from .numbers import count, is_not_finite, looks_numeric
from .source import Source, quoted

_LINKS = ("arcs", "edges", "arcslist", "edgeslist")
_NO_PART_OF_THE_GRAPH = ("partition", "vector", "permutation", "cluster", "hierarchy")


def read(source: Source) -> tuple[Draft, str]:
    draft = Draft(source)
    draft.usual_weight = "weight"
    labels: dict[str, str] = {}
    declared: tuple[int, int] | None = None
    entries: list[tuple[int, str]] = []
    section = ""
    first_mode = 0
    relations: set[str] = set()
    for number, line in source.lines():
        if line[0] in "%#":
            continue
        row = cells.split(line, cells.SPACES)
        if line[0] == "*":
            name, *rest = line[1:].lower().split() or [""]
            if name == "vertices" and section in _NO_PART_OF_THE_GRAPH:
                continue
            section = name
            if name == "vertices":
                if declared is not None:
                    raise source.error(number, "starts a second network; a file may hold one")
                declared = number, draft.declared_count(number, rest[0] if rest else "")
                first_mode = count(rest[1]) or 0 if len(rest) > 1 else 0
            elif name in _LINKS and rest and rest[0].startswith(":"):
                relations.add(rest[0])
            elif name not in (*_LINKS, *_NO_PART_OF_THE_GRAPH, "matrix", "network"):
                raise source.error(number, f"{quoted(row[0])} is not a Pajek section")
        elif section == "vertices":
            node = _vertex(row[0])
            labels[node] = row[1] if len(row) > 1 else ""
            draft.place(node, *[*row[2:4], None, None][:2])
        elif section == "matrix":
            entries += [(number, value) for value in row]
        elif section in _LINKS:
            _add_links(draft, number, section, row)
        elif declared is None:
            source.note("title", number, f"{quoted(line)} is skipped as a title")
        elif section not in _NO_PART_OF_THE_GRAPH:
            raise source.error(number, f"expected *Vertices, *Arcs or *Edges, not {quoted(line)}")
    if declared is None:
        raise source.error(None, "has no *Vertices line")
    if len(relations) > 1:
        source.note("relations", None, f"has {len(relations)} relations, which are read as one")
    _weigh_bare_links(draft)
    if entries:
        _add_matrix(draft, declared[1], first_mode, entries)
    draft.number_nodes(*declared, first=0 if "0" in labels else 1)
    draft.nodes = list(dict.fromkeys([*draft.nodes, *labels, *draft.sources, *draft.targets]))
    draft.rename(labels)
    return draft, "pajek"


def _vertex(text: str) -> str:
    index = count(text)
    return text if index is None else str(index)


def _add_links(draft: Draft, line: int, section: str, row: list[str]) -> None:
    if row[0].endswith(":"):  # The number of a relation.
        row = row[1:]
    is_list = section.endswith("list")
    if len(row) < 2 - is_list:
        raise draft.file.error(line, "a link needs two vertices")
    # Words after the vertices say how to draw the link.
    weighted = not is_list and len(row) > 2
    weighted = weighted and (
        looks_numeric(row[2]) or is_not_finite(row[2]) or not row[2][:1].isalpha()
    )
    values = {"weight": row[2]} if weighted else {}
    if not is_list and "l" in row[2:-1]:
        values["label"] = row[row.index("l", 2) + 1]
    if is_list:  # A minus sign there is a hint for drawing.
        row = [cell.removeprefix("-") for cell in row]
    for target in row[1:] if is_list else row[1:2]:
        if section.startswith("edges"):
            draft.two_way.append(len(draft.sources))
        draft.add(line, _vertex(row[0]), _vertex(target), values)


def _weigh_bare_links(draft: Draft) -> None:
    """The format defines the weight of a link that states none as 1."""
    weights = draft.columns.get("weight")
    if isinstance(weights, dict) and draft.file.options.default_weight is None:
        for edge in range(len(draft.sources)):
            weights.setdefault(edge, "1")


def _add_matrix(draft: Draft, size: int, first_mode: int, entries: list[tuple[int, str]]) -> None:
    """With two modes, the rows are the first vertices, and the columns the others."""
    has_modes = 0 < first_mode < size and len(entries) != size * size
    height, skipped = (first_mode, first_mode) if has_modes else (size, 0)
    width = size - skipped
    if draft.sources or len(entries) != height * width:
        raise draft.file.error(
            entries[0][0],
            "a matrix cannot stand beside lists of links"
            if draft.sources
            else f"the matrix needs {height * width:,} entries, but has {len(entries):,}",
        )
    placed = (
        (line, str(index // width + 1), str(skipped + index % width + 1), value)
        for index, (line, value) in enumerate(entries)
    )
    matrix.add_entries(draft, placed, zeros_are_edges=False)
    draft.directed = not has_modes
