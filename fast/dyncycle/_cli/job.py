"""One run of a command: read the graph, build the structure, answer, and follow the updates."""

import argparse
import time
from collections.abc import Callable, Hashable, Iterator
from dataclasses import replace
from typing import Any, NamedTuple, TypeVar

from dyncycle_spec import DyncycleError, GraphFormatError, InputError, InvariantError, Number

from .._inputs.files.draft import Draft
from .._inputs.files.graph import load
from .._inputs.files.options import Options
from .._inputs.files.result import GraphFile
from .._inputs.files.source import composed, display_name
from .._inputs.files.update_layout import ADD, ADD_NODE, REMOVE, REMOVE_NODE, GraphColumns
from .._inputs.files.updates import Update, read_updates
from .._number_text import number_text
from .answer import Answer, Question
from .batches import BATCH, RowError, apply_batch, batched, with_ends
from .console import Console
from .picture import Picture
from .spelling import with_flags
from .text import printable, to_json

_S = TypeVar("_S")

_FILES = ("graph", "updates", "pairs", "positions")
_NODE_FLAGS = ("source", "sink", "origin", "end", "through")
_KEEP_TO_ZONES = ("pairs", "flow")
_ADD_WITH_TIME = "add with time"
_LARGE_GRAPH = 100_000
_MOST_STEPS_UNREPORTED = 1024
_REPORT_SECONDS = 0.1
_OWN = ""
"""The operation of an `OwnUpdate`, whose description says it all."""


class OwnUpdate(NamedTuple):
    """From a command whose updates are not those of a graph."""

    line: int
    description: str
    make: Callable[[], object]
    batch: str = ""
    """Its cell in the column that `--batch` names."""


class Feed(NamedTuple):
    """Updates to a graph from a command's own reader, and how to word one that is an `ADD`."""

    updates: Iterator[Update]
    describe: Callable[[str, str, Any, Hashable], str]


