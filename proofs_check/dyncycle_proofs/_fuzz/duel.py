"""An implementation and its reference, driven through the same calls."""

import copy
from collections import Counter
from collections.abc import Callable, Sequence
from typing import Any

import networkx as nx

from dyncycle import _twins
from dyncycle_spec import DyncycleError, Edge

from .._expect import MismatchError, expect
from .._trace import Call, Trace


class Subject:
    """A product, its reference, and how their answers are compared."""

    product: type[Any]
    reference: type[Any]

    def tune(self, engine: Any, tuning: int) -> None:
        """Lower the cut-offs of an engine that is about to be loaded."""

    def compare(self, duel: "Duel") -> int:
        """Ask both sides every question, `expect` agreement, and return how many there were."""
        raise NotImplementedError

    def compare_results(self, duel: "Duel", step: Call, got: Any, wanted: Any) -> None:
        """Compare what the two sides returned from an update."""
        expect(got == wanted, "it returned {!r}, not {!r}", got, wanted)


def tuned(target: Subject, tuning: int, **fields: Any) -> type[Any]:
    """The product's class, with each engine that it builds passed through `Subject.tune`."""
    if not tuning and not fields:
        return target.product

    def new_engine(self: Any) -> Any:
        engine = target.product._new_engine(self)
        if tuning:
            target.tune(engine, tuning)
        return engine

    return type(target.product.__name__, (target.product,), {"_new_engine": new_engine, **fields})


def graph_of(edges: Sequence[Any], undirected: bool) -> Any:
    if not undirected:
        return list(edges)
    graph: Any = nx.MultiGraph()
    for source, target, weight, *key in edges:
        graph.add_edge(source, target, *key, weight=weight)
    return graph


class Duel:
    """`implementation` replaces the product, and is held only to the public protocol.

    `witness` has the edges of the last evidence, for an adversary to attack.
    """

    product: Any
    reference: Any

    def __init__(self, target: Subject, trace: Trace, implementation: type[Any] | None = None):
        self.target = target
        self.trace = trace
        self.is_foreign = implementation is not None
        self.witness: Sequence[Edge[Any]] = []
        self.answers = 0
        self.runs_checkers = True
        self.compares = True
        product = implementation or tuned(target, trace.tuning)
        self._kernel = _twins.UNCOMPILED if trace.uncompiled else _twins.current()
        graph = graph_of(trace.edges, trace.undirected)
        with _twins.using(self._kernel):
            built = self.both(
                lambda: product(graph, **trace.options),
                lambda: target.reference(graph, **trace.options),
            )
        self.is_refused = built is None
        self.product, self.reference = built or (None, None)

    def both(self, ours: Callable[[], Any], theirs: Callable[[], Any]) -> tuple[Any, Any] | None:
        """The two results, or None if both sides refuse alike. `self.refusal` is then ours."""
        try:
            wanted = theirs()
        except DyncycleError as reason:
            try:
                got = ours()
            except Exception if self.is_foreign else type(reason) as refusal:  # noqa: B030
                self.refusal = refusal
                return None
            raise MismatchError(f"it returned {got!r}, and should raise {reason!r}") from None
        return ours(), wanted

    def ask(self, name: str, /, *args: Any, **kwargs: Any) -> tuple[Any, Any] | None:
        step = Call(name, args, kwargs)
        return self.both(lambda: step.on(self.product), lambda: step.on(self.reference))

    def apply(self, step: Call) -> None:
        if step.name == "compare":
            self._compare()
        elif step.name == "copy":
            with _twins.using(self._kernel):
                self.product = copy.deepcopy(self.product)
        else:
            results = self.ask(step.name, *step.args, **step.kwargs)
            if results is not None and self.compares:
                self.target.compare_results(self, step, *results)

    def expect_same_number(self, what: str, got: Any, wanted: Any) -> None:
        is_same_type = self.is_foreign or type(got) is type(wanted)
        expect(got == wanted and is_same_type, "{} is {!r}, not {!r}", what, got, wanted)

    def exact_length(self, edges: Sequence[Edge[Any]], start: Any, end: Any) -> Any:
        """The exact weight of what must be a walk in the graph, with its weights rightly shown."""
        total = 0
        for edge in edges:
            expect(edge.source == start, "the edges {} do not join up", edges)
            name = self.reference._name(edge.source, edge.target, edge.key)
            expect(name in self.reference._edges, "{} is not in the graph", edge)
            weight = self.reference._edges[name]
            self.expect_same_number("an edge's weight", edge.weight, self.reference._number(weight))
            total += weight
            start = edge.target
        expect(start == end, "the edges {} do not end at {!r}", edges, end)
        return total

    def exact_cycle_weight(self, cycle: Any) -> Any:
        """The exact weight of what must be a simple cycle of the graph."""
        expect(cycle is not None and cycle.edges, "a cycle is missing")
        expect(list(cycle.nodes) == [edge.source for edge in cycle.edges], "{} is askew", cycle)
        names = {self.reference._name(edge.source, edge.target, edge.key) for edge in cycle.edges}
        expect(len(set(cycle.nodes)) == len(names) == len(cycle.edges), "{} is not simple", cycle)
        total = self.exact_length(cycle.edges, cycle.nodes[0], cycle.nodes[0])
        self.expect_same_number("the cycle's weight", cycle.weight, self.reference._number(total))
        return total

    def _compare(self) -> None:
        if self.runs_checkers:
            self.product.verify()
        if self.compares:
            nodes = self.product.nodes()
            expect(Counter(nodes) == Counter(self.reference.nodes()), "the nodes are {}", nodes)
            edges, wanted = self._edges(self.product), self._edges(self.reference)
            expect(edges == wanted, "the edges are {}, not {}", list(edges), list(wanted))
            self.answers += self.target.compare(self)

    def _edges(self, structure: Any) -> Counter[Any]:
        name = self.reference._name
        return Counter((name(u, v, key), weight) for u, v, weight, key in structure.edges())
