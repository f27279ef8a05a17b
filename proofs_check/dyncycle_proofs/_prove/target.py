"""One structure and method under test. Joining the fuzzer and the prover takes one of these."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal

from dyncycle_spec import DyncycleError, NotFoundError

from .._fuzz.moves import Mover
from .._trace import Call, Trace
from .cases import Case, Tier, standard_cases

if TYPE_CHECKING:
    from .._fuzz.duel import Duel
    from .definition import Definition


class MismatchError(AssertionError):
    """The implementation disagrees with the reference, or with the definition."""


def expect(condition: object, message: str, *values: Any) -> None:
    """The values are put into words only on failure."""
    if not condition:
        raise MismatchError(message.format(*values))


@dataclass(frozen=True)
class Setup:
    """The circumstances in which the prover runs a target's cases."""

    label: str = ""
    options: dict[str, Any] = field(default_factory=dict)
    unknown_option: str | None = None
    """An option, given as 1, that stands for every number that is at least 0."""
    nonnegative: bool = False
    """Whether weights are assumed to be at least 0."""
    undirected: bool = False
    tuning: int = 0
    largest: Literal["far", "near", "unknown"] = "far"
    """`graph.largest` is so far off that prices never stray, so near that they always do, or an
    unknown bound on the weights."""
    most_unknowns: int = 5
    """A setup other than the main one skips larger cases."""


class Target:
    name: str
    product: type[Any]
    reference: type[Any]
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

    def tune(self, engine: Any, tuning: int) -> None:
        """Lower the cut-offs of an engine that is about to be loaded."""

    def compare(self, duel: "Duel") -> int:
        """Ask both sides every question, `expect` agreement, and return how many there were."""
        raise NotImplementedError

    def compare_results(self, duel: "Duel", step: Call, got: Any, wanted: Any) -> None:
        """Compare what the two sides returned from an update."""
        expect(got == wanted, "it returned {!r}, not {!r}", got, wanted)

    def setups(self) -> Iterable[Setup]:
        """The first is the main one, and alone gets the cases on four nodes."""
        return [Setup()]

    def proof_fields(self) -> dict[str, Any]:
        """Methods that replace the product's in proofs, where its own cannot run on symbols."""
        return {}

    def cases(self, setup: Setup, tier: Tier) -> Iterator[Case]:
        return standard_cases(tier, setup.undirected)

    def claim(self, structure: Any, definition: "Definition", options: dict[str, Any]) -> None:
        """`expect` the structure's answers to meet the definition. The weights are symbols.

        A comparison that can go both ways makes the prover follow both, so state facts about
        every cycle, path or cut, and do not search for the best.
        """
        raise NotImplementedError

    def update(self, step: Call, structure: Any, definition: "Definition") -> None:
        """Make an update on both sides of a proof, or on neither if it is rightly refused."""
        try:
            step.on(structure)
        except NotFoundError:
            edge = (*step.args, step.kwargs.get("key", 0))
            expect(not definition.has_edge(*edge[:2], key=edge[2]), "{} was refused", step)
        except DyncycleError as refusal:
            definition.push()
            step.on(definition)
            self.claim_refusal(refusal, definition)
            definition.pop()
        else:
            step.on(definition)

    def claim_refusal(self, refusal: DyncycleError, definition: "Definition") -> None:
        """`expect` the graph that a refused call would have made to justify the refusal."""
        raise refusal
