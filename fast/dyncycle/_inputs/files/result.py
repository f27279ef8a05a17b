"""What reading a graph file gives."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ..._lazy import publish
from ..graph_data import GraphData
from .options import Exact


@dataclass(frozen=True, kw_only=True, repr=False)
class GraphFile(GraphData[str]):
    """What `read_graph` returns. Give it to any structure as its graph, or to `add_edges_from`.

    Iterating over it gives its edges, and `str()` says what was read. Every node is a `str`.

    Attributes:
        edges: Tuples `(source, target, weight)`, with a fourth field if the file gives keys.
        nodes: Every node, isolated ones included.
        directed: False if each edge is undirected. A structure then takes it so, or refuses it.
        file: The file's name, as messages give it.
        format: The value of `format=` that reads this file.
        weight: The column or attribute that gave the weights, or None if every edge weighs 1.
        times: A second number for each of `edges`, or None if none was read.
        time: The column or attribute that gave `times`.
        source, sink: The ends of a flow, if the file names them, or else None.
        positions: `{node: (x, y)}` for those nodes that have coordinates in the file.
        zones: Nodes at which a route or a flow may start or end, and through which none may pass.

    Cost: O(n + m) memory. Every attribute is stored, and is read in O(1).
    """

    file: str
    format: str
    weight: str | None
    time: str | None = None
    source: str | None = None
    sink: str | None = None
    positions: Mapping[str, tuple[Exact, Exact]] = field(default_factory=dict)
    _infinite_cells: Sequence[tuple[str, str]] = ()
    """Of a matrix, where they are no `edges` unless they are capacities."""
    _passed_over: Sequence[str] = field(default=(), compare=False)
    """The other columns, if the reader and not its caller chose `weight`."""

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
