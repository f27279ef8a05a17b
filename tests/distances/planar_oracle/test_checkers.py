"""Each checker of the oracle and of its threshold structure objects to a corrupted state."""

import random
from dataclasses import replace

import pytest

import dyncycle as dc
from dyncycle_spec._checks import EdgeThresholdState, GraphState, PieceState, WitnessState
from dyncycle_spec._checks.distances.pieces import check_shape
from planar_families import grid, weighted


@pytest.fixture
def state(tune):
    tune(leaf_size=4, cutoff=1, patience=0, overlay=9)
    rng = random.Random(1)
    structure = dc.PlanarDistances(weighted(grid(25, rng), rng, tilt=9, keep=1))
    structure.add_edge(0, 24, 50)
    structure.distance(0, 24)
    return list(structure._snapshots())[-1]


def first(state, wanted):
    return next((index, piece) for index, piece in enumerate(state.pieces) if wanted(piece))


def with_piece(state, wanted, change):
    index, piece = first(state, wanted)
    pieces = list(state.pieces)
    pieces[index] = replace(piece, **change(piece))
    return replace(state, pieces=pieces)


def is_inner(piece):
    return piece.children and piece.is_closed


def is_leaf(piece):
    return piece.is_closed and piece.darts and piece.darts[0][3]


def raised(table):
    return [[table[0][0], table[0][1] + 1, *table[0][2:]], *table[1:]]


def with_dart(piece, **fields):
    dart = dict(zip(("tail", "head", "weight", "arcs"), piece.darts[0], strict=True)) | fields
    return {"darts": [tuple(dart.values()), *piece.darts[1:]]}


@pytest.mark.parametrize(
    ("message", "wanted", "change"),
    [
        ("divide the ports", is_leaf, lambda p: {"hole_ends": [1, len(p.ups)]}),
        ("lacks darts", is_leaf, lambda p: {"darts": p.darts[1:]}),
        ("Euler", is_leaf, lambda p: {"vertices": [*p.vertices, 0]}),
        ("divide its triangles", is_leaf, lambda p: {"triangles": p.triangles + 1}),
        ("another vertex", is_leaf, lambda p: {"ups": p.ups[::-1]}),
        ("missing", is_leaf, lambda p: with_dart(p, arcs=[])),
        ("wrong dart", is_leaf, lambda p: with_dart(p, head=p.darts[0][0])),
        ("wrong weight", is_leaf, lambda p: with_dart(p, weight=p.darts[0][2] + 1)),
        ("pins", is_leaf, lambda p: {"pins": 1}),
        ("above a stale", is_leaf, lambda p: {"table": None}),
        ("not the distance", is_inner, lambda p: {"table": raised(p.table), "blocks": []}),
        ("tile", is_inner, lambda p: {"blocks": p.blocks[1:]}),
        ("Monge", is_inner, lambda p: {"blocks": [(0, len(p.ups), 0, len(p.ups), True)]}),
        ("inside a piece", is_leaf, lambda p: {"captured": [10**9, *p.captured[1:]]}),
        ("inside a piece", is_inner, lambda p: {"captured": [10**9, *p.captured[1:]]}),
    ],
)
def test_a_corrupted_piece(state, message, wanted, change):
    state.check()
    with pytest.raises(dc.InvariantError, match=message):
        with_piece(state, wanted, change).check()


def test_infeasible_prices_in_the_overlay(state):
    (arc,) = state.overlay
    tail, head, _ = state.graph.edges[arc // 2]
    graph = replace(state.graph, edges={**state.graph.edges, arc // 2: (tail, head, -1000)})
    with pytest.raises(dc.InvariantError, match="overlay"):
        replace(state, graph=graph).check()


def shape(triangles, holes, balanced="triangles"):
    """A piece with holes of these lengths, all of whose ports are at one vertex."""
    ends = [sum(holes[: count + 1]) for count in range(len(holes))]
    ports = [0] * sum(holes)
    return PieceState([], triangles, balanced, [0, *ports], ports, ends, [], 0, None, [], [])


@pytest.mark.parametrize(
    ("message", "piece", "children"),
    [
        ("900 of 1000 triangles", shape(1000, []), [shape(900, [9]), shape(100, [9])]),
        ("90 of 100 ports", shape(1000, [100], "ports"), [shape(500, [99]), shape(500, [19])]),
        ("8 of 8 holes", shape(99, [2] * 8, "holes"), [shape(50, [2] * 9), shape(49, [2])]),
        ("a cut of 99 edges", shape(1000, []), [shape(500, [99]), shape(500, [99])]),
        ("more than one", shape(1000, []), [shape(500, [4, 5]), shape(500, [9])]),
        ("a piece has 13", shape(1000, [2] * 13), []),
    ],
)
def test_a_bad_cut(message, piece, children):
    with pytest.raises(dc.InvariantError, match=message):
        check_shape(piece, children, 4)


EDGES = {0: (0, 1, 1), 1: (1, 0, 0), 2: (1, 2, 1), 3: (2, 0, 1), 4: (2, 1, 5)}
BLOCKED = EdgeThresholdState(
    GraphState(True, 3, EDGES), WitnessState(2, [3, 0, 2], 3), True, 4, [3], [3], {0: 1, 1: 0}, None
)
UNTRACED = replace(BLOCKED, witness=WitnessState(2, [], 3), untraced=3)


@pytest.mark.parametrize(
    ("message", "sound", "change"),
    [
        ("partition", BLOCKED, {"queue": []}),
        ("E0 has a cycle", BLOCKED, {"twins": {}}),
        ("E0 has a cycle", BLOCKED, {"threshold": None}),
        ("negative cycle", BLOCKED, {"graph": GraphState(True, 3, EDGES | {4: (2, 1, -2)})}),
        ("no witness", BLOCKED, {"witness": None}),
        ("too heavy", BLOCKED, {"threshold": 3}),
        ("its twin", BLOCKED, {"witness": WitnessState(0, [0, 1], 1)}),
        ("join up", BLOCKED, {"witness": WitnessState(2, [3, 2, 0], 3)}),
        ("does not wait", UNTRACED, {"untraced": 2}),
        ("no such cycle", UNTRACED, {"witness": WitnessState(2, [], 2)}),
    ],
)
def test_a_corrupted_threshold_structure(message, sound, change):
    sound.check()
    with pytest.raises(dc.InvariantError, match=message):
        replace(sound, **change).check()
