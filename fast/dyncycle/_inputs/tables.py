"""Named columns in memory, whichever library holds them. The rules are those for files."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import compress
from typing import Any, NamedTuple

from dyncycle_spec import InputError

from .files import directions, names, roles
from .files.numbers import is_number, plain_number
from .files.options import Options
from .files.weights import plain_weight
from .graph_data import GraphData
from .request import Request, warn


class Table(NamedTuple):
    what: str
    """For messages, such as `the frame`."""
    labels: Sequence[Hashable]
    column: Callable[[int], Any]
    """A list or a numpy array."""
    nodes: Callable[[int], Any]
    """The same for a column of ends, which may have no gap."""


class ObjectSpeaker:
    """Words the rules' messages for an object, which has fewer options than a file."""

    has_free_attributes = False

    def __init__(self, what: str, options: Options) -> None:
        self.what = what
        self.options = options
        self._noted = {"mixed"}

    def flag(self, name: str, value: object = None) -> str:
        if name == "columns":
            return "calling them source and target"
        return "weight=None" if name == "unweighted" else self.options.flag(name, value)

    def error(self, line: int | None, cause: str) -> InputError:
        return InputError(f"{self.what}: {cause}")

    def note(self, topic: str, line: int | None, text: str) -> None:
        if topic not in self._noted:
            self._noted.add(topic)
            warn(f"{self.what}: {text}")


class _Cells:
    """A column that is fetched only if its name does not settle its role."""

    def __init__(self, table: Table, index: int) -> None:
        self._table, self.index = table, index

    def __iter__(self) -> Iterator[Any]:
        cells: Iterable[Any] = self._table.column(self.index)
        return iter(cells)


def from_table(table: Table, request: Request) -> GraphData[Any]:
    header = _header(table)
    speaker = ObjectSpeaker(table.what, _options(table, header, request))
    if len(header) > 2 and not names.end_columns(header):
        _refuse_labelled_matrix(table, header)
    ends = roles.choose_ends(speaker, header, None)
    others = {name: _Cells(table, at) for at, name in enumerate(header) if at not in ends}
    chosen = roles.choose_roles(speaker, None, header, others)
    weights, times, keys, ways = (
        None if name is None else table.column(others[name].index) for name in chosen
    )
    sources, targets = (table.nodes(end) for end in ends)
    _note_text_beside_numbers(speaker, sources, targets)
    _note_stray_spaces(speaker, sources, targets)
    if callable(request.weight):
        weights = _computed(table, request.weight, sources, targets)
    elif request.weight is not None and speaker.options.weight is None and len(sources):
        _vouch_for_weight(speaker, request, chosen, others)
    if callable(request.weight) and not all(shown := [w is not None for w in weights or ()]):
        sources, targets, weights, times, keys, ways = (
            _kept(column, shown) for column in (sources, targets, weights, times, keys, ways)
        )
    data = _edges(sources, targets, weights, keys, request.directed)
    if times is not None:
        data = replace(data, times=times_of(listed(times), str(chosen.time), data.edges))
    if chosen.direction is not None and data.edges:
        return _oriented(speaker, data, chosen.direction, ways)
    if keys is not None and not request.directed and not request.is_batch:
        directions.drop_shared_keys(data.edges)  # type: ignore[arg-type]
    return data


def pair_columns(table: Table) -> list[Any]:
    """The sources and the targets of a table of pairs."""
    header = _header(table)
    if len(header) != 2 and not names.end_columns(header):
        raise InputError(f"a pair is (source, target), but the columns are {list(table.labels)}")
    speaker = ObjectSpeaker(table.what, Options())
    return [table.nodes(end) for end in roles.choose_ends(speaker, header, None)]


def _header(table: Table) -> list[str]:
    header = list(map(str, table.labels))
    if len(set(header)) < len(header):
        raise InputError(f"{table.what} has two columns of one name: {list(table.labels)}")
    return header


def listed(column: Any) -> list[Any]:
    if type(column) is list:
        return column
    from .numpy_columns import number_list

    return number_list(column)


def parsed(values: list[Any], read: Callable[[str], Any] = plain_weight) -> list[Any]:
    """Numbers that were kept as text, as OSMnx and `csv.DictReader` keep them, are numbers."""
    if not any(issubclass(kind, str) for kind in set(map(type, values))):
        return values
    return [
        read(value.strip()) if isinstance(value, str) and is_number(value.strip()) else value
        for value in values
    ]


def times_of(values: list[Any], name: str, edges: Sequence[Any]) -> list[Any]:
    for index, value in enumerate(values):
        if not roles.may_be_number(value):
            raise InputError(f"the edge {tuple(edges[index][:2])!r} has no time under {name!r}")
    return parsed(values, plain_number)


