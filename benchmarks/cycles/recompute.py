"""The compiled recompute of recompute.cpp, on arrays that are built once and changed in place."""

import ctypes
import math
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks.harness import compiled, timed

ABSENT = -1


@cache
def _function() -> Any:
    function = compiled(Path(__file__).with_suffix(".cpp")).minimum_cycle
    function.argtypes = [ctypes.c_int, *[ctypes.c_void_p] * 3, ctypes.c_int]
    function.restype = ctypes.c_int64
    return function


class Recompute:
    """Nodes are numbers from 0, and weights are integers that are at least 0."""

    def __init__(self, edges: Sequence[Sequence[int]] | np.ndarray) -> None:
        array = np.asarray(edges, dtype=np.int64)
        self.nodes = int(array[:, :2].max()) + 1
        order = np.argsort(array[:, 0], kind="stable")
        self.places = np.argsort(order)
        self.first = np.searchsorted(array[order, 0], np.arange(self.nodes + 1)).astype(np.int32)
        self.heads = array[order, 1].astype(np.int32)
        self.weights = array[order, 2].copy()
        self.uses_components = True
        _function()

    def set_weight(self, index: int, weight: int) -> None:
        self.weights[self.places[index]] = weight

    def solve(self) -> float:
        arrays = (array.ctypes.data for array in (self.first, self.heads, self.weights))
        phi = _function()(self.nodes, *arrays, self.uses_components)
        return math.inf if phi < 0 else phi

    def tune(self) -> None:
        """Use strong components only if they pay."""
        with_components, phi = timed(self.solve)
        # With no cycle to cut them off, searches need the components.
        if phi < math.inf:
            self.uses_components = False
            self.uses_components = timed(self.solve)[0] > with_components
