"""Node-link JSON as networkx and D3 write it, a bare list of edges, or one edge a line."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from dyncycle_spec import InputError

from . import directions, json_values, names, roles
from .draft import Draft
from .numbers import count
from .source import Source, quoted


def read(source: Source) -> tuple[Draft, str]:
    draft = Draft(source)
    if edges := json_values.values_by_line(source):
        _add_edges(draft, edges)
        return draft, "json"
    document = json_values.parse(source, source.text())
    if isinstance(document, list):
        _note_square(source, document)
        document = {"edges": document}
    elif isinstance(document, dict) and len(names.end_columns(list(document))) == 1:
        if not any(isinstance(value, list) for value in document.values()):
            document = {"edges": [document]}
    members = _lower_case(document) if isinstance(document, dict) else {}
    lists = [members[name] for name in ("edges", "links", "arcs") if name in members]
    nodes = members.get("nodes") or []
    if len(lists) != 1 or not isinstance(lists[0], list) or not isinstance(nodes, list):
        raise source.error(None, "is JSON, but has not one list called 'edges' or 'links'")
    draft.directed = _is_directed(source, members)
    _add_edges(draft, [(None, edge) for edge in lists[0]])
    try:
        _add_nodes(draft, nodes)
    except InputError as error:
        raise source.error(None, f"in 'nodes': {error}") from None
    return draft, "json"


def _note_square(source: Source, rows: list[Any]) -> None:
    """Three or four edges have the shape of a matrix too, so this is no ground to refuse."""
    size = len(rows)
    if size in (3, 4) and all(isinstance(row, list) and len(row) == size for row in rows):
        if {json_values.text(row[at]) for at, row in enumerate(rows)} <= {"0", "0.0", ""}:
            text = "has a zero diagonal, as an adjacency matrix does, but is read as one edge a row"
            source.note("matrix", None, text)


def _is_directed(source: Source, members: dict[str, Any]) -> bool:
    """Libraries say so at the top or one level down, each under a name of its own."""
    nests = (members.get(name) for name in ("graph", "options", "attributes", "metadata"))
    for level in (members, *(nest for nest in nests if isinstance(nest, dict))):
        for name, value in level.items():
            text = json_values.text(value)
            way = directions.way(name, text)
            if way is None and name == "directed":
                raise source.error(None, "'directed' must be true or false")
            if way and (directions.is_direction_name(name) or text.lower() in directions.ARROWS):
                return way != directions.BOTH
    return True


def _lower_case(members: dict[str, Any]) -> dict[str, Any]:
    return {name.strip().lower(): value for name, value in members.items()}


def _add_edges(draft: Draft, edges: Iterable[tuple[int | None, Any]]) -> None:
    source = draft.file

    @lru_cache(maxsize=64)
    def ends_among(fields: tuple[str, ...]) -> tuple[int, int]:
        if source.options.columns is None and not names.end_columns(fields):
            raise InputError(f"has no 'source' and 'target'; {source.flag('columns')} names others")
        return roles.choose_ends(source, fields, None)

    for index, (line, edge) in enumerate(edges, 1):
        try:
            if isinstance(edge, list) and 2 <= len(edge) <= 4:
                edge = dict(zip(("source", "target", "weight", "key"), edge, strict=False))
                if isinstance(edge.get("weight"), dict):
                    edge |= edge.pop("weight")
            fields = tuple(json_values.expect_object(edge, "an edge"))
            tail, head = (json_values.name(edge.pop(fields[end])) for end in ends_among(fields))
        except InputError as error:
            raise source.error(line, f"edge {index}: {error}") from None
        for nest in ("data", "attributes", "properties", "metadata"):
            if isinstance(edge.get(nest), dict):
                edge = edge.pop(nest) | edge
        draft.add(line, tail, head, {name: json_values.text(value) for name, value in edge.items()})


def _add_nodes(draft: Draft, nodes: list[Any]) -> None:
    lacks_ids = False
    for index, node in enumerate(nodes):
        members = _lower_case(node) if isinstance(node, dict) else {"id": node}
        lacks_ids |= "id" not in members
        name = json_values.name(members.get("id", members.get("name", str(index))))
        if not name:
            raise InputError(f"node {index + 1} has no name")
        draft.nodes.append(name)
        point = members.get("pos")
        if not (isinstance(point, list) and len(point) == 2):
            point = [members.get("x"), members.get("y")]
        draft.place(name, *point)
    ends = {*draft.sources, *draft.targets}
    if ends <= set(draft.nodes):
        return
    could_be_places = ends <= set(map(str, range(len(nodes))))
    if lacks_ids or (could_be_places and ends.isdisjoint(draft.nodes)):
        if len(set(draft.nodes)) < len(nodes):
            draft.file.note("labels", None, "some nodes share a name, so nodes go by their places")
            draft.nodes, draft.positions = list(map(str, range(len(nodes)))), {}
        _resolve_places(draft)
    elif could_be_places:
        draft.file.note(
            "ends",
            None,
            "the ends of the edges are read as ids, though some are not in 'nodes'; "
            "if they are places in that list, rename its 'id' to 'name'",
        )


def _resolve_places(draft: Draft) -> None:
    """In the older form of D3 and networkx, an edge gives the places of its ends in `nodes`."""
    for ends in (draft.sources, draft.targets):
        for edge, end in enumerate(ends):
            place = count(end)
            if place is None or place >= len(draft.nodes):
                raise draft.error(edge, f"{quoted(end)} is neither a node nor a place in 'nodes'")
            ends[edge] = draft.nodes[place]
