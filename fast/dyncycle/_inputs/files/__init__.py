"""Readers for graph, update, pair and position files. Every node name is text, as typed."""

from .graph import read_graph
from .result import GraphFile

__all__ = ["GraphFile", "read_graph"]

GraphFile.__module__ = "dyncycle"  # The name that pickles keep.
