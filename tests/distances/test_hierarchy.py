"""The hierarchy on graphs large enough to choose it: its answers, its costs and its checker."""

import random
from dataclasses import replace

import networkx as nx
import pytest

import dyncycle as dc
from dyncycle_proofs._fuzz.pair_streams import grid
from dyncycle_spec._checks import AnswersState, ShortcutsState


def roads(size, rng, tilt=0):
    """A grid that has lost a third of its streets, and where a few are one-way."""
    heights = [rng.randint(0, tilt) for _ in range(size)]
    streets = [edge[:2] for edge in grid(size, int)[::2] if rng.random() < 0.68]
    arcs = [arc for u, v in streets for arc in ((u, v), (v, u)) if rng.random() < 0.97]
    return [(u, v, rng.randint(10, 99) + heights[u] - heights[v]) for u, v in arcs]


def some_pairs(edges, count, rng):
    return [(rng.choice(edges)[0], rng.choice(edges)[1]) for _ in range(count)]


def jam(edges, count, rng):
    return [(u, v, weight + rng.randint(0, 60)) for u, v, weight in rng.sample(edges, count)]


def work_of(g, job):
    before = g.stats.work
    job()
    return g.stats.work - before


def with_script(g, uses_hierarchy):
    g._ready().hierarchy.tuning.script = (uses_hierarchy,)
    return g


@pytest.mark.parametrize("tilt", [0, 200])
def test_a_long_stream_beside_the_labels(compiled, tilt):
    rng = random.Random(tilt)
    edges = roads(1600, rng, tilt)
    pairs = some_pairs(edges, 150, rng)
    pairs += [(pairs[0][0], t) for _, t in pairs[:9]] + [(s, pairs[0][1]) for s, _ in pairs[:9]]
    g, anywhere = dc.PairDistances(edges, pairs=pairs), dc.Distances(edges)
    labels = with_script(dc.PairDistances(edges, pairs=pairs), False)
    for turn in range(100):
        batch = jam(edges, rng.choice([1, 1, 1, 2, 3, 40, 900]), rng)
        route = g.path(*rng.choice(pairs))
        if turn % 3 == 0 and route:
            batch = [(*rng.choice(route)[:2], float("inf"))]
        if turn % 25 == 0:
            u, v = rng.choice(pairs)
            batch += [(u, f"new {turn}", tilt), (f"new {turn}", v, 5)]
        for structure in (g, anywhere, labels):
            structure.add_edges_from(batch)
        wanted, pair = labels.distances(), rng.choice(pairs)
        assert g.distance(*pair) == anywhere.distance(*pair) == wanted[pair]
        if turn % 4:
            assert g.distances() == wanted
        for path in (g.path(*pair), anywhere.path(*pair)):
            assert path is None or sum(edge.weight for edge in path) == wanted[pair]
    assert g._ready().uses_hierarchy
    g.verify()
    anywhere.verify()


def test_real_roads(data, compiled):
    graph = dc.read_graph(data / "roads/rome99.gr")
    g = dc.Distances(graph)
    sources = g.nodes()[::700]
    for source, row in zip(sources, g.table(sources, g.nodes()), strict=True):
        wanted = nx.single_source_dijkstra_path_length(g.to_networkx(), source)
        assert dict(zip(g.nodes(), row, strict=True)) == wanted
    assert g.stats.searches == 0


@pytest.fixture
def city(compiled):
    rng = random.Random(1)
    return roads(10_000, rng), rng


def test_many_pairs_under_traffic_cost_far_less_than_labels(city):
    edges, rng = city
    pairs = some_pairs(edges, 200, rng)
    g = dc.PairDistances(edges, pairs=pairs)
    labels = with_script(dc.PairDistances(edges, pairs=pairs), False)
    assert g.distances() == labels.distances()
    assert g.stats.searches < 10
    for count, steps, factor in ((250, 2, 10), (len(edges), 1, 20)):
        works = [-g.stats.work, -labels.stats.work]
        for _ in range(steps):
            batch = [(u, v, rng.randint(10, 99)) for u, v, _ in rng.sample(edges, count)]
            g.add_edges_from(batch)
            labels.add_edges_from(batch)
            assert g.distances() == labels.distances()
        assert factor * (works[0] + g.stats.work) < works[1] + labels.stats.work


@pytest.mark.parametrize("is_known", [True, False])
def test_pairs_asked_one_by_one_do_not_each_get_labels(city, is_known):
    edges, rng = city
    pairs = some_pairs(edges, 500, rng)
    g = dc.PairDistances(edges, pairs=pairs if is_known else ())
    for pair in pairs:
        g.add_pair(*pair)
        g.distance(*pair)
    assert g.stats.searches < 100


def test_one_change_costs_far_less_than_asking_for_all_pairs(city):
    edges, rng = city
    g = dc.PairDistances(edges, pairs=some_pairs(edges, 1000, rng))
    g.distances()

    def follow(batches):
        for batch in batches:
            g.add_edges_from(batch)
            g.distances()

    singles = work_of(g, lambda: follow(jam(edges, 1, rng) for _ in range(50)))
    assert singles < 2 * work_of(g, lambda: follow([jam(edges, 5000, rng)]))


