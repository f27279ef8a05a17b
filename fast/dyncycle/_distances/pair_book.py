"""Pairs under the user's names, and their numbers in an engine."""

import math
from collections.abc import Iterable
from typing import Any, Generic, TypeAlias

from dyncycle_spec import (
    Cycle,
    InputError,
    InputTypeError,
    NegativeCycleError,
    Node,
    NotFoundError,
    Number,
)

from .._inputs.objects import in_order, is_array, is_frame, require_hashable
from .._kernel.graph.store import Store
from .._numbers import Scale
from .._structure.cycle_structure import describe_negative

Pair: TypeAlias = tuple[Node, Node]


def parse_pairs(pairs: Any) -> list[Pair[Any]]:
    """Distinct pairs, in the order given."""
    if isinstance(pairs, str | bytes) or not (isinstance(pairs, Iterable) or is_frame(pairs)):
        raise InputTypeError(f"pairs must be an iterable of (source, target), not {pairs!r:.80}")
    if is_frame(pairs) or is_array(pairs):
        from .._inputs.arrays import pairs_in

        pairs = pairs_in(pairs)
    elif hasattr(pairs, "itertuples"):
        pairs = pairs.itertuples(index=False, name=None)
    elif hasattr(pairs, "tolist"):
        pairs = pairs.tolist()
    parsed: dict[Pair[Any], None] = {}
    for pair in map(in_order, pairs):
        if isinstance(pair, str | bytes | set | frozenset) or not isinstance(pair, Iterable):
            raise InputTypeError(f"a pair is (source, target), not {pair!r:.80}")
        ends = tuple(pair)
        if len(ends) != 2:
            raise InputError(f"a pair is (source, target), not {pair!r:.80}")
        require_hashable(*ends)
        parsed[ends] = None
    return list(parsed)


def parse_nodes(nodes: Any, name: str) -> list[Any]:
    """A text would be read as one node a letter."""
    if isinstance(nodes, str | bytes) or not isinstance(nodes, Iterable):
        raise InputTypeError(f"{name} must be a collection of nodes, not {nodes!r:.80}")
    return list(nodes)


def is_trivial(pair: Pair[Any]) -> bool:
    """Whether the ends are one node, as a dict sees it."""
    return pair[0] is pair[1] or bool(pair[0] == pair[1])


def node_numbers(pair: Pair[Any], store: Store) -> tuple[int, int] | None:
    """The ends as an engine knows them. It need not hear of a pair with a missing or single end."""
    source, target = store.node_ids.get(pair[0]), store.node_ids.get(pair[1])
    if source is None or target is None or source == target:
        return None
    return source, store.arrival(target)


def pair_distance(pair: Pair[Any], value: int | None, scale: Scale) -> Number:
    """The user's number for an engine's, where None means that it knows no path."""
    if value is None:
        return scale.number(0) if is_trivial(pair) else math.inf
    return scale.number(value)


def no_distances(cycle: Cycle[Any]) -> NegativeCycleError:
    return NegativeCycleError(f"there are no distances: {describe_negative(cycle)}", cycle)


class PairBook(Generic[Node]):
    """Numbers of removed pairs are reused."""

    def __init__(self, pairs: Iterable[Pair[Node]]) -> None:
        self.numbers: dict[Pair[Node], int] = {}
        self.names: dict[int, Pair[Node]] = {}
        self.by_end: dict[Node, dict[int, None]] = {}
        self._free: list[int] = []
        self.reset(pairs)

    def reset(self, pairs: Iterable[Pair[Node]]) -> None:
        """In place, since the kernel watches `by_end`."""
        for part in (self.numbers, self.names, self.by_end, self._free):
            part.clear()
        for pair in pairs:
            self.add(pair)

    def add(self, pair: Pair[Node]) -> int:
        number = self._free.pop() if self._free else len(self.numbers)
        self.numbers[pair] = number
        self.names[number] = pair
        for end in pair:
            self.by_end.setdefault(end, {})[number] = None
        return number

    def remove(self, pair: Pair[Node]) -> int:
        number = self.numbers.pop(pair)
        del self.names[number]
        self._free.append(number)
        for end in set(pair):
            del self.by_end[end][number]
            if not self.by_end[end]:
                del self.by_end[end]
        return number

    def number(self, source: Node, target: Node) -> int:
        require_hashable(source, target)
        number = self.numbers.get((source, target))
        if number is None:
            raise NotFoundError(f"({source!r}, {target!r}) is not one of the pairs; see add_pair")
        return number

    def at(self, end: Node) -> Iterable[int]:
        return self.by_end.get(end, ())
