"""The fuzzer's planar graphs, with weights and constants for tests."""

from dyncycle_proofs._fuzz.planar_graphs import *  # noqa: F403


def weighted(pairs, rng, *, tilt=0, top=9, keep=0.9):
    """Edges both ways. A tilt adds a difference of heights: negative edges, no negative cycle."""
    heights = {node: rng.randint(0, tilt) for pair in pairs for node in pair}
    arcs = [arc for u, v in pairs for arc in ((u, v), (v, u)) if rng.random() < keep] or pairs
    return [(u, v, rng.randint(0, top) + heights[u] - heights[v]) for u, v in arcs]


def small_tuning(rng):
    """Constants so low that a graph of a dozen nodes has pieces, Monge heaps and rebuilds."""
    return {
        "leaf_size": rng.choice([1, 2, 4, 8]),
        "cutoff": rng.choice([1, 1, 2]),
        "stride": rng.choice([1, 1, 2]),
        "patience": rng.choice([0, 0, 1]),
        "region": rng.choice([1, 100]),
        "overlay": rng.choice([0, 1]),
        "rebuild_patience": rng.choice([0, 2]),
    }
