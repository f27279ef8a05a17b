"""What an implementation must offer. `dyncycle-verify fuzz --implementation` tests against these.

Each class is built as `Class(graph, **options)`, from a list of `(source, target, weight)` or
`(source, target, weight, key)`. A refused call raises a `DyncycleError` and changes nothing.
"""

from collections.abc import Hashable, Iterable, Iterator, Mapping
from typing import Any, Protocol, runtime_checkable

from ._values import Cut, Cycle, Edge, Node, Number


@runtime_checkable
class StructureProtocol(Protocol[Node]):
    """A weighted multigraph whose edges are identified by `(source, target, key)`."""

    def add_edge(self, u: Node, v: Node, weight: Number, *, key: Hashable = 0) -> None:
        """Insert the edge, and its ends if they are new, or replace its weight."""

    def remove_edge(self, u: Node, v: Node, *, key: Hashable = 0) -> None:
        """Remove the edge and keep its ends."""

    def add_node(self, v: Node) -> None:
        """Add the node, unless it is there."""

    def remove_node(self, v: Node) -> None:
        """Remove the node with its edges."""

    def add_edges_from(self, edges: Iterable[Any]) -> None:
        """`add_edge` for each `(u, v, weight)` or `(u, v, weight, key)`: all or nothing."""

    def remove_edges_from(self, edges: Iterable[Any]) -> None:
        """`remove_edge` for each `(u, v)`, `(u, v, key)` or `Edge`: all or nothing."""

    def update_node(
        self,
        v: Node,
        *,
        outgoing: Mapping[Node, Number] | None = None,
        incoming: Mapping[Node, Number] | None = None,
    ) -> None:
        """Replace all edges on each side that is given. A loop is on both sides."""

    def push(self) -> None:
        """Mark the graph."""

    def pop(self) -> None:
        """Undo all changes since the matching mark."""

    def nodes(self) -> list[Node]:
        """The nodes, in any order."""

    def edges(self) -> list[Edge[Node]]:
        """The edges, in any order."""

    def has_edge(self, u: Node, v: Node, *, key: Hashable = 0) -> bool:
        """Whether the edge is there."""

    def verify(self) -> None:
        """Raise `InvariantError` if the structure's own state is inconsistent."""


@runtime_checkable
class MinCycleProtocol(StructureProtocol[Node], Protocol[Node]):
    def weight(self) -> Number:
        """∞ with no cycle, −∞ with a negative one, else `cycle().weight`, within [φ, (1+ε)φ]."""

    def cycle(self) -> Cycle[Node] | None:
        """A simple cycle of that weight. With φ = −∞ it is a negative one."""

    def cycle_through(self, v: Node) -> Cycle[Node] | None:
        """The lightest cycle through the node. With φ = −∞, raise `NegativeCycleError`."""


@runtime_checkable
class ShortCyclesProtocol(MinCycleProtocol[Node], Protocol[Node]):
    """Built with `min_edges=` and `max_edges=`. With the latter, negative cycles count as any."""

    def cycles(
        self, *, below: Number = ..., through: Node | None = None, through_edge: Any = None
    ) -> Iterator[Cycle[Node]]:
        """The cycles that count and weigh less than `below`, lightest first, each once."""


@runtime_checkable
class MarketProtocol(Protocol):
    """Built as `Market(fee=, max_trades=, through=)`. A round has `assets`, `trades` and `gain`."""

    def quote(self, base: Any, quote: Any, bid: Any, ask: Any, *, venue: Hashable = 0) -> None:
        """One `base` sells for `bid` and costs `ask`. None or 0 closes that side."""

    def rate(self, sold: Any, bought: Any, rate: Any, *, venue: Hashable = 0) -> None:
        """One direction alone."""

    def best(self) -> Any:
        """The round that gains most, to within the steps of its weight, or None."""

    def opportunities(self, *, min_gain: Number = 0) -> Iterator[Any]:
        """The rounds that gain more, the best first."""


@runtime_checkable
class ThresholdCycleProtocol(StructureProtocol[Node], Protocol[Node]):
    def below(self) -> bool:
        """Whether φ is strictly less than the threshold."""

    def cycle(self) -> Cycle[Node] | None:
        """A simple cycle that weighs less than the threshold, if there is one."""


@runtime_checkable
class CycleRatioProtocol(StructureProtocol[Node], Protocol[Node]):
    """`add_edge` also takes `time=1`, and the constructor `time=` and `maximize=`."""

    def ratio(self) -> Number:
        """The greatest λ at which weight − λ·time has no negative cycle."""

    def cycle(self) -> Cycle[Node] | None:
        """A simple cycle with that ratio, or one of time 0 that rules out every λ, or None."""

    def prices(self, *, exact: bool = False) -> dict[Node, Number]:
        """Prices with w − λ·t + p(u) − p(v) ≥ 0 on every edge. Raise if λ is infinite."""


@runtime_checkable
class NegativeCycleProtocol(StructureProtocol[Node], Protocol[Node]):
    def exists(self) -> bool:
        """Whether φ = −∞."""

    def cycle(self) -> Cycle[Node] | None:
        """A simple negative cycle, if there is one."""

    def prices(self, *, exact: bool = False) -> dict[Node, Number]:
        """Prices with w(u, v) + p(u) − p(v) ≥ 0 on every edge, or raise `NegativeCycleError`."""

    def try_add_edge(
        self, u: Node, v: Node, weight: Number, *, key: Hashable = 0
    ) -> Cycle[Node] | None:
        """Add the edge if no negative cycle results. Otherwise change nothing and return one."""


