"""Hypothesis strategies and state machines, for testing dyncycle or your own implementation.

TestMine = machine_for("min", implementation=MyMinCycle).TestCase
"""

from dataclasses import replace
from random import Random
from typing import Any

from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule

from ._fuzz.duel import Duel
from ._fuzz.moves import Mover
from ._fuzz.run import quietly
from ._targets import target_named
from ._trace import COMPARE, Call

__all__ = ["edge_lists", "machine_for", "nodes", "weights"]


def nodes(count: int = 5) -> st.SearchStrategy[int]:
    """The integers from 0 to `count` − 1: few enough that updates collide."""
    return st.integers(0, count - 1)


def weights(*, negative: bool = True) -> st.SearchStrategy[Any]:
    """Mostly small integers, which tie. Also every other type, and sizes near 128 bits.

    negative: whether weights below 0 are drawn too.
    """
    low = -3 if negative else 0
    small = st.integers(low, 8)
    return st.one_of(
        small,
        small.map(lambda tenths: tenths / 10),
        st.fractions(low, 8, max_denominator=6),
        st.decimals(low, 8, places=2),
        st.builds(lambda bits, near: (1 << bits) + near, st.sampled_from([63, 91, 127]), small),
    )


def edge_lists(
    *, node_count: int = 5, max_edges: int = 12, negative: bool = True
) -> st.SearchStrategy[list[tuple[int, int, Any]]]:
    """Graphs as lists of `(source, target, weight)`, with loops and parallel edges.

    They have up to `max_edges` rows, drawn from `nodes(node_count)` and `weights(negative=…)`.
    """
    edge = st.tuples(nodes(node_count), nodes(node_count), weights(negative=negative))
    return st.lists(edge, max_size=max_edges)


def machine_for(
    target: str, *, implementation: type[Any] | None = None, uncompiled: bool = False
) -> type[RuleBasedStateMachine]:
    """A machine that drives a target beside its reference, and compares after every rule.

    Assign its `TestCase` to a name in a test module, and pytest or unittest will run it.

    target: a name that `dyncycle-verify targets` lists. Any other raises `InputError`.
    implementation: a class to test in place of dyncycle's. It must meet the target's protocol and
        survive `copy.deepcopy`.
    uncompiled: run dyncycle's kernel as Python, on integers that raise where 128 bits overflow.
    """
    chosen = target_named(target)

    class Machine(RuleBasedStateMachine):
        mover: Mover
        duel: Duel

        @initialize(seed=st.integers(0, 2**32))
        def build(self, seed: int) -> None:
            self.mover = chosen.mover(Random(seed))
            trace = replace(chosen.start(self.mover), uncompiled=uncompiled)
            with quietly():
                self.duel = self.mover.duel = Duel(chosen, trace, implementation)

        def apply(self, *steps: Call) -> None:
            with quietly():
                for step in () if self.duel.is_refused else steps:
                    self.duel.apply(step)

        @rule(seed=st.integers(0, 2**32))
        def move(self, seed: int) -> None:
            """Any of the fuzzer's moves, the adversary's included."""
            self.mover.random.seed(seed)
            if not self.duel.is_refused:
                self.apply(*self.mover.next_calls())

        @precondition(lambda _: chosen.takes_any_edge)
        @rule(source=nodes(), target_=nodes(), weight=weights(), key=st.integers(0, 1))
        def add_edge(self, source: int, target_: int, weight: Any, key: int) -> None:
            self.apply(Call("add_edge", (source, target_, weight), {"key": key}))

        @invariant()
        def agrees_with_reference(self) -> None:
            self.apply(COMPARE)

    Machine.__name__ = Machine.__qualname__ = f"Machine[{target}]"
    return Machine
