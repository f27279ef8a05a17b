"""One run of a command: read the graph, build the structure, answer, and follow the updates."""

import argparse
import warnings
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any, TypeVar

from dyncycle_spec import GraphFormatError, InputError

from .._inputs.files.draft import Draft
from .._inputs.files.graph import load
from .._inputs.files.options import Options
from .._inputs.files.result import GraphFile
from .._inputs.files.roles import measures
from .._inputs.files.source import composed
from .._inputs.files.update_layout import GraphColumns, keyed_pairs
from .._inputs.files.updates import Update, read_updates
from .answer import Question
from .arguments import given_flag
from .console import Console
from .following import Follower
from .steps import Feed, with_time

_S = TypeVar("_S")

_FILES = ("graph", "updates", "pairs", "positions")
_NODE_FLAGS = ("source", "sink", "origin", "end", "through")
_KEEP_TO_ZONES = ("pairs", "flow")
_LARGE_GRAPH = 100_000


class Job:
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
        self._follower = Follower(arguments, console)
        self.side_options = Options(
            decimal=arguments.decimal,
            encoding=arguments.encoding,
            comments=arguments.comments,
            command_line=True,
            beside_graph=True,
            on_note=lambda note: console.tell(f"note: {note}"),
            on_read=self._follower.before_read,
        )
        """For the files other than the graph: pairs, positions and updates."""
        self.time: str | None = None
        """The column of a second number, which each update then passes on as `time=`."""
        self._graph: GraphFile | None = None
        self._draft: Draft | None = None
        self._prefer: tuple[str, ...] = ()

    def read_graph(self, *, prefer: tuple[str, ...] = (), time: str | None = None) -> GraphFile:
        """Read GRAPH and say what was read. Columns called as in `prefer` are taken first."""
        self._prefer, self.time = prefer, time
        if self.arguments.graph is None:
            self.note_no_graph()
            if self.arguments.unweighted:
                self.note_unused("--unweighted gives every edge 1", "default_weight")
            directed = self.arguments.directed is not False
            return GraphFile(edges=[], directed=directed, file="", format="edgelist", weight=None)
        self._graph, self._draft = load(self.arguments.graph, self.graph_options())
        self.console.tell(f"read {self._graph}")
        if self.arguments.zones and not self._graph.zones:
            self.note_unused(f"no zones were read from {self._graph.file}", "zones")
        if self._graph.zones and self.arguments.command not in _KEEP_TO_ZONES:
            self.console.tell(
                f"note: {self._graph.file}: nodes 1 to {self._graph.zones[-1]} are zones, which no "
                f"route may pass through, but {self.arguments.command} takes them as any other node"
            )
        return self._graph

    def note_unused(self, reason: str, *names: str) -> None:
        """Name each of these flags that was given."""
        for name in names:
            if flag := given_flag(self.arguments, name):
                self.console.tell(f"note: {flag} is not used, since {reason}")

    def options_for(self, methods: tuple[str, ...], *names: str) -> dict[str, Any]:
        """These flags as options, with a note unless one of the `methods` is chosen."""
        if self.arguments.method not in methods:
            self.note_unused(f"it is for --method {' or '.join(methods)}", *names)
        values = {name: getattr(self.arguments, name) for name in names}
        return {name: tuple(x) if isinstance(x, list) else x for name, x in values.items()}

    def note_no_graph(self) -> None:
        """The other flags for reading then describe the update file."""
        self.note_unused("there are only updates", "format", "zeros", "zones", "ignore_counts")

    def lacks(self, cause: str) -> None:
        """A flag names what the first file lacks: an error, unless updates may yet bring it."""
        if self.arguments.updates is None:
            raise InputError(cause)
        self.console.tell(f"warning: {cause}")

    def build(self, structure: Callable[..., _S], graph: Any, **options: object) -> _S:
        """The structure on `graph`, with the shared flags and those `options` that are not None."""
        if self._graph is not None and len(self._graph.edges) >= _LARGE_GRAPH:
            self.console.progress(f"loading {len(self._graph.edges):,} edges", now=True)
        options |= {"check": self.arguments.check, "resolution": self.arguments.resolution}
        given = {name: value for name, value in options.items() if value is not None}
        with warnings.catch_warnings():
            # `options_for` has said so. The structure gets such an option to refuse a bad value.
            warnings.filterwarnings("ignore", r"\w+ is not used, since it is for method=")
            return structure(graph, **given)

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
        if feed is None and self.arguments.updates is not None:
            updates = self._read_updates()
            feed = Feed(updates if self.time is None else map(with_time, updates))
        self._draft = None
        self._follower.follow(structure, question, feed)

    def _read_updates(self) -> Iterator[Update]:
        """With no GRAPH, the flags for reading it describe the update file."""
        graph, path = self._graph, self.arguments.updates
        if graph is None:
            columns = GraphColumns(directed=self.arguments.directed is not False)
            return read_updates(path, self.graph_options(), graph=columns)
        options = replace(self._weight_options(), directed=self.arguments.directed)
        if graph.edges and graph.weight is None and options.default_weight is None:
            options = replace(options, default_weight=1)
        columns = GraphColumns(
            graph.weight,
            self.arguments.columns or (),
            graph.time,
            graph.nodes,
            graph.directed,
            lists_both_ways=self._draft is not None and self._draft.lists_both_ways,
            keyed_pairs=keyed_pairs(graph.edges, graph.directed),
        )
        return read_updates(path, options, graph=columns)

    def spare_numbers(self) -> list[str]:
        """The columns of the graph's file that hold numbers, other than the weights."""
        if self._draft is None or self._graph is None:
            return []
        return measures(self._draft.cells(), taken=[self._graph.weight])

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
