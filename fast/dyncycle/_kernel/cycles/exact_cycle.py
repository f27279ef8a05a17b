"""t:exact-cycle: φ is the least w(u, v) + δ(v, u), so each snapshot's pairs are its edges."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ..base.records import EdgeRef
    from ..base.scalars import NONE, Flag, Index, Weight, ref
    from ..distances.batch.deletion import Deletion
    from ..distances.batch.reduction import Reduction, Track
    from ..distances.batch.snapshot import Snapshot
    from ..search.cycle_search import CycleSearch
    from ..search.view import View
    from ..search.witness import Witness


class ExactCycle(Reduction):
    """For directed graphs only. The witness comes from one more search, through the best edge."""

    def pair_count(self) -> Index:
        return self.graph.edge_count()

    def ask(self, snapshot: Snapshot) -> None:
        snapshot.ask_edges()

    def answer(self) -> Witness:
        negative: Witness = self.pricing.answer()
        return negative if negative.intact else self.witness

    def edge_changed(self, edge: Index) -> None:
        self.witness.touch(edge)
        Reduction.edge_changed(self, edge)

    def combine(self, view: View) -> None:
        self.witness.intact = False
        track: Track
        node: Index
        for track in self.tracks:
            node = self.best_tail(track.serving)
            if node != NONE:
                self.offer_cycle(view, node)
        for node in self.hubs:
            self.offer_cycle(view, node)

    def best_tail(self, deletion: Deletion) -> Index:
        """A node on the lightest cycle that the copy knows of, or NONE."""
        snapshot: Snapshot = deletion.snapshot
        tail: Index = NONE
        least: Weight = 0
        edge: Index
        for edge in range(snapshot.graph.edge_slots()):
            record: EdgeRef = ref(snapshot.graph.edges[edge])
            # A loop's pair is at distance 0 even when its node is in D, and the loop gone.
            if snapshot.pairs.reached[edge] and not deletion.query.is_removed(record.tail):
                weight: Weight = record.weight + snapshot.pairs.distances[edge]
                if tail == NONE or weight < least:
                    tail = snapshot.nodes[record.tail]
                    least = weight
        self.counters.spend(snapshot.graph.edge_slots())
        return tail

    def offer_cycle(self, view: View, node: Index) -> None:
        search: CycleSearch = self.search
        search.start(view, node)
        while not search.done:
            search.step()
        if search.found and (not self.witness.intact or search.best < self.witness.weight):
            self.keep(self.witness)

    def rescale(self, factor: Weight) -> Flag:
        self.witness.rescale(factor)
        return Reduction.rescale(self, factor)

    def shrink(self, divisor: Weight) -> Flag:
        self.witness.weight //= divisor
        return Reduction.shrink(self, divisor)
