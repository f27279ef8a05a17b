"""The sequences of updates that are proved for all weights."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any, Literal, TypeAlias

from .._trace import Call, call

Tier: TypeAlias = Literal["quick", "full", "extra"]
"""A few small cases; all that a full run must prove; those on four nodes, as time allows."""
Shape: TypeAlias = Sequence[tuple[int, int]]


@dataclass(frozen=True)
class Unknown:
    """Stands for the weight with this number."""

    index: int


@dataclass(frozen=True)
class Case:
    """Load `edges`, make `calls`, then make each of `endings` in turn from that same state."""

    name: str
    unknowns: int
    edges: Sequence[tuple[Any, ...]] = ()
    calls: Sequence[Call] = ()
    endings: Sequence[Sequence[Call]] = ()
    options: dict[str, Any] = field(default_factory=dict)
    merges: bool = False
    """Whether paths that end a call with equal snapshots go on as one."""
    unit: bool = False
    """Whether every unknown stands for the weight 1."""
    shape: Shape | None = None
    way: str = ""
    """The graph before the endings, and how it is built, if `cases_for` made the case."""


LOOPS_AND_PARALLELS: list[Shape] = [
    [(0, 0)],
    [(0, 0), (0, 0)],
    [(0, 0), (0, 1), (1, 0)],
    [(0, 1), (0, 1), (1, 0)],
    [(0, 1), (1, 1), (1, 0), (0, 0)],
    [(0, 1), (1, 0), (0, 1), (1, 0)],
    [(0, 1), (1, 2), (1, 2), (2, 0)],
    [(0, 1), (1, 1), (1, 2), (2, 0)],
]


def standard_cases(tier: Tier, undirected: bool) -> Iterator[Case]:
    if tier == "quick":
        yield from cases_for([(0, 1), (1, 2), (2, 0)], ("edges",), undirected)
        yield from cases_for([(0, 1), (1, 0)], ("nodes",), undirected)
        yield from cases_for([(0, 0), (0, 0)], ("loaded",), undirected)
    elif tier == "full":
        for shape in [*digraphs(3, undirected), *LOOPS_AND_PARALLELS]:
            yield from cases_for(shape, ("edges", "nodes"), undirected)
            if len(shape) <= 4:
                yield from cases_for(shape, ("loaded", "batch"), undirected)
    else:
        for shape in digraphs(4, undirected):
            if len({node for edge in shape for node in edge}) == 4:
                yield from cases_for(shape, ("edges", "nodes"), undirected)


@cache
def digraphs(size: int, undirected: bool = False) -> list[Shape]:
    """One of each simple graph on `size` nodes up to isomorphism, the sparse ones first.

    Isolated nodes are not listed, so the graphs on fewer nodes are among them.
    """
    choose = itertools.combinations if undirected else itertools.permutations
    pairs = list(choose(range(size), 2))
    renamings = list(itertools.permutations(range(size)))

    def renamed(shape: Shape, names: Sequence[int]) -> Shape:
        edges = ((names[u], names[v]) for u, v in shape)
        return tuple(sorted((min(e), max(e)) if undirected else e for e in edges))

    forms: dict[Shape, None] = {}
    for count in range(len(pairs) + 1):
        for shape in itertools.combinations(pairs, count):
            forms[min(tuple(renamed(shape, names)) for names in renamings)] = None
    return list(forms)


def cases_for(shape: Shape, ways: Sequence[str], undirected: bool = False) -> Iterator[Case]:
    """The graph built in each of these ways, then each single deletion and each reweighting."""
    if undirected:
        shape = [(min(edge), max(edge)) for edge in shape]
    rows = [
        (u, v, Unknown(index), list(shape[:index]).count((u, v)))
        for index, (u, v) in enumerate(shape)
    ]
    endings = [[call("remove_edge", u, v, key=key)] for u, v, _, key in rows]
    endings += [[call("add_edge", u, v, Unknown(len(rows)), key=key)] for u, v, _, key in rows]
    one_by_one = [call("add_edge", u, v, weight, key=key) for u, v, weight, key in rows]
    builds: dict[str, tuple[list[Any], list[Call]]] = {
        "edges": ([], one_by_one),
        "nodes": ([], _vertex_updates(rows) + [c for c in one_by_one if c.kwargs["key"]]),
        "loaded": (rows, []),
        "batch": ([], [call("add_edges_from", rows)]),
    }
    for way in ways:
        name = f"{label_of(shape)} ({way})"
        yield Case(name, len(rows) + 1, *builds[way], endings, shape=shape, way=way)


def label_of(shape: Shape) -> str:
    return " ".join(f"{u}{v}" for u, v in shape) or "no edges"


def _vertex_updates(rows: Sequence[tuple[int, int, Unknown, int]]) -> list[Call]:
    """Each node arrives with its edges to itself and to the nodes before it."""
    first = [row for row in rows if row[3] == 0]
    return [
        call(
            "update_node",
            node,
            outgoing={v: weight for u, v, weight, _ in first if u == node >= v},
            incoming={u: weight for u, v, weight, _ in first if v == node > u},
        )
        for node in sorted({node for row in first for node in row[:2]})
    ]
