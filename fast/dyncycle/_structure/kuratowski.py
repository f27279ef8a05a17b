"""Why a graph is not planar: a subdivision of K₅ or K₃,₃, found by taking away all that can go."""

import copy
import random
from collections import defaultdict
from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple

from dyncycle_spec import Edge, NotPlanarError

from .._kernel.search.planarity_test import rotation_system
from .scaled_store import ScaledStore


class _Chain(NamedTuple):
    """A path that meets the rest of the graph only at its ends. `edges` index the whole graph's."""

    tail: int
    head: int
    edges: list[int]


def not_planar(
    scaled: ScaledStore[Any],
    message: str = "the graph is not planar: it cannot be drawn without crossing edges",
    *coming: Edge[Any],
) -> NotPlanarError:
    """The error for the graph as it stands, with any `coming` edges. It may then change freely."""
    rows = list(map(scaled.store.row, scaled.store.graph.edge_ids()))
    number = copy.copy(scaled.scale).number

    def find() -> list[Edge[Any]] | None:
        found = subdivision([row[:2] for row in [*rows, *coming]])
        if found is None:
            return None
        known = (rows[index] for index in found if index < len(rows))
        edges = [Edge(u, v, number(value), key) for u, v, value, key in known]
        return edges + [coming[index - len(rows)] for index in found if index >= len(rows)]

    return NotPlanarError._shown_by(message, find)


def is_planar_by_name(scaled: ScaledStore[Any]) -> bool:
    """Of the graph as the user gave it, in which a zone is one node."""
    rows = map(scaled.store.row, scaled.store.graph.edge_ids())
    return _is_planar(_chains([row[:2] for row in rows]))


def subdivision(pairs: Sequence[tuple[Hashable, Hashable]]) -> list[int] | None:
    """The indices of edges that are not planar, and are without any one of them. None if planar.

    Blocks of edges outside a spanning forest go first, in ever smaller ones. The graph then mostly
    shrinks by a constant factor for a few tests. At worst there is a test for each edge.
    """
    chains = _chains(pairs)
    if _is_planar(chains):
        return None
    parts, rng = 2, random.Random(0)
    while True:
        forest, spare = _split(chains)
        if len(spare) <= parts:
            break
        left = _thinned(forest, spare, parts)
        chains = _shrunk(forest + left)
        if 4 * len(left) > 3 * len(spare):
            parts *= 2
            # The forest may hold just the edges that could go, such as a ladder's rungs.
            rng.shuffle(chains)
    chains = _shrunk(forest + _thinned(forest, spare, len(spare)))
    return sorted(edge for chain in _thinned([], chains, len(chains)) for edge in chain.edges)


def _chains(pairs: Sequence[tuple[Hashable, Hashable]]) -> list[_Chain]:
    numbers: dict[Hashable, int] = {}
    return _shrunk(
        [
            _Chain(
                numbers.setdefault(u, len(numbers)), numbers.setdefault(v, len(numbers)), [index]
            )
            for index, (u, v) in enumerate(pairs)
        ]
    )


def _is_planar(chains: list[_Chain]) -> bool:
    tails, heads = [chain.tail for chain in chains], [chain.head for chain in chains]
    return rotation_system(max(tails + heads, default=0) + 1, tails, heads) is not None


def _thinned(kept: list[_Chain], spare: list[_Chain], parts: int) -> list[_Chain]:
    """What is left of `spare` once each of its parts has gone, unless that left a planar graph."""
    size = -(-len(spare) // parts)
    for start in reversed(range(0, len(spare), size)):
        rest = spare[:start] + spare[start + size :]
        if not _is_planar(kept + rest):
            spare = rest
    return spare


def _by_node(chains: list[_Chain]) -> dict[int, dict[int, _Chain]]:
    """Without loops, and with one of any parallel chains."""
    around: dict[int, dict[int, _Chain]] = defaultdict(dict)
    for chain in chains:
        if chain.tail != chain.head:
            around[chain.tail][chain.head] = around[chain.head][chain.tail] = chain
    return around


def _split(chains: list[_Chain]) -> tuple[list[_Chain], list[_Chain]]:
    """A breadth-first forest, and the other chains in its order, so that blocks are compact."""
    around = _by_node(chains)
    forest, spare, seen = [], [], set()
    for root in around:
        queue = [] if root in seen else [root]
        seen.add(root)
        for node in queue:
            for other, chain in around[node].items():
                del around[other][node]
                if other in seen:
                    spare.append(chain)
                else:
                    forest.append(chain)
                    seen.add(other)
                    queue.append(other)
    return forest, spare


def _shrunk(chains: list[_Chain]) -> list[_Chain]:
    """As planar as these, with three or more at every node, and the nodes numbered from 0."""
    around = _by_node(chains)
    thin = [node for node, others in around.items() if len(others) < 3]
    while thin:
        node = thin.pop()
        others = around.pop(node, {})
        for other in others:
            del around[other][node]
        if len(others) == 2:
            u, v = others
            if v not in around[u]:
                shorter, longer = sorted((chain.edges for chain in others.values()), key=len)
                longer += shorter
                around[u][v] = around[v][u] = _Chain(u, v, longer)
        thin += [other for other in others if len(around[other]) < 3]
    numbers = {node: number for number, node in enumerate(around)}
    return [
        _Chain(numbers[u], numbers[v], chain.edges)
        for u, others in around.items()
        for v, chain in others.items()
        if u < v
    ]
