"""The numbers behind the paper's exact methods: phases, hop limits, samples and memory."""

import math
import numbers
import random
from functools import cached_property
from typing import Any, ClassVar

from dyncycle_spec import InputError, InputTypeError, MemoryLimitError

from .._numbers import fraction, is_infinity

FAILURE_PROBABILITY = 1e-9
MEMORY_LIMIT = 4 * 2**30


class Plan:
    """For t:mpsp. A track is a set of levels that are rebuilt together, and here there is one."""

    is_unweighted = False
    copies: ClassVar[int] = 2
    advice: ClassVar[str] = 'use the default, method="auto"'

    def __init__(self, seed: Any, failure_probability: Any, memory_limit: Any) -> None:
        """None stands for an option's default."""
        if seed is not None and not isinstance(seed, numbers.Integral):
            raise InputTypeError(f"seed must be an int or None, not {seed!r:.60}")
        self._seed = None if seed is None else int(seed)
        given = FAILURE_PROBABILITY if failure_probability is None else failure_probability
        risk = fraction(given, "failure_probability")
        if not 0 <= risk < 1:
            raise InputError(f"failure_probability must be at least 0 and below 1, not {given}")
        self._safety = math.log(risk.denominator) - math.log(risk.numerator) if risk else math.inf
        given = MEMORY_LIMIT if memory_limit is None else memory_limit
        self._limit = math.inf if is_infinity(given) else fraction(given, "memory_limit")
        if self._limit <= 0:
            raise InputError(f"memory_limit must be a positive number of bytes, not {given}")

    @cached_property
    def _random(self) -> random.Random:
        return random.Random(self._seed)

    def track_count(self, nodes: int) -> int:
        return 1

    def phase_length(self, track: int, nodes: int) -> int:
        """Δ = n^(1/3) · log^(2/3) n."""
        return max(1, round(math.cbrt(nodes * math.log(max(nodes, 1)) ** 2)))

    def heavy_count(self, track: int, nodes: int) -> int:
        """|D*| = 2Δ. The cap matters only to small graphs, which it keeps from vanishing."""
        return min(2 * self.phase_length(track, nodes), nodes // 4)

    def hop_limits(self, track: int, nodes: int) -> list[int]:
        depth = self.depth(nodes, 2 * self.phase_length(track, nodes))
        return [2 << level for level in range(depth)]

    def depth(self, nodes: int, removed: int) -> int:
        """How many levels reach the power of two nearest √(n/d)."""
        return max(1, round(math.log2(max(nodes, 1) / max(removed, 1)) / 2))

    def sample_size(self, nodes: int, hops: int, pairs: int) -> int:
        """A path of at least h/2 hops is missed with probability at most γ/k."""
        share = (math.log(max(pairs, 1)) + self._safety) / (hops // 2 + 1)
        return nodes if share >= 1 else math.ceil(nodes * share)

    def sample(self, nodes: int, hops: int, pairs: int) -> list[int]:
        return self._random.sample(range(nodes), self.sample_size(nodes, hops, pairs))

    def memory(self, nodes: int, edges: int, pairs: int) -> int:
        """A bound in bytes on the tables, which mirrors what the kernel's levels reserve."""
        total = 0
        for track in range(self.track_count(nodes)):
            total += 400 * nodes + 100 * (edges + pairs)
            for hops in self.hop_limits(track, nodes):
                centres = min(nodes, 2 * self.sample_size(nodes, hops, pairs))
                total += centres * (36 * nodes + 4 * pairs)
                if self.is_unweighted:
                    total += 8 * centres * nodes
                else:
                    total += 16 * centres * (2 * nodes - centres + 1) * (hops + 1)
        return self.copies * total

    def require_room(self, nodes: int, edges: int, pairs: int) -> None:
        needed = self.memory(nodes, edges, pairs)
        if needed > self._limit:
            raise MemoryLimitError(
                f"the paper's tables for {nodes:,} nodes may need {_size(needed)}, and "
                f"memory_limit is {_size(float(self._limit))}; {self.advice}, or raise the limit"
            )


class CyclePlan(Plan):
    """For t:exact-cycle, where only one pair has to be right: one on a lightest cycle."""

    def sample_size(self, nodes: int, hops: int, pairs: int) -> int:
        return super().sample_size(nodes, hops, 1)


class FixedPlan(Plan):
    """For t:batch-deletion alone. d is not known in advance, so the levels go up to √n."""

    copies = 1
    advice = 'use PairDistances with its default method="auto", and push(), remove_node(), pop()'

    def hop_limits(self, track: int, nodes: int) -> list[int]:
        return [2 << level for level in range(self.depth(nodes, 1))]


class UnweightedPlan(Plan):
    """A level of h hops costs Õ(mn/h) to build and Õ(dhm) to query, so its phase is √n/h."""

    is_unweighted = True

    def track_count(self, nodes: int) -> int:
        return self.depth(nodes, 1)

    def phase_length(self, track: int, nodes: int) -> int:
        return max(1, math.isqrt(nodes) // (2 << track))

    def hop_limits(self, track: int, nodes: int) -> list[int]:
        return [2 << track]


def _size(count: float) -> str:
    for unit, worth in (("GiB", 2**30), ("MiB", 2**20), ("KiB", 2**10)):
        if count >= worth:
            return f"{count / worth:,.1f} {unit}"
    return f"{count:.0f} bytes"
