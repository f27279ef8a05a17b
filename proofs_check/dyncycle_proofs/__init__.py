"""Differential fuzzing and z3 proofs of dyncycle. They need the extra `verify`."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ._campaign import fuzz, replay
    from ._prover import prove
    from ._trace import Trace

__all__ = ["Trace", "fuzz", "prove", "replay"]

_HOMES = {"Trace": "_trace", "fuzz": "_campaign", "prove": "_prover", "replay": "_campaign"}


def __getattr__(name: str) -> Any:
    """Load on first use, so that the command can say what to install when z3 is missing."""
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)
