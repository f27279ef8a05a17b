"""Edges that each carry a dict of attributes, as the graphs of other libraries have them."""

import math
import numbers
from collections.abc import Hashable, Mapping, Sequence
from datetime import timedelta
from itertools import chain
from operator import itemgetter
from typing import Any

from dyncycle_spec import InputError

from .files import directions, names, roles
from .files.options import Options
from .graph_data import GraphData
from .request import Request, warn
from .tables import ObjectSpeaker, parsed, times_of

Attributes = Mapping[Any, Any]


def from_attributes(
    edges: Sequence[Any],
    request: Request,
    *,
    nodes: Sequence[Hashable] = (),
    is_graph: bool = True,
) -> GraphData[Any]:
    """Each edge is `(u, v, attributes)` or, as in networkx, `(u, v, key, attributes)`.

    Only in a graph may an edge leave its weight out.
    """
    if request.weight is None:
        weights: list[Any] = [1] * len(edges)
    elif callable(request.weight):
        computed = [(edge, request.weight(edge[0], edge[1], edge[-1])) for edge in edges]
        shown = [pair for pair in computed if pair[1] is not None]  # None hides an edge.
        edges, weights = [edge for edge, _ in shown], [weight for _, weight in shown]
    else:
        weights = parsed(_weights(edges, request, is_graph))
        if edges and request.weight in edges[0][-1]:
            request.report_weight(str(request.weight), edges[0][-1])
    if set(map(len, edges)) == {3}:
        rows = list(zip(map(itemgetter(0), edges), map(itemgetter(1), edges), weights, strict=True))
    else:
        rows = [(e[0], e[1], w, *e[2:-1]) for e, w in zip(edges, weights, strict=True)]
    times = None
    if request.time is not None:
        times = times_of([edge[-1].get(request.time) for edge in edges], request.time, rows)
    _warn_of_directions(edges, rows, request)
    return GraphData(edges=rows, nodes=nodes, directed=request.directed, times=times)


def _weights(edges: Sequence[Any], request: Request, is_graph: bool) -> list[Any]:
    name = request.weight
    try:
        return [edge[-1][name] for edge in edges]
    except KeyError:
        bare = [edge for edge in edges if name not in edge[-1]]
    is_partial = len(bare) < len(edges)
    others = _numbers_among([edge[-1] for edge in bare]) - {request.time}
    if is_partial and request.wants_capacities:
        absent: float = math.inf
    elif (
        is_graph
        and name == "weight"
        and not request.wants_capacities
        and (is_partial or not others)
    ):
        absent = 1
    else:
        found = f" (it has {', '.join(sorted(map(repr, others)))})" if others else ""
        advice = "name the right one with weight="
        if is_partial:
            advice = "other edges have it, so give this one a value too"
        elif not request.wants_capacities:
            advice += ", or pass weight=None to weigh every edge 1"
        raise InputError(f"the edge {bare[0][:2]!r} has no attribute {name!r}{found}; {advice}")
    if stand_ins := others.difference(*(edge[-1] for edge in edges if name in edge[-1])):
        shown = ", ".join(sorted(map(repr, stand_ins)))
        warn(f"edges with no attribute {name!r} count as {absent}, though they have {shown}")
    return [edge[-1].get(name, absent) for edge in edges]


def _numbers_among(records: Sequence[Attributes]) -> set[Any]:
    """The attributes that could have been meant as weights."""
    found = set()
    for record in records:
        for name, value in record.items():
            if name not in found and _could_weigh(str(name), value):
                found.add(name)
    return found


def _could_weigh(name: str, value: Any) -> bool:
    if isinstance(value, bool) or directions.is_direction_name(name):
        return False
    if isinstance(value, Mapping):  # As from `add_edge(u, v, attr_dict={...})`.
        return any(names.is_weight_name(str(inner)) for inner in value)
    if isinstance(value, numbers.Number | timedelta):
        return True
    if names.is_weight_name(name):
        return not (isinstance(value, str) and value.isalpha()) or roles.may_be_number(value)
    may_measure = name == "label" or names.may_measure(name)
    return may_measure and isinstance(value, str) and roles.may_be_number(value.strip('"'))


def _warn_of_directions(edges: Sequence[Any], rows: list[Any], request: Request) -> None:
    """The kind of graph decides, so an attribute that contradicts it can only be pointed out."""
    found = set(chain.from_iterable(map(itemgetter(-1), edges))) - {request.time}
    others = sorted(name for name in found if isinstance(name, str) and name != request.weight)
    speaker, is_directed = ObjectSpeaker("the graph", Options()), request.directed
    if is_directed and not any(map(directions.is_direction_name, others)):
        for name in filter(directions.hints_at_direction, others):
            if directions.is_yes_or_no(edge[-1].get(name) for edge in edges):
                return warn(f"every edge runs one way, as listed, whatever its {name!r} says")
    for name in filter(directions.may_state_direction, others):
        cells = [edge[-1].get(name) for edge in edges]
        if directions.choose_column(speaker, None, {name: cells}):
            ways = {text: directions.way(name, text) for text in set(map(str, cells))}
            arcs = {row[:2] for row in rows}
            for row, way in zip(rows, map(ways.get, map(str, cells)), strict=True):
                if way is None or (way is directions.BOTH and (row[1], row[0]) in arcs):
                    continue
                if way is not (directions.FORWARD if is_directed else directions.BOTH):
                    kind = "runs one way, as listed" if is_directed else "is undirected"
                    return warn(f"the edge {row[:2]!r} {kind}, whatever its {name!r} says")