class Job:
    own_updates: Iterator[OwnUpdate] | None = None
    """If set, `follow` takes these in place of reading the update file."""

    def __init__(self, arguments: argparse.Namespace, console: Console) -> None:
        if arguments.graph is None and arguments.updates is None:
            raise InputError("give a GRAPH file, or --updates FILE, or both")
        piped = [name for name in _FILES if getattr(arguments, name, None) == "-"]
        if len(piped) > 1:
            raise InputError(f"standard input can hold the {piped[0]} or the {piped[1]}, not both")
        if arguments.batch is not None and arguments.updates is None:
            raise InputError("--batch needs --updates")
        _compose_nodes(arguments)
        self.arguments = arguments
        self.console = console
        self.picture = None if arguments.plot is None else Picture(arguments.plot)
        self.side_options = Options(
            decimal=arguments.decimal,
            encoding=arguments.encoding,
            comments=arguments.comments,
            command_line=True,
            beside_graph=True,
            on_note=lambda note: console.tell(f"note: {note}"),
            on_read=self._before_read,
        )
        """For the files other than the graph: pairs, positions and updates."""
        self.time: str | None = None
        """The column of a second number, which each update then passes on as `time=`."""
        self._graph: GraphFile | None = None
        self._draft: Draft | None = None
        self._prefer: tuple[str, ...] = ()
        self._share = ""
        self._stride = 1
        self._reported_at = 0.0

    def read_graph(self, *, prefer: tuple[str, ...] = (), time: str | None = None) -> GraphFile:
        """Read GRAPH and say what was read. Columns called as in `prefer` are taken first."""
        self._prefer, self.time = prefer, time
        if self.arguments.graph is None:
            directed = self.arguments.directed is not False
            return GraphFile(edges=[], directed=directed, file="", format="edgelist", weight=None)
        self._graph, self._draft = load(self.arguments.graph, self.graph_options())
        self.console.tell(f"read {self._graph}")
        if self._graph.zones and self.arguments.command not in _KEEP_TO_ZONES:
            self.console.tell(
                f"note: {self._graph.file}: nodes 1 to {self._graph.zones[-1]} are zones, which no "
                f"route may pass through, but {self.arguments.command} takes them as any other node"
            )
        return self._graph

    def build(self, structure: Callable[..., _S], graph: Any, **options: object) -> _S:
        """The structure on `graph`, with the shared flags and those `options` that are not None."""
        if self._graph is not None and len(self._graph.edges) >= _LARGE_GRAPH:
            self.console.progress(f"loading {len(self._graph.edges):,} edges", now=True)
        options |= {"check": self.arguments.check, "resolution": self.arguments.resolution}
        return structure(
            graph, **{name: value for name, value in options.items() if value is not None}
        )

    def edge_error(self, index: int, cause: str) -> GraphFormatError:
        """An error at the line of GRAPH that gave the edge with this index."""
        if self._draft is None:
            return GraphFormatError("GRAPH", None, cause)
        return self._draft.error(self._draft.origin(index), cause)

    def refuse_undirected_negatives(self, graph: GraphFile) -> None:
        """The structure would refuse them too, but could not name the line."""
        cause = "an undirected graph takes no negative weight; --directed reads it as two edges"
        for index, edge in enumerate(() if graph.directed else graph.edges):
            if edge[2] < 0:
                raise self.edge_error(index, cause)

    def follow(self, structure: Any, question: Question, feed: Feed | None = None) -> None:
        """Print the answer, and then apply each update to `structure` and print what follows."""
        self._draft = None
        answer = question.answer()
        if self.arguments.json:
            self.console.pending.append('{"step": 0' + _json_rest(answer))
        else:
            self.console.pending.append(answer.text + "\n")
        history = [(0, answer.value)]
        if self.arguments.updates is not None:
            answer = self._follow_updates(structure, question, answer, history, feed)
        self.console.flush()
        if self.picture is not None:
            self.picture.save(question, answer, history)

    def _follow_updates(
        self,
        structure: Any,
        question: Question,
        answer: Answer,
        history: list[tuple[int, Number | None]],
        feed: Feed | None,
    ) -> Answer:
        updates = self._read_updates() if feed is None else feed.updates
        if self.time is not None:
            updates = map(_with_time, updates)
        if self.arguments.batch is not None:
            updates = batched(updates)
        add_edge, remove_edge, signal = structure.add_edge, structure.remove_edge, question.signal
        write, as_json = self.console.pending.append, self.arguments.json
        standing = None if signal is None else signal()
        watched, json_rest = _pairs(answer), _json_rest(answer)
        step = 0
        report_at = 1
        for step, (line, op, source, target, weight, key) in enumerate(updates, 1):
            try:
                if op is ADD:
                    add_edge(source, target, weight, key=key)
                elif op is REMOVE:
                    remove_edge(source, target, key=key)
                elif op is BATCH:
                    apply_batch(structure, weight, _apply, in_bulk=self.time is None)
                else:
                    _apply(structure, (line, op, source, target, weight, key))
                now = None if signal is None else signal()
                has_moved = now is not standing and now != standing
                if has_moved or not (target and signal) or (source, target) in watched:
                    standing, previous, answer = now, answer, question.answer()
                    watched = _pairs(answer)
                    if as_json:
                        json_rest = _json_rest(answer)
                    elif answer.text != previous.text:
                        if feed is not None and op is ADD:
                            change = feed.describe(source, target, weight, key)
                        else:
                            change = _describe(op, source, target, weight, key)
                        write(f"step {step} ({change}): {answer.text}\n")
                    if self.picture is not None and answer.value != previous.value:
                        history.append((step, answer.value))
            except InvariantError as error:
                error.add_note(f"at step {step}")
                raise
            except DyncycleError as error:
                name = display_name(self.arguments.updates)
                cause = with_flags(str(error), self.arguments)
                line = error.line if isinstance(error, RowError) else line
                raise GraphFormatError(name, line, cause) from error
            if as_json:
                write(f'{{"step": {step}{json_rest}')
            if step == report_at:
                report_at += self._report(step)
        if step > history[-1][0]:
            history.append((step, answer.value))
        return answer

    def _report(self, step: int) -> int:
        """Show the answers and progress so far. Returns how many steps can pass before the next."""
        self.console.flush()
        self.console.progress(f"{step:,} updates{self._share}")
        now = time.monotonic()
        is_quick = now - self._reported_at < _REPORT_SECONDS
        self._stride = min(2 * self._stride, _MOST_STEPS_UNREPORTED) if is_quick else 1
        self._reported_at = now
        return self._stride

    def _before_read(self, name: str, done: int, size: int | None) -> None:
        self._share = f", {done / size:.0%} of {name}" if size else ""
        if size is None:  # A pipe or a keyboard, whose other end may be waiting for the answer.
            self.console.flush()
            self.console.clear_progress()
        elif self._reported_at == 0:
            self.console.progress(f"reading {name}: {done / max(size, 1):.0%}")

    def _read_updates(self) -> Iterator[Update]:
        """With no GRAPH, the flags for reading it describe the update file."""
        if self.own_updates is not None:
            own = (
                ((line, _OWN, text, "", make, 0), at) for line, text, make, at in self.own_updates
            )
            return with_ends(own) if self.arguments.batch else (update for update, _ in own)
        graph, path = self._graph, self.arguments.updates
        if graph is None:
            return read_updates(path, self.graph_options())
        options = self._weight_options()
        if graph.edges and graph.weight is None and options.default_weight is None:
            options = replace(options, default_weight=1)
        columns = GraphColumns(graph.weight, self.arguments.columns or (), graph.time, graph.nodes)
        return read_updates(path, options, graph=columns)

    def graph_options(self) -> Options:
        names = "format directed columns header delimiter zeros ignore_counts".split()
        layout = {name: getattr(self.arguments, name) for name in names}
        return replace(self._weight_options(), beside_graph=False, **layout)

    def _weight_options(self) -> Options:
        return replace(
            self.side_options,
            weight=self.arguments.weight,
            unweighted=self.arguments.unweighted,
            default_weight=self.arguments.default_weight,
            time=self.time,
            batch=self.arguments.batch,
            zones=self.arguments.zones is not False,
            prefer=self._prefer,
        )


