"""What every algorithm looks like from outside: an observer of one graph."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.counters import Counters
    from ..base.scalars import NONE, Flag, Index, Weight
    from .graph import Graph


class Engine:
    """Told of each change just after the graph has made it. This base ignores them all.

    An update is `begin`, any number of changes, then `commit`. An engine that raises is
    discarded and built again from the graph, so it need not clean up after itself.
    """

    def __init__(self, graph: Graph, counters: Counters) -> None:
        self.graph = graph
        self.counters = counters
        self.centre = NONE

    def load(self) -> None:
        """Take in the graph as it stands. Called once, before anything else."""

    def begin(self, centre: Index) -> None:
        """Start a vertex update: every change until `commit` is to an edge at `centre`.

        Other updates, single edges and batches alike, have no `begin`.
        """
        self.centre = centre

    def expect(self, changes: Index) -> None:
        """A batch of about this size begins. A default engine may choose to start afresh."""

    def commit(self) -> None:
        self.centre = NONE

    def node_added(self, node: Index) -> None:
        """The number may be new, or that of a node removed earlier."""

    def node_removed(self, node: Index) -> None:
        """Its edges were removed first."""

    def inserted(self, edge: Index) -> None:
        """The number may be new, or that of an edge removed earlier."""

    def removed(self, edge: Index) -> None:
        """The edge is in no adjacency any more, but its record can still be read."""

    def reweighted(self, edge: Index, old: Weight) -> None:
        """The record holds the new weight, which may equal the old."""

    def rescale(self, factor: Weight) -> Flag:
        """Every weight was multiplied by `factor`. Follow suit, or return False to be rebuilt."""
        return False

    def shrink(self, divisor: Weight) -> Flag:
        """The same after an exact division. `graph.largest` may have fallen by more than that."""
        return False
