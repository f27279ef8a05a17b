"""Pickle format 1: the graph, the options and the open marks. It holds no kernel state."""

import math
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from dyncycle_spec import InputError, Node

from .._inputs.graph_data import GraphData
from .scaled_store import ScaledStore

PICKLE_FORMAT = 1


@dataclass(frozen=True, kw_only=True)
class StoredGraph(GraphData[Node]):
    """A graph from a pickle. It may be one that only updates could give."""


def state_of(scaled: ScaledStore[Any]) -> dict[str, Any]:
    store, scale = scaled.store, scaled.scale
    edges: list[Any] = [store.row(edge) for edge in store.graph.edge_ids()]
    if scale.unlimited:
        edges = [(u, v, math.inf if w == scale.unlimited else w, key) for u, v, w, key in edges]
    entries, marks = store.journal.plain(store.node_names, scale.denominator, scale.unlimited)
    return {
        "format": PICKLE_FORMAT,
        "directed": store.graph.directed,
        "nodes": [store.node_names[node] for node in sorted(store.node_ids.values())],
        "edges": edges,
        "denominator": scale.denominator,
        "kind": scale.kind,
        "marks": scaled.stored_marks + marks,
        "journal": scaled.stored + entries,
    }


def graph_in(state: dict[str, Any]) -> StoredGraph[Any]:
    if state.get("format") != PICKLE_FORMAT:
        raise InputError(
            f"this pickle has format {state.get('format')}, and this release of dyncycle reads "
            f"format {PICKLE_FORMAT}; upgrade dyncycle"
        )
    edges, denominator = state["edges"], state["denominator"]
    if denominator != 1:
        edges = [
            (u, v, value if value == math.inf else Fraction(value, denominator), key)
            for u, v, value, key in edges
        ]
    zones = state.get("zones", ())
    return StoredGraph(edges=edges, nodes=state["nodes"], directed=state["directed"], zones=zones)


def restore(scaled: ScaledStore[Any], state: dict[str, Any]) -> None:
    """What loading the graph has not brought back."""
    scaled.set_kind(state["kind"])
    scaled.stored[:] = state["journal"]
    scaled.stored_marks[:] = state["marks"]
