"""What a command says about the graph at one step."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from dyncycle_spec import Edge, Number


@dataclass(frozen=True, kw_only=True)
class Answer:
    text: str
    """For people. An update that leaves this the same prints nothing."""
    fields: Mapping[str, object]
    """The JSON object, less `step`."""
    value: Number | None = None
    """What `--plot` follows over time. None leaves a gap."""
    edges: Sequence[Edge[str]] = ()
    """The edges on which the answer rests."""


@dataclass(frozen=True, kw_only=True)
class Question:
    answer: Callable[[], Answer]
    signal: Callable[[], object] | None = None
    """A cheap query. While it stays the same and no update touches its edges, an answer stands."""
    value_name: str = "weight"
    draw: Callable[[Answer, Any], object] | None = None
    """Draws the last answer on matplotlib axes."""
