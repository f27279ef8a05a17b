"""The oracle's state as plain data, for `OracleState`. Taking it changes nothing."""

from __future__ import annotations

from typing import Any

import cython

if not cython.compiled:
    from ...base.scalars import NONE, Index, ref
    from .decomposition import Decomposition
    from .oracle import PlanarOracle
    from .placement import Placement
    from .records import BlockRef, DartRef, PieceRef
    from .table import Table


def snapshot(oracle: PlanarOracle) -> dict[str, Any]:
    tree: Decomposition = oracle.placement.tree
    index: Index
    overlay = []
    for index in oracle.placement.overlay:
        overlay += arcs_from(oracle.placement, index)
    pieces = []
    for index in range(tree.pieces.size()):
        pieces.append(piece_state(oracle, index))
    return {
        "pieces": pieces,
        "overlay": overlay,
        "huge": oracle.hierarchy.huge,
        "leaf_size": oracle.tuning.leaf_size,
        "prices": oracle.view.price_list() + [0] * 3,
    }


def piece_state(oracle: PlanarOracle, index: Index) -> dict[str, Any]:
    tree: Decomposition = oracle.placement.tree
    piece: PieceRef = ref(tree.pieces[index])
    at: Index
    vertices, ups, captured, holes, darts, rows, blocks = [], [], [], [], [], [], []
    for at in range(piece.sites, piece.sites + piece.site_count):
        vertices.append(tree.vertices[at])
    for at in range(piece.sites, piece.sites + piece.port_count):
        ups.append(tree.ups[at])
        captured.append(0 if oracle.hierarchy.captured.empty() else oracle.hierarchy.captured[at])
    for at in range(piece.holes, piece.holes + piece.hole_count):
        holes.append(tree.hole_ends[at])
    if piece.child_count == 0:
        last: Index = piece.sites + piece.site_count - 1
        for at in range(tree.sites[piece.sites].begin, tree.sites[last].end):
            dart: DartRef = ref(tree.darts[at])
            arcs = arcs_from(oracle.placement, dart.arc)
            darts.append((dart.site - piece.sites, dart.head, dart.weight, arcs))
    if piece.fresh:
        table: Table = oracle.search.table(index)
        entries = [entry for entry in table.entries]
        for at in range(table.size):
            rows.append(entries[at * table.size : (at + 1) * table.size])
        for at in range(table.blocks.size()):
            block: BlockRef = ref(table.blocks[at])
            blocks.append((block.top, block.bottom, block.left, block.right, block.monge))
    return {
        "children": range(piece.children, piece.children + piece.child_count),
        "triangles": piece.triangles,
        "balanced": ("triangles", "ports", "holes")[piece.balanced],
        "vertices": vertices,
        "ups": ups,
        "hole_ends": holes,
        "darts": darts,
        "pins": piece.pins,
        "table": rows if piece.fresh else None,
        "blocks": blocks,
        "captured": captured,
    }


def arcs_from(placement: Placement, arc: Index) -> list[int]:
    arcs: list[int] = []
    while arc != NONE and len(arcs) <= placement.later.size():
        arcs.append(arc)
        arc = placement.later[arc]
    return arcs
