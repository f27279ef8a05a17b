"""The invariants of t:batch-deletion, l:batch-reduction and t:exact-cycle.

They hold for every sample, so a checker never objects to bad luck.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from ..._errors import InvariantError
from ..graph import GraphState, WitnessState, check_negative_witness, check_witness
from .lengths import Detours, exceeds, lengths_from, true_distances

Answers = Sequence[int | None]


@dataclass(frozen=True)
class LevelState:
    hops: int
    sample: Sequence[int]
    centres: Sequence[int]
    congestion: Sequence[int]
    paths: Sequence[Mapping[int, Sequence[int]]]
    """Rows 2j and 2j + 1 give the nodes of each path from and to centre j, by its far end."""
    estimates: Answers

    def check_congestion(self, tolls: Sequence[int]) -> None:
        """l:congestion, and the choice of centres on which it rests.

        Two centres add at most 2L, and then the most congested node is taken out. In that game
        no node passes 2L·(1 + Hₙ) before its own turn, which adds at most L.
        """
        added = 2 * (self.hops + 1) * sum(tolls)
        harmonic = sum(Fraction(1, count) for count in range(1, len(tolls) + 1))
        if max(self.congestion, default=0) > added * (3 + 2 * harmonic):
            raise InvariantError("l:congestion", "a node is more congested than the bound allows")
        sample = set(self.sample)
        if not sample <= set(self.centres) or len(self.centres) > 2 * len(sample):
            raise InvariantError("centres", "they must hold the sample, and at most as many more")
        congestion, unpicked = [0] * len(tolls), set(range(len(tolls)))
        for index, centre in enumerate(self.centres):
            is_greedy = all(congestion[node] <= congestion[centre] for node in unpicked)
            if centre not in unpicked or not (is_greedy if index % 2 else centre in sample):
                raise InvariantError("centres", "sampled and most congested must take turns")
            for row in self.paths[2 * index : 2 * index + 2]:
                for end, nodes in row.items():
                    if len(nodes) > self.hops + 1 or not {centre, end} <= set(nodes) <= unpicked:
                        raise InvariantError("stored paths", "one is too long, or strays")
                    for node in nodes:
                        congestion[node] += tolls[end]
            unpicked.remove(centre)
        if congestion != list(self.congestion):
            raise InvariantError("congestion", "it is not the sum over the stored paths")


@dataclass(frozen=True)
class DeletionState:
    """A batch deletion query and its answers. No negative cycle avoids `removed`."""

    graph: GraphState
    pairs: Sequence[tuple[int, int]]
    removed: Sequence[int]
    levels: Sequence[LevelState]
    has_long_paths: bool
    answers: Answers

    def check(self) -> None:
        detours, removed = Detours(self.graph), set(self.removed)
        truth = true_distances(self.graph, self.pairs, removed)
        for level in self.levels:
            level.check_congestion(self._tolls())
            _require_at_most(truth, level.estimates, "eq:est", "an estimate is below the distance")
            avoided = set(removed)
            for centre in level.centres:
                bounds = detours.through(centre, self.pairs, avoided, level.hops)
                _require_at_most(level.estimates, bounds, "eq:est", "a short path was missed")
                avoided.add(centre)
            _require_at_most(self.answers, level.estimates, "l:split", "an estimate was ignored")
        for hub in self.levels[-1].sample if self.has_long_paths else ():
            bounds = detours.through(hub, self.pairs, removed)
            _require_at_most(self.answers, bounds, "l:long", "a long path was missed")
        _require_at_most(truth, self.answers, "l:split", "an answer is below the distance")

    def _tolls(self) -> list[int]:
        """deg_G + deg_K + log n. An undirected edge counts as two."""
        tolls = [max(1, self.graph.node_count.bit_length())] * self.graph.node_count
        for tail, head, _ in self.graph.edges.values():
            for end in (tail, head):
                tolls[end] += 1 if self.graph.directed else 2
        for pair in self.pairs:
            for end in pair:
                tolls[end] += 1
        return tolls


@dataclass(frozen=True)
class SurvivingCycleState:
    """A batch deletion query that was refused."""

    graph: GraphState
    removed: Sequence[int]
    witness: WitnessState | None

    def check(self) -> None:
        if self.witness is None:
            raise InvariantError("witness", "a query was refused without one")
        check_negative_witness(self.graph, self.witness)
        if any(self.graph.edges[edge][0] in self.removed for edge in self.witness.edges):
            raise InvariantError("witness", "it passes a removed node", self.witness.edges)


@dataclass(frozen=True)
class CopyState:
    """A serving copy. `nodes`, `edges` and `numbers` turn its numbers into the graph's."""

    deletion: DeletionState
    nodes: Sequence[int]
    edges: Sequence[int]
    numbers: Sequence[int]
    heavy: Sequence[int]
    """D*."""
    touched: Sequence[int]
    """D."""
    age: int
    """The updates since its snapshot."""

    def check_against(self, graph: GraphState) -> None:
        if len(self.touched) > self.age:
            raise InvariantError("phases", "D has more nodes than there were updates")
        hubs = {*self.heavy, *self.touched}
        if {self.nodes[node] for node in self.deletion.removed} != hubs & set(self.nodes):
            raise InvariantError("l:batch-reduction", "the last query did not remove D")
        then = {
            self.edges[edge]: (self.nodes[tail], self.nodes[head], weight)
            for edge, (tail, head, weight) in self.deletion.graph.edges.items()
        }
        then, now = (
            {edge: row for edge, row in edges.items() if hubs.isdisjoint(row[:2])}
            for edges in (then, graph.edges)
        )
        differing = [edge for edge in {*then, *now} if then.get(edge) != now.get(edge)]
        if differing:
            raise InvariantError("l:batch-reduction", "a changed edge has no end in D", differing)
        self.deletion.check()

    def answered(self) -> Iterable[tuple[int, tuple[int, int], int | None]]:
        """Each pair's number, ends and answer."""
        rows = zip(self.numbers, self.deletion.pairs, self.deletion.answers, strict=True)
        return [(number, (self.nodes[s], self.nodes[t]), found) for number, (s, t), found in rows]


