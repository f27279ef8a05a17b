"""The minimum weight cycle."""

import math
from collections.abc import Hashable, Iterator
from fractions import Fraction
from typing import Any, Literal

from dyncycle_spec import Cycle, CycleRangeError, InputError, InputTypeError, Node, Number
from dyncycle_spec._checks import State

from .._kernel.base.scalars import NONE
from .._kernel.cycles.cursor import Cursor
from .._kernel.cycles.listing import Listing
from .._kernel.search.cycle_engine import CycleEngine
from .._kernel.search.witness import Witness
from .._structure.batch_plan import CyclePlan
from .._structure.cycle_structure import CycleStructure
from .._structure.graph_like import GraphLike, Weight, WeightSource
from .._structure.methods import require_method, warn_unless_method
from .._structure.rungs import parse_epsilon, parse_range
from .lengths import Lengths, kernel_bound, parse_bound, parse_lengths
from .min_methods import (
    BatchMethod,
    LadderMethod,
    LongMethod,
    Method,
    OwnersMethod,
    PlanarMethod,
    ShortMethod,
)


class MinCycle(CycleStructure[Node, CycleEngine]):
    """Keeps φ, the least weight of a cycle, and a cycle of that weight. Weights may be negative.

    max_edges: only simple cycles of at most so many edges count. Every query then works beside
        negative cycles, and is exact whatever `epsilon`.
    min_edges: only cycles of at least so many edges count. With 3, a loop or a U-turn is no answer.
        Above 3 it needs `max_edges`. Both options need the default method.
    epsilon: allow an answer from φ to (1 + ε)φ.
    directed: False asks for the girth. Opposite arcs then become two parallel edges, but equal
        mirror entries of a matrix become one.
    method: one of those below. "ladder" and "planar" need an `epsilon` above 0.
    cycle_range: for those two, a promise `(c, C)` that every positive cycle weighs from c to C. A
        query that meets one outside raises `CycleRangeError`, and updates go on. By default the
        range widens when needed, at the cost of a rebuild.
    seed, failure_probability, memory_limit: for "batch", as in `BatchDeletion`.

    Under other methods these last four are not used, and give a `UserWarning`.

    Cost: of an update and the next query, where S is one search, O((n + m) log n), and positive
        cycles weigh from c to C:

    - "auto": mostly one search or none, and O(nS) at worst, as is the first answer. With `epsilon`,
      O(S log(C/c)/ε) amortized. Negative weights add the cost of `NegativeCycle`. Memory is
      O(n + m).
    - "auto" with `max_edges=k`: mostly one search of depth k, in O(m + kn) memory. It may be
      exponential in k if cycles are negative or `min_edges` is above 3, which is NP-hard.
    - "ladder", the paper's Theorem 1: O(S log(C/c)/ε) amortized for a vertex update, in
      O((n + m) log(C/c)/ε) memory.
    - "planar", its Theorem 2: Õ(n^(2/3) log(C/c)/ε) amortized. It treats planarity as
      `PlanarDistances` does, and its bound has the same limits.
    - "batch", its Theorem 4, for directed graphs: Õ(m n^(2/3)) for a vertex update, in Õ(n² + nm)
      memory. It is exact with high probability, and slower than recomputing at any size that fits.

    >>> g = MinCycle([("a", "b", 3), ("b", "c", 1), ("c", "a", 2)])
    >>> g.weight()
    6
    >>> g.add_edge("b", "a", 0.5)
    >>> g.weight(), sorted(g.cycle().nodes)
    (3.5, ['a', 'b'])
    """

    def __init__(
        self,
        graph: GraphLike[Node] = None,
        *,
        max_edges: int | None = None,
        min_edges: int | None = 1,
        epsilon: Weight = 0,
        directed: bool = True,
        method: Literal["auto", "ladder", "batch", "planar"] = "auto",
        cycle_range: tuple[Weight, Weight] | None = None,
        seed: int | None = None,
        failure_probability: Weight | None = None,
        memory_limit: Weight | None = None,
        weight: WeightSource = "weight",
        resolution: Weight | None = None,
        check: bool = False,
    ) -> None:
        require_method(method, ("auto", "ladder", "batch", "planar"))
        excess = parse_epsilon(epsilon)
        bounds = None if cycle_range is None else parse_range(cycle_range, "cycle_range")
        lengths = parse_lengths(min_edges, max_edges)
        sampling = {
            "seed": seed,
            "failure_probability": failure_probability,
            "memory_limit": memory_limit,
        }
        self._given = {
            **lengths.options(),
            "epsilon": epsilon,
            "method": method,
            # A list could be changed behind our back.
            "cycle_range": cycle_range and tuple(cycle_range),
            **sampling,
        }
        self._method: Method
        if method == "auto":
            self._method = _default_method(excess, lengths)
        elif lengths.options():
            raise InputError(
                f'{next(iter(lengths.options()))} needs method="auto": '
                f"method={method!r} weighs cycles of every length"
            )
        elif method == "batch":
            self._method = BatchMethod(CyclePlan(seed, failure_probability, memory_limit))
        elif excess == 0:
            raise InputError(f"method={method!r} approximates, so it needs an epsilon above 0")
        else:
            self._method = (LadderMethod if method == "ladder" else PlanarMethod)(excess, bounds)
        warn_unless_method(graph, method, ("ladder", "planar"), cycle_range=cycle_range)
        warn_unless_method(graph, method, ("batch",), **sampling)
        super().__init__(
            graph,
            weight,
            resolution,
            check,
            directed=directed,
            headroom=self._method.headroom,
            gateway=self._method.gateway,
        )

    def weight(self) -> Number:
        """φ: `math.inf` with no cycle, `-math.inf` with a negative one, else `cycle().weight`.

        With `max_edges` it is that cycle's weight even if it is negative. Without, any negative
        cycle gives −∞, even one of fewer than `min_edges` edges.

        Cost: the repair, then O(1), or one step for each rung of "ladder" and "planar".
        """
        return self._scaled.gateway.weight(self)  # type: ignore[no-any-return]

    def cycle_through(self, v: Node) -> Cycle[Node] | None:
        """The lightest cycle that counts and passes v, or None. It starts at v, and is exact.

        Raises `NotFoundError` if v is not a node. Without `max_edges`, raises `NegativeCycleError`
        if there is a negative cycle anywhere.

        Cost: the repair, and one search, which with `max_edges` is as the class says.
        """
        with self._query() as engine:
            node = self._node_id(v)
            self._require_order(engine, f"there is no lightest cycle through {v!r}")
            witness = engine.through(node)
            return self._cycle(witness) if witness.intact else None

    def cycles(
        self,
        *,
        below: Weight = math.inf,
        through: Node | None = None,
        through_edge: tuple[Hashable, ...] | None = None,
    ) -> Iterator[Cycle[Node]]:
        """An iterator over the cycles that count: lightest first, each once, found when asked for.

        below: only those that weigh strictly less.
        through: only those that pass this node. They start there.
        through_edge: only those that use this edge: `(u, v, key)`, an `Edge`, or `(u, v)` for key
            0.

        The order is exact, whatever the method and `epsilon`. An undirected cycle comes one way
        round, and cycles that differ only in a parallel edge are two.

        Raises `NotFoundError` for a node or an edge that is absent, and without `max_edges`,
        `NegativeCycleError` if there is a negative cycle. After an update the iterator raises
        `ConcurrentUseError`. It outlasts queries, refused updates and Ctrl-C.

        Cost: without `max_edges`, polynomial for each cycle: mostly one search for each edge of the
            one before. Given both `through` and `through_edge`, it pays that for every cycle
            through the edge. With `max_edges=k` it may be exponential in k.

        >>> g = MinCycle([(0, 1, 1), (1, 0, -3), (1, 2, 1), (2, 0, 1)], max_edges=3)
        >>> [(c.nodes, c.weight) for c in g.cycles(through=0)]
        [([0, 1], -2), ([0, 1, 2], 3)]
        """
        bound = parse_bound(below, "below")

        def new_listing() -> Listing:
            root = anchor = NONE if through is None else self._node_id(through)
            first = NONE
            if through_edge is not None:
                source, target, key = _name_of_edge(through_edge)
                first, root = self._edge_id(source, target, key), self._node_id(source)
            self._require_order(self._ready(), "without max_edges the cycles cannot be listed")
            listing = self._method.listing(
                self._scaled, kernel_bound(self._scaled, bound), root, first
            )
            listing.anchor = anchor
            return listing

        with self._query():
            return self._own(Cursor)(self, new_listing)

    def _require_order(self, engine: CycleEngine, wish: str) -> None:
        if self._method.needs_prices:
            self._require_no_negative_cycle(engine, wish)

    def _weight_of_answer(self) -> Number:
        with self._query() as engine:
            witness = self._answer(engine)
            if not witness.intact:
                return math.inf
            return -math.inf if witness.weight < 0 else self._scale.number(witness.weight)

    def _require_suitable(self) -> None:
        self._method.require_suitable(self._scaled)

    def _cycle(self, witness: Witness) -> Cycle[Node]:
        self._method.trace(self._scaled, witness)
        return super()._cycle(witness)

    def _new_engine(self) -> CycleEngine:
        return self._method.new_engine(self._scaled)

    def _rescaled(self) -> None:
        self._method.rescaled(self._scaled)

    def _answer(self, engine: CycleEngine) -> Witness:
        witness = engine.answer()
        while (weight := self._method.uncovered(self._scaled, witness)) is not None:
            if self._given["cycle_range"] is not None:
                cycle = self._cycle(witness)
                raise CycleRangeError(
                    f"a cycle of weight {cycle.weight} lies outside "
                    f"cycle_range={self._given['cycle_range']}; widen it, or leave it out",
                    cycle,
                )
            self._method.widen(self._scaled, weight)
            witness = self._ready().answer()
        return witness

    def _snapshots(self) -> Iterator[State]:
        return self._method.snapshots(self._scaled, self._graph_state(), self._ready())

    def _options(self) -> dict[str, Any]:
        return {**self._given, **super()._options()}


