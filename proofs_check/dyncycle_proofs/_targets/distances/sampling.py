"""The paper's methods are right only as often as their samples are random.

The checkers hold for every sample, and a small graph is sampled whole unless the risk is high. So
this raises the risk, collects many samples, and tests what the bound on failure rests on.
"""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from dyncycle_spec._checks import DeletionState

from ..._expect import expect

_NODES = 24
_COUNT = 200
_RISK = 0.7
_SURPRISE = math.log(1e12)
"""A fair sampler fails any one of the tests with a probability below 2·10^−12."""


def check_samples(product: type[Any], options: dict[str, Any], seed: int) -> int:
    """Across seeds, with no seed, and across the phases of one structure."""
    ring = [(node, (node + 1) % _NODES, 1) for node in range(_NODES)]
    # The busiest nodes are left out of a snapshot, so the pairs' ends must not be among them.
    ring += [(node, node, 1) for node in range(_NODES // 2, _NODES)]

    def build(seed: int | None) -> Any:
        return product(ring, seed=seed, failure_probability=_RISK, **options)

    def draw(structure: Any) -> tuple[Sequence[int], int]:
        return _first_sample(structure, "pairs" in options)

    def phases(structure: Any) -> Iterator[tuple[Sequence[int], int]]:
        while True:
            # A batch of two whole phases leaves a fresh copy serving.
            structure.add_edges_from(ring)
            yield draw(structure)

    expect(draw(build(seed)) == draw(build(seed)), "a seed does not fix the sample")
    series = {
        "seeds": [draw(build(seed + offset)) for offset in range(_COUNT)],
        "structures with no seed": [draw(build(None)) for _ in range(_COUNT)],
    }
    if hasattr(product, "add_edges_from"):
        series["phases"] = [x for x, _ in zip(phases(build(seed)), range(_COUNT), strict=False)]
    for label, draws in series.items():
        _expect_uniform(label, [frozenset(sample) for sample, _ in draws], draws[0][1])
    return _COUNT * len(series)


def _first_sample(structure: Any, counts_pairs: bool) -> tuple[Sequence[int], int]:
    """That of the lowest level, and the number of nodes that it was drawn from."""
    states = [*structure._snapshots()]
    deletions = [state for state in states if isinstance(state, DeletionState)]
    deletions += [copy.deletion for state in states for copy in getattr(state, "copies", ())]
    for deletion in deletions:
        nodes, pairs = deletion.graph.node_count, len(deletion.pairs) if counts_pairs else 1
        for level in deletion.levels:
            share = min(math.log(max(pairs, 1) / _RISK) / (level.hops // 2 + 1), 1)
            size = len(set(level.sample))
            expect(size >= nodes * share, "a sample has only {} of {} nodes", size, nodes)
    return deletions[0].levels[0].sample, deletions[0].graph.node_count


def _expect_uniform(label: str, samples: list[frozenset[int]], nodes: int) -> None:
    """Each node, each two nodes, and each node twice running must come as often as by chance."""
    size = len(samples[0])
    expect(all(len(sample) == size < nodes for sample in samples), "the samples' sizes are askew")
    one = size / nodes
    two = one * (size - 1) / (nodes - 1)
    singles = Counter(node for sample in samples for node in sample)
    doubles = Counter((u, v) for sample in samples for u in sample for v in sample if u < v)
    repeats = Counter(v for a, b in zip(samples[::2], samples[1::2], strict=True) for v in a & b)
    tests = [(singles[v], len(samples), one) for v in range(nodes)]
    tests += [(repeats[v], len(samples) // 2, one * one) for v in range(nodes)]
    tests += [(doubles[u, v], len(samples), two) for v in range(nodes) for u in range(v)]
    for hits, trials, chance in tests:
        is_likely = trials * _divergence(hits / trials, chance) <= _SURPRISE
        message = "over {}, the samples are not random: {} of {} have what has the chance {:.2f}"
        expect(is_likely, message, label, hits, trials, chance)
    expect(len(set(samples)) > len(samples) // 2, "over {}, the same samples recur", label)


def _divergence(share: float, chance: float) -> float:
    """The exponent of Chernoff's bound, for each trial."""
    return sum(p * math.log(p / q) for p, q in ((share, chance), (1 - share, 1 - chance)) if p)
