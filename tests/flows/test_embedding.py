"""Drawings, given embeddings, corners, and what undoing does to them."""

import copy
import itertools
import pickle
import random
import sys
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

import dyncycle as dc
from dyncycle import _twins
from dyncycle._kernel.flows.embedding.dual import Dual

SQUARE = [(0, 1, 1), (1, 2, 1), (2, 3, 1), (3, 0, 1)]
CORNERS = {0: (0, 0), 1: (1, 0), 2: (1, 1), 3: (0, 1)}
K5 = [(u, v, 1) for u, v in itertools.combinations(range(5), 2)]


def rotation(g):
    """Each node's neighbours, clockwise from the least."""
    data = g.embedding().get_data()
    starts = {node: ring.index(min(ring)) for node, ring in data.items() if ring}
    return {node: data[node][start:] + data[node][:start] for node, start in starts.items()}


def side(a, b, c):
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def is_plane(pairs, points):
    lines = [sorted((points[u], points[v])) for u, v in pairs]
    used = [points[node] for node in {node for pair in pairs for node in pair}]
    return (
        len(set(used)) == len(used)
        and not any(a < c < b and side(a, b, c) == 0 for a, b in lines for c in used)
        and not any(
            side(a, b, c) * side(a, b, d) < 0 and side(c, d, a) * side(c, d, b) < 0
            for (a, b), (c, d) in itertools.combinations(lines, 2)
        )
    )


@pytest.mark.parametrize("blur", [0, Fraction(1, 10**30)])
def test_the_sweep_agrees_with_trying_all_pairs(blur, kernel):
    rng, verdicts = random.Random(1), []
    for _ in range(120):
        size = rng.randint(3, 9)
        points = {
            node: tuple(rng.randrange(4) + rng.randint(-1, 1) * blur for _ in "xy")
            for node in range(size)
        }
        pairs = []
        for pair in rng.sample(list(itertools.combinations(range(size), 2)), size):
            if is_plane([*pairs, pair], points) or rng.random() < 0.2:
                pairs.append(pair)
        verdicts.append(is_plane(pairs, points))
        if verdicts[-1]:
            dc.PlanarMinCut(pairs, weight=None, positions=points).verify()
        else:
            with pytest.raises(dc.NotPlanarError, match="drawing"):
                dc.PlanarMinCut(pairs, weight=None, positions=points)
    assert 20 < sum(verdicts) < 100


@pytest.mark.parametrize(
    ("edges", "moved", "words"),
    [
        ([(0, 2, 1), (1, 3, 1)], {}, "the edge between 0 and 2 crosses the edge between 3 and 1"),
        ([(0, 2, 1), (1, 3, 1)], {3: (0.5, 0.5)}, "3 lies on the edge between 0 and 2"),
        ([(0, 2, 1), (0, 3, 1)], {3: (0.1, 0.1)}, "3 lies on the edge between 0 and 2"),
        (SQUARE, {3: (1.0, 1)}, "2 and 3 have the same position"),
    ],
)
def test_a_fault_in_a_drawing_is_named(edges, moved, words):
    with pytest.raises(dc.NotPlanarError, match=words):
        dc.PlanarMinCut(edges, positions=CORNERS | moved)


def test_positions_give_a_clockwise_order():
    for positions in (CORNERS, np.array(list(CORNERS.values())) / 3):
        g = dc.PlanarMinCut([*SQUARE, (0, 2, 1)], positions=positions)
        assert rotation(g)[0] == [1, 3, 2]
        g.embedding().check_structure()


def test_insertions_follow_the_drawing():
    rng = random.Random(2)
    points = {node: (rng.randrange(999) / 8, rng.randrange(999) / 8) for node in range(14)}
    g, pairs = dc.PlanarMinCut(), []
    for node, point in points.items():
        g.add_node(node, position=point)
    for pair in rng.sample(list(itertools.combinations(points, 2)), 91):
        if is_plane([*pairs, pair], points):
            pairs.append(pair)
            g.add_edge(*pair, 1)
    assert rotation(g) == rotation(dc.PlanarMinCut(pairs, weight=None, positions=points))


def test_a_crossing_insertion_goes_round_if_it_can():
    g = dc.PlanarMinCut([*SQUARE, (0, 2, 1)], positions=CORNERS, check=True)
    g.add_edge(1, 3, 1)
    assert rotation(g)[0] == [1, 3, 2]


