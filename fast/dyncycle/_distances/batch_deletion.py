"""Distances for chosen pairs after removing any set of nodes from a fixed graph."""

from collections.abc import Iterable, Iterator
from typing import Any

from dyncycle_spec import Node, Number
from dyncycle_spec._checks import State, SurvivingCycleState

from .._inputs.file_warnings import warn_of_number_for_name
from .._inputs.objects import require_hashable
from .._kernel.distances.batch.fixed import FixedDeletion
from .._structure.batch_plan import FixedPlan
from .._structure.graph_like import GraphLike, Weight, WeightSource
from .._structure.snapshots import circulation_state, deletion_state, witness_state
from .._structure.static import StaticStructure
from .pair_book import Pair, no_distances, node_numbers, pair_distance, parse_nodes, parse_pairs


class BatchDeletion(StaticStructure[Node, FixedDeletion]):
    """Distances for chosen pairs after removing any set of nodes from a graph that is fixed.

    This is the paper's Theorem 24. It is exact with high probability, and slower than recomputing
    at every size measured: for speed use `PairDistances`, with `push`, `remove_node` and `pop`. The
    graph may have negative weights, and negative cycles.

    pairs: as in `PairDistances`, and so are zones.
    seed: an int that fixes the samples. By default they are fresh.
    failure_probability: a bound on the chance that a given answer is wrong, 1e-9 by default. For Q
        answers to be right together, divide it by Q. With 0 every node is sampled. A wrong answer
        is too high, and is the weight of a real walk. The bound assumes that calls are chosen
        without knowledge of the samples.
    memory_limit: in bytes or `math.inf`, 4 GiB by default. Whatever might need larger tables raises
        `MemoryLimitError` before any is built.
    check: run `verify` with every query.

    Cost: for k pairs, O((m + k) n log² n) to build, in Õ(n² + nk) memory. There are no updates.

    >>> g = BatchDeletion([("a", "b", 1), ("b", "c", 1), ("a", "c", 5)], pairs=[("a", "c")])
    >>> g.distances(), g.distances({"b"})
    ({('a', 'c'): 2}, {('a', 'c'): 5})
    """

    _SPLITS_ZONES = True

    def __init__(
        self,
        graph: GraphLike[Node] = None,
        *,
        pairs: Iterable[Pair[Node]] = (),
        seed: int | None = None,
        failure_probability: Weight | None = None,
        memory_limit: Weight | None = None,
        weight: WeightSource = "weight",
        resolution: Weight | None = None,
        check: bool = False,
    ) -> None:
        self._given = {
            "seed": seed,
            "failure_probability": failure_probability,
            "memory_limit": memory_limit,
        }
        self._plan = FixedPlan(**self._given)
        self._pairs: list[Pair[Node]] = parse_pairs(pairs)
        self._ends = {end for pair in self._pairs for end in pair}
        warn_of_number_for_name(graph, "end", self._ends)
        self._last_removed: list[int] = []
        super().__init__(graph, weight, resolution, check)

    def distances(self, removed: Iterable[Node] = ()) -> dict[Pair[Node], Number]:
        """A new dict of distances by pair, in the graph without the `removed` nodes.

        Nothing is changed. A pair with a removed end is at distance ∞, unless its ends are equal.
        Raises `NegativeCycleError` if a negative cycle remains, and `NotFoundError` for a name that
        is neither a node nor in a pair.

        Cost: O((m + n log n + k) √(nd) log n) for k pairs and d removed nodes, with d at least 1.
        """
        names = parse_nodes(removed, "removed")
        require_hashable(*names)
        with self._query() as engine:
            present = self._store.node_ids
            known = [name for name in names if name in present or name not in self._ends]
            self._last_removed = [*{*map(self._node_id, known), *map(self._arrival_id, known)}]
            if self._checks:
                self._verify()
            if not engine.solve(self._last_removed):
                raise no_distances(self._cycle(engine.witness))
            scale, found = self._scale, engine.pairs.distance_list()
            return {
                pair: pair_distance(pair, value, scale)
                for pair, value in zip(self._pairs, found, strict=True)
            }

    def pairs(self) -> list[Pair[Node]]:
        """A new list of the distinct pairs, in the order given.

        Cost: O(k) for k pairs.
        """
        return list(self._pairs)

    def _new_engine(self) -> FixedDeletion:
        store = self._store
        engine = self._own(FixedDeletion)(store.graph, self._counters, self._plan)
        for number, pair in enumerate(self._pairs):
            engine.pairs.put(number, *(node_numbers(pair, store) or (-1, -1)))
        return engine

    def _snapshots(self) -> Iterator[State]:
        """The last query is asked again."""
        engine, graph = self._ready(), self._graph_state()
        if engine.solve(self._last_removed):
            yield deletion_state(engine.deletion)
        else:
            witness = witness_state(engine.witness)
            yield SurvivingCycleState(graph, self._last_removed, witness)
        if engine.has_negative_edge:
            yield circulation_state(graph, engine.circulation)

    def _options(self) -> dict[str, Any]:
        return {"pairs": self.pairs(), **self._given, **super()._options()}
