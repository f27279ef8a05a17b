"""What the fuzzer needs to know of a structure."""

from typing import Any

from .._trace import Trace
from .duel import Subject
from .moves import Mover


class FuzzTarget(Subject):
    name: str
    protocol: type[Any]
    mover: type[Mover] = Mover
    tunings = 1
    """How many values `Trace.tuning` may take."""
    longest_run = 60
    takes_any_edge = True
    """False if only the mover knows which edges the reference can judge."""

    def start(self, mover: Mover) -> Trace:
        """The options and first edges of a random run."""
        return Trace(self.name, edges=mover.initial_edges())
