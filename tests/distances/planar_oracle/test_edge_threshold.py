"""The edge-at-a-time threshold structure over both oracles, and the public methods on it."""

import math
import pickle
import random
from fractions import Fraction
from types import SimpleNamespace

import networkx as nx
import pytest

import dyncycle as dc
import dyncycle_reference as reference
from dyncycle._kernel.base.counters import Counters
from dyncycle._kernel.cycles.edge_threshold import EdgeThreshold, Twins
from dyncycle._kernel.distances.distance_oracle import SearchOracle
from dyncycle._kernel.graph.graph import Graph
from dyncycle._structure.planar_engines import edge_threshold_states, planar_engine
from dyncycle_spec._checks import GraphState
from planar_families import FAMILIES, grid, small_tuning, weighted


def lightest_non_trivial(pairs):
    """By the definition: over the simple cycles of the undirected graph, in both directions."""
    weights = {}
    for (u, v), (forth, back) in pairs.items():
        weights[u, v], weights[v, u] = forth, back
    cycles = [c for cycle in nx.simple_cycles(nx.Graph(list(pairs))) for c in (cycle, cycle[::-1])]
    sums = (sum(weights[c[i - 1], c[i]] for i in range(len(c))) for c in cycles)
    return min(sums, default=math.inf)


@pytest.mark.parametrize("oracle", ["search", "planar"])
@pytest.mark.parametrize("seed", range(9))
def test_twins_are_admitted_together_and_form_no_cycle(kernel, tune, oracle, seed):
    rng = random.Random(seed)
    tune(**small_tuning(rng))
    places = FAMILIES[seed](8, rng)
    threshold = rng.choice([0, 5, 12])
    graph, twins = kernel.own(Graph)(True), kernel.own(Twins)()
    graph.largest = 16
    scaled = SimpleNamespace(kernel=kernel, counters=kernel.own(Counters)())
    for _ in range(1 + max(map(max, places))):
        graph.add_node()
    if oracle == "planar":
        engine = planar_engine(scaled, graph, twins=twins)
    else:
        plain = kernel.own(SearchOracle)(graph, scaled.counters)
        engine = kernel.own(EdgeThreshold)(graph, scaled.counters, plain, twins=twins)
    engine.set_threshold(threshold, True)
    pairs, numbers = {}, {}

    def insert(u, v):
        forth = rng.randint(-4, 8)
        pairs[u, v] = forth, rng.randint(0, 4) - forth
        numbers[u, v] = graph.add_edge(u, v, forth), graph.add_edge(v, u, pairs[u, v][1])
        twins.pair(*numbers[u, v])

    for place in places[::2]:
        insert(*place)
    engine.load()
    for _ in range(30):
        place = rng.choice(places)
        if place in pairs and rng.random() < 0.4:
            # One twin is replaced while the other may stay in E0.
            kept, old = numbers[place]
            graph.remove_edge(old)
            engine.removed(old)
            pairs[place] = pairs[place][0], rng.randint(0, 4) - pairs[place][0]
            numbers[place] = kept, graph.add_edge(*place[::-1], pairs[place][1])
            twins.pair(*numbers[place])
            engine.inserted(numbers[place][1])
        elif place in pairs:
            del pairs[place]
            for edge in numbers.pop(place):
                graph.remove_edge(edge)
                engine.removed(edge)
        else:
            insert(*place)
            for edge in numbers[place]:
                engine.inserted(edge)
        assert engine.answer().intact == (lightest_non_trivial(pairs) < threshold)
        plain_graph = GraphState(
            True, graph.node_slots(), {e: graph.edge(e) for e in graph.edge_ids()}
        )
        for state in edge_threshold_states(scaled, plain_graph, engine, True):
            state.check()


def change(structures, rng, pairs, low):
    u, v = rng.choice(pairs)[:: rng.choice([1, -1])]
    cycle, weight = structures[0].cycle(), rng.randint(low, 12)
    if cycle and rng.random() < 0.6:
        assert sum(edge.weight for edge in cycle.edges) == cycle.weight
        assert [edge.target for edge in cycle.edges] == cycle.nodes[1:] + cycle.nodes[:1]
        doomed = rng.choice(cycle.edges)
        for structure in structures:
            structure.remove_edge(doomed.source, doomed.target, key=doomed.key)
    else:
        for structure in structures:
            structure.add_edge(u, v, weight)


