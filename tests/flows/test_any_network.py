"""`MaxFlow` and `MinCut`, and what they share with the planar classes: zones, infinity, ends."""

import copy
import math
import pickle
import random
from functools import partial

import networkx as nx
import pytest

import dyncycle as dc
import dyncycle_reference as reference
from dyncycle._inputs.graph_data import GraphData
from planar_families import grid, weighted

pytestmark = pytest.mark.filterwarnings("error")

INF = math.inf
LADDER = partial(dc.PlanarMaxFlow, method="ladder", epsilon=0.01)
OURS = [dc.MaxFlow, dc.PlanarMaxFlow, LADDER]
FLOWS = pytest.mark.parametrize("kind", [*OURS, reference.MaxFlow, reference.PlanarMaxFlow])


def tangle(size, degree, rng):
    ends = {(u, rng.randrange(size)) for u in range(size) for _ in range(degree)}
    ends |= {(u, (u + 1) % size) for u in range(size)}
    return [(u, v, rng.randint(1, 20)) for u, v in sorted(ends)]


def shake(structures, edges, rng):
    u, v, capacity = rng.choice(edges)[:3]
    capacity = rng.choice([0, 1, capacity // 2, capacity + 9, rng.randint(1, 20), None])
    for g in structures:
        if capacity is not None:
            g.add_edge(u, v, capacity)
        elif g.has_edge(u, v):
            g.remove_edge(u, v)


def used(g):
    return {name[:2]: flow for name, flow in g.flow().items() if flow}


@pytest.mark.parametrize("terminals", [1, 12])
def test_flows_follow_updates(terminals):
    rng = random.Random(terminals)
    edges = tangle(150, 3, rng)
    ends = {"sources": range(terminals), "sinks": range(75, 75 + terminals)}
    g, twin = dc.MaxFlow(edges, **ends), reference.MaxFlow(edges, **ends)
    for step in range(300):
        shake([g, twin], g.cut().edges or edges if step % 3 == 0 else edges, rng)
        if step % 30 == 0:
            g.verify()
            assert (g.value(), g.cut().source_side) == (twin.value(), twin.cut().source_side)
            assert nx.is_directed_acyclic_graph(nx.DiGraph(list(used(g))))


def test_cuts_follow_updates_as_the_planar_engine_does():
    rng = random.Random(1)
    edges = [(u, v, c + 1) for u, v, c in weighted(grid(100, rng), rng, keep=1)]
    g, twin = dc.MinCut(edges), dc.PlanarMinCut(edges)
    for step in range(200):
        shake([g, twin], edges, rng)
        for u, v, capacity, _ in g.cut().edges[:1]:
            for structure in (g, twin):
                structure.add_edge(u, v, capacity + 15)
        if step % 40 == 20:
            node = rng.choice(g.nodes())
            edges = [edge for edge in edges if node not in edge[:2]]
            g.remove_node(node)
            twin.remove_node(node)
            g.verify()
        assert g.value() == g.cut().value == twin.value()


def test_a_cut_between_two_crowds():
    """No node's own edges are the least cut, and every node is a hub."""
    graph = nx.barbell_graph(20, 0)
    graph.add_edges_from((v, v + 20) for v in range(9))
    g = dc.MinCut(graph, weight=None)
    assert g.value() == nx.stoer_wagner(graph)[0] == 10
    g.add_edges_from((v, v + 21, 1) for v in range(12))
    assert g.value() == 19
    g.remove_edges_from((v, v + 20) for v in range(9))
    assert (g.value(), len(g.cut().source_side)) == (13, 20)


def test_the_smallest_graphs(kernel):
    g = dc.MinCut(check=True)
    g.add_edge("a", "a", 5)
    assert (g.value(), g.cut()) == (INF, None)
    g.add_edge("a", "b", 1)
    assert g.cut() == dc.Cut({"b"}, [], 0)
    g.add_edge("b", "a", 2)
    assert g.cut() == dc.Cut({"a"}, [dc.Edge("a", "b", 1)], 1)
    g.remove_node("a")
    assert (g.value(), g.cut()) == (INF, None)


@FLOWS
def test_no_flow_circles_on_unlimited_edges(kind):
    ring = [("a", "b", INF), ("b", "c", INF), ("c", "a", INF)]
    g = kind([("s", "a", INF), *ring, ("c", "t", 5), ("t", "s", INF)], source="s", sink="t")
    assert used(g) == {("s", "a"): 5, ("a", "b"): 5, ("b", "c"): 5, ("c", "t"): 5}
    for edge in [("b", "t", INF), ("a", "c", INF), ("b", "t", 2), ("s", "a", 6)]:
        g.add_edge(*edge)
        g.value()
    assert g.value() == max(used(g).values()) == 6


@FLOWS
def test_an_infinite_flow_is_one_path_and_any_cut(kind):
    edges = [("s", "a", INF), ("s", "b", 4), ("b", "t", 1), ("a", "t", INF), ("a", "b", INF)]
    g = kind(edges, source="s", sink="t")
    assert used(g) == {("s", "a"): INF, ("a", "t"): INF}
    assert (g.value(), g.cut().value, g.cut().source_side) == (INF, INF, {"s"})
    g.remove_edge("a", "t")
    assert (g.value(), g.cut().edges) == (1, [dc.Edge("b", "t", 1)])


@pytest.mark.parametrize("kind", [dc.MinCut, dc.PlanarMinCut, reference.MinCut])
def test_an_infinite_cut(kind):
    g = kind([(0, 1, INF), (1, 2, INF), (2, 0, INF), (0, 2, 3)])
    assert g.value() == g.cut().value == INF
    g.add_edge(0, 1, 4)
    assert (g.value(), g.cut().source_side) == (4, {0, 2})


ZONED = GraphData(
    edges=[(1, 2, 10), (2, 3, 10), (1, 4, 5), (4, 3, 7), (3, 1, 1), (4, 2, 3)], zones=[1, 2]
)


@FLOWS
def test_no_flow_passes_through_a_zone(kind):
    g = kind(ZONED, source=1, sink=3, check=True)
    assert (g.value(), used(g), g.cut().edges) == (5, {(1, 4): 5, (4, 3): 5}, [dc.Edge(1, 4, 5)])
    g.remove_node(2)
    g.add_edge("new", 3, 1)
    g.add_edges_from([(1, 2, INF), (2, 3, INF), (1, "new", 2)])
    assert g.value() == pickle.loads(pickle.dumps(g)).value() == 6
    assert kind(ZONED, source=1, sink=2).value() == 13
    assert kind(ZONED, source=3, sink=4).value() == 0


@pytest.mark.parametrize("kind", OURS)
def test_zones_under_updates(kind):
    rng = random.Random(2)
    edges = weighted(grid(25, rng), rng, keep=1)
    graph = GraphData(edges=edges, zones=[0, 7, 12, 18, 24])
    g, twin = kind(graph, source=0, sink=24), reference.MaxFlow(graph, source=0, sink=24)
    for _ in range(40):
        shake([g, twin], edges, rng)
        assert g.value() == g.cut().value == twin.value()
        assert not any(v in (0, 7, 12, 18) or u == 24 for u, v in used(g))
    g.verify()


def test_the_global_cut_ignores_zones():
    assert dc.MinCut(ZONED).value() == dc.PlanarMinCut(ZONED).value() == 1


@pytest.mark.parametrize("package", [dc, reference])
def test_several_sources_and_sinks(package):
    edges = [
        ("a", "b", 9),
        ("a", "m", 1),
        ("b", "m", 2),
        ("m", "y", 5),
        ("b", "z", 4),
        ("z", "y", 9),
    ]
    g = package.MaxFlow(edges, sources=iter("aba"), sinks={"y", "z"})
    assert (g.value(), g.cut().source_side) == (7, {"a", "b"})
    assert used(g) == {("a", "m"): 1, ("b", "m"): 2, ("m", "y"): 3, ("b", "z"): 4}
    with pytest.raises(dc.InputError):
        g.remove_node("z")
    assert copy.deepcopy(g).value() == 7


@pytest.mark.parametrize("package", [dc, reference])
@pytest.mark.parametrize(
    "ends",
    [
        {"source": "s"},
        {"source": "s", "sinks": []},
        {"source": "s", "sources": ["s"], "sink": "t"},
        {"sources": "s", "sink": "t"},
        {"sources": 3, "sink": "t"},
        {"sources": ["s", "t"], "sink": "t"},
    ],
)
def test_bad_ends(package, ends):
    with pytest.raises(dc.InputError):
        package.MaxFlow([("s", "t", 1)], **ends)


@pytest.mark.parametrize("kind", [dc.MaxFlow, dc.PlanarMaxFlow])
@pytest.mark.parametrize(
    ("source", "advice"),
    [("A", "pass 'a'"), (1, "pass '1'"), (("a", "1"), "sources="), ("b", "add_edges_from")],
)
def test_a_mistyped_end_is_named(kind, source, advice):
    edges = [("a", "t", 1), ("1", "t", 1)]
    with pytest.warns(UserWarning, match=advice) as caught:
        g = kind(edges, source=source, sink="t")
    assert [(w.filename, f"source {source!r} is" in str(w.message)) for w in caught] == [
        (__file__, True)
    ]
    assert g.value() == copy.copy(g).value() == 0
    kind(source=source, sink="t").add_edges_from(edges)


def test_a_file_names_its_ends(data):
    g = dc.MaxFlow(dc.read_graph(data / "flows/max_flow.dat"), check=True)
    assert g.value() == g.cut().value == 13


def test_sydney(data, compiled):
    edges = dc.read_graph(data / "roads/Sydney_net.tntp", weight="capacity").edges
    assert dc.MaxFlow(edges, source="5000", sink="25000").value() == 3218
    part = max(nx.strongly_connected_components(nx.DiGraph(e[:2] for e in edges)), key=len)
    g = dc.MinCut(edge for edge in edges if edge[0] in part and edge[1] in part)
    assert g.value() == g.cut().value == 1200


def network(kind, edges):
    g = kind(edges) if kind is dc.MinCut else kind(edges, sources=range(50), sinks=range(900, 950))
    g.value()
    return g


@pytest.mark.parametrize("kind", [dc.MinCut, dc.MaxFlow])
def test_updates_cost_far_less_work_than_recomputing(compiled, kind):
    rng = random.Random(3)
    edges = tangle(3000, 4, rng)
    g = network(kind, edges)
    first = g.stats.work
    for _ in range(1000):
        shake([g], edges, rng)
        g.value()
    assert (g.stats.work - first) / 1000 < first / 200
    spent = 0
    for _ in range(50):
        u, v, capacity, _ = rng.choice(g.cut().edges or g.edges())
        before = g.stats.work
        g.add_edge(u, v, capacity + 10)
        g.value()
        spent += g.stats.work - before
    assert spent / 50 < first / 2


@pytest.mark.parametrize("kind", [dc.MinCut, dc.MaxFlow])
@pytest.mark.parametrize("share", [0.02, 0.1, 0.3, 1])
def test_a_batch_costs_little_more_work_than_starting_afresh(compiled, kind, share):
    rng = random.Random(4)
    edges = tangle(2000, 4, rng)
    g = network(kind, edges)
    before = g.stats.work
    g.add_edges_from((u, v, rng.randint(1, c)) for u, v, c in edges if rng.random() < share)
    fresh = network(kind, g.edges())
    assert g.value() == fresh.value()
    assert g.stats.work - before <= 1.5 * fresh.stats.work


def test_long_thin_paths_do_not_slow_the_first_cut(compiled):
    rng = random.Random(5)
    edges = [(v, (v + k) % 2000, rng.randint(1000, 2000)) for v in range(2000) for k in range(1, 9)]
    assert network(dc.MinCut, edges).stats.work < 1200 * len(edges)


def test_claims_do_not_pile_up():
    rng = random.Random(6)
    g = network(dc.MinCut, [(v, (v + 1) % 40, 5) for v in range(40)])
    for _ in range(1000):
        u, v = rng.sample(range(40), 2)
        g.add_edge(u, v, 1, key="passing")
        g.remove_edge(u, v, key="passing")
        assert g.value() == 5
        assert len(g._ready().state()["claims"]) < 300
