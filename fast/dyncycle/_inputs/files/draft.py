"""A graph while it is still text. Each format fills a draft; this module makes the numbers."""

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import chain, compress
from typing import Any

from dyncycle_spec import GraphFormatError, InputError

from . import directions, limits
from .look_alikes import note_look_alikes
from .numbers import Numbers, count, edge_key, plain_number
from .options import Exact
from .result import GraphFile
from .roles import Roles, choose_roles
from .source import Source, quoted
from .weights import read_time, read_weight


class Draft:
    def __init__(self, source: Source) -> None:
        self.file = source
        self.sources: list[str] = []
        self.targets: list[str] = []
        self.lines: list[int] = []
        """The line of each edge. Left empty by formats that have no lines to speak of."""
        self.columns: dict[str, list[str] | dict[int, str]] = {}
        """Each attribute's text: for all edges, or by index for those that have it."""
        self.header: list[str] | None = None
        """All columns in the file's order, the ends included, where they have an order."""
        self.header_line: int | None = None
        self.usual_weight: str | None = None
        """The column that the format itself calls the weight."""
        self.usual_time: str | None = None
        self.directed = True
        self.two_way: list[int] = []
        """The undirected edges of a graph that is otherwise directed."""
        self.lists_both_ways = False
        """Whether the file is known to list the way back of each edge that it calls two-way."""
        self.ways_back: list[int] = []
        """For each edge that `finish` added to the file's own, the one that it reverses."""
        self.infinite_cells: list[tuple[str, str]] = []
        self.zones: list[str] = []
        self.nodes: list[str] = []
        self.positions: dict[str, tuple[Exact, Exact]] = {}
        self.source: str | None = None
        self.sink: str | None = None

    def add(self, line: int | None, source: str, target: str, values: Mapping[str, str]) -> None:
        index = len(self.sources)
        self.sources.append(source)
        self.targets.append(target)
        if line is not None:
            self.lines.append(line)
        for name, text in values.items():
            self.columns.setdefault(name, {})[index] = text

    def place(self, node: str, x: object, y: object) -> None:
        """Keep a node's coordinates if it has any: they are no part of the graph."""
        if isinstance(x, str) and isinstance(y, str):
            with suppress(InputError):
                self.positions[node] = plain_number(x.strip()), plain_number(y.strip())

    def rename(self, labels: Mapping[str, str]) -> None:
        """Call nodes by their labels, if that keeps them apart."""
        renamed = [labels.get(node) or node for node in self.nodes]
        if len(set(renamed)) < len(renamed):
            self.file.note("labels", None, "some nodes share a label, so nodes go by their ids")
            return
        new = dict(zip(self.nodes, renamed, strict=True))
        self.nodes = renamed
        self.sources = [new[node] for node in self.sources]
        self.targets = [new[node] for node in self.targets]
        self.positions = {new[node]: point for node, point in self.positions.items()}

    def error(self, edge: int, cause: str) -> GraphFormatError:
        if self.lines:
            return self.file.error(self.lines[edge], cause)
        return self.file.error(None, f"edge {edge + 1}: {cause}")

    def check_count(self, line: int | None, promised: int, found: int, what: str = "edges") -> None:
        if promised != found and not self.file.options.ignore_counts:
            raise self.file.error(
                line,
                f"promises {promised:,} {what}, but the file has {found:,}; "
                f"{self.file.flag('ignore_counts', True)} reads it as it is",
            )

    def check_declared(self) -> None:
        """Every end of an edge must be among `nodes`."""
        unknown = set(chain(self.sources, self.targets)).difference(self.nodes)
        if unknown:
            edge, node = self._first_with(unknown)
            raise self.error(edge, f"node {quoted(node)} is not declared")

    def number_nodes(self, line: int | None, total: int, *, first: int | None = None) -> None:
        """Declare nodes 1 to `total`, or from 0 if `first` is open and the edges use 0."""
        ignore = self.file.options.ignore_counts
        if total > 2 * len(self.sources) + limits.ISOLATED_NODES:
            if ignore:
                return
            raise self.file.error(
                line,
                f"declares {total:,} nodes, past the limit of {limits.ISOLATED_NODES:,} that no "
                f"edge can touch; {self.file.flag('ignore_counts', True)} keeps only those in use",
            )
        used = set(chain(self.sources, self.targets))
        if first is None:
            first = 0 if "0" in used else 1
        self.nodes = list(map(str, range(first, first + total)))
        strays = used.difference(self.nodes)
        if strays and not ignore:
            edge, node = self._first_with(strays)
            cause = f"node {quoted(node)} is not among the declared {first} to {first + total - 1}"
            # Any other name, such as `2.0`, would become a node beside the one that it means.
            if all(str(count(stray)) == stray for stray in strays):
                cause += f"; {self.file.flag('ignore_counts', True)} accepts it"
            raise self.error(edge, cause)

    def merge_mirrors(self) -> None:
        """For undirected formats in which an edge is often listed from each of its ends."""
        arcs = set(zip(self.sources, self.targets, strict=True))
        if all(u == v for u, v in arcs.intersection(zip(self.targets, self.sources, strict=True))):
            return
        rows = zip(self.sources, self.targets, *map(self._texts, self.columns), strict=True)
        repeats = {later for _, later in directions.mirrors(rows)}
        if repeats:
            text = "an undirected edge that is listed in both directions is read once"
            self.file.note("mirrored", self.lines[min(repeats)], text)
            kept = [edge not in repeats for edge in range(len(self.sources))]
            self.columns = {name: list(compress(self._texts(name), kept)) for name in self.columns}
            self.sources, self.targets = (
                list(compress(e, kept)) for e in (self.sources, self.targets)
            )
            self.lines = list(compress(self.lines, kept))

    def declared_count(self, line: int, text: str) -> int:
        value = count(text)
        if value is None:
            raise self.file.error(line, f"{quoted(text)} is not a count")
        return value

    def finish(self, format: str) -> GraphFile:
        if "" in self.sources or "" in self.targets:
            edge, _ = self._first_with({""})
            raise self.error(
                edge, f"the edge has no {'target' if self.sources[edge] else 'source'}"
            )
        # One string for each node saves memory, and makes later look-ups hit by identity.
        nodes = dict(zip(self.nodes, self.nodes, strict=True))
        if len(nodes) < len(self.nodes):
            twice = next(node for node, total in Counter(self.nodes).items() if total > 1)
            self.file.note("twice", None, f"the nodes declared as {quoted(twice)} are read as one")
        sources = list(map(nodes.setdefault, self.sources, self.sources))
        targets = list(map(nodes.setdefault, self.targets, self.targets))
        note_look_alikes(self.file, nodes)
        weight, time, key, direction = self._roles()
        parts: list[Sequence[Any]] = [sources, targets, self._weights(weight, format)]
        if key is not None:
            parts.append(list(map(edge_key, self._texts(key))))
        edges = list(zip(*parts, strict=True))
        directed = self._orient(edges, direction)
        if edges and len(edges[0]) == 4:
            self._check_keys(edges, directed)
        if self.zones and not directed:
            self.file.note("zones", None, "is read as undirected, so routes may pass through zones")
        is_guess = self.file.options.weight is None
        return GraphFile(
            edges=edges,
            nodes=list(nodes),
            directed=directed,
            zones=self.zones if directed and self.zones else (),
            file=self.file.name,
            format=format,
            weight=weight,
            time=time,
            times=None if time is None else self._times(time, format),
            source=self.source,
            sink=self.sink,
            positions=self.positions,
            _infinite_cells=self._infinite_cells(directed) if weight else (),
            _passed_over=[name for name in self.columns if name != weight and is_guess],
        )

    def cells(self) -> dict[str, Iterable[str]]:
        """Each column's texts, without gaps for the edges that lack one."""
        return {
            name: column if isinstance(column, list) else column.values()
            for name, column in self.columns.items()
        }

    def _first_with(self, nodes: Collection[str]) -> tuple[int, str]:
        ends = enumerate(zip(self.sources, self.targets, strict=True))
        return next((edge, node) for edge, pair in ends for node in pair if node in nodes)

    def _texts(self, name: str) -> list[str]:
        column = self.columns[name]
        if isinstance(column, list):
            return column
        return [column.get(edge, "") for edge in range(len(self.sources))]

    def _roles(self) -> Roles:
        if not (self.sources or self.columns):
            return Roles(None, None, None, None)
        options = self.file.options
        if options.time in (None, "time") and self.usual_time:
            self.file.options = replace(options, time=self.usual_time)
        elif options.time == "time" and "column 4" in self.columns:
            self.file.options = replace(options, time="column 4")
        header = self.header or list(self.columns)
        return choose_roles(self.file, self.header_line, header, self.cells(), self.usual_weight)

    def _weights(self, name: str | None, format: str) -> list[Any]:
        options, flag = self.file.options, self.file.flag
        if name is None:
            if self.sources and options.default_weight not in (None, 1):
                text = (
                    f"gives no weights, so every edge weighs 1, whatever {flag('default_weight')}"
                )
                self.file.note("weight", None, f"{text} says")
            return [1] * len(self.sources)
        weights = self._numbers(name, format, read_weight)
        if options.zeros == "absent" and 0 in weights:
            text = f"is no dense matrix, so a zero is an edge in spite of {flag('zeros', 'absent')}"
            self.file.note("zeros", None, text)
        return weights

    def _times(self, name: str, format: str) -> list[Exact]:
        times = self._numbers(name, format, read_time)
        return times + [times[edge] for edge in self.ways_back]

    def _infinite_cells(self, directed: bool) -> list[tuple[str, str]]:
        repeats = () if directed else {at for _, at in directions.mirrors(self.infinite_cells)}
        return [cell for at, cell in enumerate(self.infinite_cells) if at not in repeats]

    def _numbers(self, name: str, format: str, read: Callable[[Numbers, str], Any]) -> list[Any]:
        texts = self._texts(name)
        options = self.file.options
        if format not in ("edgelist", "matrix") and "," not in "".join(texts):
            # The format's own mark is the point: a `decimal` option was meant for another file.
            options = replace(options, decimal=None)
        numbers = Numbers(options)
        integers = numbers.read_column(texts)
        if integers is not None:
            return integers
        values: dict[str, Exact] = dict.fromkeys(texts, 0)
        if "," in "".join(values):
            numbers.learn(values)
        for text in values:
            try:
                values[text] = read(numbers, text)
            except InputError as error:
                raise self.error(texts.index(text), f"under {quoted(name)}, {error}") from None
        return list(map(values.__getitem__, texts))

    def _check_keys(self, edges: list[tuple[Any, ...]], directed: bool) -> None:
        seen = set()
        for index, (source, target, _, key) in enumerate(edges):
            identity = (
                (source, target, key) if directed or source < target else (target, source, key)
            )
            if identity in seen:
                raise self.error(
                    self.origin(index),
                    f"repeats key {quoted(key)} from {quoted(source)} to {quoted(target)}",
                )
            seen.add(identity)

    def origin(self, index: int) -> int:
        """The edge in the file that gave this edge of the result."""
        return index if index < len(self.sources) else self.ways_back[index - len(self.sources)]

    def _orient(self, edges: list[tuple[Any, ...]], column: str | None) -> bool:
        """Whether the result is directed. If so, add the way back of each undirected edge."""
        if not edges and self.file.options.directed is None:
            return self.directed
        two_way = self.two_way if self.directed else range(len(edges))
        if column is not None and not self.lists_both_ways:
            cells = self._texts(column)
            two_way = directions.two_way_edges(self.file, column, cells, edges, two_way)
            ways = (directions.way(column, cell) for cell in set(cells))
            self.lists_both_ways = not two_way and directions.BOTH in ways
        ways_back = directions.orient(self.file, edges, two_way)
        self.ways_back = ways_back or []
        return ways_back is not None
