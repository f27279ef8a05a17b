"""Warnings for a graph from a file that is about to give an answer to the wrong question."""

import unicodedata
from collections.abc import Container, Hashable, Iterable
from numbers import Integral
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
    if getattr(file, "weight", None) is None:
        return
    from .files.names import CAPACITIES, simplified

    own = [name for name in file._passed_over if simplified(name) in CAPACITIES]
    is_usual = simplified(file.weight).startswith(_USUAL_WEIGHTS.get(file.format, ()))
    if is_usual or (own and simplified(file.weight) not in CAPACITIES):
        warn(
            f"{file.file} was read with weights from {file.weight!r}, which now serve as "
            f"capacities; read_graph(..., weight={[*own, 'capacity'][0]!r}) takes the file's own. "
            f"If this is meant, pass weight={file.weight!r} to the structure"
        )


def warn_of_unused_times(graph: Any, time: str | None) -> None:
    if time is None and isinstance(graph, GraphData) and getattr(graph, "time", None):
        file: Any = graph
        warn(
            f"every edge takes the time 1, though {file.file} was read with times; pass "
            f"time={file.time!r} for them, or the graph's .edges for the cycle mean"
        )


def warn_of_other_weights(first: str, taken: str, others: list[str]) -> None:
    """A batch does not keep to the column `first` of the graph's file, unless `weight=` says so."""
    from .files.names import is_same

    if not is_same(first, taken) and any(is_same(first, other) for other in others):
        warn(
            f"the graph's weights came from {first!r}, and the batch's come from {taken!r}; "
            f"weight={first!r}, for the structure and for read_graph, keeps to the first"
        )


def node_spelt_alike(name: Hashable, nodes: Container[Hashable]) -> Hashable:
    """The node "7" for a name 7 that is none, or the other way round. Else None."""
    other: Hashable
    if isinstance(name, str) and name.isdecimal() and len(name) < 19:
        other = int(name)
    elif isinstance(name, Integral) and int(name).bit_length() < 64:
        other = str(name)
    else:
        return None
    return other if other in nodes and name not in nodes and str(other) == str(name) else None


def warn_of_other_type(batch: GraphData[Any], nodes: Container[Hashable]) -> None:
    """A table's column has one type, so its first row speaks for it."""
    row = batch.edges[0] if batch.edges else None
    for name in row[:2] if isinstance(row, tuple | list) else ():
        if (node := node_spelt_alike(name, nodes)) is not None:
            return warn(f"the batch's {name!r} is a new node beside {node!r}; give both one type")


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
