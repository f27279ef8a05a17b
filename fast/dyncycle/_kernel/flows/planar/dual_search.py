"""The lightest simple dual cycle through one face, other than an arc and its twin.

Such a cycle leaves the root by one link and returns by another, or is a loop. So Dijkstra's
algorithm runs from the root and towards it, and keeps for each face the two shortest trails that
meet the root by different links. One of any two goes with whatever the other side has chosen.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.counters import Counters
    from ...base.heap import Heap
    from ...base.scalars import NONE, Count, Flag, Index, Weight, ref
    from ...base.vectors import IndexVector
    from ...graph.graph import Adjacency, Graph
    from ...search.cycle_search import CycleSearch
    from ...search.view import View
    from ..records import Trail, TrailRef, TrailVector


class Front:
    """One direction. Face f has the trails 2f and 2f + 1, the shorter first.

    A trail is marked `epoch` once found, and `epoch + 1` once settled.
    """

    def __init__(self, graph: Graph, forward: Flag) -> None:
        self.graph = graph
        self.side: Adjacency = graph.outgoing if forward else graph.incoming
        self.trails = TrailVector()
        self.heap = Heap()
        self.epoch = 0
        self.work = 0
        # This side's half of the best cycle: its arc at the meeting, and its link at the root.
        self.last_arc = NONE
        self.last_origin = NONE

    def start(self) -> None:
        self.trails.resize(2 * self.graph.node_slots())
        self.heap.entries.clear()
        self.epoch += 2
        self.work = 0

    def relax(self, face: Index, distance: Weight, origin: Index, parent: Index) -> Flag:
        """Whether the trail is one of the two to keep."""
        slot: Index = 2 * face
        best: TrailRef = ref(self.trails[slot])
        if best.mark >= self.epoch:
            is_shorter: Flag = best.mark == self.epoch and distance < best.distance
            if best.origin == origin:
                if not is_shorter:
                    return False
            elif is_shorter:
                self.trails[slot + 1] = Trail(best.distance, best.mark, best.origin, best.parent)
            else:
                slot += 1
                second: TrailRef = ref(self.trails[slot])
                if second.mark > self.epoch:
                    return False
                if second.mark == self.epoch and distance >= second.distance:
                    return False
        self.trails[slot] = Trail(distance, self.epoch, origin, parent)
        self.heap.push(distance, face, 0)
        return True

    def open_slot(self) -> Index:
        """The next trail to settle at the face on top of the heap."""
        slot: Index = 2 * self.heap.entries[0].item
        return slot + 1 if self.trails[slot].mark > self.epoch else slot

    def skip_stale(self) -> None:
        while not self.heap.entries.empty():
            trail: TrailRef = ref(self.trails[self.open_slot()])
            if trail.mark == self.epoch and trail.distance <= self.heap.entries[0].key:
                break
            self.heap.pop()

    def next_work(self) -> Count:
        """Counting the coming scan lets the other side finish before a large face is opened."""
        return self.work + self.side.spans[self.heap.entries[0].item].size


class DualSearch(CycleSearch):
    """Weights must not be negative, and the view may hide nothing but by rank."""

    def __init__(self, graph: Graph, counters: Counters) -> None:
        CycleSearch.__init__(self, graph, counters)
        self.ahead = Front(graph, True)
        self.behind = Front(graph, False)
        self.view = View(graph)
        self.meeting = NONE
        self.walk = IndexVector()
        self.exits = IndexVector()

    def start(self, view: View, root: Index) -> None:
        self.counters.searches += 1
        self.view = view
        self.root = root
        self.found = False
        self.ahead.start()
        self.behind.start()
        self.scan(self.ahead, self.behind, root, 0, NONE)
        if not self.ahead.heap.entries.empty():
            self.scan(self.behind, self.ahead, root, 0, NONE)
        self.assess()

    def step(self) -> None:
        if self.ahead.next_work() <= self.behind.next_work():
            self.advance(self.ahead, self.behind)
        else:
            self.advance(self.behind, self.ahead)
        self.assess()

    def advance(self, front: Front, other: Front) -> None:
        slot: Index = front.open_slot()
        front.heap.pop()
        front.trails[slot].mark = front.epoch + 1
        self.scan(front, other, slot >> 1, front.trails[slot].distance, front.trails[slot].origin)
        front.skip_stale()

    def scan(
        self, front: Front, other: Front, face: Index, distance: Weight, origin: Index
    ) -> None:
        view: View = self.view
        start: Count = front.side.spans[face].start
        work: Count = front.side.spans[face].size
        position: Count
        slot: Index
        for position in range(start, start + front.side.spans[face].size):
            end: Index = front.side.arcs[position].other
            arc: Index = front.side.arcs[position].edge
            if (view.ranked and view.ranks[end] > view.ceiling) or (end == face and origin != NONE):
                continue
            length: Weight = distance + self.graph.edges[arc].weight
            if end == self.root:
                # Other cycles are met halfway, since both sides start with all the root's arcs.
                if origin == NONE and self.offer(length):
                    self.meeting = end
                    self.ahead.last_arc = arc
                continue
            if self.found and length >= self.best:
                continue
            link: Index = arc >> 1 if origin == NONE else origin
            if not front.relax(end, length, link, arc):
                continue
            work += 2
            for slot in range(2 * end, 2 * end + 2):
                trail: TrailRef = ref(other.trails[slot])
                if trail.mark >= other.epoch and trail.origin != link:
                    if self.offer(length + trail.distance):
                        self.meeting = end
                        front.last_arc = arc
                        front.last_origin = link
                        other.last_arc = trail.parent
                        other.last_origin = trail.origin
                    break
        front.work += work + 1
        self.counters.spend(work)

    def assess(self) -> None:
        self.assess_sides(self.ahead.heap, self.behind.heap, self.ahead.work + self.behind.work)

    def trace(self) -> None:
        """The two halves may share faces. What lies between weighs nothing, and is left out."""
        self.walk.clear()
        self.retrace(self.ahead)
        self.walk.reverse()
        if self.meeting != self.root:
            self.retrace(self.behind)
        self.exits.resize(self.graph.node_slots())
        arc: Index
        for arc in self.walk:
            self.exits[self.graph.edges[arc].tail] = arc
        self.cycle.clear()
        self.cycle.push_back(self.walk[0])
        while self.graph.edges[self.cycle.back()].head != self.root:
            self.cycle.push_back(self.exits[self.graph.edges[self.cycle.back()].head])

    def retrace(self, front: Front) -> None:
        """Append one half's arcs, from the meeting to the root."""
        self.walk.push_back(front.last_arc)
        face: Index = self.graph.opposite(front.last_arc, self.meeting)
        while face != self.root:
            slot: Index = 2 * face + (front.trails[2 * face].origin != front.last_origin)
            self.walk.push_back(front.trails[slot].parent)
            face = self.graph.opposite(front.trails[slot].parent, face)
