"""A graph while it is still text. Each format fills a draft; this module makes the numbers."""

from collections import Counter
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import chain
from typing import Any

from dyncycle_spec import GraphFormatError, InputError

from . import limits, names
from .numbers import Numbers, count, edge_key, plain_number
from .options import Exact
from .result import GraphFile
from .source import Source, quoted
from .weights import choose_weight, read_time, read_weight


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
            raise self.error(
                edge,
                f"node {quoted(node)} is not among the declared {first} to {first + total - 1}; "
                f"{self.file.flag('ignore_counts', True)} accepts it",
            )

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
        sources = list(map(nodes.setdefault, self.sources, self.sources))
        targets = list(map(nodes.setdefault, self.targets, self.targets))
        twins = (node for node in nodes if node[-2:] == ".0" and node[:-2] in nodes)
        note_float_names(self.file, None, twins)
        time = self._choose_time()
        weight = self._choose_weight(time)
        weights = (
            [1] * len(sources) if weight is None else self._numbers(weight, format, read_weight)
        )
        keys = self._keys(weight)
        parts: list[Sequence[Any]] = [sources, targets, weights, *([keys] if keys else [])]
        edges = list(zip(*parts, strict=True))
        directed = self._orient(edges)
        if keys:
            self._check_keys(edges, directed)
        return GraphFile(
            edges=edges,
            nodes=list(nodes),
            directed=directed,
            file=self.file.name,
            format=format,
            weight=weight,
            time=time,
            times=None if time is None else self._times(time, format),
            source=self.source,
            sink=self.sink,
            positions=self.positions,
        )

    def _first_with(self, nodes: Collection[str]) -> tuple[int, str]:
        ends = enumerate(zip(self.sources, self.targets, strict=True))
        return next((edge, node) for edge, pair in ends for node in pair if node in nodes)

    def _texts(self, name: str) -> list[str]:
        column = self.columns[name]
        if isinstance(column, list):
            return column
        return [column.get(edge, "") for edge in range(len(self.sources))]

    def _named(self, wanted: str | int) -> str:
        header = self.header or list(self.columns)
        name = header[names.locate(self.file, header, wanted, self.header_line)]
        if name not in self.columns:
            raise self.file.error(self.header_line, f"{quoted(name)} holds nodes, not weights")
        return name

    def _choose_time(self) -> str | None:
        wanted = self.file.options.time
        if wanted is None or (wanted == "time" and self.usual_time):
            return self.usual_time
        if not (self.sources or self.columns):
            return None
        return (
            "column 4" if wanted == "time" and "column 4" in self.columns else self._named(wanted)
        )

    def _times(self, name: str, format: str) -> list[Exact]:
        times = self._numbers(name, format, read_time)
        return times + [times[edge] for edge in self.two_way]

    def _choose_weight(self, time: str | None) -> str | None:
        options = self.file.options
        if options.unweighted:
            return None
        if options.weight is not None and (self.sources or self.columns):
            return self._named(options.weight)
        return choose_weight(
            self.file,
            self.header_line,
            {
                name: column if isinstance(column, list) else column.values()
                for name, column in self.columns.items()
                if name != time
            },
            self.usual_weight,
        )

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

    def _keys(self, weight: str | None) -> list[Hashable]:
        for name in self.columns:
            if name != weight and names.simplified(name) == "key":
                return list(map(edge_key, self._texts(name)))
        return []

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
        return index if index < len(self.sources) else self.two_way[index - len(self.sources)]

    def _orient(self, edges: list[tuple[Any, ...]]) -> bool:
        """Whether the result is directed. If so, add the way back of each undirected edge."""
        wanted = self.file.options.directed
        if self.directed and len(self.two_way) == len(edges) > 0:
            self.directed = False
        if wanted is False and self.directed and _is_mirrored(edges):
            self.file.note(
                "mirrored",
                None,
                "every edge is listed in both directions, and each listing is read as an "
                "undirected edge of its own, so the two form a cycle",
            )
        if not (self.directed if wanted is None else wanted):
            self.two_way = []
            return False
        if self.two_way and wanted is None:
            self.file.note(
                "mixed", None, "has directed edges too, so each undirected edge is read as two"
            )
        two_way = self.two_way if self.directed else range(len(edges))
        self.two_way = [edge for edge in two_way if edges[edge][0] != edges[edge][1]]
        edges += [(edges[edge][1], edges[edge][0], *edges[edge][2:]) for edge in self.two_way]
        return True


def _is_mirrored(edges: list[tuple[Any, ...]]) -> bool:
    pairs = Counter(edge[:2] for edge in edges if edge[0] != edge[1])
    return bool(pairs) and all(pairs[target, source] for source, target in pairs)


def note_float_names(source: Source, line: int | None, nodes: Iterable[str]) -> None:
    """A data frame turns a column of whole numbers into floats once it has an empty cell."""
    for node in nodes:
        if node.endswith(".0") and node[:-2].isdigit():
            text = f"names stay as typed, so {quoted(node)} is not the node {quoted(node[:-2])}"
            return source.note("float names", line, text)
