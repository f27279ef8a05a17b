"""What several targets expect of a path, and of a refusal for a negative cycle."""

from collections.abc import Hashable
from typing import Any

from dyncycle_spec import NegativeCycleError

from .._expect import expect
from .._fuzz.duel import Duel
from .._prove.definition import Definition


def is_simple(path: Any, start: Hashable) -> bool:
    return path is not None and len({start, *(edge.target for edge in path)}) == len(path) + 1


def expect_shortest(duel: Duel, path: Any, wanted: Any, start: Hashable, end: Hashable) -> None:
    """`wanted` is the reference's walk. Each is None if there is no path."""
    expect((path is None) == (wanted is None), "the path for {} is {}", (start, end), path)
    if path is not None:
        expect(is_simple(path, start), "{} is not a simple path", path)
        is_shortest = duel.exact_length(path, start, end) == duel.reference._length(wanted)
        expect(is_shortest, "{} is not a shortest path", path)


def expect_negative_refusal(duel: Duel) -> None:
    """After a question that both sides refused, for a negative cycle."""
    if isinstance(duel.refusal, NegativeCycleError):
        expect(duel.exact_cycle_weight(duel.refusal.cycle) < 0, "the error's cycle is not negative")


def claim_negative(cycle: Any, definition: Definition) -> None:
    expect(definition.expect_cycle(cycle) < 0, "{} is not negative", cycle)


def claim_none_negative(definition: Definition) -> None:
    expect(all(w >= 0 for w in definition.cycle_weights()), "a negative cycle is missed")