def test_a_given_embedding_is_kept():
    wheel = nx.wheel_graph(6)
    embedding = nx.check_planarity(wheel)[1]
    mirror = {node: ring[::-1] for node, ring in embedding.get_data().items()}
    one = dc.PlanarMinCut(wheel, weight=None, embedding=embedding)
    other = dc.PlanarMinCut(wheel, weight=None, embedding=mirror)
    assert nx.utils.edges_equal(one.embedding().edges(data=True), embedding.edges(data=True))
    assert rotation(one)[0][1:] == rotation(other)[0][:0:-1]


@pytest.mark.parametrize(
    ("options", "error", "words"),
    [
        ({"embedding": {0: [1, 3], 1: [0, 2], 2: [1, 3]}}, dc.InputError, "does not list"),
        ({"embedding": {0: [1, 1]}}, dc.InputError, "twice"),
        ({"embedding": {0: {1, 3}}}, dc.InputTypeError, "in order"),
        ({"embedding": nx.cycle_graph(4)}, dc.InputTypeError, "PlanarEmbedding"),
        ({"embedding": {}, "positions": {}}, dc.InputError, "not both"),
        ({"positions": {0: (0, 0)}}, dc.InputError, "none for the node 1"),
        ({"positions": CORNERS | {0: (0, 0, 0)}}, dc.InputError, r"must be \(x, y\)"),
        ({"positions": CORNERS | {0: (0, float("nan"))}}, dc.InputError, "of 0: .* finite"),
        ({"positions": 3}, dc.InputTypeError, "positions"),
        ({"method": "ladder"}, dc.InputError, "epsilon"),
        ({"method": "batch"}, dc.InputError, "method"),
        ({"oracle": "delphi"}, dc.InputError, "oracle"),
        ({"capacity_range": (2, 3)}, dc.InputError, "from 0 to 1 lies outside"),
    ],
)
def test_bad_options(options, error, words):
    with pytest.raises(error, match=words):
        dc.PlanarMinCut(SQUARE, **options)


def test_an_embedding_on_a_torus_is_refused():
    order = {node: [other for other in range(4) if other != node] for node in range(4)}
    with pytest.raises(dc.NotPlanarError, match="Euler"):
        dc.PlanarMinCut(nx.complete_graph(4), weight=None, embedding=order)


@pytest.mark.parametrize(("corners", "ring"), [((3, 1), [1, 3, 2]), ((1, None), [1, 2, 3])])
def test_named_corners_choose_the_face(corners, ring):
    g = dc.PlanarMinCut(SQUARE, positions=CORNERS, check=True)
    g.add_edge(0, 2, 1, corners=corners)
    assert rotation(g)[0] == ring


@pytest.mark.parametrize(
    ("update", "error"),
    [
        (lambda g: g.add_edge(0, 2, 1, corners=(1, 1)), dc.NotPlanarError),
        (lambda g: g.add_edge(0, 9, 1, corners=(2, None)), dc.NotFoundError),
        (lambda g: g.add_edge(0, 2, 1, corners=1), dc.InputError),
        (lambda g: g.add_edge(0, 1, -1), dc.InputError),
        (lambda g: g.add_edge(0, 1, 10), dc.InputError),
        (lambda g: g.add_node(9, position=(1, "north")), dc.InputError),
        (lambda g: g.add_edges_from(K5), dc.NotPlanarError),
        (lambda g: g.remove_node(0), dc.InputError),
    ],
)
def test_a_refused_update_changes_nothing(update, error):
    g = dc.PlanarMaxFlow(SQUARE, source=0, sink=2, positions=CORNERS, capacity_range=(1, 9))
    before = g.nodes(), sorted(g.edges()), rotation(g), g.value()
    with pytest.raises(error):
        update(g)
    g.verify()
    assert (g.nodes(), sorted(g.edges()), rotation(g), g.value()) == before


def test_the_edge_that_breaks_planarity_is_named():
    g = dc.PlanarMinCut(K5[:-1])
    with pytest.raises(dc.NotPlanarError, match="from 3 to 4"):
        g.add_edge(3, 4, 0)
    with pytest.raises(dc.NotPlanarError):
        dc.PlanarMinCut(K5)


@pytest.mark.parametrize(
    "ends", [{"source": 0}, {"source": 0, "sink": 0.0}, {"source": 0, "sink": []}]
)
def test_a_flow_needs_two_ends(ends):
    with pytest.raises(dc.InputError):
        dc.PlanarMaxFlow(SQUARE, **ends)


