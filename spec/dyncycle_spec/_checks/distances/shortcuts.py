"""The invariants of a contraction hierarchy, once it has done the work that it put off."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from ..._errors import InvariantError
from ..graph import GraphState
from ..shortest import PlainDistances
from .lengths import NO_NODE


@dataclass(frozen=True)
class ShortcutsState:
    """If these hold, every distance is that of a path of shortcuts that climbs, then descends."""

    graph: GraphState
    nodes: Sequence[int]
    """By rank. The rest is in ranks."""
    depths: Sequence[int]
    lowest: Sequence[int]
    """The subtree of r in the elimination tree is the ranks from lowest[r] to r."""
    rows: Sequence[Mapping[int, tuple[int | None, int | None]]]
    """For each higher neighbour, the shortcut's length to it and from it. None is ∞."""

    def check(self) -> None:
        if sorted(self.nodes) != list(range(self.graph.node_count)):
            raise InvariantError("elimination order", "it must have each node once")
        self._check_tree()
        least: list[dict[int, int]] = [{} for _ in self.rows]
        for tail, ways in self._candidates():
            known = least[tail]
            for head, length in ways:
                if head not in known or length < known[head]:
                    known[head] = length
        for rank, row in enumerate(self.rows):
            for head, (up, down) in row.items():
                if up != least[rank].get(head) or down != least[head].get(rank):
                    detail = "one is not the least of its edges and lower triangles"
                    raise InvariantError("shortcut lengths", detail)

    def _check_tree(self) -> None:
        """A row, but for the parent, is within the parent's. So every row is a clique."""
        sizes = [1] * len(self.rows)
        for rank, row in enumerate(self.rows):
            if list(row) != sorted(row) or min(row, default=rank + 1) <= rank:
                raise InvariantError("shortcuts", "a row must rise from its own rank")
            is_placed = self.lowest[rank] == rank + 1 - sizes[rank]
            depth = 0
            if row:
                parent, *others = row
                if not self.rows[parent].keys() >= set(others):
                    raise InvariantError("shortcuts", "two higher neighbours of a node have none")
                sizes[parent] += sizes[rank]
                depth = self.depths[parent] + 1
                is_placed = is_placed and self.lowest[parent] <= self.lowest[rank]
            if self.depths[rank] != depth or not is_placed:
                raise InvariantError("elimination tree", "a depth or a subtree is wrong")

    def _candidates(self) -> Iterator[tuple[int, list[tuple[int, int]]]]:
        """A rank, and ways on from it: by an edge, or down and up through a triangle."""
        ranks = {node: rank for rank, node in enumerate(self.nodes)}
        for tail, arcs in enumerate(self.graph.arcs):
            for edge, head, weight in arcs:
                low, high = sorted((ranks[tail], ranks[head]))
                if low != high and high not in self.rows[low]:
                    raise InvariantError("shortcuts", "an edge has none", [edge])
                yield ranks[tail], [(ranks[head], weight)]
        for row in self.rows:
            ascents = [(head, up) for head, (up, _) in row.items() if up is not None]
            for tail, (_, down) in row.items():
                if down is not None:
                    yield tail, [(head, down + up) for head, up in ascents if head != tail]


@dataclass(frozen=True)
class AnswersState:
    """Distances that are kept with no certificate, so they are found again."""

    graph: GraphState
    pairs: Sequence[tuple[int, int]]
    answers: Sequence[int | None]

    def check(self) -> None:
        leaving = enumerate(self.graph.arcs)
        arcs = [(tail, head, weight) for tail, row in leaving for _, head, weight in row]
        plain = PlainDistances(self.graph.node_count, arcs, "pair distances")
        by_source: dict[int, list[tuple[int, int | None]]] = {}
        for (source, target), answer in zip(self.pairs, self.answers, strict=True):
            if source != NO_NODE:
                by_source.setdefault(source, []).append((target, answer))
        for source, answers in by_source.items():
            lengths = plain.starting_at(source)
            if any(answer != lengths.get(target) for target, answer in answers):
                raise InvariantError("pair distances", "an answer is not its pair's distance")