def _compose_nodes(arguments: argparse.Namespace) -> None:
    """A name typed in a flag must match the same name in a file."""
    for flag in _NODE_FLAGS:
        given = getattr(arguments, flag, None)
        if isinstance(given, str):
            setattr(arguments, flag, composed(given))
        elif isinstance(given, list):
            given[:] = [composed(node) if isinstance(node, str) else node for node in given]


def _with_time(update: Update) -> Update:
    line, op, source, target, weight, key = update[:6]
    if op is ADD and update[6] is not None:
        return line, _ADD_WITH_TIME, source, target, (weight, update[6]), key
    return update[:6]


def _apply(structure: Any, update: Update) -> None:
    _, op, source, target, weight, key = update
    if op is ADD:
        structure.add_edge(source, target, weight, key=key)
    elif op is _ADD_WITH_TIME:
        structure.add_edge(source, target, weight[0], key=key, time=weight[1])
    elif op is REMOVE:
        structure.remove_edge(source, target, key=key)
    else:
        _update_node(structure, op, source, weight)


def _update_node(structure: Any, op: str, node: str, sides: Any) -> None:
    if op is REMOVE_NODE:
        structure.remove_node(node)
    elif op is ADD_NODE:
        structure.add_node(node)
    elif op is _OWN:
        sides()
    else:
        structure.update_node(node, outgoing=sides[0], incoming=sides[1])


def _pairs(answer: Answer) -> set[tuple[str, str]]:
    """Both ways round, since the graph may be undirected."""
    return {pair for u, v, *_ in answer.edges for pair in ((u, v), (v, u))}


def _json_rest(answer: Answer) -> str:
    return f", {to_json(answer.fields)[1:]}\n"


def _describe(op: str, source: str, target: str, weight: Any, key: Hashable) -> str:
    if op is BATCH:
        return printable(
            f"{op} {source}".rstrip() + f", {len(weight):,} update{'s' * (len(weight) > 1)}"
        )
    if op is _ADD_WITH_TIME:
        return f"{_describe(ADD, source, target, weight[0], key)}, time {number_text(weight[1])}"
    text = f"{op} {source}".lstrip()
    if target:
        text += f" -> {target}" + (f", key {key}" if key != 0 else "")
    return printable(text + (f", {number_text(weight)}" if op is ADD else ""))
