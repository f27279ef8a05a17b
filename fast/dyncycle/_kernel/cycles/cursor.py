"""The iterator over a `Listing`, which names its cycles and outlasts its engine."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import cython

from dyncycle_spec import ConcurrentUseError, Cycle, DyncycleError, Edge

if not cython.compiled:
    from ..base.scalars import Count, Flag, Index
    from ..graph.engine import Engine
    from ..graph.graph import Graph
    from ..graph.store import Store
    from ..search.cycle_gateway import CycleGateway
    from .listing import Listing

_new_tuple = tuple.__new__


class Cursor:
    """The iterator that users hold. An update ends it.

    An interrupt or a refused update leaves the graph as it was, but not the engine or the scale.
    The cursor then lists afresh, and passes over what it has given.
    """

    def __init__(self, host: Any, new_listing: Callable[[], Listing]) -> None:
        """Call this, as it will call `new_listing`, under the latch and with an engine."""
        self.host = host
        self.new_listing = new_listing
        self.gateway: CycleGateway = host._scaled.gateway
        self.store: Store = self.gateway.store
        self.updates = self.gateway.updates
        self.is_done = False
        # The cycles given so far: `ties` weigh `weight`, and so many others are `lighter`.
        self.lighter = 0
        self.ties: list[tuple[int, ...]] = []
        self.weight = 0
        # By twice an edge's number, plus 1 if it is walked backwards.
        self.shown: dict[int, Edge[Any]] = {}
        self.resume()

    def __iter__(self) -> Cursor:
        return self

    def __next__(self) -> Any:
        if self.is_done:
            raise StopIteration
        self.gateway.latch.take()
        try:
            if not self.is_in_step():
                is_same: Flag = self.host._scaled.gateway is self.gateway
                if not is_same or self.gateway.updates != self.updates:
                    raise ConcurrentUseError(
                        "the graph changed during iteration; make a list first, or start again"
                    )
                self.host._ready()
                self.resume()
            if self.advance():
                return self.show()
        except BaseException as error:
            if not isinstance(error, DyncycleError):
                self.host._discard_engine()
            raise
        finally:
            self.gateway.latch.busy = False
        self.is_done = True
        raise StopIteration

    def is_in_step(self) -> Flag:
        if self.store.engine is not self.engine or self.gateway.commits != self.commits:
            return False
        return bool(self.gateway.units.scale.denominator == self.denominator)

    def resume(self) -> None:
        self.listing: Listing = self.new_listing()
        _: Count
        for _ in range(self.lighter):
            self.listing.advance()
        self.repeats = {frozenset(edges) for edges in self.ties}
        self.has_weight = False
        self.commits: Count = self.gateway.commits
        self.denominator: Any = self.gateway.units.scale.denominator
        self.engine: Engine = self.store.engine

    def advance(self) -> Flag:
        listing: Listing = self.listing
        while listing.advance():
            if self.has_weight and listing.weight > self.weight:
                self.lighter += len(self.ties)
                self.ties = []
            self.weight = listing.weight
            self.has_weight = True
            if len(self.repeats) == 0 or frozenset(listing.edges) not in self.repeats:
                return True
        return False

    def show(self) -> Any:
        graph: Graph = self.store.graph
        node: Index = self.listing.start
        nodes, edges = [], []
        edge: Index
        for edge in self.listing.edges:
            other: Index = graph.opposite(edge, node)
            name: Any = 2 * edge + (graph.edges[edge].tail != node)
            source = self.store.node_names[node]
            shown = self.shown.get(name)
            if shown is None:
                weight = self.gateway.units.number(graph.edges[edge].weight)
                key = self.store.key_names[graph.edges[edge].key]
                shown = _new_tuple(Edge, (source, self.store.node_names[other], weight, key))
                self.shown[name] = shown
            nodes.append(source)
            edges.append(shown)
            node = other
        cycle = Cycle(nodes, edges, self.gateway.units.number(self.weight))
        self.ties.append(self.listing.edges)
        return cycle