def _default_method(epsilon: Fraction, lengths: Lengths) -> Method:
    if lengths.most is not None:
        return ShortMethod(lengths.least, lengths.most)
    return OwnersMethod(epsilon) if lengths.least == 1 else LongMethod(epsilon, lengths.least)


def _name_of_edge(edge: Any) -> tuple[Any, Any, Hashable]:
    if not isinstance(edge, tuple | list) or not 2 <= len(edge) <= 4:
        raise InputTypeError(f"through_edge must be (u, v) or (u, v, key), not {edge!r:.80}")
    return edge[0], edge[1], edge[-1] if len(edge) > 2 else 0


def minimum_weight_cycle(
    graph: GraphLike[Node],
    *,
    max_edges: int | None = None,
    min_edges: int | None = 1,
    directed: bool = True,
    weight: WeightSource = "weight",
    resolution: Weight | None = None,
) -> Cycle[Node] | None:
    """A lightest `Cycle` of the graph, or None if it has no cycle.

    Without `max_edges`, a graph with negative cycles gives any one of them. `max_edges`,
    `min_edges`, `directed`, `weight` and `resolution` are as in `MinCycle`, and so are the errors.

    Cost: n searches at worst, O(n (n + m) log n). With `max_edges=k` it may be exponential in k.

    >>> minimum_weight_cycle([(0, 1, 0.1), (1, 2, 0.7), (2, 0, -0.8)]).weight
    0.0
    """
    return MinCycle(
        graph,
        max_edges=max_edges,
        min_edges=min_edges,
        directed=directed,
        weight=weight,
        resolution=resolution,
    ).cycle()
