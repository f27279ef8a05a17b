"""The invariants of a planar decomposition and of its tables."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from ..._errors import InvariantError
from ..shortest import PlainDistances

MOST_HOLES = 12
"""A cut adds at most one hole, and every third cut leaves a side at most three quarters of them."""


@dataclass(frozen=True)
class PieceState:
    """A piece's sites are numbered from 0, and the first of them are its ports."""

    children: Sequence[int]
    triangles: int
    balanced: str
    """What its cut balances: "triangles", "ports" or "holes"."""
    vertices: Sequence[int]
    """By site."""
    ups: Sequence[int]
    """By port: the parent's site that it joins."""
    hole_ends: Sequence[int]
    darts: Sequence[tuple[int, int, int, Sequence[int]]]
    """Of a leaf: the tail and head sites, the weight, and the arcs on it."""
    pins: int
    table: Sequence[Sequence[int]] | None
    """None while stale."""
    blocks: Sequence[tuple[int, int, int, int, bool]]
    """Top, bottom, left, right, and whether the block is taken to be Monge."""
    captured: Sequence[int]
    """By port: its price when the piece closed."""

    @property
    def is_closed(self) -> bool:
        return self.table is not None and self.pins == 0


def check_shape(piece: PieceState, children: Sequence[PieceState], leaf_size: int) -> None:
    ports, holes = len(piece.ups), len(piece.hole_ends)
    bounds = [0, *piece.hole_ends]
    if bounds[-1] != ports or any(end - begin < 2 for begin, end in pairwise(bounds)):
        raise InvariantError("holes", "they do not divide the ports into cycles")
    if holes > MOST_HOLES:
        raise InvariantError("holes", f"a piece has {holes}")
    if not children:
        if piece.triangles > leaf_size or len(piece.darts) != 3 * piece.triangles:
            raise InvariantError("leaves", "one is too large, or lacks darts")
        if 2 * (len(piece.vertices) + holes) - 4 != piece.triangles + ports:
            raise InvariantError("leaves", "one breaks Euler's formula")
        return
    if len(children) < 2 or sum(child.triangles for child in children) != piece.triangles:
        raise InvariantError("partition", "a piece's children do not divide its triangles")
    for child in children:
        if [piece.vertices[up] for up in child.ups] != list(child.vertices[: len(child.ups)]):
            raise InvariantError("partition", "a port joins a site at another vertex")
    _check_cut(piece, children)


def _check_cut(piece: PieceState, children: Sequence[PieceState]) -> None:
    ports = len(piece.ups)
    cut = (sum(len(child.ups) for child in children) - ports) // 2
    vertices = (piece.triangles + ports) // 2 + 2
    if cut > 4 and (cut - 4) ** 2 > 8 * vertices:
        raise InvariantError("boundary size", f"a cut of {cut} edges parts {vertices} vertices")
    for child in children:
        if len(child.hole_ends) > len(piece.hole_ends) + 1:
            raise InvariantError("holes", "a cut adds more than one")
        share, whole = {
            "triangles": (child.triangles, piece.triangles),
            "ports": (len(child.ups) - cut, ports),
            "holes": (len(child.hole_ends) - 1, len(piece.hole_ends)),
        }[piece.balanced]
        if 4 * share > 3 * whole + 3:
            raise InvariantError("balance", f"a child has {share} of {whole} {piece.balanced}")


def check_blocks(table: Sequence[Sequence[int]], piece: PieceState) -> None:
    """The blocks tile the table, and those that claim it are Monge."""
    cells = [
        (row, column)
        for top, bottom, left, right, _ in piece.blocks
        for row in range(top, bottom)
        for column in range(left, right)
    ]
    size = range(len(table))
    if cells and sorted(cells) != [(row, column) for row in size for column in size]:
        raise InvariantError("blocks", "they do not tile their table")
    for top, bottom, left, right, is_monge in piece.blocks:
        for upper, lower in pairwise(table[top:bottom] if is_monge else ()):
            for column in range(left, right - 1):
                if upper[column] + lower[column + 1] < upper[column + 1] + lower[column]:
                    raise InvariantError("Monge property", "a block that claims it lacks it")


def check_table(pieces: Sequence[PieceState], piece: PieceState) -> None:
    """Every entry is the distance that plain Dijkstra finds on the piece's own darts."""
    arcs: list[tuple[int, int, int]] = []
    node_count = len(piece.vertices)
    pending = [(piece, list(range(node_count)))]
    while pending:
        part, nodes = pending.pop()
        arcs += [(nodes[tail], nodes[head], weight) for tail, head, weight, _ in part.darts]
        for child in (pieces[index] for index in part.children):
            inner = range(node_count, node_count + len(child.vertices) - len(child.ups))
            node_count = inner.stop
            pending.append((child, [nodes[up] for up in child.ups] + list(inner)))
    search, ports = PlainDistances(node_count, arcs, "tables"), range(len(piece.ups))
    rows = (search.starting_at(port) for port in ports)
    if [[row.get(port) for port in ports] for row in rows] != piece.table:
        raise InvariantError("tables", "an entry is not the distance inside its piece")
