"""Every error derives from `DyncycleError` and from the builtin that fits it."""

from collections.abc import Callable, Iterable
from typing import Any, Self

from ._values import Cycle, Edge


class DyncycleError(Exception):
    """The base of all errors. A call that raises one has changed nothing.

    Each also derives from the builtin that fits it, such as `ValueError` or `KeyError`.
    """


class InputError(DyncycleError, ValueError):
    """A weight, an edge or an option has a value that cannot be used. The message says why."""


class InputTypeError(InputError, TypeError):
    """A weight, a node or an option has a type that cannot be used.

    For example, a node or a key cannot be hashed, or a weight is a date.
    """


class MemoryLimitError(InputError, MemoryError):
    """The tables of one of the paper's batch methods might not fit within its `memory_limit`.

    It is raised before any is built, for a graph, an update or a new pair.
    """


class NotFoundError(DyncycleError, KeyError):
    """The node, edge, pair, rule or rate is not there."""

    def __str__(self) -> str:
        return str(self.args[0])


class NoMarkError(DyncycleError, IndexError):
    """`pop()` has no `push()` to match."""


class ConcurrentUseError(DyncycleError, RuntimeError):
    """Two calls overlap on one structure, or an iterator is used after an update.

    Queries change a structure's inner state too, so threads may share one only under a lock.
    """


class NotPlanarError(DyncycleError, ValueError):
    """The graph, its drawing or its embedding is not planar, or would not stay so. See `edges`."""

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
        """The `Edge`s of a subdivision of K₅ or K₃,₃ in the graph, a refused update's included.

        None if that graph is planar, and only its drawing, embedding or corners were at fault.

        Cost: when first read or pickled, mostly some tens of planarity tests, and at worst one for
            each edge. Until then the error keeps a list of the graph's edges.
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
    """A cycle leaves the question without an answer. `.cycle` is that `Cycle`.

    It is negative, except that for `CycleRatio` it is one of time 0 that rules out every ratio.
    """


class CycleRangeError(_CycleError):
    """The `Cycle` `.cycle` has a positive weight outside the `cycle_range` of a `MinCycle`."""


class GraphFormatError(DyncycleError, ValueError):
    """The `.file` cannot be read, for the `.cause`.

    `.line` counts from 1, and is None if no one line is at fault.
    """

    def __init__(self, file: str, line: int | None, cause: str) -> None:
        super().__init__(file, line, cause)
        self.file = file
        self.line = line
        self.cause = cause

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}, line {self.line}"
        return f"{place}: {self.cause}"


class InvariantError(DyncycleError, RuntimeError):
    """A checker found `.invariant` broken at `.edges`, as `.detail` says.

    This is a fault in the structure, and not in its input.
    """

    def __init__(self, invariant: str, detail: str, edges: Iterable[object] = ()) -> None:
        self.invariant = invariant
        self.detail = detail
        self.edges = list(edges)
        super().__init__(invariant, detail, self.edges)

    def __str__(self) -> str:
        place = f" (edges: {self.edges})" if self.edges else ""
        return f"{self.invariant}: {self.detail}{place}"


class KernelWarning(RuntimeWarning):
    """A structure runs on the uncompiled kernel: answers stay exact, but come far more slowly.

    Either dyncycle was installed with no compiler, or the weights are too large. As integers over
    their common denominator, the 128-bit kernel takes them up to 2⁹¹, and the planar oracle up to
    2⁷⁸. The default methods with `epsilon` divide that by ⌈1/ε⌉, a maximum flow by 4, and an
    unlimited capacity by about four times the number of edges.
    `dyncycle --version` says which kernel runs.

    `resolution=` keeps weights in range. A structure warns once, and moves back if that update is
    refused or popped. After merely removing the weight, `copy.copy` gives a compiled one.
    """
