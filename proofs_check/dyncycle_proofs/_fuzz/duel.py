"""An implementation and its reference, driven through the same calls."""

import copy
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager
from random import Random
from typing import Any

import networkx as nx

from dyncycle import _twins
from dyncycle._kernel.graph.editor import MOST_ELEMENTS
from dyncycle_spec import DyncycleError, Edge

from .._expect import MismatchError, expect
from .._trace import Call, Table, Trace
from .checked import CHECKED
from .interrupts import Interrupt, after_calls, by_signal, with_tripwires
from .ways import both_forms, pack

_QUESTIONS = ("weight", "below", "exists", "value", "ratio", "distances", "windows")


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

    def unchanged(self, structure: Any) -> Any:
        """What a refused call or a copy must keep, besides the graph. None if it is not known."""

    def check_aside(self, random: Random) -> None:
        """One small test of what the product promises and the reference does not model."""

    def questions(self) -> list[str]:
        names = [name for name in _QUESTIONS if hasattr(self.product, name)]
        return names or ["distance"] * hasattr(self.product, "distance")

    def answers(self, structure: Any, nodes: Sequence[Any]) -> dict[str, Any]:
        """What only the graph decides, by question. `nodes` are two for those that need some."""
        found = {}
        for name in self.questions():
            try:
                found[name] = getattr(structure, name)(*nodes if name == "distance" else ())
            except DyncycleError as refusal:
                found[name] = type(refusal)
        return found

    def evidence(self, structure: Any, nodes: Sequence[Any]) -> Sequence[Edge[Any]]:
        """Edges on which the answer rests, for an adversary to attack."""
        try:
            for name in ("cut", "cycle", "conflict"):
                if hasattr(structure, name):
                    found = getattr(structure, name)()
                    return [] if found is None else found.edges
            return (structure.path(*nodes) or []) if hasattr(structure, "path") else []
        except DyncycleError as refusal:
            return refusal.cycle.edges if hasattr(refusal, "cycle") else []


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

    `witness` has the edges of the last evidence, for an adversary to attack. `fields` replace
    methods of the product.
    """

    product: Any
    reference: Any

    def __init__(
        self,
        target: Subject,
        trace: Trace,
        implementation: type[Any] | None = None,
        *,
        reference: type[Any] | None = None,
        **fields: Any,
    ) -> None:
        self.target = target
        self.trace = trace
        self.is_foreign = implementation is not None
        self.witness: Sequence[Edge[Any]] = []
        self.answers = 0
        self.runs_checkers = True
        self.compares = True
        product = implementation or tuned(target, trace.tuning, **fields)
        self.reached = Counter({trace.way: 1})
        """How often each way in was taken, and each other rare thing happened."""
        self._fuse: int | None = None
        self._kernel = CHECKED if trace.uncompiled else _twins.current()
        ours, theirs = pack(trace.way, trace.edges)
        if trace.undirected:
            ours = theirs = graph_of(trace.edges, True)
        with _twins.using(self._kernel):
            built = self.both(
                lambda: product(ours, **trace.options),
                lambda: (reference or target.reference)(theirs, **trace.options),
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
            if self._fuse is not None:
                self.interrupt_query((self.reference.nodes() * 2 or [0, 0])[:2])
            self._compare()
        elif step.name == "copy":
            before = self._hidden_state()
            with _twins.using(self._kernel):
                self.product = copy.deepcopy(self.product)
            self._expect_unchanged(before)
        elif step.name == "interrupt":
            self._fuse = step.args[0]
        else:
            self._call(step)

    def interrupt_query(self, nodes: Sequence[Any]) -> None:
        """If an interrupt is due, spend it on the answers or on the evidence."""
        if self._fuse is not None:
            latch = self.product._scaled.latch
            query = self.target.evidence if self._fuse % 3 == 1 else self.target.answers
            try:
                with self._interruption(lambda: latch.busy):
                    query(self.product, nodes)
            except Interrupt:
                self.reached["interrupted queries"] += 1

    def _interruption(self, is_due: Callable[[], bool]) -> AbstractContextManager[None]:
        """A fuse of 0 asks for a real signal, which only the compiled kernel is built to take."""
        fuse, self._fuse = self._fuse, None
        if fuse == 0 and self.product._scaled.kernel is _twins.COMPILED:
            return by_signal(is_due)
        return after_calls(fuse or 20)

    def _call(self, step: Call) -> None:
        (ours, theirs), before = both_forms(step), self._hidden_state()
        if step.args and isinstance(step.args[0], Table):
            self.reached[step.args[0].way] += 1
        elif len(step.args) == 3 and type(step.args[2]).__module__ == "numpy":
            self.reached["numpy scalars"] += 1
        attempt = (lambda: ours.on(self.product)) if self._fuse is None else self._risk(ours)
        if attempt is None:
            self._recover(step)
            return
        results = self.both(attempt, lambda: theirs.on(self.reference))
        if results is None:
            self._expect_unchanged(before)
        else:
            self._follow(step if ours is step else both_forms(step)[0])
            if self.compares:
                self.target.compare_results(self, step, *results)

    def _hidden_state(self) -> Any:
        is_watched = self.compares and not self.is_foreign and self.trace.kind == "small"
        return self.target.unchanged(self.product) if is_watched else None

    def _expect_unchanged(self, before: Any) -> None:
        after = self._hidden_state()
        expect(None in (before, after) or before == after, "{} has become {}", before, after)

    def _follow(self, step: Call) -> None:
        """Both sides have made this call."""

    def _risk(self, step: Call) -> Callable[[], Any] | None:
        """Make the call now. Returns a function that ends as it did, or None if interrupted."""
        step, scaled = with_tripwires(step), self.product._scaled
        try:
            with self._interruption(lambda: scaled.gateway.host is not None):
                result = step.on(self.product)
        except Interrupt:
            return None
        except DyncycleError as error:
            refusal = error

            def refuse() -> None:
                raise refusal

            return refuse
        return lambda: result

    def _recover(self, step: Call) -> None:
        """Nothing has changed, except that a `pop` may have been done, with or without its mark."""
        self.reached["interrupted updates"] += 1
        if step.name == "pop" and self.reference._marks:
            if len(self.product.__getstate__()["marks"]) < len(self.reference._marks):
                self.reference.pop()
            elif self._difference() is not None:
                self.reference.pop()
                self.reference.push()
        if self.compares:
            self.expect_same_graph()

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
            self.expect_same_graph()
            self.answers += self.target.compare(self)
            is_due = self.trace.kind == "small" and len(self.trace.calls) % 3 == 1
            if is_due and not self.is_foreign:
                with _twins.using(self._kernel):
                    self.target.check_aside(Random(repr(self.reference._edges)))

    def expect_same_graph(self) -> None:
        difference = self._difference()
        expect(difference is None, "{}", difference)
        if not self.is_foreign and hasattr(self.product, "_scaled"):
            _expect_room(self.product._scaled)

    def _difference(self) -> str | None:
        nodes = Counter(self.product.nodes()), Counter(self.reference.nodes())
        edges = self._edges(self.product), self._edges(self.reference)
        for what, (got, wanted) in (("nodes", nodes), ("edges", edges)):
            if got.items() != wanted.items():
                return f"it has the {what} {list(got - wanted)}, and lacks {list(wanted - got)}"
        return None

    def _edges(self, structure: Any) -> Counter[Any]:
        name = self.reference._name
        return Counter([(name(u, v, key), weight) for u, v, weight, key in structure.edges()])


def _expect_room(scaled: Any) -> None:
    """No run has a path of the most edges allowed, so its sum, 16 times over, is worked out."""
    bits, largest = scaled.kernel.weight_bits, int(scaled.store.graph.largest)
    longest = largest * scaled.headroom * MOST_ELEMENTS * 16
    expect(bits is None or longest < 1 << bits - 1, "sums of weights of {} can overflow", largest)
