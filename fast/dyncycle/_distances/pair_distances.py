"""Distances for chosen pairs in a changing graph."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from typing import Any, Literal

from dyncycle_spec import Edge, InputError, NegativeCycleError, Node, NotFoundError, Number
from dyncycle_spec._checks import State

from .._inputs.file_warnings import warn_of_number_for_name
from .._kernel.distances.batch.reduction import Reduction
from .._kernel.distances.pair_engine import PairEngine
from .._kernel.distances.routes import Routes
from .._kernel.graph.engine import Engine
from .._numbers import Exact
from .._structure.base import GraphLike, require_method
from .._structure.batch_plan import Plan, UnweightedPlan
from .._structure.changes import Weight
from .._structure.cycle_structure import describe_negative
from .._structure.pair_states import reduction_states, routes_states
from .._structure.structure import Structure
from .pair_book import Pair, PairBook, is_trivial, node_numbers, pair_distance, parse_pairs

_ONLY_ONES = 'method="unweighted" takes only the weight 1'


class PairDistances(Structure[Node]):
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

    def __init__(
        self,
        graph: GraphLike[Node] = None,
        *,
        pairs: Iterable[Pair[Node]] = (),
        method: Literal["auto", "batch", "unweighted"] = "auto",
        seed: int | None = None,
        failure_probability: Weight | None = None,
        memory_limit: Weight | None = None,
        weight: str | None = "weight",
        resolution: Weight | None = None,
        check: bool = False,
    ) -> None:
        require_method(method, ("auto", "batch", "unweighted"))
        self._method = method
        self._given = {
            "seed": seed,
            "failure_probability": failure_probability,
            "memory_limit": memory_limit,
        }
        self._plan = (UnweightedPlan if method == "unweighted" else Plan)(**self._given)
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
            if self._known_kind != self._core.scale.kind:
                self._known = dict.fromkeys(self._book.numbers, 0)
                news = [(number, engine.pairs.distance(number)) for number in names]
            for number, value in news:
                if number in names:
                    self._known[names[number]] = self._number(names[number], value)
            self._known_kind = self._core.scale.kind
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
        with self._core.latch:
            return list(self._book.numbers)

    def add_pair(self, s: Node, t: Node) -> None:
        """Keep this distance too, if it is not kept already. `pop` does not undo this."""
        self.add_pairs_from([(s, t)])

    def remove_pair(self, s: Node, t: Node) -> None:
        """Raises `NotFoundError` if it is not one of the pairs. `pop` does not undo this."""
        self.remove_pairs_from([(s, t)])

    def add_pairs_from(self, pairs: Iterable[Pair[Node]]) -> None:
        """`add_pair` for each: all or nothing."""
        parsed = parse_pairs(pairs)
        with self._changing_pairs() as changes:
            for pair in parsed:
                if pair not in self._book.numbers:
                    changes.append((pair, False))
                    self._known[pair] = self._number(pair, None)
                    self._bind(self._ready(), self._book.add(pair), pair[0])

    def remove_pairs_from(self, pairs: Iterable[Pair[Node]]) -> None:
        """`remove_pair` for each: all or nothing."""
        parsed = parse_pairs(pairs)
        with self._changing_pairs() as changes:
            for pair in parsed:
                if pair not in self._book.numbers:
                    raise NotFoundError(f"{pair!r} is not one of the pairs")
            for pair in parsed:
                changes.append((pair, True))
                self._known.pop(pair, None)
                self._ready().unbind(self._book.remove(pair))

    @contextmanager
    def _changing_pairs(self) -> Iterator[list[tuple[Pair[Node], bool]]]:
        """An update. Before changing a pair, the caller lists it with whether it was there."""
        changes: list[tuple[Pair[Node], bool]] = []
        try:
            with self._update():
                yield changes
        except BaseException:
            if changes:
                self._core.store.detach()
                earlier = {**dict.fromkeys(self._book.numbers, True), **dict(changes)}
                self._book = PairBook(pair for pair, was_there in earlier.items() if was_there)
            raise

    def _updated(self, engine: PairEngine, source: Node, target: Node) -> int:
        number = self._book.number(source, target)
        self._require_distances(engine)
        engine.update_pair(number)
        return number

    def _require_distances(self, engine: PairEngine) -> None:
        witness = engine.answer()
        if witness.intact:
            cycle = self._cycle(witness)
            raise NegativeCycleError(f"there are no distances: {describe_negative(cycle)}", cycle)

    def _number(self, pair: Pair[Node], value: int | None) -> Number:
        return pair_distance(pair, value, self._core.scale)

    def _bind(self, engine: PairEngine, number: int, centre: Node) -> None:
        node_ids = self._core.store.node_ids
        ends = node_numbers(self._book.names[number], node_ids)
        if ends is None:
            engine.unbind(number)
        else:
            engine.bind(number, *ends, node_ids[centre])

    def _ensure_node(self, name: Node) -> int:
        store = self._core.store
        is_new = name not in store.node_ids
        node = super()._ensure_node(name)
        if is_new and store.is_attached:
            for number in self._book.at(name):
                self._bind(self._ready(), number, name)
        return node

    def _drop_node(self, node: int) -> None:
        if self._core.store.is_attached:
            for number in self._book.at(self._core.store.node_names[node]):
                self._ready().unbind(number)
        super()._drop_node(node)

    def _start(self) -> None:
        if self._method == "unweighted":
            store = self._core.store
            for source, target, value, _ in map(store.row, store.graph.edge_ids()):
                if value != self._core.scale.denominator:
                    raise InputError(
                        f"{_ONLY_ONES}, but the edge from {source!r} to {target!r} weighs "
                        f"{self._core.scale.number(value)}; weight=None ignores a graph's weights"
                    )
        super()._start()

    def _update(self, weights: Sequence[Exact] = ()) -> AbstractContextManager[None]:  # type: ignore[override]
        if self._method == "unweighted":
            for numerator, denominator, _ in weights:
                if numerator != denominator:
                    shown = numerator if denominator == 1 else f"{numerator}/{denominator}"
                    raise InputError(f"{_ONLY_ONES}, not {shown}")
        return super()._update(weights)

    def _open_express(self) -> None:
        """The paper's methods may refuse an update, which the express route cannot do gently."""
        super()._open_express()
        if self._method != "auto":
            self._core.express.is_open = False

    def _new_engine(self) -> Engine:
        graph, counters = self._core.store.graph, self._core.counters
        engine: PairEngine
        if self._method == "auto":
            engine = self._own(Routes)(graph, counters)
        else:
            engine = self._own(Reduction)(graph, counters, self._plan)
        self._known_kind = None
        for number, pair in self._book.names.items():
            self._bind(engine, number, pair[0])
        return engine

    def _snapshots(self) -> Iterator[State]:
        states = routes_states if self._method == "auto" else reduction_states
        return states(self._graph_state(), self._ready())

    def _options(self) -> dict[str, Any]:
        pairs = list(self._book.numbers)
        return {"pairs": pairs, "method": self._method, **self._given, **super()._options()}
