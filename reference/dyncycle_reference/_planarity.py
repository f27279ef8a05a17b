"""The refusal of a graph that is not planar, with networkx's evidence."""

from typing import Any

import networkx as nx

from dyncycle_spec import Edge, NotPlanarError


def require_planar(edges: list[Edge[Any]]) -> None:
    graph: Any = nx.Graph()
    graph.add_edges_from((edge.source, edge.target, {"edge": edge}) for edge in edges)

    def find() -> list[Edge[Any]]:
        found: Any = nx.check_planarity(graph, counterexample=True)[1]
        return [graph.edges[ends]["edge"] for ends in found.edges]

    if not nx.is_planar(graph):
        raise NotPlanarError._shown_by("the graph is not planar", find)
