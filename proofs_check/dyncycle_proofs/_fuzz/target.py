"""What the fuzzer needs to know of a structure."""

from collections.abc import Iterable, Mapping, Sequence
from random import Random
from typing import Any

from dyncycle._structure.static import StaticStructure

from .._trace import Trace
from .duel import Subject
from .landscapes import Reach
from .moves import Mover

_TIED_TO_A_GRAPH = {"resolution", "positions", "embedding", "cycle_range", "capacity_range"}


class FuzzTarget(Subject):
    name: str
    protocol: type[Any]
    mover: type[Mover] = Mover
    tunings = 1
    """How many values `Trace.tuning` may take."""
    longest_run = 60
    takes_any_edge = True
    """False if only the mover knows which edges the reference can judge."""
    takes_graphs = True
    """False if it has no `add_edge`, and loads no graph."""
    reach = Reach()

    def start(self, mover: Mover) -> Trace:
        """The options and first edges of a random run."""
        return Trace(self.name, edges=mover.initial_edges())

    def is_structure(self) -> bool:
        """Whether the product is built on what all structures share."""
        return issubclass(self.product, StaticStructure)

    def obstacle(self, kind: str) -> str | None:
        """Why it has no runs of this kind, if so."""
        if kind == "small":
            return None
        if kind == "sampling":
            has_check = type(self).check_sampling is not FuzzTarget.check_sampling
            return None if has_check else "it draws no samples"
        if not (self.is_structure() and self.takes_graphs):
            return "it takes no graph"
        if type(self).answers is Subject.answers and not self.questions():
            return "its target has no answers()"
        if kind == "huge" and self.reach.nodes < 20_000:
            return f"it reaches {self.reach.nodes:,} nodes"
        return "its weights are 1" if kind == "brim" and self.reach.weights == "unit" else None

    # The rest is for large and long runs.

    def large_options(self, trace: Trace, random: Random) -> dict[str, Any]:
        """The trace has the edges of a large or long run, and the options of a small one."""
        return {k: value for k, value in trace.options.items() if k not in _TIED_TO_A_GRAPH}

    def rivals(self, options: Mapping[str, Any], nodes: int) -> Iterable[dict[str, Any]]:
        """The options of other methods that must agree, on a graph of this size."""
        exact = {k: value for k, value in options.items() if k not in ("method", "epsilon")}
        return [exact] if len(exact) < len(options) else []

    def certify(self, duel: Any, nodes: Sequence[Any]) -> int:
        """Check the answers in near-linear time, with no help from the kernel, and count them.

        `duel` is a `Marathon`, and `nodes` are two for questions that need some.
        """
        cycle = duel.product.cycle() if hasattr(duel.product, "cycle") else None
        if cycle is not None:
            duel.exact_cycle_weight(cycle)
        return 0

    def check_sampling(self, seed: int) -> int:
        """If the method draws samples: `expect` them to be random, and count them."""
        raise NotImplementedError
