"""What dyncycle's answers mean: values, errors, protocols and invariant checkers."""

from ._errors import (
    ConcurrentUseError,
    CycleRangeError,
    DyncycleError,
    GraphFormatError,
    InputError,
    InputTypeError,
    InvariantError,
    KernelWarning,
    NegativeCycleError,
    NoMarkError,
    NotFoundError,
    NotPlanarError,
)
from ._values import Cycle, Edge, Node, Number

__all__ = [
    "ConcurrentUseError",
    "Cycle",
    "CycleRangeError",
    "DyncycleError",
    "Edge",
    "GraphFormatError",
    "InputError",
    "InputTypeError",
    "InvariantError",
    "KernelWarning",
    "NegativeCycleError",
    "NoMarkError",
    "Node",
    "NotFoundError",
    "NotPlanarError",
    "Number",
]
