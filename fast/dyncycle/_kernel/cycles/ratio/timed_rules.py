"""The times of the edges, which outlast engines, scales and kernels."""

from dataclasses import dataclass, field
from typing import Any

from ...graph.host import Rules


@dataclass(frozen=True, kw_only=True)
class TimedRules(Rules):
    scale: Any
    """Times have a denominator of their own, which only grows."""
    times: list[Any] = field(default_factory=list)
    """By edge, as they were given. An edge that is dead or past the end has the time 1."""