@runtime_checkable
class PlanarDistancesProtocol(StructureProtocol[Node], Protocol[Node]):
    """A graph or an update with a negative cycle is refused with `NegativeCycleError`."""

    def distance(self, s: Node, t: Node) -> Number:
        """The least weight of a path, or ∞."""

    def path(self, s: Node, t: Node) -> list[Edge[Node]] | None:
        """A simple path of that weight, if there is one."""


@runtime_checkable
class DistancesProtocol(StructureProtocol[Node], Protocol[Node]):
    """With φ = −∞, the three queries raise `NegativeCycleError`."""

    def distance(self, s: Node, t: Node) -> Number:
        """The least weight of a path, or ∞."""

    def path(self, s: Node, t: Node) -> list[Edge[Node]] | None:
        """A simple path of that weight, if there is one."""

    def table(self, sources: Iterable[Node], targets: Iterable[Node]) -> list[list[Number]]:
        """A row of distances for each source."""


@runtime_checkable
class PairDistancesProtocol(StructureProtocol[Node], Protocol[Node]):
    """Built with `pairs=`. With φ = −∞, the three queries raise `NegativeCycleError`."""

    def distance(self, s: Node, t: Node) -> Number:
        """For one of the pairs: 0 if its ends are equal, else ∞ if there is no path."""

    def distances(self) -> dict[tuple[Node, Node], Number]:
        """The distance of every pair."""

    def path(self, s: Node, t: Node) -> list[Edge[Node]] | None:
        """A simple path of that length, or None at distance ∞."""

    def pairs(self) -> list[tuple[Node, Node]]:
        """The distinct pairs. Their ends need not be nodes, and `pop` leaves them alone."""

    def add_pair(self, s: Node, t: Node) -> None:
        """Add the pair, unless it is there."""

    def remove_pair(self, s: Node, t: Node) -> None:
        """Remove one of the pairs."""


@runtime_checkable
class ScheduleProtocol(StructureProtocol[Node], Protocol[Node]):
    """Built with `origin=`, which is always a node. A rule is the edges whose key is its name.

    With φ = −∞, the questions about times raise `NegativeCycleError`.
    """

    def require(
        self, a: Node, b: Node, *, at_least: Any = None, at_most: Any = None, name: Hashable = None
    ) -> Hashable:
        """Add or replace the rule at_least ≤ t(b) − t(a) ≤ at_most, and return its name.

        Names made up are "#1", "#2" and so on, past those in use.
        """

    def try_require(
        self, a: Node, b: Node, *, at_least: Any = None, at_most: Any = None, name: Hashable = None
    ) -> Cycle[Node] | None:
        """`require` if no negative cycle results. Otherwise change nothing and return one."""

    def withdraw(self, name: Hashable) -> None:
        """Remove the rule and keep its events."""

    def conflict(self) -> Cycle[Node] | None:
        """A simple negative cycle, if there is one."""

    def earliest(self, v: Node) -> Any:
        """−δ(v, origin)."""

    def latest(self, v: Node) -> Any:
        """δ(origin, v)."""

    def windows(self, *, exact: bool = False) -> dict[Node, tuple[Any, Any]]:
        """Both, for every node."""

    def gap(self, a: Node, b: Node) -> tuple[Any, Any]:
        """−δ(b, a) and δ(a, b)."""

    def explain(self, a: Node, b: Node) -> list[Edge[Node]] | None:
        """A simple path of weight δ(a, b), if there is one."""


@runtime_checkable
class BatchDeletionProtocol(Protocol[Node]):
    """Built with `pairs=`. Its graph never changes."""

    def distances(self, removed: Iterable[Node] = ()) -> dict[tuple[Node, Node], Number]:
        """The distances without those nodes. A negative cycle left raises `NegativeCycleError`."""

    def nodes(self) -> list[Node]:
        """The nodes, in any order."""

    def edges(self) -> list[Edge[Node]]:
        """The edges, in any order."""

    def verify(self) -> None:
        """Raise `InvariantError` if the structure's own state is inconsistent."""


@runtime_checkable
class MinCutProtocol(StructureProtocol[Node], Protocol[Node]):
    """Weights are capacities, never negative."""

    def value(self) -> Number:
        """∞ with fewer than two nodes, else `cut().value`, at most 1 + ε times the least."""

    def cut(self) -> Cut[Node] | None:
        """A cut of that value, with a node on each side."""


@runtime_checkable
class MaxFlowProtocol(StructureProtocol[Node], Protocol[Node]):
    """Built with `source=` or `sources=`, and `sink=` or `sinks=`, which are always nodes."""

    def value(self) -> Number:
        """The value of `flow()`, at least the greatest divided by 1 + ε."""

    def flow(self, *, exact: bool = False) -> dict[tuple[Node, Node, Hashable], Number]:
        """A feasible flow, by `(source, target, key)`. An undirected edge is there both ways."""

    def cut(self) -> Cut[Node]:
        """A cut that parts the source from the sink, of at most 1 + ε times `value()`."""


@runtime_checkable
class PlanarMinCutProtocol(MinCutProtocol[Node], Protocol[Node]):
    """A graph or an update that is not planar raises `NotPlanarError`."""


@runtime_checkable
class PlanarMaxFlowProtocol(MaxFlowProtocol[Node], Protocol[Node]):
    """Like `PlanarMinCutProtocol`, with one source and one sink."""