@dataclass(frozen=True)
class ReductionState:
    """t:mpsp, in a graph with no negative cycle."""

    graph: GraphState
    copies: Sequence[CopyState]
    pairs: Sequence[tuple[int, int]]
    answers: Answers

    def check(self) -> None:
        truth, detours = true_distances(self.graph, self.pairs), Detours(self.graph)
        _require_at_most(truth, self.answers, "t:mpsp", "an answer is below the distance")
        for copy in self.copies:
            copy.check_against(self.graph)
            for number, ends, found in copy.answered():
                if self.pairs[number] == ends and exceeds(self.answers[number], found):
                    raise InvariantError("t:mpsp", "a path that avoids D was ignored")
        for hub in _hubs(self.copies):
            bounds = detours.through(hub, self.pairs)
            _require_at_most(self.answers, bounds, "t:mpsp", "a path through D was missed")


@dataclass(frozen=True)
class ExactCycleState:
    """t:exact-cycle, in a graph with no negative cycle."""

    graph: GraphState
    copies: Sequence[CopyState]
    witness: WitnessState | None

    def check(self) -> None:
        if self.witness is not None:
            check_witness(self.graph, self.witness)
        for copy in self.copies:
            copy.check_against(self.graph)
            for edge, ends, found in copy.answered():
                if found is not None and set(copy.touched).isdisjoint(ends):
                    self._require_no_lighter(edge, found)
        for hub in _hubs(self.copies):
            lengths = lengths_from(self.graph, hub)
            for edge, (tail, head, _) in self.graph.edges.items():
                if head == hub and tail in lengths:
                    self._require_no_lighter(edge, lengths[tail])

    def _require_no_lighter(self, edge: int, way_back: int) -> None:
        weight = None if self.witness is None else self.witness.weight
        if exceeds(weight, self.graph.edges[edge][2] + way_back):
            raise InvariantError("t:exact-cycle", "a lighter cycle was missed", [edge])


def _hubs(copies: Iterable[CopyState]) -> set[int]:
    return {node for copy in copies for node in (*copy.heavy, *copy.touched)}


def _require_at_most(lengths: Answers, bounds: Answers, invariant: str, detail: str) -> None:
    for pair, (length, bound) in enumerate(zip(lengths, bounds, strict=True)):
        if exceeds(length, bound):
            raise InvariantError(invariant, f"{detail}, for pair {pair}")