def test_an_edge_with_no_face_brings_a_new_embedding_and_pop_the_old(kernel):
    inside_and_out = CORNERS | {4: (0.3, 0.2), 5: (2, 2)}
    g = dc.PlanarMinCut([*SQUARE, (0, 4, 1), (2, 5, 1)], positions=inside_and_out, check=True)
    before = rotation(g)
    g.push()
    g.add_edge(4, 5, 1)
    assert g.has_edge(4, 5)
    for twin in (copy.deepcopy(g), pickle.loads(pickle.dumps(g)), g):
        assert rotation(twin) == rotation(g) != before
        twin.pop()
        assert rotation(twin) == before


@pytest.mark.parametrize("seed", range(12))
def test_undoing_restores_the_very_embedding(seed):
    rng, g, saved = random.Random(seed), dc.PlanarMinCut(), []
    for _ in range(150):
        before, choice, v = rotation(g), rng.random(), rng.randrange(9)
        try:
            if choice < 0.12:
                g.push()
                saved.append(before)
            elif choice < 0.2 and saved:
                g.pop()
                assert rotation(g) == saved.pop()
            elif choice < 0.5:
                g.update_node(v, outgoing=dict.fromkeys(rng.sample(range(9), 3), 1))
            elif choice < 0.55:
                g.remove_node(v)
            else:
                g.add_edge(v, rng.randrange(9), 1)
        except (dc.NotPlanarError, dc.NotFoundError):
            assert rotation(g) == before
    g.verify()


def test_a_copy_keeps_the_positions():
    g = copy.deepcopy(dc.PlanarMinCut(SQUARE, positions=CORNERS | {4: (0.5, 0.5), 5: (-1, -1)}))
    g.add_edges_from([(0, 4, 1), (0, 5, 1)])
    assert rotation(g)[0] == [1, 5, 3, 4]


def test_a_copy_keeps_the_range_that_was_given():
    bounds = [1, 9]
    g = dc.PlanarMinCut(SQUARE, capacity_range=bounds)
    bounds[:] = 5, 99
    with pytest.raises(dc.InputError, match=r"capacity_range=\[1, 9\]"):
        copy.deepcopy(g).add_edge(0, 1, 10)


def test_the_unused_arcs_of_a_dual_name_faces_that_exist(kernel):
    """Linking a large graph reads at the ends of all its arcs, unused ones too."""
    g = dc.PlanarMinCut([*SQUARE, (0, 2, 1)])
    g.remove_edge(0, 2)
    dual = g._own(Dual)(g._plane, g._scaled.counters).graph
    assert (dual.edge_count(), dual.edge_slots()) == (8, 10)
    assert {end for arc in range(10) for end in dual.edge(arc)[:2]} == {0, 1}


def interrupt_at(line_count):
    """A trace function that presses Ctrl-C after so many lines of the plane's kernel."""
    countdown = itertools.count(line_count, -1)

    def trace(frame, event, _):
        if ".flows." not in frame.f_globals["__name__"]:
            return None
        if event == "line" and next(countdown) == 0:
            raise KeyboardInterrupt
        return trace

    return trace


@pytest.mark.parametrize("options", [{}, {"method": "ladder", "epsilon": 1, "oracle": "search"}])
@pytest.mark.parametrize(
    "update",
    [
        lambda g: g.add_edge(4, 5, 1),
        lambda g: g.remove_edge(0, 1),
        lambda g: g.update_node(1, outgoing={3: 2}),
    ],
)
def test_an_interrupted_update_changes_nothing(update, options):
    positions = CORNERS | {4: (0.3, 0.2), 5: (2, 2)}
    edges, line_count = [*SQUARE, (0, 4, 1), (5, 2, 1)], 0
    while True:
        with _twins.using(_twins.UNCOMPILED):
            g = dc.PlanarMaxFlow(edges, source=0, sink=2, positions=positions, **options)
        g.value()
        tracer = sys.gettrace()
        sys.settrace(interrupt_at(line_count))
        try:
            update(g)
            break
        except KeyboardInterrupt:
            line_count += 7 + line_count // 8
        finally:
            sys.settrace(tracer)
        g.verify()
        assert (sorted(g.edges()), g.value()) == (sorted(dc.Edge(*edge) for edge in edges), 1)
    assert line_count > 0


def test_a_free_corner_is_not_taken_for_the_last_node(kernel):
    """To Python, the number that means no neighbour is an index from the end."""
    rotation = {0: [1, 2, 4], 4: [1, 0, 2, 3], 2: [3, 4, 0], 1: [0, 4], 3: [4, 2]}
    for last in rotation:
        order = sorted(rotation, key=last.__eq__)
        graph = nx.DiGraph({u: rotation[u] for u in order})
        g = dc.PlanarMinCut(graph, weight=None, embedding=rotation)
        g.add_edge(2, 1, 1, corners=(None, 4))
        g.verify()
