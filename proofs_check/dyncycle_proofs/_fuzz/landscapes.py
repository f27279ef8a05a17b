"""The graphs of large and long runs. Updates stay within one, so none needs to be judged."""

import math
from dataclasses import dataclass
from itertools import pairwise
from random import Random
from typing import Literal

from .planar_graphs import FAMILIES, Pairs


@dataclass(frozen=True)
class Reach:
    """The graphs that a target can take, and how large they may be for a run of about a second."""

    nodes: int = 1000
    checked: int = 200
    """The most nodes on which its checkers are run."""
    long_nodes: int = 6
    """The nodes of a long run, whose reference is asked now and then."""
    planar: bool = True
    two_way: bool = False
    """Whether every edge needs one opposite it, for the answer to be of interest."""
    weights: Literal["unit", "positive", "tilted", "any"] = "positive"
    """Tilted ones may be negative, but close no negative cycle."""


@dataclass(frozen=True)
class Landscape:
    """An edge may lie on any of `floors`, with a weight of at least that value.

    Most weigh from `spread` to twice `spread` more. No cycle's floors add up to less than 0.
    """

    nodes: int
    floors: dict[tuple[int, int], int]
    spread: int


def mesh(size: int, random: Random) -> Pairs:
    """A grid with diagonals."""
    side = math.isqrt(size)
    inner = [node for node in range(side * side) if (node + 1) % side]
    pairs = [(node, node + 1) for node in inner]
    pairs += [(node, node + side) for node in range(side * side - side)]
    return pairs + [(node, node + side + 1) for node in inner if node < side * side - side]


def tangle(size: int, random: Random) -> Pairs:
    """Random edges, on which a search soon has most nodes in its heap."""
    pairs = (sorted(random.sample(range(size), 2)) for _ in range(3 * size))
    return list(dict.fromkeys((u, v) for u, v in pairs))


def landscape(
    reach: Reach, size: int, undirected: bool, is_huge: bool, random: Random
) -> Landscape:
    """A huge one has nearly six edges for each node."""
    shapes = [mesh] if is_huge else [mesh, *FAMILIES]
    pairs = random.choice(shapes if reach.planar or random.random() < 0.5 else [tangle])(
        size, random
    )
    names = _shuffled(1 + max(map(max, pairs)), random)
    # Of the edges that go one way only, so many point forwards. Few cycles are left near 1.
    both, forwards = random.choice([(1, 1), (0.5, 0.5), (0, 0.5), (0, 0.9)])
    both = 0 if undirected else 1 if reach.two_way or is_huge else both
    arcs: Pairs = []
    for pair in pairs:
        u, v = names[pair[0]], names[pair[1]]
        if random.random() < both:
            arcs += (u, v), (v, u)
        else:
            arcs.append((u, v) if random.random() < forwards else (v, u))
    if reach.weights == "unit":
        return Landscape(len(names), dict.fromkeys(arcs, 1), 0)
    spread = random.choice([1, 5, 1000, 1000])
    is_tilted = reach.weights != "positive" and not undirected and random.random() < 0.6
    tilt = [random.randint(0, 3 * spread * is_tilted) for _ in names]
    return Landscape(len(names), {(u, v): tilt[v] - tilt[u] for u, v in arcs}, spread)


def brim(reach: Reach, size: int, limit: int, random: Random) -> Landscape:
    """The longest sums of the largest weights: round a ring, or across a mesh."""
    if reach.two_way:
        arcs = [arc for u, v in mesh(size, random) for arc in ((u, v), (v, u))]
        return Landscape(math.isqrt(size) ** 2, dict.fromkeys(arcs, limit - 2), 1)
    names = _shuffled(size, random)
    falling = 0 if reach.weights == "positive" else random.choice([0, size // 2 - 1])
    ring = enumerate(pairwise([*names, names[0]]))
    return Landscape(size, {arc: -limit if i < falling else limit - 2 for i, arc in ring}, 1)


def _shuffled(size: int, random: Random) -> list[int]:
    return random.sample(range(size), size)
