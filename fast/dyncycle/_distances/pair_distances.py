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
from .._structure.methods import require_method, warn_unless_method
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

    pairs: an iterable of `(source, target)`, or an array or a frame of two columns, whose names,
        such as source and target, count in any order. The ends need not be nodes: while one is
        absent the distance is ∞, or 0 if they are equal. A file's nodes are text, so a pair that
        says 1 for its node "1" gets a `UserWarning`.
    seed, failure_probability, memory_limit: as in `BatchDeletion`. Under the default method they
        are not used, and give a `UserWarning`.

    A path may begin or end at a zone of the graph's file, and passes through none. While the graph
    has a negative cycle, even one that no source reaches, `distance`, `distances` and `path` raise
    `NegativeCycleError`. Updates go on. `pop` undoes changes to the graph, and not to the pairs.

    Cost: by `method`, for k pairs with σ distinct sources:

    - "auto": an update is O(σ), and the repair O(σ (n + m) log n) amortized, mostly far less.
      Memory is O(m + k + σn). Where a contraction hierarchy does less work, as on roads with many
      pairs, it changes to that of `Distances`, in O(n + m + k) memory. If many sources share a
      target, reverse the graph and the pairs. Negative weights add the cost of `NegativeCycle`.
    - "batch", the paper's Theorem 5: O((m + n log n + k) n^(2/3) log^(4/3) n) for a vertex update.
    - "unweighted", its variant that refuses any weight but 1: Õ((m + k) √n) for a vertex update.

    The last two leave no repair, and take Õ(n² + nk) memory. For them a change to an edge or a new
    pair is an update of its source. They are exact with high probability, and slower than
    recomputing at every size measured.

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
        warn_unless_method(graph, method, ("batch", "unweighted"), **self._given)
        self._book: PairBook[Node] = PairBook(parse_pairs(pairs))
        warn_of_number_for_name(graph, "end", (end for pair in self._book.numbers for end in pair))
        # The distances as last read, in the pairs' order, and the kind of number they are in.
        self._known: dict[Pair[Node], Number] = {}
        self._known_kind: int | None = None
        super().__init__(graph, weight, resolution, check)

    def distance(self, s: Node, t: Node) -> Number:
        """The distance from s to t, or `math.inf`. Raises `NotFoundError` unless they are a pair.

        Cost: the repair, which without a hierarchy is that of this source alone, then O(1).
        """
        with self._query() as engine:
            number = self._updated(engine, s, t)
            return self._number((s, t), engine.pairs.distance(number))

    def distances(self) -> dict[Pair[Node], Number]:
        """A new dict of all distances by `(source, target)`, in the order of `pairs()`.

        Cost: the repair, and O(k) for k pairs.
        """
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
        """The `Edge`s of a simple shortest path from s to t, or None. From s to s it is `[]`.

        Raises `NotFoundError` unless they are one of the pairs.

        Cost: as for `distance`, and the path's length. A hierarchy adds a climb, and the paper's
            methods a search.
        """
        with self._query() as engine:
            number = self._updated(engine, s, t)
            if engine.pairs.distance(number) is None:
                return [] if is_trivial((s, t)) else None
            return self._walk(self._node_id(s), engine.path(number))

    def pairs(self) -> list[Pair[Node]]:
        """A new list of the distinct pairs, in the order in which they were added.

        Cost: O(k) for k pairs.
        """
        with self._scaled.latch:
            return list(self._book.numbers)

    def add_pair(self, s: Node, t: Node) -> None:
        """Keep the distance from s to t too, unless it is kept already. `pop` does not undo this.

        Cost: one update. By the default method, the repair is at most about one search.
        """
        require_hashable(s, t)
        self._change_pairs(self._add_pairs, [(s, t)])

    def remove_pair(self, s: Node, t: Node) -> None:
        """Stop keeping the pair `(s, t)`, or raise `NotFoundError`. `pop` does not undo this.

        Cost: one update at most.
        """
        require_hashable(s, t)
        self._change_pairs(self._remove_pairs, [(s, t)])

    def add_pairs_from(self, pairs: Iterable[Pair[Node]]) -> None:
        """`add_pair` for each of `pairs`, which are given as to the constructor: all or nothing.

        Cost: one update for each pair at most.
        """
        self._change_pairs(self._add_pairs, parse_pairs(pairs))

    def remove_pairs_from(self, pairs: Iterable[Pair[Node]]) -> None:
        """`remove_pair` for each of `pairs`, which are given as to the constructor: all or nothing.

        Cost: one update for each pair at most.
        """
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
