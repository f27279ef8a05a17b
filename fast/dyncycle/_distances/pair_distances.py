"""Distances for chosen pairs in a changing graph."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any, Literal, TypeAlias

from dyncycle_spec import Edge, Node, NotFoundError, Number
from dyncycle_spec._checks import State

from .._inputs.file_warnings import warn_of_number_for_name
from .._inputs.objects import require_hashable
from .._kernel.distances.pair_engine import PairEngine
from .._kernel.graph.calls import CUSTOM
from .._kernel.graph.host import Rules
from .._structure.graph_like import GraphLike, Weight, WeightSource
from .._structure.static import require_method
from .._structure.structure import Structure
from .pair_book import (
    Pair,
    PairBook,
    is_trivial,
    no_distances,
    node_numbers,
    pair_distance,
    parse_pairs,
)
from .pair_methods import METHODS

_PairChanges: TypeAlias = list[tuple[Pair[Node], bool]]
"""Each pair that is about to be changed, with whether it was there."""


class PairDistances(Structure[Node, PairEngine]):
    """Keeps the distance from source to target for each of `pairs`. Weights may be negative.

    A pair's ends need not be in the graph: it is then at distance ∞, or 0 if they are equal.
    While the graph has a negative cycle, anywhere, the queries raise `NegativeCycleError`.

    method: "auto" is the fastest, and is exact and deterministic. "batch" is the paper's t:mpsp,
        and "unweighted" its variant for graphs whose weights are all 1. These two take:
    seed: for their samples.
    failure_probability: a bound on the chance that some distance is too high after a given
        update. The default is 1e-9.
    memory_limit: in bytes, 4 GiB by default. Tables that may outgrow it are refused.

    >>> g = PairDistances([("a", "b", 2), ("b", "c", 3)], pairs=[("a", "c"), ("c", "a")])
    >>> g.add_edge("a", "c", 4)
    >>> g.distances()
    {('a', 'c'): 4, ('c', 'a'): inf}
    """

    _SPLITS_ZONES = True

    def __init__(
        self,
        graph: GraphLike[Node] = None,
        *,
        pairs: Iterable[Pair[Node]] = (),
        method: Literal["auto", "batch", "unweighted"] = "auto",
        seed: int | None = None,
        failure_probability: Weight | None = None,
        memory_limit: Weight | None = None,
        weight: WeightSource = "weight",
        resolution: Weight | None = None,
        check: bool = False,
    ) -> None:
        require_method(method, METHODS)
        self._method_name = method
        self._given = {
            "seed": seed,
            "failure_probability": failure_probability,
            "memory_limit": memory_limit,
        }
        self._method = METHODS[method](self._given)
        self._book: PairBook[Node] = PairBook(parse_pairs(pairs))
        warn_of_number_for_name(graph, "end", (end for pair in self._book.numbers for end in pair))
        # The distances as last read, in the pairs' order, and the kind of number they are in.
        self._known: dict[Pair[Node], Number] = {}
        self._known_kind: int | None = None
        super().__init__(graph, weight, resolution, check)

    def distance(self, s: Node, t: Node) -> Number:
        """The distance for one of the pairs, or `math.inf`. Only its source is repaired."""
        with self._query() as engine:
            number = self._updated(engine, s, t)
            return self._number((s, t), engine.pairs.distance(number))

    def distances(self) -> dict[Pair[Node], Number]:
        """A new dict of all distances, by pair."""
        with self._query() as engine:
            self._require_distances(engine)
            news, names = engine.take_news(), self._book.names
            if self._known_kind != self._scale.kind:
                self._known = dict.fromkeys(self._book.numbers, 0)
                news = [(number, engine.pairs.distance(number)) for number in names]
            for number, value in news:
                if number in names:
                    self._known[names[number]] = self._number(names[number], value)
            self._known_kind = self._scale.kind
            return self._known.copy()

    def path(self, s: Node, t: Node) -> list[Edge[Node]] | None:
        """The edges of a shortest path for one of the pairs, or None if it has no path."""
        with self._query() as engine:
            number = self._updated(engine, s, t)
            if engine.pairs.distance(number) is None:
                return [] if is_trivial((s, t)) else None
            return self._walk(self._node_id(s), engine.path(number))

    def pairs(self) -> list[Pair[Node]]:
        """The pairs, in the order in which they were added."""
        with self._scaled.latch:
            return list(self._book.numbers)

    def add_pair(self, s: Node, t: Node) -> None:
        """Keep this distance too, if it is not kept already. `pop` does not undo this."""
        require_hashable(s, t)
        self._change_pairs(self._add_pairs, [(s, t)])

    def remove_pair(self, s: Node, t: Node) -> None:
        """Raises `NotFoundError` if it is not one of the pairs. `pop` does not undo this."""
        require_hashable(s, t)
        self._change_pairs(self._remove_pairs, [(s, t)])

    def add_pairs_from(self, pairs: Iterable[Pair[Node]]) -> None:
        """`add_pair` for each: all or nothing."""
        self._change_pairs(self._add_pairs, parse_pairs(pairs))

    def remove_pairs_from(self, pairs: Iterable[Pair[Node]]) -> None:
        """`remove_pair` for each: all or nothing."""
        self._change_pairs(self._remove_pairs, parse_pairs(pairs))

    def _add_pairs(self, pairs: list[Pair[Node]], changes: _PairChanges[Node]) -> None:
        for pair in pairs:
            if pair not in self._book.numbers:
                changes.append((pair, False))
                # This only keeps its place. Binding makes its distance news.
                self._known[pair] = 0
                self._bind(self._ready(), self._book.add(pair), pair[0])

    def _remove_pairs(self, pairs: list[Pair[Node]], changes: _PairChanges[Node]) -> None:
        for pair in pairs:
            if pair not in self._book.numbers:
                raise NotFoundError(f"{pair!r} is not one of the pairs")
        for pair in pairs:
            changes.append((pair, True))
            self._known.pop(pair, None)
            self._ready().unbind(self._book.remove(pair))

    def _change_pairs(
        self,
        change: Callable[[list[Pair[Node]], _PairChanges[Node]], None],
        pairs: list[Pair[Node]],
    ) -> None:
        changes: _PairChanges[Node] = []
        try:
            update = partial(change, pairs, changes)
            self._scaled.gateway.update(self, CUSTOM, update, None, None, None)
        except BaseException:
            if changes:
                self._store.detach()
                earlier = {**dict.fromkeys(self._book.numbers, True), **dict(changes)}
                self._book.reset(pair for pair, was_there in earlier.items() if was_there)
            raise

    def _updated(self, engine: PairEngine, source: Node, target: Node) -> int:
        number = self._book.number(source, target)
        self._require_distances(engine)
        engine.update_pair(number)
        return number

    def _require_distances(self, engine: PairEngine) -> None:
        witness = engine.answer()
        if witness.intact:
            raise no_distances(self._cycle(witness))

    def _number(self, pair: Pair[Node], value: int | None) -> Number:
        return pair_distance(pair, value, self._scale)

    def _bind(self, engine: PairEngine, number: int, centre: Node) -> None:
        pair = self._book.names[number]
        ends = node_numbers(pair, self._store)
        if ends is None:
            engine.unbind(number)
        else:
            engine.bind(number, *ends, ends[0] if is_trivial((centre, pair[0])) else ends[1])

    def _rules(self) -> Rules:
        return Rules(self._checks, self._method.vets, self._book.by_end)

    def _node_came(self, name: Node) -> None:
        for number in self._book.at(name):
            self._bind(self._ready(), number, name)

    def _node_goes(self, name: Node) -> None:
        for number in self._book.at(name):
            self._ready().unbind(number)

    def _vet(self, source: Node, target: Node, value: int) -> None:
        self._method.vet(source, target, value, self._scale)

    def _new_engine(self) -> PairEngine:
        engine = self._method.new_engine(self._scaled)
        self._known_kind = None
        for number, pair in self._book.names.items():
            self._bind(engine, number, pair[0])
        return engine

    def _snapshots(self) -> Iterator[State]:
        return self._method.snapshots(self._graph_state(), self._ready())

    def _options(self) -> dict[str, Any]:
        pairs = list(self._book.numbers)
        return {"pairs": pairs, "method": self._method_name, **self._given, **super()._options()}