@pytest.mark.parametrize("family", FAMILIES)
def test_threshold_cycle_agrees_with_the_reference(tune, family):
    for threshold in (0, 9, math.inf):
        rng = random.Random(str((family.__name__, threshold)))
        tune(**small_tuning(rng))
        pairs = family(16, rng)
        edges = weighted(pairs, rng, tilt=5, keep=0.55)
        fast = dc.ThresholdCycle(edges, threshold=threshold, method="planar")
        slow = reference.ThresholdCycle(edges, threshold=threshold)
        for step in range(20):
            change([fast, slow], rng, pairs, -5)
            assert fast.below() == slow.below()
            if step % 4 == 0:
                fast.verify()


@pytest.mark.parametrize("directed", [True, False])
@pytest.mark.parametrize("family", FAMILIES)
def test_min_cycle_is_within_epsilon(tune, family, directed):
    rng = random.Random(family.__name__)
    tune(**small_tuning(rng))
    pairs = family(16, rng)
    edges = weighted(pairs, rng, tilt=5 * directed, keep=0.55)
    fast = dc.MinCycle(edges, epsilon=0.5, method="planar", directed=directed)
    slow = reference.MinCycle(edges, directed=directed)
    for _ in range(20):
        change([fast, slow], rng, pairs, -4 * directed)
        assert slow.weight() <= fast.weight() <= slow.weight() * Fraction(3, 2)
        if slow.weight() >= 0:
            node = rng.choice(slow.nodes())
            cycles = [structure.cycle_through(node) for structure in (fast, slow)]
            assert len({cycle and cycle.weight for cycle in cycles}) == 1
    fast.verify()


@pytest.mark.parametrize(
    "build",
    [
        dc.PlanarDistances,
        lambda graph: dc.ThresholdCycle(graph, threshold=1, method="planar"),
        lambda graph: dc.MinCycle(graph, epsilon=1, method="planar"),
        reference.PlanarDistances,
        lambda graph: reference.ThresholdCycle(graph, threshold=1, method="planar"),
        lambda graph: reference.MinCycle(graph, epsilon=1, method="planar"),
    ],
)
def test_only_the_graph_as_loaded_must_be_planar(build):
    graph = nx.complete_graph(5)
    with pytest.raises(dc.NotPlanarError, match="not planar"):
        build(graph)
    graph.remove_edge(0, 1)
    structure = build(graph)
    structure.add_edge(0, 1, 7)
    restored = pickle.loads(pickle.dumps(structure))
    assert sorted(restored.edges()) == sorted(structure.edges())
    restored.verify()


def test_the_planar_ladder_needs_an_epsilon():
    with pytest.raises(dc.InputError, match="epsilon"):
        dc.MinCycle(method="planar")


def test_loading_a_ladder_searches_once_per_edge_not_per_rung():
    rng = random.Random(0)
    edges = [(u, v, 1000 + weight) for u, v, weight in weighted(grid(400, rng), rng)]
    ladder = dc.MinCycle(edges, epsilon=0.02, method="planar", cycle_range=(1100, 4000))
    assert 2000 <= ladder.weight() <= 2060
    rungs = len(ladder._ready().rungs)
    assert rungs > 60
    assert ladder.stats.searches <= len(edges) + 2 * rungs


def test_a_long_witness_is_traced_only_on_request(tune):
    tune(patience=0, rebuild_patience=0)
    size = 300
    ring = dc.ThresholdCycle(
        [(node, (node + 1) % size, 1) for node in range(size)], threshold=10**6, method="planar"
    )
    for weight in (2, 3):
        ring.add_edge(5, 6, weight)
        assert ring.below()
    before = ring.stats.work
    assert len(ring.cycle().edges) == size
    assert ring.stats.work > before + size
    ring.verify()
