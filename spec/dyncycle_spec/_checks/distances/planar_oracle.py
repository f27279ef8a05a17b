"""The invariants of the planar distance oracle (t:dist-oracle)."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from ..._errors import InvariantError
from ..graph import GraphState
from .pieces import PieceState, check_blocks, check_shape, check_table


@dataclass(frozen=True)
class OracleState:
    """Arc 2e is edge e, and in an undirected graph arc 2e + 1 is its reverse."""

    graph: GraphState
    """The edges that the oracle should hold."""
    pieces: Sequence[PieceState]
    """Parents before their children. There are none before the first rebuild."""
    overlay: Sequence[int]
    huge: int
    """The weight of a dart without an arc."""
    leaf_size: int
    prices: Sequence[int]

    def check(self) -> None:
        for piece in self.pieces:
            check_shape(piece, self._children(piece), self.leaf_size)
        self._check_placement()
        self._check_pins()
        for piece in self.pieces:
            if piece.table is not None:
                if any(child.table is None for child in self._children(piece)):
                    raise InvariantError("tables", "a fresh one lies above a stale one")
                check_blocks(piece.table, piece)
                check_table(self.pieces, piece)
            self._check_prices(piece)
        for arc in self.overlay:
            tail, head, weight = self._arc(arc)
            if weight + self.prices[tail] < self.prices[head]:
                raise InvariantError("price feasibility", "it fails in the overlay", [arc // 2])

    def _children(self, piece: PieceState) -> list[PieceState]:
        return [self.pieces[index] for index in piece.children]

    def _arc(self, arc: int) -> tuple[int, int, int]:
        tail, head, weight = self.graph.edges[arc // 2]
        return (head, tail, weight) if arc % 2 else (tail, head, weight)

    def _check_placement(self) -> None:
        placed = [arc for piece in self.pieces for dart in piece.darts for arc in dart[3]]
        wanted = [
            2 * edge + reverse
            for edge, (tail, head, _) in self.graph.edges.items()
            for reverse in range(1 if self.graph.directed else 2)
            if tail != head
        ]
        if sorted([*placed, *self.overlay]) != sorted(wanted):
            raise InvariantError("placement", "an edge is missing, doubled or should be gone")
        for piece in self.pieces:
            for tail, head, weight, arcs in piece.darts:
                edges = [arc // 2 for arc in arcs]
                ends = piece.vertices[tail], piece.vertices[head]
                if any(self._arc(arc)[:2] != ends for arc in arcs):
                    raise InvariantError("placement", "an edge is on the wrong dart", edges)
                if weight != min((self._arc(arc)[2] for arc in arcs), default=self.huge):
                    raise InvariantError("placement", "a dart has the wrong weight", edges)

    def _check_pins(self) -> None:
        """A piece is pinned once for each end of an overlay arc that it hides."""
        ends = Counter(end for arc in self.overlay for end in self._arc(arc)[:2])
        for piece in self.pieces:
            own = sum(ends[vertex] for vertex in piece.vertices[len(piece.ups) :])
            if piece.pins != own + sum(child.pins for child in self._children(piece)):
                raise InvariantError("pins", "they do not count the ends of the overlay")

    def _check_prices(self, piece: PieceState) -> None:
        """On a piece's darts or its children's tables: a closed one's with its captured prices."""
        prices = [self.prices[vertex] for vertex in piece.vertices]
        if piece.is_closed:
            prices[: len(piece.ups)] = piece.captured
        arcs = [dart[:3] for dart in piece.darts]
        for child in self._children(piece):
            for tail, row in zip(child.ups, child.table or (), strict=False):
                arcs += [(tail, head, entry) for head, entry in zip(child.ups, row, strict=True)]
        if any(weight + prices[tail] < prices[head] for tail, head, weight in arcs):
            raise InvariantError("price feasibility", "it fails inside a piece")
