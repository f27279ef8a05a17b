"""l:batch-reduction: fully dynamic distances from batch deletion, in worst-case time per update.

Every edge that has changed since a snapshot has an end in that snapshot's D. So a shortest path
either lies in the snapshot without D, or passes through a node of D or D*.
"""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.scalars import NONE, Count, Flag, Index, Weight
    from ...base.vectors import FlagVector, IndexVector
    from ...graph.graph import Graph
    from ...search.circulation import Circulation
    from ...search.dijkstra import Dijkstra
    from ...search.view import View
    from ..pair_engine import PairEngine
    from ..pairs import Pairs
    from .deletion import Deletion
    from .query import HubSearch
    from .snapshot import Snapshot


class Track:
    """One copy serves while the next is built, a slice per update, over a phase of Δ updates.

    A copy is a phase old when it starts to serve, so its D grows to 2Δ.
    """

    def __init__(self, number: Index, counters: Counters, plan: Any) -> None:
        self.number = number
        self.serving = Deletion(counters, plan)
        self.building = Deletion(counters, plan)
        self.step = 0
        self.steps = 0
        # The length of the phase in which the serving copy was built.
        self.earlier_steps = 0

    def swap(self) -> None:
        self.serving, self.building = self.building, self.serving
        self.earlier_steps = self.steps

    def state(self) -> dict[str, Any]:
        return {
            **self.serving.snapshot.state(),
            "touched": [node for node in self.serving.removed],
            "age": self.earlier_steps + self.step,
        }


