"""Every error derives from `DyncycleError` and from the builtin that fits it."""

from collections.abc import Callable, Iterable
from typing import Any, Self

from ._values import Cycle, Edge


class DyncycleError(Exception):
    """The base of all errors. A call that raises one has changed nothing."""


class InputError(DyncycleError, ValueError):
    """A weight, an edge or an option has a value that cannot be used."""


class InputTypeError(InputError, TypeError):
    """A weight, a node or an option has a type that cannot be used."""


class MemoryLimitError(InputError, MemoryError):
    """A method's tables might not fit within its `memory_limit`."""


class NotFoundError(DyncycleError, KeyError):
    """The node, edge or pair is not there."""

    def __str__(self) -> str:
        return str(self.args[0])


class NoMarkError(DyncycleError, IndexError):
    """`pop()` has no `push()` to match."""


class ConcurrentUseError(DyncycleError, RuntimeError):
    """Two calls overlap on one structure, or an iterator is used after an update."""


class NotPlanarError(DyncycleError, ValueError):
    """The graph or its drawing is not planar, or would not stay so."""

    def __init__(self, *args: object) -> None:
        super().__init__(*args)
        self._edges: list[Edge[Any]] | None = None
        self._find: Callable[[], list[Edge[Any]] | None] | None = None

    @classmethod
    def _shown_by(cls, message: str, find: Callable[[], list[Edge[Any]] | None]) -> Self:
        error = cls(message)
        error._find = find
        return error

    @property
    def edges(self) -> list[Edge[Any]] | None:
        """The edges of a subdivision of K₅ or K₃,₃ in the refused graph, found on first use.

        None if that graph is planar, and only its drawing, embedding or corners were at fault.
        """
        if self._find is not None:
            self._edges, self._find = self._find(), None
        return self._edges

    def __reduce__(self) -> tuple[Any, ...]:
        """A copy holds the edges, and not the whole graph in which they are to be found."""
        edges = self.edges
        return type(self), self.args, {**vars(self), "_edges": edges}


class _CycleError(DyncycleError, ValueError):
    def __init__(self, message: str, cycle: Cycle[Any]) -> None:
        super().__init__(message, cycle)
        self.cycle = cycle

    def __str__(self) -> str:
        return str(self.args[0])


class NegativeCycleError(_CycleError):
    """The negative cycle `.cycle` leaves the question without an answer."""


class CycleRangeError(_CycleError):
    """The weight of `.cycle` is positive and outside the promised `cycle_range`."""


class GraphFormatError(DyncycleError, ValueError):
    """A file cannot be read. `line` counts from 1, and is None if no one line is at fault."""

    def __init__(self, file: str, line: int | None, cause: str) -> None:
        super().__init__(file, line, cause)
        self.file = file
        self.line = line
        self.cause = cause

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}, line {self.line}"
        return f"{place}: {self.cause}"


class InvariantError(DyncycleError, RuntimeError):
    """A checker found `invariant` broken, at `edges`. This is a fault in the structure."""

    def __init__(self, invariant: str, detail: str, edges: Iterable[object] = ()) -> None:
        self.invariant = invariant
        self.detail = detail
        self.edges = list(edges)
        super().__init__(invariant, detail, self.edges)

    def __str__(self) -> str:
        place = f" (edges: {self.edges})" if self.edges else ""
        return f"{self.invariant}: {self.detail}{place}"


class KernelWarning(RuntimeWarning):
    """The kernel runs uncompiled: answers stay exact, but come far more slowly."""
