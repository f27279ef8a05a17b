"""Drawings, which the reference ignores: they are refused exactly if they are not plane."""

import copy
import math
from fractions import Fraction
from itertools import combinations
from random import Random
from typing import Any

from dyncycle_spec import NotPlanarError

from .._expect import expect
from .plane_moves import cross, lies_on


def cyclic(neighbours: list[Any]) -> set[tuple[Any, Any]]:
    """An order round a node, whichever neighbour it starts with."""
    return set(zip(neighbours, neighbours[1:] + neighbours[:1], strict=True))


def check_drawing(product: type[Any], options: dict[str, Any], random: Random) -> None:
    """A few points of a small grid. Some lie so far out that the others all but coincide."""
    far = random.choice([1, 1, 1 << 31, 1 << 70])
    points = {
        node: (random.randrange(4) * scale + random.randrange(2), random.randrange(4) * scale)
        for node, scale in enumerate(random.choices([1, 1, far], k=random.randint(3, 6)))
    }
    links = random.sample(list(combinations(points, 2)), random.randint(2, len(points)))
    lines = [(points[u], points[v]) for u, v in links]
    ends = [points[node] for node in {node for link in links for node in link}]
    is_plane = (
        len(set(ends)) == len(ends)
        and not any(lies_on(point, *line) for point in ends for line in lines)
        and not any(cross(*line, *other) for line, other in combinations(lines, 2))
    )
    unit = random.choice([1, Fraction(1, 3), 0.25 if far < 1 << 40 else 1])
    positions = {node: (x * unit, y * unit) for node, (x, y) in points.items()}
    edges = [(*link, random.choice([1, 1, math.inf])) for link in links]
    try:
        structure = product(edges, positions=positions, **options)
    except NotPlanarError:
        expect(not is_plane, "the drawing of {} at {} is refused", links, positions)
        return
    expect(is_plane, "the drawing of {} at {} is accepted", links, positions)
    if random.random() < 0.3:
        structure = copy.deepcopy(structure)
        expect([edge[:3] for edge in structure.edges()] == edges, "a copy of {} differs", edges)
    for node, around in structure.embedding().get_data().items():
        wanted = sorted(around, key=lambda other: _bearing(points[node], points[other]))
        expect(cyclic(around) == cyclic(wanted), "{} at {} is not embedded so", links, positions)


def check_chords(product: type[Any], options: dict[str, Any], random: Random) -> None:
    """Chords of a ring come and go. Runs seldom have faces this wide, or leave corners behind."""
    size = 6
    structure = product([(node, (node + 1) % size, 1) for node in range(size)], **options)
    for _ in range(4):
        u = random.randrange(size)
        v = (u + random.randint(2, size - 2)) % size
        turn = random.choice([0, 1, -1])
        corners = ((u + turn) % size, (v + turn) % size) if turn else None
        structure.add_edge(u, v, 1, corners=corners)
        structure.verify()
        structure.remove_edge(u, v)


def _bearing(start: tuple[int, int], end: tuple[int, int]) -> Fraction:
    """It grows clockwise from the west, as the angle would."""
    x, y = end[0] - start[0], end[1] - start[1]
    share = Fraction(x, abs(x) + abs(y))
    return share if y >= 0 else 2 - share
