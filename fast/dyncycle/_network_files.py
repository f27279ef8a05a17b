"""Warnings for a cut or a flow on a file that was read with a cycle or a path in mind."""

import warnings
from collections.abc import Hashable
from typing import Any

from ._core import depth_of_caller
from ._graph_data import GraphData

_USUAL_WEIGHTS = {"tntp": ("freeflowtime", "fft"), "dimacs": ("cost",)}
"""For the formats that have capacities: how the name starts of the column read in their place."""


def warn_of_other_column(graph: Any, weight: str | None) -> None:
    """The capacities were dropped when the file was read, so they cannot be taken instead."""
    if weight != "capacity" or not isinstance(graph, GraphData):
        return
    file: Any = graph
    usual = _USUAL_WEIGHTS.get(getattr(file, "format", ""))
    if usual is None or file.weight is None:
        return
    from ._files.names import simplified

    if simplified(file.weight).startswith(usual):
        warnings.warn(
            f"{file.file} was read with weights from {file.weight!r}, which now serve as "
            "capacities; read_graph(..., weight='capacity') takes the file's own. "
            f"If this is meant, pass weight={file.weight!r} to the structure",
            stacklevel=depth_of_caller(),
        )


def warn_of_number_for_name(graph: Any, role: str, node: Hashable) -> None:
    """An end that the graph lacks is added, and the flow is then 0."""
    if isinstance(graph, GraphData) and hasattr(graph, "file"):
        if node not in graph.nodes and str(node) in graph.nodes:
            warnings.warn(
                f"the {role} {node!r} is added as a new node, since the nodes of {graph.file} are "
                f"text; pass {role}={str(node)!r} for the node in the file",
                stacklevel=depth_of_caller(),
            )
