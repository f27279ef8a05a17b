"""Graphs and streams built to defeat the default cycle engines.

Each function takes a size, and returns the edges and an endless stream. A step is an edge's index
and its new weight, or None to remove it. Node numbers are shuffled, so that no order is a gift.
"""

import itertools
import random
from collections.abc import Callable, Iterator
from fractions import Fraction
from typing import Any, TypeAlias

import dyncycle as dc
from benchmarks.cycles import graphs
from benchmarks.cycles.graphs import Edges

Steps: TypeAlias = Iterator[tuple[int, Any]]
Adversary: TypeAlias = Callable[[int], tuple[Edges, Steps]]


def shuffled(edges: Edges) -> Edges:
    nodes = sorted({node for edge in edges for node in edge[:2]})
    names = dict(zip(nodes, random.Random(1).sample(range(len(nodes)), len(nodes)), strict=True))
    return [(names[u], names[v], weight) for u, v, weight in edges]


def present(edges: Edges) -> Edges:
    """An edge that is absent for now has the weight None."""
    return [edge for edge in edges if edge[2] is not None]


def apply(structure: Any, edges: Edges, step: tuple[int, Any]) -> None:
    u, v, _ = edges[step[0]]
    if step[1] is None:
        structure.remove_edge(u, v)
    else:
        structure.add_edge(u, v, step[1])


def off_and_on(edges: Edges, indices: range) -> Steps:
    rng = random.Random(1)
    while True:
        index = rng.choice(indices)
        yield index, None
        yield index, edges[index][2]


def reweighted(indices: range, low: int, high: int) -> Steps:
    rng = random.Random(1)
    return ((rng.choice(indices), rng.randint(low, high)) for _ in itertools.count())


def bottleneck(size: int, position: int | None = None) -> tuple[Edges, Steps]:
    """Many nodes lie on cycles of their own that all cross a bundle of paths, the best of which
    is cut again and again: at its edge `position` of five, or at any.

    The stream first touches each of those nodes, which makes them the owners of their cycles.
    """
    count, start, end = size // 8, 0, 1
    edges: Edges = []
    for path in range(count):
        nodes = [start, *range(2 + 4 * path, 6 + 4 * path), end]
        edges += [(u, v, 1 + count * path) for u, v in itertools.pairwise(nodes)]
    for owner in range(count):
        edges += [(end, 2 + 4 * count + owner, 2 + owner), (2 + 4 * count + owner, start, 2)]

    def steps() -> Steps:
        rng = random.Random(1)
        yield from ((5 * count + 2 * owner + 1, 1) for owner in range(count))
        while True:
            cuts = [
                5 * p + (rng.randrange(5) if position is None else position) for p in range(count)
            ]
            yield from ((index, None) for index in cuts[:-1])
            yield from ((index, edges[index][2]) for index in reversed(cuts[:-1]))

    return shuffled(edges), steps()


def slowly_rising(size: int) -> tuple[Edges, Steps]:
    """The best cycle gains 1 at each step, beside a torus whose cycles are all far heavier."""
    edges = graphs.torus(int(size**0.5))
    edges = [(-1, -2, 0), (-2, -1, 0), *edges]
    return shuffled(edges), ((0, weight) for weight in itertools.count(1))


def long_cycle(size: int) -> tuple[Edges, Steps]:
    """Every update changes the only cycle."""
    edges = [(node, (node + 1) % size, 500) for node in range(size)]
    return shuffled(edges), reweighted(range(size), 1, 1000)


def ties(size: int) -> tuple[Edges, Steps]:
    edges = [(u, v, 1) for u, v, _ in graphs.torus(int(size**0.5))]
    return shuffled(edges), off_and_on(edges, range(len(edges)))


def acyclic(size: int) -> tuple[Edges, Steps]:
    """Edges are short in the hidden order, so most nodes reach most later ones."""
    rng = random.Random(1)
    ends = ((u, u + rng.randint(1, 50)) for u in range(size) for _ in range(4))
    edges = graphs.simple((u, v, rng.randint(1, 1000)) for u, v in ends)
    return shuffled(edges), off_and_on(edges, range(len(edges)))


def rewired_acyclic(size: int) -> tuple[Edges, Steps]:
    """Edges give way to ones never seen, which only the hidden order is sure to suit."""
    edges, rng = acyclic(size)[0], random.Random(2)
    order = rng.sample(range(len(edges)), len(edges))
    absent = set(order[len(order) // 2 :])
    swaps = itertools.cycle(zip(order, order[len(order) // 2 :] + order, strict=False))
    steps = (step for old, new in swaps for step in ((old, None), (new, edges[new][2])))
    start: list[Any] = [(u, v, None if i in absent else w) for i, (u, v, w) in enumerate(edges)]
    return start, steps


def hubs(size: int) -> tuple[Edges, Steps]:
    """Every cycle runs through all of three hubs, and no search can avoid opening one."""
    rng = random.Random(1)
    edges = [
        edge
        for node in range(3, size)
        for edge in (
            (node % 3, node, rng.randint(1, 1000)),
            (node, (node + 1) % 3, rng.randint(1, 1000)),
        )
    ]
    return shuffled(edges), reweighted(range(len(edges)), 1, 1000)


def hub_to_hub(size: int) -> tuple[Edges, Steps]:
    """The edge that changes joins two hubs, and is on the best cycle."""
    rng = random.Random(1)
    edges = [(1, 0, 1)]
    for node in range(2, size):
        edges += [(0, node, rng.randint(1, 1000)), (node, 1, rng.randint(1, 1000))]
    return shuffled(edges), reweighted(range(1), 1, 1000)


def negative_switch(size: int) -> tuple[Edges, Steps]:
    """One edge of a torus turns the long cycles through it negative, and back."""
    edges, steps = wandering_negative_switch(size)
    return edges, itertools.cycle([next(steps), next(steps)])


def wandering_negative_switch(size: int) -> tuple[Edges, Steps]:
    """The same with another edge each time."""
    side = int(size**0.5)
    edges = graphs.torus(side)
    rng = random.Random(1)
    indices = (rng.randrange(len(edges)) for _ in itertools.count())
    steps = (
        step for index in indices for step in ((index, -1000 * side), (index, edges[index][2]))
    )
    return shuffled(edges), steps


def barely_negative_switch(size: int) -> tuple[Edges, Steps]:
    """Only the very lightest cycle through each edge turns negative."""
    edges, rng = shuffled(graphs.torus(int(size**0.5))), random.Random(1)
    routes = dc.PairDistances(edges)

    def steps() -> Steps:
        while True:
            index = rng.randrange(len(edges))
            u, v, weight = edges[index]
            routes.add_pair(v, u)
            yield index, -1 - routes.distance(v, u)
            yield index, weight
            routes.remove_pair(v, u)

    return edges, steps()


def growing_denominator(size: int) -> tuple[Edges, Steps]:
    """Each step brings a denominator that the graph has not seen, and most of them stay."""
    edges = graphs.random_graph(size // 8, size // 2)
    rng = random.Random(1)
    weights = (Fraction(rng.randint(below, 1000 * below), below) for below in itertools.count(1001))
    return edges, ((rng.randrange(len(edges)), weight) for weight in weights)


NON_NEGATIVE: list[Adversary] = [
    bottleneck,
    slowly_rising,
    long_cycle,
    ties,
    acyclic,
    rewired_acyclic,
    hubs,
    hub_to_hub,
]