def _refuse_labelled_matrix(table: Table, header: list[str]) -> None:
    first = table.column(0)
    if len(first) == len(header) - 1 and set(map(str, first)) == set(header[1:]):
        if header != list(map(str, range(len(header)))):
            raise InputError(
                f"{table.what} lists its own columns under {header[0]!r}, as an adjacency matrix "
                "does; give one row per edge, with the columns source, target and weight"
            )


def _options(table: Table, header: list[str], request: Request) -> Options:
    def present(wanted: Any, keyword: str) -> str:
        if not any(names.is_same(name, str(wanted)) for name in header):
            raise InputError(
                f"no column {wanted!r} among {list(table.labels)}; "
                f"name the right one with {keyword}="
            )
        return str(wanted)

    is_unweighted = request.weight is None or callable(request.weight)
    is_chosen = not is_unweighted and request.weight != request.default
    return Options(
        weight=present(request.weight, "weight") if is_chosen else None,
        time=None if request.time is None else present(request.time, "time"),
        unweighted=is_unweighted,
        removes=request.removes,
        prefer=names.CAPACITIES if request.wants_capacities else (),
        # A batch cannot make its structure undirected, so a two-way edge becomes two.
        directed=None if request.directed and not request.is_batch else request.directed,
    )


def _vouch_for_weight(
    speaker: ObjectSpeaker, request: Request, chosen: roles.Roles, others: dict[str, _Cells]
) -> None:
    """A file's reader reports the column that it took. Here only a warning can."""
    if chosen.weight is None:
        if request.wants_capacities:
            raise speaker.error(None, "no column 'capacity', nor any other that holds numbers")
        return
    request.report_weight(chosen.weight, others)
    if not names.is_same(chosen.weight, request.default):
        rivals = roles.measures(others, taken=chosen)
        if rivals:
            text = f"weights come from {chosen.weight!r}, not from {names.listed(rivals)}"
            speaker.note("weight", None, f"{text}; weight= settles it")


def _computed(table: Table, weigh: Callable[..., Any], sources: Any, targets: Any) -> list[Any]:
    rows = zip(*(listed(table.column(at)) for at in range(len(table.labels))), strict=True)
    records = (dict(zip(table.labels, row, strict=True)) for row in rows)
    return list(map(weigh, listed(sources), listed(targets), records))


def _kept(column: Any, shown: list[bool]) -> Any:
    if column is None:
        return None
    return list(compress(column, shown)) if type(column) is list else column[shown]


def _note_text_beside_numbers(speaker: ObjectSpeaker, sources: Any, targets: Any) -> None:
    """A reader of CSV gives each column a type of its own, so one word makes all of it text."""
    if len(sources) and isinstance(sources[0], str) != isinstance(targets[0], str):
        ends = {*listed(sources), *listed(targets)}
        for node in ends:
            if not isinstance(node, str) and str(node) in ends:
                text = f"{node!r} and {str(node)!r} are read as two nodes; give both ends one type"
                return speaker.note("types", None, text)


def _note_stray_spaces(speaker: ObjectSpeaker, sources: Any, targets: Any) -> None:
    """pandas keeps the space in `a, b`. It does so in every row, so the first one shows it."""
    for node in (*sources[:1], *targets[:1]):
        if isinstance(node, str) and node != node.strip():
            text = f"names keep their spaces, so {str(node)!r} is not the node {node.strip()!r}"
            speaker.note("spaces", None, text)


def _edges(sources: Any, targets: Any, weights: Any, keys: Any, directed: bool) -> GraphData[Any]:
    if weights is not None and (type(weights) is list or weights.dtype.kind in "OUT"):
        weights = parsed(listed(weights))
    if list not in (type(sources), type(targets), type(keys)):
        from .numpy_columns import named_edges

        return named_edges(sources, targets, weights, keys, directed)
    fields = [sources, targets, [1] * len(sources) if weights is None else weights]
    if keys is not None:
        fields.append(keys)
    return GraphData(edges=list(zip(*map(listed, fields), strict=True)), directed=directed)


def _oriented(speaker: ObjectSpeaker, data: GraphData[Any], name: str, ways: Any) -> GraphData[Any]:
    edges = list(data.edges)
    two_way = directions.two_way_edges(speaker, name, ways, edges)
    ways_back = directions.orient(speaker, edges, two_way)
    times = data.times
    if times is not None:
        times = [*times, *(times[edge] for edge in ways_back or ())]
    return replace(data, edges=edges, directed=ways_back is not None, times=times)
