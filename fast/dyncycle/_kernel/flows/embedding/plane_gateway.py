"""The gateway of structures whose embedding follows each update, and each undoing."""

from __future__ import annotations

from typing import Any

import cython

from ...graph.host import Rules

if not cython.compiled:
    from ...base.latch import Latch
    from ...base.records import Undo
    from ...base.scalars import NONE, Flag, Index, Weight
    from ...graph.calls import CORNERS
    from ...graph.store import Store
    from ...graph.units import Units
    from ..network_gateway import NetworkGateway
    from .engine import PlaneEngine
    from .plane import Plane


class PlaneGateway(NetworkGateway):
    """Asks its host for `_aim`, `_named_rotation` and `_embed_afresh`."""

    def __init__(self, store: Store, units: Units, latch: Latch, rules: Rules) -> None:
        NetworkGateway.__init__(self, store, units, latch, rules)
        # Whether some nodes have positions, by which the host aims new links.
        self.is_drawn = False
        self.has_neighbours = False
        # Of this update's first edge that fitted into no face: its place in the journal, its ends,
        # and, once that is needed, the embedding before it.
        self.first_misfit = 0
        self.misfit_ends: tuple[Any, ...] = ()
        self.rotation: Any = None

    def place_after(self, at_tail: Index, at_head: Index) -> None:
        """The next edge, if it is inserted, comes clockwise after these neighbours of its ends."""
        self.has_neighbours = True
        self.after_at_tail = at_tail
        self.after_at_head = at_head

    def set_edge(self, tail: Index, head: Index, key: Any, weight: Weight, is_absent: Flag) -> None:
        try:
            NetworkGateway.set_edge(self, tail, head, key, weight, is_absent)
        finally:
            self.has_neighbours = False

    def insert(self, tail: Index, head: Index, weight: Weight, key: Any) -> None:
        if not self.store.is_attached:
            self.store.insert(tail, head, weight, key)
            return
        engine: PlaneEngine = self.store.engine  # type: ignore[assignment]
        if engine.unplaced == 0:
            self.first_misfit = self.journal.entries.size()
            self.misfit_ends = (self.store.node_names[tail], self.store.node_names[head])
            self.rotation = None
        if tail != head and engine.plane.find(tail, head) == NONE:
            if self.has_neighbours:
                at_tail: Index = engine.corners.past(tail, self.after_at_tail)
                engine.wish(tail, head, at_tail, engine.corners.past(head, self.after_at_head))
            elif self.is_drawn:
                self.host._aim(tail, head)
        self.store.insert(tail, head, weight, key)

    def drop(self, edge: Index) -> None:
        """If the edge is alone on its link, note the neighbours after which it lay."""
        if not self.store.is_attached:
            self.store.remove(edge)
            return
        engine: PlaneEngine = self.store.engine  # type: ignore[assignment]
        plane: Plane = engine.plane
        dart: Index = plane.dart_of[edge]
        if dart == NONE or plane.uses[dart >> 1] > 1:
            self.store.remove(edge)
            return
        if engine.unplaced > 0:
            self.keep_rotation()
        at_tail: Index = plane.head(plane.before[dart])
        at_head: Index = plane.head(plane.before[dart ^ 1])
        self.store.remove(edge)
        self.journal.note(CORNERS, at_tail, at_head, 0)

    def keep_rotation(self) -> None:
        if self.rotation is None and self.journal.is_kept():
            self.rotation = self.host._named_rotation()

    def commit(self) -> None:
        """One planarity test serves all the edges of an update that fitted into no face."""
        if self.store.is_attached:
            engine: PlaneEngine = self.store.engine  # type: ignore[assignment]
            if engine.unplaced > 0:
                self.keep_rotation()
                self.host._embed_afresh()
                if self.rotation is not None:
                    self.journal.remark(("rotation", self.rotation))
                    self.journal.move_last_to(
                        min(self.first_misfit, self.journal.entries.size() - 1)
                    )
                    self.rotation = None
        self.store.engine.commit()

    def revert(self, entry: Undo) -> None:
        if entry.kind == CORNERS:
            self.place_after(entry.first, entry.second)
        else:
            NetworkGateway.revert(self, entry)
