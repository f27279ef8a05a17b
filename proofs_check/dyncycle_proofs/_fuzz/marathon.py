"""A duel that is too large or too long for the reference to answer at every step."""

import heapq
from collections.abc import Iterable, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from fractions import Fraction
from random import Random
from typing import Any

from dyncycle import _twins
from dyncycle_spec._checks import GraphState

from .._expect import expect
from .._trace import Call, Trace
from .duel import Duel, graph_of
from .target import FuzzTarget

_SMALL = 30
"""Up to so many nodes, the reference is asked at each comparison."""


def _ledger(reference: type[Any]) -> type[Any]:
    """The reference as a keeper of the graph. It judges no update, and copies only for batches."""

    def all_or_nothing(self: Any) -> AbstractContextManager[None]:
        return nullcontext() if self._is_single else reference._all_or_nothing(self)

    fields = {"_is_single": False, "_all_or_nothing": all_or_nothing}
    judges = dict.fromkeys(("_validate", "_require_planar"), lambda self: None)
    return type(reference.__name__, (reference,), fields | judges)


class _SampledGraph(GraphState):
    """For the checkers, whose search from every node may take quadratic time."""

    def owned_cycle_below(
        self, owner: int, bound: int | None, ranks: Sequence[int], prices: Sequence[int]
    ) -> list[int] | None:
        is_chosen = owner % (1 + (self.node_count // 300) ** 2) == 0
        return super().owned_cycle_below(owner, bound, ranks, prices) if is_chosen else None


def _sampled_state(structure: Any) -> GraphState:
    plain = super(type(structure), structure)._graph_state()
    return _SampledGraph(plain.directed, plain.node_count, plain.edges, plain.largest)


class Marathon(Duel):
    """Two more calls are the fuzzer's own. Each names two nodes, for questions that need some.

    "ask" gets the answers. On a small graph a `twin` gives them too. It is built afresh now and
    then, so its counters and its journal stay young. "look" reads the evidence.
    """

    target: FuzzTarget

    def __init__(self, target: FuzzTarget, trace: Trace) -> None:
        super().__init__(
            target, trace, reference=_ledger(target.reference), _graph_state=_sampled_state
        )
        self.twin: Any = None
        self.random = Random(0)
        self._leaving: dict[Any, list[tuple[Any, Any]]] | None = None

    def apply(self, step: Call) -> None:
        if step.name == "ask":
            self._ask(step.args)
        elif step.name == "look":
            self._look(step.args)
        else:
            self.reference._is_single = step.name in ("add_edge", "remove_edge")
            super().apply(step)
            self.reference._is_single = False

    def _follow(self, step: Call) -> None:
        if step.name == "pop":
            self.twin = None
        elif self.twin is not None and step.name != "push":
            step.on(self.twin)

    def _ask(self, nodes: tuple[Any, ...]) -> None:
        self.interrupt_query(nodes)
        got = self.target.answers(self.product, nodes)
        if len(self.reference._nodes) <= _SMALL:
            self.twin = self.twin or self._build(self.trace.options)
            self._expect_agreement("a younger twin", got, self.target.answers(self.twin, nodes))

    def _look(self, nodes: tuple[Any, ...]) -> None:
        self.witness = self.target.evidence(self.product, nodes)
        for edge in self.witness:
            self.exact_length([edge], edge.source, edge.target)

    def _compare(self) -> None:
        self.twin = self._leaving = None
        size = len(self.reference._nodes)
        if size <= _SMALL:
            super()._compare()
            return
        self.expect_same_graph()
        nodes = self.random.sample(self.reference.nodes(), 2)
        got = self.target.answers(self.product, nodes)
        self.answers += self.target.certify(self, nodes)
        # Another method may have less room, and would have to run uncompiled.
        rivals = () if self.trace.kind == "brim" else self.target.rivals(self.trace.options, size)
        for options in [self.trace.options, *rivals]:
            theirs = self.target.answers(self._build(options), nodes)
            rival = f"a fresh build by the method {options.get('method', 'auto')!r}"
            self._expect_agreement(rival, got, theirs, options.get("epsilon", 0))
        if self.runs_checkers and size <= self.target.reach.checked:
            self.product.verify()

    def _build(self, options: Mapping[str, Any]) -> Any:
        rows = [(u, v, weight, key) for (u, v, key), weight in self.reference._edges.items()]
        graph = graph_of(rows, self.trace.undirected)
        with _twins.using(self._kernel):
            structure = self.target.product(graph, **options)
        for node in set(self.reference._nodes).difference(structure.nodes()):
            if hasattr(structure, "add_node"):
                structure.add_node(node)
        return structure

    def _expect_agreement(self, rival: str, got: Any, theirs: Any, epsilon: Any = 0) -> None:
        self.answers += len(got)
        for question in () if got == theirs else got:
            pair = got[question], theirs[question]
            ratio = 1 + Fraction(str(max(epsilon, self.trace.options.get("epsilon", 0))))
            is_near = all(isinstance(x, int | Fraction) for x in pair) and (
                0 <= min(pair) and max(pair) <= min(pair) * ratio
            )
            is_right = is_near or pair[0] == pair[1]
            expect(is_right, "{}() is {!r:.200}, and {!r:.200} in {}", question, *pair, rival)

    def distances_from(self, sources: Iterable[Any]) -> dict[Any, Any]:
        """From the nearest source, by Dijkstra's algorithm with nodes opened again if need be."""
        leaving = self._arcs()
        best = dict.fromkeys(sources, 0)
        heap = sorted((0, 0, node) for node in best)
        while heap:
            distance, hops, node = heapq.heappop(heap)
            if distance == best[node]:
                expect(hops < max(len(leaving), 1), "a negative cycle is missed")
                for head, weight in leaving.get(node, ()):
                    if head not in best or distance + weight < best[head]:
                        best[head] = distance + weight
                        heapq.heappush(heap, (distance + weight, hops + 1, head))
        return best

    def _arcs(self) -> dict[Any, list[tuple[Any, Any]]]:
        if self._leaving is None:
            self._leaving = {node: [] for node in self.reference._nodes}
            for (u, v, _), weight in self.reference._edges.items():
                self._leaving[u].append((v, weight))
                if self.trace.undirected:
                    self._leaving[v].append((u, weight))
        return self._leaving
