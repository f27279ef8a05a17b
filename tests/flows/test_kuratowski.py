"""A refusal for want of planarity shows a subdivision of K₅ or K₃,₃."""

import math
import pickle
import random
from fractions import Fraction
from functools import partial

import networkx as nx
import pytest

import dyncycle as dc
import dyncycle_reference as reference
from dyncycle._structure import kuratowski

K5 = [(u, v, u + v) for u, v in nx.complete_graph(5).edges]


def expect_subdivision(edges):
    graph = nx.Graph([edge[:2] for edge in edges])
    assert graph.number_of_edges() == len(edges)
    for node in [node for node, degree in graph.degree if degree == 2]:
        assert not graph.has_edge(*graph[node])
        graph.add_edge(*graph[node])
        graph.remove_node(node)
    models = nx.complete_graph(5), nx.complete_bipartite_graph(3, 3)
    assert any(nx.is_isomorphic(graph, model) for model in models)


def refusal(call, *arguments, **options):
    with pytest.raises(dc.NotPlanarError) as caught:
        call(*arguments, **options)
    return caught.value


@pytest.mark.parametrize(
    "kind",
    [
        dc.PlanarMinCut,
        partial(dc.PlanarMinCut, positions=[(v, v * v) for v in range(10)]),
        partial(dc.PlanarMinCut, embedding=nx.to_dict_of_lists(nx.petersen_graph())),
        partial(dc.PlanarMaxFlow, source=0, sink=1),
        dc.PlanarDistances,
        partial(dc.MinCycle, method="planar", epsilon=1),
        partial(dc.ThresholdCycle, method="planar", threshold=3),
        reference.PlanarMinCut,
        reference.PlanarDistances,
    ],
)
def test_every_refusal_of_a_graph_has_its_evidence(kind):
    edges = [dc.Edge(u, v, u + v / 2) for u, v in nx.petersen_graph().edges]
    error = refusal(kind, edges)
    expect_subdivision(error.edges)
    assert set(error.edges) < set(edges)


@pytest.mark.parametrize("corners", [None, (2, 2)])
def test_a_refused_update_is_in_the_evidence_whatever_happens_later(corners):
    g = dc.PlanarMinCut([*K5[2:], (0, 2, math.inf)])
    error = refusal(g.add_edge, 0, 1, Fraction(1, 3), corners=corners)
    g.remove_node(3)
    g.add_edge(0, 1, 0.001)
    wanted = [(0, 1, Fraction(1, 3)), (0, 2, math.inf), *K5[2:]]
    assert sorted(edge[:3] for edge in error.edges) == wanted


def test_a_bad_drawing_of_a_planar_graph_has_none():
    square = [(0, 0), (1, 0), (1, 1), (0, 1)]
    assert refusal(dc.PlanarMinCut, [(0, 2, 1), (1, 3, 1)], positions=square).edges is None
    assert dc.NotPlanarError("made by a user").edges is None


def test_it_is_found_only_when_asked_for_and_pickles(monkeypatch):
    searches, search = [], kuratowski.subdivision
    monkeypatch.setattr(
        kuratowski, "subdivision", lambda pairs: searches.append(1) or search(pairs)
    )
    error = refusal(dc.PlanarMinCut, K5)
    assert "not planar" in str(error)
    assert not searches
    twin = pickle.loads(pickle.dumps(error))
    assert (twin.edges, str(twin), len(searches)) == (error.edges, str(error), 1)
    assert len(twin.edges) == 10


def test_random_graphs():
    rng, refused = random.Random(1), 0
    for _ in range(150):
        size = rng.randint(5, 40)
        pairs = [(rng.randrange(size), rng.randrange(size)) for _ in range(2 * size + 6)]
        found = kuratowski.subdivision(pairs)
        assert (found is None) == nx.is_planar(nx.Graph(pairs))
        if found is not None:
            refused += 1
            expect_subdivision([pairs[index] for index in found])
    assert 50 < refused < 150


@pytest.mark.parametrize("shape", ["bridge", "rungs first", "rungs last"])
def test_large_graphs_take_few_tests(compiled, monkeypatch, shape):
    pairs = [*nx.grid_2d_graph(40, 40).edges, ((3, 3), (36, 36))]
    if shape != "bridge":
        rails = [(v, (v + 1) % 2000) for v in range(2000)]
        rungs = [(v, v + 1000) for v in range(1000)]
        pairs = rungs + rails if shape == "rungs first" else rails + rungs
    sizes, test = [], kuratowski._is_planar
    monkeypatch.setattr(kuratowski, "_is_planar", lambda c: sizes.append(len(c)) or test(c))
    expect_subdivision([pairs[index] for index in kuratowski.subdivision(pairs)])
    assert sum(sizes) < 40 * len(pairs)
