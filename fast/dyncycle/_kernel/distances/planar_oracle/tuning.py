"""The oracle's constants. None affects an answer; tests lower them to make small graphs count."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.scalars import Count, Index
    from .records import PieceRef


class Tuning:
    """Each has a default that measured well on grids and Delaunay graphs.

    leaf_size: the most triangles in a piece that is not split.
    cutoff: a block with a side no longer than this is scanned. At least 1.
    stride: an interval of a Monge block no longer than this is scanned. At least 1.
    patience: scales the work after which a stale table is built. 0 builds all before each query.
    region: pieces of over region · n^(2/3) triangles are seldom worth a table.
    overlay: an overlay of over overlay · n^(1/3) arcs may cause a rebuild,
    rebuild_patience: once queries have spent this much per node since the last one.
    """

    def __init__(
        self,
        *,
        leaf_size: Index = 64,
        cutoff: Index = 20,
        stride: Index = 16,
        patience: Count = 4,
        region: Count = 2,
        overlay: Count = 2,
        rebuild_patience: Count = 4096,
    ) -> None:
        self.leaf_size = leaf_size
        self.cutoff = cutoff
        self.stride = stride
        self.patience = patience
        self.region = region
        self.overlay = overlay
        self.rebuild_patience = rebuild_patience

    def region_size(self, nodes: Count) -> Count:
        root: Count = cube_root(nodes)
        return self.region * root * root

    def table_fee(self, piece: PieceRef, nodes: Count) -> Count:
        """Proportional to the cost of the table, up to logarithms: a search from each port."""
        fee: Count = max(self.patience, 1) * piece.port_count * piece.site_count
        return fee if piece.triangles <= self.region_size(nodes) else 64 * fee

    def rebuild_fee(self, nodes: Count) -> Count:
        return self.rebuild_patience * nodes


def cube_root(number: Count) -> Count:
    """Rounded up, and at least 1."""
    low: Count = 0
    high: Count = 1 << 10
    while high - low > 1:
        middle: Count = (low + high) >> 1
        if middle * middle * middle < number:
            low = middle
        else:
            high = middle
    return high
