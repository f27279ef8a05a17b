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
    """Read a graph file, which may be compressed. Every structure accepts the result.

    Node names are `str` in every format. Weights are `int` or `Decimal`, exactly as written,
    or `math.inf`.
    The options settle what the file leaves open, and an error or a warning names the one needed.

    Args:
        path: The file, or `-` for standard input.
        weight: The column or attribute of the weights, by name or by position from 1.
        time: The column or attribute of a second number on each edge, which fills `times`.
        format: `edgelist`, `networkx`, `matrix`, `dimacs`, `tntp`, `mtx`, `graphml`, `gml`,
            `pajek` or `json`. By default the content decides.
        directed: True reads an undirected edge as two opposite edges. False drops directions.
        unweighted: Give every edge the weight 1.
        default_weight: The weight of the edges that have none.
        columns: The columns of the source and the target, by name or by position from 1.
        header: Whether the table's first row names its columns.
        delimiter: The character between cells. A space stands for any run of white space.
        decimal: The decimal mark, `.` or `,`. The other one then groups thousands.
        encoding: The text encoding, such as `cp1251`.
        comments: Whether a table's lines that start with `#`, `%` or `//` are comments.
        zeros: Whether a zero in a dense matrix is an `edge` or is `absent`.
        ignore_counts: Accept a file whose declared counts are wrong.
        zones: Whether routes and flows are kept from passing through a TNTP file's zones.

    Raises:
        GraphFormatError: The file cannot be opened, is malformed or ambiguous, or is past a limit.
        InputError: An option has a value that cannot be used.

    Warns:
        UserWarning: One reading was chosen where another is possible.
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
