"""What the caller wants from an object, and how doubts about it reach the caller."""

import sys
import warnings
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple, TypeAlias

from dyncycle_spec import InputError

from .._caller import depth_of_caller

AS_SPARSE = "give an adjacency matrix as a scipy sparse matrix"

OnWeight: TypeAlias = Callable[[str, list[str]], None]


class Request(NamedTuple):
    weight: Any
    """A name, a function as networkx takes one, or None for 1 on every edge."""
    directed: bool
    default: str
    """The value of `weight` that asks for no column in particular."""
    time: str | None = None
    is_batch: bool = False
    """Whether the edges join a structure, whose `weight` may be meant for its first graph."""
    removes: bool = False
    on_weight: OnWeight | None = None

    def report_weight(self, taken: str, others: Iterable[Any]) -> None:
        """Tell the structure of the column that was taken though its caller named none."""
        if self.on_weight is not None and self.weight == self.default:
            self.on_weight(taken, list(map(str, others)))

    @property
    def wants_capacities(self) -> bool:
        return self.default == "capacity"

    def require_no_names(self, what: str, *, is_harmless: bool = False) -> None:
        """For an input with no names, in which `weight` and `time` can choose nothing."""
        if self.time is not None:
            raise InputError(
                f"{what} cannot give a column or attribute {self.time!r} for the times; give "
                f"a frame, or rows such as (u, v, {{'weight': 3, {self.time!r}: 1}})"
            )
        if self.is_batch or self.weight is None or self.weight == self.default:
            return
        if callable(self.weight):
            raise InputError(
                f"weight= is a function of an edge's attributes, but {what} gives none"
            )
        if not is_harmless and self.weight != "weight":
            warn(f"weight={self.weight!r} chooses nothing in {what}, whose numbers have no names")


def warn(message: str) -> None:
    warnings.warn(message, stacklevel=depth_of_caller())


def is_instance(value: Any, module: str, *names: str) -> bool:
    """Optional libraries are never imported. If an object is theirs, they are loaded already."""
    library = sys.modules.get(module)
    if library is not None:
        for name in names:
            if isinstance(value, getattr(library, name, ())):
                return True
    return False
