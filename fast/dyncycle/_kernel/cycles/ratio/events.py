"""A 4-ary heap of fractions, at most one for each node. `Heap` orders only integers."""

from __future__ import annotations

import cython

if not cython.compiled:
    from ...base.products import is_product_less
    from ...base.scalars import NONE, Count, Index, Weight
    from ...base.vectors import IndexVector
    from .records import Event, EventArray, EventVector


class Events:
    """`entries[0]` is the earliest, and `places` finds a node's, or holds NONE."""

    def __init__(self) -> None:
        self.entries = EventVector()
        self.places = IndexVector()

    def clear(self, node_slots: Index) -> None:
        self.entries.clear()
        self.entries.reserve(node_slots)
        self.places.assign(node_slots, NONE)

    def offer(self, node: Index, weight: Weight, time: Weight) -> None:
        """Give the node this event, unless it has one that is no later."""
        place: Index = self.places[node]
        if place == NONE:
            self.entries.push_back(Event(weight, time, node))
            self.lift(self.entries.size() - 1, Event(weight, time, node))
        elif is_product_less(weight, self.entries[place].time, self.entries[place].weight, time):
            self.lift(place, Event(weight, time, node))

    def put(self, node: Index, weight: Weight, time: Weight) -> None:
        place: Index = self.places[node]
        if place != NONE and is_product_less(
            self.entries[place].weight, time, weight, self.entries[place].time
        ):
            self.lift(self.sink(place), Event(weight, time, node))
        else:
            self.offer(node, weight, time)

    def remove(self, node: Index) -> None:
        place: Index = self.places[node]
        if place != NONE:
            self.places[node] = NONE
            last: Event = self.entries.back()
            self.entries.pop_back()
            if last.node != node:
                self.lift(self.sink(place), last)

    def sink(self, place: Count) -> Count:
        """Move a hole down to a leaf. An event that fills it seldom has far to rise."""
        entries: EventArray = self.entries.data()
        size: Count = self.entries.size()
        other: Count
        while 4 * place + 1 < size:
            least: Count = 4 * place + 1
            for other in range(least + 1, min(least + 4, size)):
                if is_product_less(
                    entries[other].weight,
                    entries[least].time,
                    entries[least].weight,
                    entries[other].time,
                ):
                    least = other
            entries[place] = entries[least]
            self.places[entries[place].node] = place
            place = least
        return place

    def lift(self, place: Count, event: Event) -> None:
        """Move a hole up until the event fits it."""
        entries: EventArray = self.entries.data()
        while place > 0:
            other: Count = (place - 1) >> 2
            if not is_product_less(
                event.weight, entries[other].time, entries[other].weight, event.time
            ):
                break
            entries[place] = entries[other]
            self.places[entries[place].node] = place
            place = other
        entries[place] = event
        self.places[event.node] = place
