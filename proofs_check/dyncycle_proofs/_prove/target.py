"""One structure and method under test. Joining the fuzzer and the prover takes one of these."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, Literal

from dyncycle_spec import DyncycleError, NotFoundError

from .._expect import expect
from .._fuzz.target import FuzzTarget
from .._trace import Call
from .cases import Case, Tier, standard_cases
from .definition import Definition
from .sequels import sequels_of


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


class Target(FuzzTarget):
    def setups(self) -> Iterable[Setup]:
        """The first is the main one, and alone gets the cases on four nodes."""
        return [Setup()]

    def proof_fields(self) -> dict[str, Any]:
        """Methods that replace the product's in proofs, where its own cannot run on symbols."""
        return {}

    def cases(self, setup: Setup, tier: Tier) -> Iterator[Case]:
        return standard_cases(tier, setup.undirected)

    def sequels(self, setup: Setup) -> Iterator[Case]:
        """Every two further updates, for each graph on three nodes that is built edge by edge."""
        cases = [case for case in self.cases(setup, "full") if case.way == "edges" and case.endings]
        kept = [setup.options[end] for end in ("source", "sink", "origin") if end in setup.options]
        for case in sorted(cases, key=lambda case: len(case.shape or ())):
            if all(node < 3 for edge in case.shape or () for node in edge):
                yield from sequels_of(case, kept)

    def claim(self, structure: Any, definition: Definition, options: dict[str, Any]) -> None:
        """`expect` the structure's answers to meet the definition. The weights are symbols.

        A comparison that can go both ways makes the prover follow both, so state facts about
        every cycle, path or cut, and do not search for the best.
        """
        raise NotImplementedError

    def update(self, step: Call, structure: Any, definition: Definition) -> None:
        """Make an update on both sides of a proof, or on neither if it is rightly refused."""
        try:
            step.on(structure)
        except NotFoundError:
            with suppress(NotFoundError):
                step.on(definition)
                expect(False, "{} was refused", step)
        except DyncycleError as refusal:
            definition.push()
            step.on(definition)
            self.claim_refusal(refusal, definition)
            definition.pop()
        else:
            step.on(definition)

    def claim_refusal(self, refusal: DyncycleError, definition: Definition) -> None:
        """`expect` the graph that a refused call would have made to justify the refusal."""
        raise refusal
