"""The stated bounds, on the streams that once broke them. Work is counted, never timed."""

import random
from fractions import Fraction

import pytest

import dyncycle as dc
from dyncycle_proofs._fuzz.planar_graphs import grid

PRIMES = [p for p in range(1000, 1200) if all(p % d for d in range(2, 35))]


def random_edges(size, low):
    rng = random.Random(1)
    return [
        (rng.randrange(size), rng.randrange(size), rng.randint(low, 20)) for _ in range(4 * size)
    ]


def costs_of_new_denominators(g, measure):
    costs, denominators = [], []
    for prime in PRIMES:
        before = getattr(g.stats, measure)
        g.add_edge(0, 1, Fraction(1, prime))
        costs.append(getattr(g.stats, measure) - before)
        denominators.append(g._scale.denominator)
    assert denominators != sorted(denominators)
    return costs


def test_the_circulation_outlasts_old_denominators(compiled):
    g = dc.NegativeCycle(random_edges(500, -10), method="circulation")
    assert g.exists()
    assert max(costs_of_new_denominators(g, "searches")) <= 3
    g.verify()


@pytest.mark.parametrize("seed", range(10))
def test_potentials_of_both_signs_are_rounded_down(compiled, seed):
    rng = random.Random(seed)
    g = dc.NegativeCycle(method="circulation", check=True)
    for prime in PRIMES:
        u, v = rng.randrange(4), rng.randrange(4)
        g.add_edge(u, v, rng.randint(-3, 3) + Fraction(1, prime))
        g.add_edge(u, v, rng.randint(-3, 3))
    assert g.exists() == dc.NegativeCycle(g.edges()).exists()


@pytest.mark.parametrize("kind", [dc.MinCycle, dc.PairDistances])
def test_the_batch_methods_outlast_old_denominators(compiled, kind):
    options = {"pairs": [(v, v + 1) for v in range(20)]} if kind is dc.PairDistances else {}
    g = kind(random_edges(100, 1), method="batch", seed=1, **options)
    engine, costs = g._ready(), costs_of_new_denominators(g, "work")
    assert max(costs) < 1.2 * min(costs)
    assert g._ready() is engine
    g.verify()


def test_rescaling_is_counted(kernel):
    edges = [(node, node + 1, -1) for node in range(300)]
    g = dc.NegativeCycle(edges, method="circulation")
    before = g.stats.work
    g.add_edge("a", "b", 0.5)
    # The graph's edges, and the residual network's arcs and potentials.
    assert g.stats.work - before >= 5 * len(edges)


def test_the_scan_of_parallel_edges_is_counted(kernel):
    g = dc.PlanarDistances([(0, 1, 5)] * 500 + [(1, 2, 1), (2, 0, 1)])
    g.distance(0, 2)
    before = g.stats.work
    g.add_edge(0, 1, 7, key=3)
    assert g.stats.work - before >= 500


def winding_work(side, capacity=1):
    """The work of an update, as the links round the source go and come back in turn."""
    arcs = [arc for u, v in grid(side * side, None) for arc in ((u, v), (v, u))]
    source = side * (side // 2) + side // 2
    options = {"method": "ladder", "epsilon": 1, "oracle": "search"}
    options["positions"] = {node: (node % side, node // side) for node in range(side * side)}
    g = dc.PlanarMaxFlow([(*arc, capacity) for arc in arcs], source=source, sink=0, **options)
    g.value()
    worst = 0
    for turn in range(1200):
        other = source + (1, -side, -1, side)[turn % 4]
        before = g.stats.work
        g.remove_edges_from([(other, source), (source, other)])
        g.add_edges_from([(other, source, capacity), (source, other, capacity)])
        assert g._ready().is_open()
        worst = max(worst, g.stats.work - before)
    assert capacity <= g.value() <= 2 * capacity
    return worst, g._ready().most_turn


def test_winding_round_the_source_costs_no_pass_over_the_graph(compiled):
    worst, cap = winding_work(40)
    assert cap > 64
    assert worst < 40 * 40


def test_the_cap_on_winding_stays_within_the_kernels_room(compiled):
    assert winding_work(40, 2**83)[1] <= 128
