"""Changes that can be undone: the base of all-or-nothing updates, of marks and of pickles."""

from collections.abc import Hashable, Iterator, Sequence
from contextlib import contextmanager
from fractions import Fraction
from typing import Any, ClassVar, SupportsFloat, TypeAlias

from dyncycle_spec import DyncycleError, InputError, InvariantError, Node

from .._inputs.graph_data import GraphData
from .._numbers import INT, Exact
from .base import Base
from .loading import require_room

Weight: TypeAlias = SupportsFloat
"""An int, float, Decimal, Fraction or numpy scalar."""

PICKLE_FORMAT = 1


class Changeable(Base[Node]):
    """Every change goes through `_put`, `_drop`, `_ensure_node` or `_drop_node`.

    Each first notes in the journal what will undo it. Entries are plain data, as pickles hold them:

    ("edge", source, target, key, (numerator, denominator) or None): the edge was so, or absent.
    ("node", name, present)

    A subclass may refuse a change by raising a `DyncycleError` while its engine is sound. The
    update's earlier changes are then undone through the engine. Any other error discards it.
    """

    _HAS_EXPRESS: ClassVar[bool] = True
    """Whether single edge updates may bypass the methods below. Not if one is overridden."""
    _is_restored = False
    """Whether the graph comes from a pickle, and so may be one that only updates could give."""

    def _start(self) -> None:
        self._journal: list[tuple[Any, ...]] = []
        self._marks: list[int] = []
        self._marks_at_home = 0
        """How many of the marks were made before the weights outgrew the compiled kernel."""
        super()._start()
        self._open_express()

    def _open_express(self) -> None:
        self._core.express.is_open = self._HAS_EXPRESS and not (self._marks or self._checks)

    @contextmanager
    def _update(self, weights: Sequence[Exact] = ()) -> Iterator[None]:
        """One update, which may use the given weights."""
        with self._core.latch:
            start, kind, kernel = len(self._journal), self._core.scale.kind, self._core.kernel
            try:
                self._make_room(weights)
                self._ready()
                yield
                self._commit()
                if self._checks:
                    self._verify()
            except BaseException as error:
                if isinstance(error, InvariantError) or not isinstance(error, DyncycleError):
                    self._core.store.detach()
                self._core.finish_growth()
                self._roll_back(start)
                self._core.set_kind(kind)
                if self._core.kernel is not kernel:
                    self._core.return_home()
                raise
            finally:
                if not self._marks:
                    self._journal.clear()
                self._open_express()

    def _commit(self) -> None:
        self._core.store.engine.commit()

    def _make_room(self, weights: Sequence[Exact]) -> None:
        denominator = self._core.scale.denominator
        self._core.make_room(weights)
        if self._core.scale.denominator != denominator and self._core.store.is_attached:
            self._rescaled()

    def _rescaled(self) -> None:
        """The denominator has grown, and the engine has followed."""

    def _roll_back(self, start: int) -> None:
        entries = self._journal[start:]
        try:
            self._undo(entries)
        except BaseException:
            # Each entry states a value, so undoing it twice does no harm.
            self._core.store.detach()
            self._undo(entries)
            raise
        finally:
            del self._journal[start:]

    def _undo(self, entries: Sequence[tuple[Any, ...]]) -> None:
        for entry in reversed(entries):
            self._revert(entry)
        if entries:
            self._commit()
        else:
            self._core.store.engine.begin(-1)

    def _return_to_mark(self) -> None:
        start = self._marks[-1]
        entries = self._journal[start:]
        ratios = [entry[4] for entry in entries if entry[0] == "edge" and entry[4]]
        with self._update([(ratio[0], ratio[1], INT) for ratio in ratios]):
            for entry in reversed(entries):
                self._revert(entry)
        with self._core.latch:
            del self._journal[self._marks.pop() :]
            if self._marks_at_home > len(self._marks):
                self._marks_at_home = len(self._marks)
                if self._core.kernel is not self._core.home:
                    self._core.return_home()
            self._open_express()

    def _mark(self) -> None:
        with self._core.latch:
            self._marks.append(len(self._journal))
            if self._core.kernel is self._core.home:
                self._marks_at_home = len(self._marks)
            self._open_express()

    def _revert(self, entry: tuple[Any, ...]) -> None:
        store = self._core.store
        if entry[0] == "edge":
            source, target, key, weight = entry[1:5]
            if weight is not None:
                self._put(source, target, key, (weight[0], weight[1], INT))
            elif (edge := store.find(source, target, key)) >= 0:
                self._drop(edge)
        elif entry[2]:
            self._ensure_node(entry[1])
        elif entry[1] in store.node_ids:
            self._drop_node(store.node_ids[entry[1]])

    def _ensure_node(self, name: Node) -> int:
        store = self._core.store
        node = store.node_ids.get(name)
        if node is None:
            require_room(len(store.node_ids) + 1)
            self._journal.append(("node", name, False))
            return store.add_node(name)
        return node

    def _drop_node(self, node: int) -> None:
        self._journal.append(("node", self._core.store.node_names[node], True))
        self._core.store.remove_node(node)

    def _put(self, source: Node, target: Node, key: Hashable, weight: Exact) -> None:
        store = self._core.store
        value = self._core.scale.integer(weight)
        edge = store.find(source, target, key)
        if edge >= 0:
            self._note_edge(edge)
            store.reweight(edge, value)
        else:
            require_room(store.graph.edge_count() + 1)
            tail, head = self._ensure_node(source), self._ensure_node(target)
            self._journal.append(("edge", source, target, key, None))
            store.insert(tail, head, value, key)

    def _drop(self, edge: int) -> None:
        self._note_edge(edge)
        self._core.store.remove(edge)

    def _note_edge(self, edge: int) -> None:
        source, target, value, key = self._core.store.row(edge)
        self._journal.append(("edge", source, target, key, (value, self._core.scale.denominator)))

    def __getstate__(self) -> dict[str, Any]:
        """The graph, the options and the open marks. The engine is built again on loading."""
        core = self._core
        with core.latch:
            store = core.store
            return {
                "format": PICKLE_FORMAT,
                "options": self._options(),
                "directed": store.graph.directed,
                "nodes": [store.node_names[node] for node in sorted(store.node_ids.values())],
                "edges": [store.row(edge) for edge in store.graph.edge_ids()],
                "denominator": core.scale.denominator,
                "kind": core.scale.kind,
                "marks": list(self._marks),
                "journal": list(self._journal),
                # Our own fields all begin with an underscore, so these are the user's.
                "extras": {k: v for k, v in vars(self).items() if not k.startswith("_")},
            }

    def __setstate__(self, state: dict[str, Any]) -> None:
        if state.get("format") != PICKLE_FORMAT:
            raise InputError(
                f"this pickle has format {state.get('format')}, and this release of dyncycle reads "
                f"format {PICKLE_FORMAT}; upgrade dyncycle"
            )
        edges, denominator = state["edges"], state["denominator"]
        if denominator != 1:
            edges = [(u, v, Fraction(value, denominator), key) for u, v, value, key in edges]
        data = GraphData(edges=edges, nodes=state["nodes"], directed=state["directed"])
        self._is_restored = True
        self._initialise_from_pickle(data, state["options"])
        self._core.set_kind(state["kind"])
        self._marks, self._journal = list(state["marks"]), list(state["journal"])
        self._open_express()
        vars(self).update(state["extras"])

    def _initialise_from_pickle(self, data: GraphData[Node], options: dict[str, Any]) -> None:
        # A user's subclass may have a constructor of its own, with other arguments.
        ours = next(cls for cls in type(self).__mro__ if cls.__module__.split(".")[0] == "dyncycle")
        ours.__init__(self, data, **options)  # type: ignore[misc]
