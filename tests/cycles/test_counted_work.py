"""The bounds, in counted work."""

import itertools
import math
import random
from functools import partial

import pytest

import dyncycle as dc
from benchmarks.cycles import adversaries, graphs

pytestmark = pytest.mark.usefixtures("compiled")


def spent(structure, action):
    searches, work = structure.stats.searches, structure.stats.work
    action()
    return structure.stats.searches - searches, structure.stats.work - work


def play(structure, edges, steps, count):
    """The searches and the work of a step, on average."""

    def run():
        for step in itertools.islice(steps, count):
            adversaries.apply(structure, edges, step)
            structure.weight()

    structure.weight()
    return [total / count for total in spent(structure, run)]


def one_search(structure):
    nodes = len(structure.nodes())
    return len(structure.edges()) + nodes * math.log2(nodes)


@pytest.mark.parametrize("position", [0, 1, 2, 3, 4, None])
def test_a_shared_bottleneck_costs_a_few_searches_not_one_per_owner(position):
    edges, steps = adversaries.bottleneck(3200, position)
    g = dc.MinCycle(edges)
    play(g, edges, steps, 400)
    assert play(g, edges, steps, 390)[0] < 6


@pytest.mark.parametrize("epsilon", [0, 0.1])
@pytest.mark.parametrize("adversary", adversaries.NON_NEGATIVE)
def test_no_adversary_costs_more_than_a_few_searches_a_step(adversary, epsilon):
    """That is well within t:appr-cycle's log(C/c)/ε of them."""
    edges, steps = adversary(1600)
    g = dc.MinCycle(adversaries.present(edges), epsilon=epsilon)
    assert play(g, edges, steps, 1000)[1] < 2 * one_search(g)


def test_epsilon_pays_for_a_rising_cycle_once_per_factor():
    edges = [(node, (node + 1) % 100, 1) for node in range(100)]
    rising = ((0, weight) for weight in itertools.count(2))
    searches = play(dc.MinCycle(edges, epsilon=0.1), edges, rising, 10_000)[0] * 10_000
    assert searches <= math.log(10_100 / 100, 1.1) + 1


def test_an_acyclic_graph_loads_with_no_search():
    g = dc.MinCycle(adversaries.acyclic(2000)[0])
    assert (g.weight(), g.stats.searches) == (math.inf, 0)


@pytest.mark.parametrize("adversary", [adversaries.acyclic, adversaries.rewired_acyclic])
def test_updates_to_an_acyclic_graph_stay_local(adversary):
    edges, steps = adversary(4000)
    g = dc.MinCycle(adversaries.present(edges))
    assert play(g, edges, steps, 2000)[1] < len(g.edges()) / 20
    assert g.weight() == math.inf


def test_layers_hide_no_cycle():
    edges, steps = adversaries.acyclic(300)
    g, rng = dc.MinCycle(edges), random.Random(1)
    layered, answers = set(), set()
    for _ in range(30):
        play(g, edges, steps, 40)
        layered.add(g._ready().state()["layers"] is not None)
        g.push()
        g.add_edge(*rng.sample(g.nodes(), 2), 5, key="new")
        assert g.weight() == dc.MinCycle(g.edges()).weight()
        answers.add(g.weight() == math.inf)
        g.pop()
    g.verify()
    assert True in layered
    assert answers == {False, True}


@pytest.mark.parametrize("side", [10, 32, 100])
def test_a_threshold_update_stays_within_one_search(side):
    edges, rng = graphs.torus(side), random.Random(1)
    g = dc.ThresholdCycle(edges, threshold=dc.MinCycle(edges).weight() // 2)
    bound = one_search(g)
    for _ in range(50):
        searches, work = spent(g, lambda: g.add_edge(*rng.choice(edges)[:2], rng.randint(1, 999)))
        assert searches == 1
        assert work <= bound


def test_a_search_stops_at_the_threshold():
    g = dc.ThresholdCycle([(node, (node + 1) % 5000, 1) for node in range(5000)], threshold=10)
    assert spent(g, lambda: g.add_edge(7, 8, 2))[1] < 100


def test_the_circulation_needs_at_most_three_searches_per_vertex_update():
    rng, g, counts, answers = random.Random(1), dc.NegativeCycle(method="circulation"), set(), set()
    for _ in range(3000):
        sides = [{rng.randrange(30): rng.randint(-3, 12) for _ in range(3)} for _ in "io"]
        node = rng.randrange(30)
        sides[1].pop(node, None)
        before = g.stats.searches
        g.update_node(node, outgoing=sides[0], incoming=sides[1])
        answers.add(g.exists())
        counts.add(g.stats.searches - before)
    assert answers == {False, True}
    assert 2 <= max(counts) <= 3


def test_a_repair_visits_only_what_must_move():
    g = dc.NegativeCycle([(node, node + 1, 1) for node in range(5000)])
    assert spent(g, lambda: g.try_add_edge(2500, 2501, -3))[1] < 50


def test_a_negative_cycle_that_returns_needs_no_search():
    edges, steps = adversaries.negative_switch(1600)
    g = dc.NegativeCycle(edges)
    for turn, step in enumerate(itertools.islice(steps, 20)):
        adversaries.apply(g, edges, step)
        assert g.exists() == (turn % 2 == 0)
    assert g.stats.searches == 1


def test_an_edge_far_too_light_needs_no_shortest_way_back():
    edges, steps = adversaries.wandering_negative_switch(1600)
    g, works = dc.NegativeCycle(edges, check=True), []
    for turn, step in enumerate(itertools.islice(steps, 20)):
        works.append(spent(g, partial(adversaries.apply, g, edges, step))[1])
        assert g.exists() == (turn % 2 == 0)
    assert max(works[1:]) < works[0] / 2


def test_probes_hide_no_cycle_and_invent_none():
    edges, steps = adversaries.barely_negative_switch(400)
    g = dc.NegativeCycle(edges)
    for turn, step in enumerate(itertools.islice(steps, 40)):
        adversaries.apply(g, edges, step)
        assert (g.cycle() and g.cycle().weight) == (None if turn % 2 else -1)


def test_a_large_batch_is_one_static_search():
    g = dc.NegativeCycle()
    g.add_edges_from([(node + 1, node, -1) for node in range(5000)])
    searches, work = spent(g, g.exists)
    assert searches == 1
    assert work < 10 * 5000


def test_pop_costs_what_it_undoes():
    g = dc.NegativeCycle([(node, node + 1, -1) for node in range(5000)])
    assert not g.exists()
    g.push()
    g.add_edge(5000, 0, 10)
    assert g.exists()
    assert spent(g, lambda: (g.pop(), g.exists())) == (0, 0)


@pytest.mark.parametrize("method", ["auto", "circulation"])
def test_prices_stay_bounded(method):
    """Each round would move the paper's prices by 2."""
    g = dc.NegativeCycle([(0, 2, 0), (2, 1, 9)], method=method)
    for _ in range(5000):
        for u, v in ((0, 1), (1, 0)):
            g.add_edge(u, v, -1)
            assert not g.exists()
            g.remove_edge(u, v)
    engine = g._ready()
    prices = (engine.view if method == "auto" else engine.potentials).price_list()
    assert max(map(abs, prices)) <= 2 * len(prices) * 16
