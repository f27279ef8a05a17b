"""The graphs of networkx, igraph and rustworkx, and networkx's views of edges."""

from typing import Any

from dyncycle_spec import InputError

from .attributes import from_attributes
from .graph_data import GraphData
from .named_rows import record_of
from .request import Request, is_instance, warn
from .weight_functions import symmetric, takes


def from_networkx(graph: Any, request: Request) -> GraphData[Any]:
    # Opposite arcs may share a key, and must stay two edges when their directions are dropped.
    keeps_keys = graph.is_multigraph() and (request.directed or not graph.is_directed())
    if callable(request.weight):
        if not graph.is_directed():
            request = request._replace(weight=symmetric(request.weight))
        if graph.is_multigraph():
            return _from_bundles(graph, request)
    view = graph.edges(data=True, keys=True) if keeps_keys else graph.edges(data=True)
    edges = list(iter(view))  # `list(view)` would count the edges first, in a pass of its own.
    return from_attributes(edges, _within(request, graph.is_directed()), nodes=list(graph))


def from_edge_view(view: Any, request: Request) -> GraphData[Any]:
    """A view puts the key before the data, and only its class shows that it has no directions."""
    kind = type(view).__name__
    is_directed, is_multi = kind.startswith(("Out", "In")), "Multi" in kind
    if callable(view):
        view = view(data=True, keys=True) if is_multi else view(data=True)
    rows = list(view)
    if is_multi and view.keys and is_directed and not request.directed:
        rows = [(*row[:2], *row[3:]) for row in rows]
    if view._data is False:
        if request.weight is not None and rows:
            raise InputError("the view of edges leaves their data out; pass the graph itself")
        rows = [(*row, {}) for row in rows]
    elif view._data is not True:
        request.require_no_names(
            "a view of one attribute", is_harmless=request.weight == view._data
        )
        rows = [(*row[:-1], {} if row[-1] is None else {view._data: row[-1]}) for row in rows]
        is_given = request.is_batch and all(row[-1] for row in rows)  # As in a plain row.
        if request.weight is not None or is_given:
            request = request._replace(weight=view._data)
    if request.is_batch and request.directed and not is_directed:
        warn("the edges of an undirected graph are taken one way only, as they are listed")
        is_directed = True
    return from_attributes(rows, _within(request, is_directed))


def from_igraph(graph: Any, request: Request) -> GraphData[Any]:
    nodes: Any = range(graph.vcount())
    label = next((name for name in ("name", "_nx_name") if name in graph.vs.attributes()), None)
    if label is not None:
        given = graph.vs[label]
        if None in given or len(set(given)) < len(given):
            warn("some vertices of the igraph graph lack a name or share one, so all go by number")
        else:
            nodes = given
    edges: list[Any] = [(nodes[u], nodes[v], {}) for u, v in graph.get_edgelist()]
    for name in graph.es.attributes():
        for edge, value in zip(edges, graph.es[name], strict=True):
            if value is not None and name != "_nx_multiedge_key":
                edge[2][name] = value
    return from_attributes(edges, _within(request, graph.is_directed()), nodes=nodes)


def from_rustworkx(graph: Any, request: Request) -> GraphData[Any]:
    """Nodes are its indices. An edge's payload is the weight, or holds attributes."""
    edges, weigh = list(graph.weighted_edge_list()), request.weight
    if callable(weigh) and not takes(weigh, 3):  # A `weight_fn`, as rustworkx takes one.
        request = request._replace(weight=lambda u, v, record: weigh(record[None]))
        edges = [
            (u, v, _record(payload, request.default) | {None: payload}) for u, v, payload in edges
        ]
    else:
        edges = [(u, v, _record(payload, request.default)) for u, v, payload in edges]
    request = _within(request, is_instance(graph, "rustworkx", "PyDiGraph"))
    return from_attributes(edges, request, nodes=list(graph.node_indices()))


def _record(payload: Any, default: str) -> dict[Any, Any]:
    if payload is None:
        return {}
    record = record_of(payload)
    return record if record is not None else getattr(payload, "__dict__", {default: payload})


def _within(request: Request, is_directed: bool) -> Request:
    return request._replace(directed=request.directed and is_directed)


def _from_bundles(graph: Any, request: Request) -> GraphData[Any]:
    """As in networkx, the function gives one weight for all edges between two nodes."""

    def weigh(u: Any, v: Any, bundle: Any) -> Any:
        try:
            return request.weight(u, v, bundle)
        except KeyError as error:
            raise InputError(
                f"weight= looked for {error} between {u!r} and {v!r}; in a multigraph it gets "
                "{key: attributes} for all edges between two nodes, as in networkx"
            ) from error

    edges = [(u, v, graph[u][v]) for u, v in dict.fromkeys(graph.edges())]
    within = _within(request, graph.is_directed())._replace(weight=weigh)
    return from_attributes(edges, within, nodes=list(graph))
