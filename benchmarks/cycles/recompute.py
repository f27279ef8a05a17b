"""The compiled recompute of recompute.cpp, on arrays that are built once and changed in place."""

import ctypes
import math
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks.harness import compiled, warm_time

ABSENT = -1


@cache
def _library() -> Any:
    library = compiled(Path(__file__).with_suffix(".cpp"))
    library.load.argtypes = [ctypes.c_int, ctypes.c_int, *[ctypes.c_void_p] * 5]
    library.minimum_cycle.argtypes = [ctypes.c_int, *[ctypes.c_void_p] * 3, ctypes.c_int]
    library.minimum_cycle.restype = ctypes.c_int64
    return library


class Recompute:
    """Nodes are numbers from 0, and weights are integers that are at least 0."""

    def __init__(self, edges: Sequence[Sequence[int]] | np.ndarray, uses_components: bool = True):
        rows = np.ascontiguousarray(edges, dtype=np.int64)
        self.nodes, count = int(max(rows[:, 0].max(), rows[:, 1].max())) + 1, len(rows)
        self.first, self.weights = np.zeros(self.nodes + 2, np.int32), np.empty(count, np.int64)
        self.heads, self.places = np.empty((2, count), np.int32)
        arrays = rows, self.first, self.heads, self.weights, self.places
        _library().load(self.nodes, count, *(array.ctypes.data for array in arrays))
        self.uses_components = uses_components

    def set_weight(self, index: int, weight: int) -> None:
        self.weights[self.places[index]] = weight

    def solve(self) -> float:
        arrays = (array.ctypes.data for array in (self.first, self.heads, self.weights))
        phi = _library().minimum_cycle(self.nodes, *arrays, self.uses_components)
        return math.inf if phi < 0 else phi

    def tune(self) -> "Recompute":
        """Use strong components only if they pay."""
        with_components, phi = warm_time(self.solve, 0.01)
        # With no cycle to cut them off, searches need the components.
        if phi < math.inf:
            self.uses_components = False
            self.uses_components = warm_time(self.solve, 0.01)[0] > with_components
        return self
