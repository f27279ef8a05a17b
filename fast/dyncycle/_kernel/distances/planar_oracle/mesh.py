"""One piece as a sphere of its own: its triangles, and a fan of further ones over each hole.

A piece is a set of triangles connected through their edges. A dart whose twin lies outside it is
on its rim, and the tail of such a dart is a port. Where the piece touches itself at a vertex, that
vertex counts once for each sector, so every hole is a simple cycle of ports.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.scalars import NONE, Index
    from ...base.vectors import IndexArray, IndexVector
    from .triangulation import Triangulation


def following(dart: Index) -> Index:
    """The next dart around a triangle."""
    return dart - 2 if dart % 3 == 2 else dart + 1


class Mesh:
    """Vertices are numbered afresh: ports hole by hole, inner vertices, then the fans' centres."""

    def __init__(self) -> None:
        self.real_darts = 0
        self.real_vertices = 0
        self.tails = IndexVector()
        self.twins = IndexVector()
        # By vertex: some dart out of it. By port: its dart on the rim.
        self.leaving = IndexVector()
        self.rims = IndexVector()
        # By hole: the port after its last.
        self.hole_ends = IndexVector()

    def load(self, whole: Triangulation, first: Index, triangles: Index) -> None:
        """Take a run of triangles, in which the darts on the rim have the twin NONE."""
        self.real_darts = 3 * triangles
        self.tails.assign(self.real_darts, NONE)
        self.twins.resize(self.real_darts)
        self.leaving.clear()
        self.rims.clear()
        self.hole_ends.clear()
        tails: IndexArray = self.tails.data()
        twins: IndexArray = self.twins.data()
        dart: Index
        for dart in range(self.real_darts):
            twin: Index = whole.twins[3 * first + dart]
            twins[dart] = NONE if twin == NONE else twin - 3 * first
        for dart in range(self.real_darts):
            if twins[dart] == NONE and tails[dart] == NONE:
                self.walk_hole(dart)
        for dart in range(self.real_darts):
            if tails[dart] == NONE:
                vertex: Index = self.leaving.size()
                self.leaving.push_back(dart)
                around: Index = dart
                while tails[around] == NONE:
                    tails[around] = vertex
                    around = following(twins[around])
        self.real_vertices = self.leaving.size()
        begin: Index = 0
        end: Index
        for end in self.hole_ends:
            self.cap_hole(begin, end)
            begin = end

    def walk_hole(self, dart: Index) -> None:
        """Number the ports that follow a dart on the rim, ending with its own tail."""
        while self.tails[following(dart)] == NONE:
            port: Index = self.rims.size()
            dart = following(dart)
            self.tails[dart] = port
            while self.twins[dart] != NONE:
                dart = following(self.twins[dart])
                self.tails[dart] = port
            self.rims.push_back(dart)
            self.leaving.push_back(dart)
        self.hole_ends.push_back(self.rims.size())

    def cap_hole(self, begin: Index, end: Index) -> None:
        centre: Index = self.leaving.size()
        self.leaving.push_back(self.real_darts + 3 * begin + 2)
        port: Index
        for port in range(begin, end):
            before: Index = port - 1 if port > begin else end - 1
            after: Index = port + 1 if port + 1 < end else begin
            self.twins[self.rims[port]] = self.real_darts + 3 * port
            self.tails.push_back(after)
            self.twins.push_back(self.rims[port])
            self.tails.push_back(port)
            self.twins.push_back(self.real_darts + 3 * before + 2)
            self.tails.push_back(centre)
            self.twins.push_back(self.real_darts + 3 * after + 1)

    def widest_hole(self) -> Index:
        """The centre of the hole with the most ports, or vertex 0 if there is no hole."""
        centre: Index = 0
        most: Index = 0
        hole: Index
        for hole in range(self.hole_ends.size()):
            ports: Index = self.hole_ends[hole] - (self.hole_ends[hole - 1] if hole else 0)
            if ports > most:
                most = ports
                centre = self.real_vertices + hole
        return centre