class Reduction(PairEngine):
    """t:mpsp has one track with all the levels. The unweighted variant has a track per level.

    All the work is done in `commit`, unless a negative cycle leaves nothing to answer.
    """

    def __init__(self, graph: Graph, counters: Counters, plan: Any) -> None:
        PairEngine.__init__(self, graph, counters, Circulation(graph, counters))
        self.plan = plan
        self.tracks: list[Track] = []
        self.hub_search = HubSearch(graph, counters)
        # The centres of the vertex updates since the last commit.
        self.touched = IndexVector()
        # The union of every serving copy's D and D*.
        self.hubs = IndexVector()
        self.is_listed = FlagVector()

    def node_count(self) -> Index:
        return self.graph.node_slots() - self.graph.free_nodes.size()

    def pair_count(self) -> Index:
        return self.pairs.size()

    def ask(self, snapshot: Snapshot) -> None:
        snapshot.ask_pairs(self.pairs)

    def require_room(self) -> None:
        """This may refuse, and leaves the engine sound."""
        self.plan.require_room(self.node_count(), self.graph.edge_count(), self.pair_count())

    def load(self) -> None:
        self.require_room()
        PairEngine.load(self)
        self.touched.clear()
        self.fit_tracks()
        self.recompute()

    def bind(self, pair: Index, source: Index, target: Index, centre: Index) -> None:
        """No snapshot knows of the pair, but with an end in D the search through D finds it."""
        PairEngine.bind(self, pair, source, target, centre)
        self.touched.push_back(centre)

    def edge_changed(self, edge: Index) -> None:
        self.touched.push_back(self.graph.edges[edge].tail if self.centre == NONE else self.centre)

    def commit(self) -> None:
        self.require_room()
        PairEngine.commit(self)
        if self.touched.empty():
            return
        self.drop_repeats(self.touched)
        track: Track
        node: Index
        for track in self.tracks:
            for node in self.touched:
                track.serving.remove(node)
                track.building.remove(node)
            self.advance(track, self.touched.size())
        self.touched.clear()
        self.fit_tracks()
        self.recompute()

    def advance(self, track: Track, updates: Count) -> None:
        """A batch of two whole phases leaves a fresh copy serving, so no more need be run."""
        for _ in range(2):
            if updates == 0:
                return
            taken: Count = min(updates, track.steps - track.step)
            updates -= taken
            track.step += taken
            track.building.advance(track.step, track.steps)
            if track.step == track.steps:
                track.swap()
                self.start_phase(track)

    def start_phase(self, track: Track) -> None:
        size: Index = self.node_count()
        heavy_count: Index = self.plan.heavy_count(track.number, size)
        snapshot: Snapshot = Snapshot(self.graph, self.counters, heavy_count)
        self.ask(snapshot)
        track.building.start(snapshot, self.plan.hop_limits(track.number, size))
        track.step = 0
        track.steps = self.plan.phase_length(track.number, size)

    def fit_tracks(self) -> None:
        """A new track is built at once. After loading, only ones with the shortest phases come."""
        count: Index = self.plan.track_count(self.node_count())
        del self.tracks[count:]
        while len(self.tracks) < count:
            track: Track = Track(len(self.tracks), self.counters, self.plan)
            self.start_phase(track)
            track.building.advance(1, 1)
            track.swap()
            self.start_phase(track)
            self.tracks.append(track)

    def recompute(self) -> None:
        if self.pricing.answer().intact:
            return
        # Prices that suit the graph suit each snapshot without its D, which is a part of it.
        view: View = self.feasible_view()
        self.hubs.clear()
        track: Track
        node: Index
        for track in self.tracks:
            is_last: Flag = track.number == len(self.tracks) - 1
            track.serving.solve(view, len(track.serving.levels), is_last)
            for node in track.serving.removed:
                self.hubs.push_back(node)
            for node in track.serving.snapshot.heavy:
                self.hubs.push_back(node)
        self.drop_repeats(self.hubs)
        self.combine(view)

    def combine(self, view: View) -> None:
        """Make the answer from those of the serving copies, and from searches through the hubs."""
        self.pairs.forget()
        track: Track
        for track in self.tracks:
            self.offer_answers(track.serving.snapshot)
        index: Index
        for index in self.hubs:
            self.hub_search.offer_paths(view, index, self.pairs)
        for index in range(self.pairs.size()):
            self.announce(index)

    def offer_answers(self, snapshot: Snapshot) -> None:
        found: Pairs = snapshot.pairs
        index: Index
        for index in range(found.size()):
            pair: Index = snapshot.numbers[index]
            # Since the snapshot, the number may have passed to another pair.
            if (
                found.reached[index]
                and self.pairs.sources[pair] == snapshot.nodes[found.sources[index]]
                and self.pairs.targets[pair] == snapshot.nodes[found.targets[index]]
            ):
                self.pairs.offer(pair, found.distances[index])
        self.counters.spend(found.size())

    def drop_repeats(self, nodes: IndexVector) -> None:
        self.is_listed.resize(self.graph.node_slots(), False)
        count: Index = 0
        index: Index
        for index in range(nodes.size()):
            if not self.is_listed[nodes[index]]:
                self.is_listed[nodes[index]] = True
                nodes[count] = nodes[index]
                count += 1
        nodes.resize(count)
        for index in range(count):
            self.is_listed[nodes[index]] = False

    def path(self, pair: Index) -> list[int]:
        """The paper keeps only distances, so a path costs a search."""
        search: Dijkstra = self.hub_search.forward
        self.hub_search.explore(search, self.feasible_view(), self.pairs.sources[pair])
        node: Index = self.pairs.targets[pair]
        edges = []
        while node != self.pairs.sources[pair]:
            edges.append(search.labels[node].parent)
            node = self.graph.opposite(search.labels[node].parent, node)
        return edges[::-1]

    def rescale(self, factor: Weight) -> Flag:
        track: Track
        for track in self.tracks:
            track.serving.rescale(factor)
            track.building.rescale(factor)
        self.counters.work += self.pairs.size()
        return PairEngine.rescale(self, factor)

    def shrink(self, divisor: Weight) -> Flag:
        """Beside a negative cycle the answers are stale, and may not be divisible."""
        self.pricing.shrink(divisor)
        has_answers: Flag = not self.pricing.answer().intact
        divide_distances(self.pairs, divisor, has_answers)
        track: Track
        for track in self.tracks:
            track.building.shrink(divisor, self.graph.largest)
            track.serving.shrink(divisor, self.graph.largest)
            divide_distances(track.serving.snapshot.pairs, divisor, has_answers)
            if has_answers:
                track.serving.query.take_prices(self.feasible_view())
        self.counters.work += self.pairs.size()
        return True


def divide_distances(pairs: Pairs, divisor: Weight, are_current: Flag) -> None:
    if not are_current:
        pairs.forget()
    pair: Index
    for pair in range(pairs.size()):
        pairs.distances[pair] //= divisor