def test_the_engine_follows_the_stream_there_and_back(city):
    edges, rng = city
    g = dc.PairDistances(edges, pairs=some_pairs(edges, 20, rng))

    def ends_on_hierarchy(batches):
        for batch in batches:
            g.add_edges_from(batch)
            g.distances()
        return g._ready().uses_hierarchy

    assert not ends_on_hierarchy(jam(edges, 1, rng) for _ in range(100))
    assert ends_on_hierarchy(jam(edges, 2000, rng) for _ in range(20))
    assert not ends_on_hierarchy([(edges[i][0], f"new {i}", 1)] for i in range(40))
    assert ends_on_hierarchy(jam(edges, 2000, rng) for _ in range(20))


def test_a_query_and_an_update_cost_a_small_part_of_a_search(city):
    edges, rng = city
    updates, pairs = jam(edges, 200, rng), some_pairs(edges, 200, rng)

    def follow(g):
        for edge, pair in zip(updates, pairs, strict=True):
            g.add_edge(*edge)
            g.distance(*pair)

    g, plain = dc.Distances(edges), with_script(dc.Distances(edges), False)
    assert 5 * work_of(g, lambda: follow(g)) < work_of(plain, lambda: follow(plain))


def test_rebuilds_are_paid_for(city):
    """Each new road spans the city, so that the order is soon of no use."""
    edges, rng = city
    updates, pairs = some_pairs(edges, 400, rng), some_pairs(edges, 400, rng)

    def follow(g):
        for ends, pair in zip(updates, pairs, strict=True):
            g.add_edge(*ends, 5000)
            g.distance(*pair)

    g, plain = dc.Distances(edges), with_script(dc.Distances(edges), False)
    assert work_of(g, lambda: follow(g)) < 2.3 * work_of(plain, lambda: follow(plain))


def test_a_graph_that_arrives_by_updates_gets_a_hierarchy(city):
    edges, rng = city
    g = dc.Distances()
    g.add_edges_from(edges)
    for pair in some_pairs(edges, 50, rng):
        g.distance(*pair)
    assert g.stats.searches <= 1


def test_fill_in_is_noticed_early_and_only_once(compiled):
    rng = random.Random(1)
    edges = [(rng.randrange(10_000), rng.randrange(10_000), 1) for _ in range(40_000)]
    g = dc.Distances(edges)
    assert not g._ready().hierarchy.exists
    assert g.stats.work < 10 * len(edges)
    pairs = some_pairs(edges, 2000, rng)
    plain = with_script(dc.Distances(edges), False)
    assert [g.distance(*pair) for pair in pairs] == [plain.distance(*pair) for pair in pairs]
    assert g.stats.work == plain.stats.work


@pytest.mark.parametrize(
    ("graph", "height"),
    [
        (nx.path_graph(4000), 30),
        (nx.star_graph(4000), 2),
        (nx.balanced_tree(2, 11), 30),
        (nx.grid_2d_graph(50, 50), 4 * 50),
    ],
)
def test_the_elimination_tree_is_low(compiled, graph, height):
    g = with_script(dc.Distances(graph), True)
    g.distance(*list(graph)[:2])
    assert 0 < g._ready().hierarchy.shortcuts.height <= height


@pytest.fixture
def sound():
    g = dc.Distances(grid(16, iter(range(1, 99)).__next__))
    *_, state = g._snapshots()
    assert isinstance(state, ShortcutsState)
    state.check()
    return state


def with_row(state, rank, row):
    return replace(state, rows=[*state.rows[:rank], row, *state.rows[rank + 1 :]])


def test_the_checker_objects_to_each_wrong_or_missing_shortcut(sound):
    for rank, row in enumerate(sound.rows):
        for head, (up, down) in row.items():
            for lengths in ((up + 1, down), (up, down - 1), (None, down)):
                with pytest.raises(dc.InvariantError, match="shortcut lengths"):
                    with_row(sound, rank, {**row, head: lengths}).check()
            with pytest.raises(dc.InvariantError):
                with_row(sound, rank, {k: v for k, v in row.items() if k != head}).check()


@pytest.mark.parametrize(
    ("field", "words"),
    [
        ("nodes", "elimination order"),
        ("depths", "elimination tree"),
        ("lowest", "elimination tree"),
    ],
)
def test_the_checker_objects_to_a_wrong_tree(sound, field, words):
    values = getattr(sound, field)
    with pytest.raises(dc.InvariantError, match=words):
        replace(sound, **{field: [*values[:-1], values[-1] + 1]}).check()


def test_the_checker_objects_to_a_wrong_answer(sound):
    AnswersState(sound.graph, [(0, 1), (-1, -1)], [1, None]).check()
    for answer in (0, 2, None):
        with pytest.raises(dc.InvariantError, match="pair distances"):
            AnswersState(sound.graph, [(0, 1)], [answer]).check()
