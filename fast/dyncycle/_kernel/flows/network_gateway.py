"""The gateways of structures whose engine answers with a cut or a flow."""

from __future__ import annotations

from math import inf
from typing import Any

import cython

from ..graph.host import Host

if not cython.compiled:
    from ..base.scalars import Weight
    from ..graph.gateway import Gateway
    from ..graph.units import Units
    from .link_engine import LinkEngine


class NetworkGateway(Gateway):
    def value(self, host: Host) -> Any:
        """The engine's value, or ∞ with fewer than two nodes."""
        self.latch.take()
        try:
            if not self.store.is_attached:
                host._ready()
            engine: LinkEngine = self.store.engine  # type: ignore[assignment]
            return inf if engine.links.nodes < 2 else self.number(engine.value())
        except BaseException:
            self.store.detach()
            raise
        finally:
            self.latch.busy = False

    def number(self, value: Weight) -> Any:
        """A flow's value changes too often for the last number to serve, so ints skip the scale."""
        units: Units = self.units
        if units.shows_integers():
            # `bounds[40]` is the largest finite capacity.
            if units.unlimited == 0 or value <= self.most_edges * units.bounds[40]:
                return value
        return units.number(value)


class GeneralGateway(NetworkGateway):
    """For engines that need no embedding, and so may miss changes."""

    def put_all(self, keyed_rows: list[Any] | None) -> None:
        """The links of a large batch are gathered in bulk, by the next engine."""
        if self.staging.size > self.store.graph.edge_count() // 2 + 64:
            self.store.detach()
        NetworkGateway.put_all(self, keyed_rows)
