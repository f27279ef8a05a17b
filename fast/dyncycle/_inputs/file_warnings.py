"""Warnings for a graph from a file that is about to give an answer to the wrong question."""

import unicodedata
from collections.abc import Hashable, Iterable
from typing import Any

from .graph_data import GraphData
from .request import warn

_USUAL_WEIGHTS = {"tntp": ("freeflowtime", "fft"), "dimacs": ("cost",)}
"""For the formats that have capacities: how the name starts of the column read in their place."""


def warn_of_other_column(graph: Any, weight: object) -> None:
    """The capacities were dropped when the file was read, so they cannot be taken instead."""
    if weight != "capacity" or not isinstance(graph, GraphData):
        return
    file: Any = graph
    usual = _USUAL_WEIGHTS.get(getattr(file, "format", ""))
    if usual is None or file.weight is None:
        return
    from .files.names import simplified

    if simplified(file.weight).startswith(usual):
        warn(
            f"{file.file} was read with weights from {file.weight!r}, which now serve as "
            "capacities; read_graph(..., weight='capacity') takes the file's own. "
            f"If this is meant, pass weight={file.weight!r} to the structure"
        )


def warn_of_number_for_name(graph: Any, role: str, names: Iterable[Hashable]) -> None:
    """A name that the graph lacks is no error: its flow is 0, and its distances are ∞."""
    if not (isinstance(graph, GraphData) and hasattr(graph, "file")):
        return
    suspects = [name for name in names if _as_in_files(name) != name]
    nodes = set(graph.nodes) if suspects else ()
    for name in suspects:
        if name not in nodes and _as_in_files(name) in nodes:
            text = "text" if str(name).isascii() else "text with composed accents"
            warn(
                f"the {role} {name!r} is taken for a new node, since the nodes of {graph.file} "
                f"are {text}; pass {_as_in_files(name)!r} for the node in the file"
            )
            return


def _as_in_files(name: Hashable) -> str:
    return unicodedata.normalize("NFC", str(name))
