"""Changes the scale of a store in one step, which no interrupt can split."""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ..base.records import EdgeRef
    from ..base.scalars import Flag, Index, Weight, ref
    from .gateway import Gateway
    from .graph import Graph
    from .store import Store


def rescale(gateway: Gateway, divisor: Any, factor: Weight, largest: Any, unlimited: Any) -> None:
    """Divide all weights exactly, or multiply them, and set the scale's fields to match.

    The engine follows or is discarded. If this raises, the caller must discard it.
    """
    store: Store = gateway.store
    graph: Graph = store.graph
    scale = gateway.units.scale
    old: Weight = graph.unlimited
    new: Weight = unlimited
    has_shrunk: Flag = divisor != 1 or largest < scale.largest
    # A divisor may outgrow the kernel, but one above all weights shows that they are 0.
    step: Weight = divisor if divisor <= scale.largest else 1
    gateway.units.forget()
    edge: Index
    if divisor != 1 or factor != 1 or old != new:
        store.journal.spill(store.node_names, scale.denominator, old)
        for edge in range(graph.edge_slots()):
            record: EdgeRef = ref(graph.edges[edge])
            if old != 0 and record.weight == old:
                record.weight = new
            elif record.alive:
                record.weight = record.weight * factor if step == 1 else record.weight // step
        store.counters.work += graph.edge_slots()
    scale.denominator = scale.denominator * factor // divisor
    scale.largest = largest
    scale.unlimited = unlimited
    gateway.most_edges = unlimited // (largest * scale.margin)
    graph.largest = max(largest, unlimited)
    graph.unlimited = gateway.units.unlimited = new
    if old != new or (old != 0 and (factor != 1 or divisor != 1)):
        store.detach()
    elif has_shrunk and not store.engine.shrink(step):
        store.detach()
    elif factor != 1 and not store.engine.rescale(factor):
        store.detach()
