"""The invariants of an embedding, and of the graphs that are derived from it."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from ..._errors import InvariantError
from ..graph import GraphState


@dataclass(frozen=True)
class PlaneState:
    """Darts d and d ^ 1 are the two directions of a link, which stands for all edges along it."""

    graph: GraphState
    nodes: Collection[int]
    darts: Mapping[int, tuple[int, int, int]]
    """Each dart's tail, head and capacity."""
    dart_of: Sequence[int]
    """By edge. A loop's entry means nothing."""
    after: Mapping[int, int]
    """The next dart clockwise around the same tail."""
    leaders: Mapping[int, int]
    """The first dart of each dart's walk, as the structure holds it."""
    components: int

    @cached_property
    def following(self) -> dict[int, int]:
        return {dart: self.after[dart ^ 1] for dart in self.darts}

    def check(self) -> None:
        self._check_links()
        self._check_order()
        walks = _orbits(self.following)
        for walk in walks:
            if len({self.leaders[dart] for dart in walk}) > 1 or self.leaders[walk[0]] not in walk:
                raise InvariantError("walks", "a stored walk is not one turn around a face")
        components = self._count_components()
        if components != self.components:
            raise InvariantError("components", f"there are {components}, not {self.components}")
        isolated = len(self.nodes) - len({tail for tail, _, _ in self.darts.values()})
        if len(self.nodes) - len(self.darts) // 2 + len(walks) + isolated != 2 * components:
            raise InvariantError("Euler's formula", "the embedding is not plane")

    def _check_links(self) -> None:
        ends = {dart: record[:2] for dart, record in self.darts.items()}
        if any(ends.get(dart ^ 1) != pair[::-1] for dart, pair in ends.items()):
            raise InvariantError("links", "a dart's twin does not run the other way")
        if len(set(ends.values())) < len(ends):
            raise InvariantError("links", "two links join the same nodes")
        sums: dict[int, int] = {}
        for edge, (tail, head, capacity) in self.graph.edges.items():
            if tail != head:
                dart = self.dart_of[edge]
                if ends.get(dart) != (tail, head):
                    raise InvariantError("links", "an edge is not on the link of its ends", [edge])
                sums[dart] = sums.get(dart, 0) + capacity
                sums[dart ^ 1] = sums.get(dart ^ 1, 0) + (0 if self.graph.directed else capacity)
        if any(dart not in sums or sums[dart] != self.darts[dart][2] for dart in self.darts):
            raise InvariantError("links", "a dart's capacity is not the sum of its edges'")

    def _check_order(self) -> None:
        if sorted(self.after.values()) != sorted(self.darts):
            raise InvariantError("rotation", "the order around the nodes is no permutation")
        rings = [{self.darts[dart][0] for dart in ring} for ring in _orbits(self.after)]
        if any(len(ring) > 1 for ring in rings) or len(set().union(*rings)) < len(rings):
            raise InvariantError("rotation", "a node's darts do not form one ring")

    def _count_components(self) -> int:
        graph = GraphState(True, self.graph.node_count, self.darts)
        unseen, count = set(self.nodes), 0
        while unseen:
            count += 1
            stack = [unseen.pop()]
            while stack:
                found = unseen.intersection(head for _, head, _ in graph.arcs[stack.pop()])
                unseen -= found
                stack += found
        return count


def _orbits(permutation: Mapping[int, int]) -> list[list[int]]:
    left, orbits = dict(permutation), []
    for item in permutation:
        orbit = []
        while item in left:
            orbit.append(item)
            item = left.pop(item)
        if orbit:
            orbits.append(orbit)
    return orbits


class DualGraphState(GraphState):
    """A dual, in which an arc and its twin do not count as a cycle."""

    def way_back(self, edge: int) -> int:
        return edge ^ 1


@dataclass(frozen=True)
class DualState:
    """Arc d weighs dart d's capacity, and leads from the face of d's walk to that of its twin's."""

    plane: PlaneState
    dual: GraphState

    def check(self) -> None:
        arcs, darts = self.dual.edges, self.plane.darts
        if arcs.keys() != darts.keys():
            raise InvariantError("dual", "its arcs are not the darts")
        for dart, (_, head, weight) in arcs.items():
            if head != arcs[dart ^ 1][0] or weight != darts[dart][2]:
                raise InvariantError("dual", "an arc does not match its dart")
        pairs = {(self.plane.leaders[dart], arcs[dart][0]) for dart in darts}
        if not len(pairs) == len(dict(pairs)) == len({face for _, face in pairs}):
            raise InvariantError("dual", "its nodes are not the walks")


@dataclass(frozen=True)
class RouteState:
    """One unit from source to sink through corners, which stands for the paper's path P."""

    plane: PlaneState
    turns: Mapping[int, int]
    """By dart: what passes from its tail into its walk, through its corner."""
    source: int
    sink: int

    def check(self) -> None:
        by_node = Counter({self.source: -1, self.sink: 1})
        by_walk: Counter[int] = Counter()
        for dart, turn in self.turns.items():
            by_node[self.plane.darts[dart][0]] += turn
            by_walk[self.plane.leaders[dart]] += turn
        if any(by_node.values()) or any(by_walk.values()):
            raise InvariantError("route", "it is not one unit from the source to the sink")


@dataclass(frozen=True)
class RungState:
    """The dual with constant degrees: a node for each dart, and a two-way path for each walk."""

    plane: PlaneState
    turns: Mapping[int, int]
    height: int
    graph: GraphState

    def check(self) -> None:
        plane = self.plane
        wanted = []
        for dart, following in plane.following.items():
            wanted.append((dart, dart ^ 1, min(plane.darts[dart][2], self.height)))
            if plane.leaders[following] != following:
                toll = self.height * self.turns[following]
                wanted += [(dart, following, -toll), (following, dart, toll)]
        if sorted(wanted) != sorted(self.graph.edges.values()):
            raise InvariantError("rung", f"the graph at height {self.height} is not the dual")
