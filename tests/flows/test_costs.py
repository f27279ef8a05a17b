"""Counted work: what updates cost beside a first answer, and how a first answer grows."""

import random

import pytest

import dyncycle as dc
from planar_families import cylinder, grid, star, triangulation, tube, wheel

pytestmark = pytest.mark.usefixtures("compiled")


def two_way(pairs, capacity):
    return [(a, b, capacity(a, b)) for u, v in pairs for a, b in ((u, v), (v, u))]


def network(kind, edges, **options):
    if kind is dc.PlanarMaxFlow:
        options |= {"source": 0, "sink": max(edge[0] for edge in edges) * 2 // 3}
    g = kind(edges, **options)
    g.value()
    return g


@pytest.mark.parametrize("kind", [dc.PlanarMinCut, dc.PlanarMaxFlow])
@pytest.mark.parametrize("top", [1, 1000])
@pytest.mark.parametrize("family", [grid, cylinder, tube, triangulation, star, wheel])
def test_aimed_updates_cost_less_than_recomputing(family, top, kind):
    rng = random.Random(1)
    g = network(kind, two_way(family(1500, rng), lambda u, v: rng.randint(1, top)))
    first, spent = g.stats.work, 0
    for step in range(40):
        u, v, capacity, _ = rng.choice(g.cut().edges)
        before = g.stats.work
        g.add_edge(u, v, capacity + top if step % 4 else (capacity + 1) // 2)
        g.value()
        spent += g.stats.work - before
    assert spent / 40 < first / 2


@pytest.mark.parametrize("kind", [dc.PlanarMinCut, dc.PlanarMaxFlow])
def test_random_updates_are_local(kind):
    rng = random.Random(2)
    edges = two_way(grid(4096, rng), lambda u, v: rng.randint(1, 1000))
    g = network(kind, edges)
    first = g.stats.work
    for u, v, _ in rng.sample(edges, 500):
        g.remove_edges_from([(u, v), (v, u)])
        g.value()
        g.add_edges_from([(u, v, rng.randint(1, 1000)), (v, u, rng.randint(1, 1000))])
        g.value()
    assert (g.stats.work - first) / 1000 < first / 300


@pytest.mark.parametrize("top", [1, 1000])
def test_a_flow_from_nothing_is_near_linear(top):
    def work(size):
        rng = random.Random(3)
        return network(dc.PlanarMaxFlow, two_way(tube(size, rng), lambda u, v: rng.randint(1, top)))

    assert work(12_000).stats.work < 12 * work(1500).stats.work


def test_a_long_batch_is_embedded_once():
    rng = random.Random(4)
    edges = two_way(triangulation(2000, rng), lambda u, v: 1)
    rng.shuffle(edges)
    g = dc.PlanarMinCut()
    g.add_edges_from(edges)
    assert g.value() == 3
    assert g.stats.work < 3 * network(dc.PlanarMinCut, edges).stats.work


@pytest.mark.parametrize("kind", [dc.PlanarMinCut, dc.PlanarMaxFlow])
def test_an_update_makes_few_changes_to_a_rung(kind):
    """Chords of a long ring split and join faces of every size."""
    rng, size = random.Random(5), 600
    ring = two_way([(v, (v + 1) % size) for v in range(size)], lambda u, v: 8)
    g = network(kind, ring, method="ladder", epsilon=0.5, oracle="search")
    rung = g._ready().rungs[0]
    for _ in range(100):
        u = rng.randrange(size)
        v = (u + rng.randrange(2, size - 1)) % size
        for update, arguments in ((g.add_edge, (u, v, 1)), (g.remove_edge, (u, v))):
            changes, work = rung.changes, g.stats.work
            update(*arguments)
            assert 0 < rung.changes - changes <= 24
            assert g.stats.work - work < size
        assert 10 < g.value() <= 24
