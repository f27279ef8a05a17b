"""l:batch-reduction, t:mpsp and t:exact-cycle: answers over many phases, work and memory."""

import random
import statistics
from fractions import Fraction
from math import inf

import pytest

import dyncycle as dc
from dyncycle._structure.batch_plan import Plan, UnweightedPlan
from dyncycle_proofs._targets.distances.pairs import ShortPathsOnly
from pair_plans import random_edges, with_plan

KINDS = ["batch", "unweighted", "cycle"]


def twins(kind, size, rng, **options):
    """The paper's method, the default one, and a function that asks either."""
    edges = random_edges(rng, size, 2 * size, weights_for(kind))
    if kind == "cycle":
        return dc.MinCycle(edges, method="batch", **options), dc.MinCycle(edges), dc.MinCycle.weight
    pairs = [tuple(rng.sample(range(size), 2)) for _ in range(20)]
    g = dc.PairDistances(edges, pairs=pairs, method=kind, **options)
    return g, dc.PairDistances(edges, pairs=pairs), dc.PairDistances.distances


def weights_for(kind):
    return [1] if kind == "unweighted" else range(1, 99)


def update_all(structures, kind, size, rng):
    node = rng.randrange(size)
    heads = {head: rng.choice(weights_for(kind)) for head in rng.sample(range(size), 3)}
    for structure in structures:
        structure.update_node(node, outgoing=heads)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("phase", [None, 3])
def test_answers_over_several_phases(kind, phase):
    rng = random.Random(kind)
    g, plain, ask = twins(kind, 24, rng, seed=1)
    if phase:
        with_plan(g, ShortPathsOnly(kind == "unweighted", phase))
    for turn in range(30):
        update_all([g, plain], kind, 24, rng)
        assert ask(g) == ask(plain)
        if turn % 6 == 0:
            g.verify()


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("failure_probability", [1e-9, 0.9])
def test_no_update_does_five_times_the_mean_work(compiled, kind, failure_probability):
    rng = random.Random(1)
    g, _, ask = twins(kind, 150, rng, seed=1, failure_probability=failure_probability)
    works = []
    for _ in range(70):
        before = g.stats.work
        update_all([g], kind, 150, rng)
        ask(g)
        works.append(g.stats.work - before)
    assert max(works) <= 5 * statistics.mean(works)


def test_the_rebuild_alone_is_spread_over_the_phase(compiled):
    """A negative cycle stops the queries, whose steady work would hide a lump."""
    rng = random.Random(1)
    g, _, _ = twins("batch", 200, rng, seed=1)
    g.add_edge("x", "x", -1)
    works = []
    for _ in range(4 * Plan(0, None, None).phase_length(0, 201)):
        before = g.stats.work
        update_all([g], "batch", 200, rng)
        works.append(g.stats.work - before)
    assert max(works) <= 5 * statistics.mean(works)


def test_a_finer_denominator_does_not_rebuild():
    rng = random.Random(1)
    g, plain, _ = twins("batch", 24, rng, seed=1)
    engine = with_plan(g, ShortPathsOnly(False, 3))._ready()
    for prime in (2, 3, 5, 7, 11, 13, 17):
        for structure in (g, plain):
            structure.add_edge(prime, 0, Fraction(1, prime))
        assert g.distances() == plain.distances()
    assert g._ready() is engine
    g.verify()


@pytest.mark.parametrize("kind", KINDS)
def test_small_samples_only_overestimate(kind):
    rng, too_high = random.Random(2), 0
    g, plain, ask = twins(kind, 60, rng, seed=1)
    plan = g._method.plan
    plan.sample_size = lambda nodes, hops, pairs: min(nodes, 1)
    plan.heavy_count = lambda track, nodes: 0
    plan.phase_length = lambda track, nodes: 1
    g._scaled.store.detach()
    for _ in range(20):
        update_all([g, plain], kind, 60, rng)
        found, truth = ask(g), ask(plain)
        assert found >= truth if kind == "cycle" else all(found[p] >= truth[p] for p in truth)
        too_high += found != truth
    g.verify()
    assert too_high > 0


def test_the_unweighted_levels_follow_a_growing_and_shrinking_graph():
    g = dc.PairDistances(pairs=[(0, 7), (0, 39)], method="unweighted", seed=1)
    for node in range(39):
        g.add_edge(node, node + 1, 1)
    assert (len(g._ready().tracks), list(g.distances().values())) == (3, [7, 39])
    for node in range(39, 7, -1):
        g.remove_node(node)
    assert (len(g._ready().tracks), list(g.distances().values())) == (2, [7, inf])
    g.verify()


def test_each_unweighted_level_has_its_own_phase():
    plan = UnweightedPlan(0, None, None)
    tracks = range(plan.track_count(1024))
    assert [(*plan.hop_limits(i, 1024), plan.phase_length(i, 1024)) for i in tracks] == [
        (2, 16),
        (4, 8),
        (8, 4),
        (16, 2),
        (32, 1),
    ]


def test_a_deleted_loop_stays_deleted(kernel):
    g = dc.MinCycle([(0, 0, 1), (0, 1, 2), (1, 0, 2)], method="batch", check=True)
    g.remove_edge(0, 0)
    assert (g.weight(), sorted(g.cycle().nodes)) == (4, [0, 1])
    g.add_edge(1, 0, -3)
    assert (g.weight(), g.cycle().weight) == (-inf, -1)


def test_the_girth_is_refused():
    with pytest.raises(dc.InputError, match="directed"):
        dc.MinCycle([(0, 1, 1)], method="batch", directed=False)


@pytest.mark.parametrize(
    "build",
    [
        lambda edges: dc.MinCycle(edges, method="batch"),
        lambda edges: dc.PairDistances(edges, method="batch"),
        lambda edges: dc.PairDistances(edges, method="unweighted"),
        dc.BatchDeletion,
    ],
)
def test_a_large_graph_is_refused_before_any_table_is_built(build):
    with pytest.raises(dc.MemoryLimitError, match=r'GiB.*method="auto"'):
        build([(node, node + 1, 1) for node in range(10_000)])


@pytest.mark.parametrize("kind", KINDS)
def test_growing_past_the_limit_is_refused_and_changes_nothing(kind):
    rng = random.Random(1)
    g, plain, ask = twins(kind, 10, rng, memory_limit=500_000)
    with pytest.raises(dc.MemoryLimitError):
        g.add_edges_from((node, node + 1, 1) for node in range(500))
    with pytest.raises(dc.MemoryLimitError):
        g.update_node(0, outgoing=dict.fromkeys(range(500), 1))
    if kind != "cycle":
        with pytest.raises(dc.MemoryLimitError):
            g.add_pairs_from((0, node) for node in range(5000))
    assert sorted(g.edges()) == sorted(plain.edges())
    for _ in range(12):
        update_all([g, plain], kind, 10, rng)
        assert ask(g) == ask(plain)
    g.verify()
