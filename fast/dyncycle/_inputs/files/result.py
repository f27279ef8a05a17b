"""What reading a graph file gives."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ..._lazy import publish
from ..graph_data import GraphData
from .options import Exact


@dataclass(frozen=True, kw_only=True, repr=False)
class GraphFile(GraphData[str]):
    """A graph as read from a file. `nodes` lists every node, and `str()` says what was read."""

    file: str
    format: str
    """The value of `format=` that reads this file."""
    weight: str | None
    """The column or attribute that gave the weights, or None if every edge weighs 1."""
    time: str | None = None
    """The column or attribute that gave `times`."""
    source: str | None = None
    """The source, if the file names one for a flow."""
    sink: str | None = None
    positions: Mapping[str, tuple[Exact, Exact]] = field(default_factory=dict)
    """The coordinates of those nodes that have any in the file."""
    _infinite_cells: Sequence[tuple[str, str]] = ()
    """Of a matrix, where they are no `edges` unless they are capacities."""

    def __str__(self) -> str:
        nodes, edges = len(self.nodes), len(self.edges)
        return (
            f"{self.file}: {self.format}, {nodes:,} node{'s' * (nodes != 1)}, "
            f"{edges:,} edge{'s' * (edges != 1)}, "
            f"{'every weight 1' if self.weight is None else f'weights from {self.weight!r}'}, "
            f"{'directed' if self.directed else 'undirected'}"
        )

    def __repr__(self) -> str:
        return f"<GraphFile {self}>"


publish(GraphFile)
