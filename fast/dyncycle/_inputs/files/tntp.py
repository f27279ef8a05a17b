"""TNTP network files, from Transportation Networks for Research."""

import re
from itertools import chain

from . import cells, limits, names
from .draft import Draft
from .source import Source

_TAG = re.compile(r"<([^>]*)>(.*)").fullmatch
_STANDARD = (
    "init_node term_node capacity length free_flow_time b power speed toll link_type".split()
)
_FREE_FLOW = ("freeflowtime", "fftt", "fft")


def read(source: Source) -> tuple[Draft, str]:
    draft = Draft(source)
    counts: dict[str, tuple[int, int]] = {}
    heading: list[str] = []
    blocks = source.blocks()
    for first, lines in blocks:
        for number, line in enumerate(map(str.strip, lines), first):
            if tag := _TAG(line):
                name = names.simplified(tag[1])
                if name in ("numberofnodes", "numberoflinks", "firstthrunode"):
                    counts[name] = number, draft.declared_count(number, tag[2].strip())
                elif name in ("tollfactor", "distancefactor") and tag[2].strip("0. \t"):
                    source.note("factor", number, f"<{tag[1]}> is not applied to the weights")
            elif line.startswith("~"):
                row = _heading(line)
                if not heading or names.end_columns(row):
                    heading, draft.header_line = row, number
            elif line:
                rest = chain([(number, lines[number - first :])], blocks)
                row = _cells(lines[number - first].replace(";", " "), len(heading))
                _read_links(draft, heading, len(row), rest)
                break
    if "numberoflinks" in counts:
        draft.check_count(*counts["numberoflinks"], len(draft.sources))
    if "numberofnodes" in counts:
        number, total = counts["numberofnodes"]
        # Some published networks number their nodes with gaps, so the count declares nothing.
        used = {*draft.sources, *draft.targets}
        if len(used) > total:
            draft.check_count(number, total, len(used), "nodes")
    if "firstthrunode" in counts and source.options.zones:
        end = min(counts["firstthrunode"][1], 2 * len(draft.sources) + limits.ISOLATED_NODES)
        draft.zones = list(map(str, range(1, end)))
    return draft, "tntp"


def _cells(line: str, width: int) -> list[str]:
    """Only tabs can show that a cell is empty."""
    row = line.split()
    if len(row) < width:
        tabbed = line.strip(" ").removeprefix("\t").removesuffix("\t").split("\t")
        if len(tabbed) == width:
            return [cell.strip() for cell in tabbed]
    return row


def _heading(line: str) -> list[str]:
    line = line.strip("~; \t")
    return [name for name in cells.split(line, "\t" if "\t" in line else " ") if name]


def _read_links(
    draft: Draft, heading: list[str], width: int, blocks: "chain[tuple[int, list[str]]]"
) -> None:
    source = draft.file
    width = max(width, 2)
    if len(heading) != width:
        heading = (_STANDARD + names.numbered(width)[len(_STANDARD) :])[:width]
    columns: list[list[str]] = [[] for _ in heading]
    for first, lines in blocks:
        text = "\n".join(lines).replace(";", " ")
        lines = text.split("\n")
        uniform = None if "~" in text else cells.uniform_columns(lines, cells.SPACES, width)
        if uniform is not None:
            draft.lines.extend(range(first, first + len(lines)))
            for column, more in zip(columns, uniform, strict=True):
                column.extend(more)
            continue
        for number, line in enumerate(lines, first):
            row = _cells(line.partition("~")[0], width)
            if any(row) and len(row) != width:
                raise source.error(
                    number, f"has {len(row)} values where the first link has {width}"
                )
            if any(row):
                draft.lines.append(number)
                for column, value in zip(columns, row, strict=True):
                    column.append(value)
    draft.sources, draft.targets = columns[:2]
    draft.header = heading
    draft.columns.update(zip(heading[2:], columns[2:], strict=True))
    free_flow = (name for name in heading[2:] if names.simplified(name).startswith(_FREE_FLOW))
    draft.usual_weight = next(free_flow, None)
