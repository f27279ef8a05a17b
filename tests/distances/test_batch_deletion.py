"""t:batch-deletion. Honest samples are all of V, so the levels are tested alone."""

import pickle
import random
from math import inf

import pytest

import dyncycle as dc
import dyncycle_reference as reference
from benchmarks.schedules import time_lags
from dyncycle._structure.batch_plan import FixedPlan
from dyncycle_spec import BatchDeletionProtocol
from dyncycle_spec._checks import DeletionState
from pair_plans import OneLevel, all_pairs, last_state, random_edges, with_plan

DETOUR = [("a", "b", 1), ("b", "c", 1), ("a", "c", 5)]


@pytest.mark.parametrize("twin", [dc.BatchDeletion, reference.BatchDeletion])
def test_removed_ends(twin, kernel):
    g = twin(DETOUR, pairs=[("a", "c"), ("a", "b"), ("b", "b"), ("a", "absent")], check=True)
    assert isinstance(g, BatchDeletionProtocol)
    assert list(g.distances({"b", "absent"}).values()) == [5, inf, 0, inf]
    assert list(g.distances([]).values()) == [2, 1, 0, inf]
    with pytest.raises(dc.NotFoundError):
        g.distances(["misspelt"])


def test_it_has_no_updates_but_copies():
    g = dc.BatchDeletion(DETOUR, pairs=[("a", "c")], seed=3)
    assert not hasattr(g, "add_edge")
    assert pickle.loads(pickle.dumps(g)).distances(["b"]) == {("a", "c"): 5}
    assert dc.BatchDeletion().distances() == {}
    with pytest.raises(dc.InputTypeError, match="collection"):
        g.distances("b")


def test_a_negative_cycle_counts_only_while_it_remains(kernel):
    g = dc.BatchDeletion([*DETOUR, ("b", "x", -3), ("x", "b", 2)], pairs=[("a", "c")], check=True)
    for removed in (["a"], []):
        with pytest.raises(dc.NegativeCycleError) as caught:
            g.distances(removed)
        assert sorted(caught.value.cycle.nodes) == ["b", "x"]
        assert g.distances(["x"]) == {("a", "c"): 2}


@pytest.mark.parametrize("hops", [1, 2, 4, 8])
@pytest.mark.parametrize("kind", ["plain", "tilted", "negative cycles", "unweighted"])
def test_each_level_alone_meets_its_estimate(hops, kind):
    """`check=True` holds every query to eq:est and to l:congestion."""
    rng, answered, too_high = random.Random(f"{hops} {kind}"), 0, 0
    weights = {"negative cycles": range(-3, 12), "unweighted": [1]}.get(kind, range(9))
    for _ in range(8):
        edges = random_edges(rng, 11, 14, weights, tilt=9 * (kind == "tilted"))
        plan = OneLevel(hops, rng.sample(range(11), rng.randint(1, 5)), kind == "unweighted")
        g = with_plan(dc.BatchDeletion(edges, pairs=all_pairs(11), check=True), plan)
        exact = dc.BatchDeletion(edges, pairs=all_pairs(11), failure_probability=0)
        for count in (0, 1, 2, 3):
            removed = rng.sample(range(11), count)
            try:
                found = g.distances(removed)
            except dc.NegativeCycleError:
                continue
            truth = exact.distances(removed)
            assert all(found[pair] >= truth[pair] for pair in truth)
            answered += any(distance < inf for distance in found.values())
            too_high += found != truth
    assert answered >= 8
    assert too_high > 0


def test_hop_limited_paths_are_not_a_tree():
    edges = [(0, 1, 1), (1, 2, 1), (0, 2, 5), (2, 3, 1)]
    g = with_plan(dc.BatchDeletion(edges, pairs=[(0, 2), (0, 3)]), OneLevel(2, [0]))
    assert g.distances() == {(0, 2): 2, (0, 3): 6}
    assert g.distances([1]) == {(0, 2): 5, (0, 3): 6}


@pytest.mark.parametrize("is_unweighted", [False, True])
def test_a_sampled_hub_does_not_come_last(is_unweighted):
    """With the paper's own rule it may, and removing it then destroys Θ(n²) paths."""
    star = [(u, v, 1) for leaf in range(1, 200) for u, v in ((0, leaf), (leaf, 0))]
    g = dc.BatchDeletion(star, pairs=[(1, 2)], memory_limit=inf)
    with_plan(g, OneLevel(2, range(199, -1, -1), is_unweighted))
    level = last_state(g, DeletionState).levels[0]
    assert level.centres[:2] == [199, 0]
    assert sum(0 in nodes for row in level.paths for nodes in row.values()) == 796
    work = g.stats.work
    assert g.distances([0]) == {(1, 2): inf}
    assert g.stats.work - work < 20 * 200


def test_small_samples_only_overestimate_and_no_more_often_than_stated(compiled):
    """One path of 4 hops, in a graph so large that no level samples all of it."""
    edges = [(v, v + 1, 1) for v in range(4)] + [(0, 4, 9)] + [(v, v, 1) for v in range(5, 16)]
    answers = [
        dc.BatchDeletion(edges, pairs=[(0, 4)], seed=seed, failure_probability=0.7).distances()
        for seed in range(200)
    ]
    wrong = [answer[0, 4] for answer in answers if answer[0, 4] != 4]
    assert set(wrong) <= {9, inf}
    assert 0 < len(wrong) <= 0.7 * 200


def test_sample_sizes_follow_the_failure_probability():
    def size(probability, hops, pairs=1):
        return FixedPlan(0, probability, None).sample_size(10_000, hops, pairs)

    assert [size(0.5, 2), size(0.5, 64), size(0.5, 64, 1000)] == [3466, 211, 2304]
    assert [size(None, 32), size(None, 128), size(0, 4096)] == [10_000, 3189, 10_000]


def test_published_schedule_length(data):
    edges, last = time_lags(data / "scheduling" / "ubo10-psp1.sch")
    assert dc.BatchDeletion(edges, pairs=[(0, last)], check=True).distances() == {(0, last): -18}
    assert dc.PairDistances(edges, pairs=[(0, last)], method="batch").distance(0, last) == -18
