"""`read_graph`."""

import gc
import warnings
from decimal import Decimal

from dyncycle_spec import InputError

from . import formats
from .draft import Draft
from .options import Options
from .result import GraphFile
from .source import Path, Source
from .weights import plain_weight


def read_graph(
    path: Path,
    *,
    weight: str | int | None = None,
    time: str | int | None = None,
    format: str | None = None,
    directed: bool | None = None,
    unweighted: bool = False,
    default_weight: int | float | Decimal | None = None,
    columns: tuple[str | int, str | int] | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    comments: bool | None = None,
    zeros: str | None = None,
    ignore_counts: bool = False,
    zones: bool = True,
) -> GraphFile:
    """Read a graph file, which may be compressed by gzip, bzip2 or xz.

    Every structure accepts the result, a `GraphFile`: `MinCycle(read_graph("roads.csv"))`.
    Node names are `str` in every format, so ask about "7", not 7. Weights are `int` or `Decimal`,
    exactly as written, or `math.inf`. A repeated pair gives parallel edges.
    The options settle what the file leaves open, and an error or a warning names the one needed.

    Args:
        path: The file, or `-` for standard input.
        weight: The column or attribute of the weights, by name or by position from 1. By default
            it is the format's own or the one called `weight`, else the one with a usual name such
            as `cost`, else the one that holds numbers. With no numbers, every edge weighs 1.
        time: The column or attribute of a second number on each edge, which fills `times` for
            `CycleRatio`.
        format: `edgelist`, `networkx`, `matrix`, `dimacs`, `tntp`, `mtx`, `graphml`, `gml`,
            `pajek` or `json`. By default the content decides.
        directed: True reads an undirected edge as two opposite edges. False drops directions. By
            default the file decides, and a table is directed unless a column says otherwise.
        unweighted: Give every edge the weight 1. Not with `weight`.
        default_weight: The weight of the edges that have none, which are otherwise refused.
        columns: The columns of the source and the target, by name or by position from 1. By
            default, those with usual names such as `from` and `to`, or else the first two.
        header: Whether the table's first row names its columns. By default its cells decide.
        delimiter: The character between cells, or `tab`, or `space` for any run of white space.
        decimal: The decimal mark, `.` or `,`. The other one then groups thousands. Without it, a
            number such as `1,234` is refused unless another in its column shows the mark.
        encoding: The text encoding, such as `cp1251`. By default it is what the file declares,
            else UTF-8, else Windows-1252 with a warning.
        comments: Whether a table's lines that start with `#`, `%` or `//` are comments, as they
            are by default. True also silences the warning for one that looks like an edge.
        zeros: Whether a zero in a dense matrix is an `edge` or is `absent`. By default it is
            absent, unless other cells off the diagonal are empty.
        ignore_counts: Accept a file whose declared counts are wrong.
        zones: Whether routes and flows are kept from passing through a TNTP file's zones.

    Raises:
        GraphFormatError: The file cannot be opened, is malformed or ambiguous, or is past a limit,
            such as 2 GiB unpacked. The error has `file`, `line` and `cause`.
        InputError: An option has a value that cannot be used.
        InputTypeError: `path` is no path. An open file is not taken.

    Warns:
        UserWarning: One reading was chosen where another is possible, two names look alike, or an
            option or a part of the file that may matter was not used.

    Cost: time and memory linear in the unpacked size of the file and in the nodes that it declares.
    """
    notes: list[str] = []
    try:
        default = None if default_weight is None else plain_weight(str(default_weight))
    except ValueError as error:
        raise InputError(f"default_weight: {error}") from None
    options = Options(
        weight=weight,
        time=time,
        format=format,
        directed=directed,
        unweighted=unweighted,
        default_weight=default,
        columns=columns,
        header=header,
        delimiter=delimiter,
        decimal=decimal,
        encoding=encoding,
        comments=comments,
        zeros=zeros,
        ignore_counts=ignore_counts,
        zones=zones,
        on_note=notes.append,
    )
    graph, _ = load(path, options)
    for note in notes:
        warnings.warn(note, stacklevel=2)
    return graph


def load(path: Path, options: Options) -> tuple[GraphFile, Draft]:
    """The graph, and the draft that knows the line of each edge."""
    # Nothing built here is cyclic, and the collector would scan the growing lists again and again.
    collecting = gc.isenabled()
    gc.disable()
    try:
        with Source(path, options) as source:
            draft, format = formats.read(source)
            return draft.finish(format), draft
    finally:
        if collecting:
            gc.enable()
