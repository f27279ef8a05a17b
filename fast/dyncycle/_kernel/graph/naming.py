"""Edges as the user sees them."""

from __future__ import annotations

from typing import Any

import cython

from dyncycle_spec import Edge

if not cython.compiled:
    from ..base.records import EdgeRef
    from ..base.scalars import Flag, Index, ref
    from .store import Store
    from .units import Units


def named_edges(store: Store, units: Units, edge_ids: Any) -> list[Any]:
    """A long cycle can take longer to name than to find, so plain ints need no call in Python."""
    is_plain: Flag = units.shows_integers() and units.unlimited == 0
    number, new, names = units.scale.number, tuple.__new__, store.node_names
    edges = []
    edge: Index
    for edge in edge_ids:
        record: EdgeRef = ref(store.graph.edges[edge])
        weight: Any = record.weight
        fields = (
            names[record.tail],
            names[record.head],
            weight if is_plain else number(weight),
            store.key_names[record.key],
        )
        edges.append(new(Edge, fields))
    return edges
