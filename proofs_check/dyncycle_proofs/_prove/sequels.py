"""Every two further updates of a small graph, of all kinds. Lazy engines go wrong in the second."""

import itertools
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from typing import TypeAlias

from .._trace import Call, call
from .cases import Case, Unknown

_Edges: TypeAlias = frozenset[tuple[int, int, int]]
"""The source, target and key of each."""
_NODES = range(3)


class Unasked(Call):
    """No query and no check follows it, so work that an engine has put off stays undone."""


@dataclass(frozen=True)
class _Graph:
    nodes: frozenset[int]
    edges: _Edges

    def plus(self, *edges: tuple[int, int, int]) -> "_Graph":
        return _Graph(self.nodes.union(*(edge[:2] for edge in edges)), self.edges.union(edges))

    def minus(self, edges: Collection[tuple[int, int, int]]) -> "_Graph":
        return _Graph(self.nodes, self.edges.difference(edges))

    def at(self, node: int) -> list[tuple[int, int, int]]:
        return [edge for edge in self.edges if node in edge[:2]]


def _updates(graph: _Graph, unknown: int, kept: Collection[int]) -> Iterator[tuple[Call, _Graph]]:
    """Each with the graph that it leaves. They use the unknown of this number, and the next."""
    a, b, edges = Unknown(unknown), Unknown(unknown + 1), sorted(graph.edges)
    arcs = {(u, v, 0) for u, v in itertools.permutations(_NODES, 2)}
    for u, v, key in sorted({*arcs, *edges, (0, 0, 0), (0, 1, 1)}):
        yield call("add_edge", u, v, a, key=key), graph.plus((u, v, key))
    for u, v, key in edges:
        yield call("remove_edge", u, v, key=key), graph.minus([(u, v, key)])
    for node in _NODES:
        after, before, bare = (node + 1) % 3, (node - 1) % 3, graph.minus(graph.at(node))
        step = call("update_node", node, outgoing={after: a}, incoming={before: b})
        yield step, bare.plus((node, after, 0), (before, node, 0))
        if node in graph.nodes and node not in kept:
            yield call("remove_node", node), _Graph(bare.nodes - {node}, bare.edges)
    for node in sorted(set(_NODES) - graph.nodes)[:1]:
        yield call("add_node", node), _Graph(graph.nodes | {node}, graph.edges)
    yield call("add_edges_from", [(0, 1, a), (1, 0, b)]), graph.plus((0, 1, 0), (1, 0, 0))
    if edges:
        yield call("remove_edges_from", edges[:2]), graph.minus(edges[:2])


def _unasked(step: Call) -> Unasked:
    return Unasked(step.name, step.args, step.kwargs)


def sequels_of(case: Case, kept: Collection[int]) -> Iterator[Case]:
    """One case for each first update, with a query after it and without. `kept` nodes must stay.

    All is done under a mark, so that `pop` can be the second. As the first, it undoes a removal.
    """
    assert case.shape is not None
    rows = [(u, v, list(case.shape[:i]).count((u, v))) for i, (u, v) in enumerate(case.shape)]
    start, unknown = _Graph(frozenset(), frozenset()).plus(*rows), len(rows)
    push, pop = _unasked(call("push")), call("pop")
    firsts = [([step], graph) for step, graph in _updates(start, unknown, kept)]
    firsts += [([push, call("remove_edges_from", rows[:1]), pop], start)] if rows else []
    for (*lead, first), graph in firsts:
        seconds = [pop, *(step for step, _ in _updates(graph, unknown + 2, kept))]
        openings = [[push, *lead, first], [push, *lead, _unasked(first)]]
        endings = [[*opening, second] for opening in openings for second in seconds]
        name = f"{case.name}, then {first}".replace("Unknown(index=", "w(")
        yield replace(case, name=name, unknowns=unknown + 4, endings=endings)


def few_sequels(case: Case) -> Case:
    """For quick proofs, of a graph with the edge from 0 to 1."""
    remove, weight = call("remove_edge", 0, 1), Unknown(len(case.shape or ()))
    endings = [
        [_unasked(remove), call("add_edge", 0, 1, weight)],
        [_unasked(call("push")), remove, call("pop")],
    ]
    return replace(case, endings=[*case.endings, *endings])
