"""The planarity test against networkx. Each embedding is certified by Euler's formula."""

import random

import networkx as nx
import pytest

from dyncycle import _twins
from dyncycle._kernel.search.planarity_test import rotation_system

KERNELS = [kernel for kernel in (_twins.COMPILED, _twins.UNCOMPILED) if kernel]


@pytest.fixture(params=KERNELS, ids=lambda kernel: kernel.package)
def embed(request):
    return request.param.own(rotation_system)


def count_orbits(successors):
    unseen, orbits = set(range(len(successors))), 0
    while unseen:
        orbits += 1
        dart = successors[unseen.pop()]
        while dart in unseen:
            unseen.remove(dart)
            dart = successors[dart]
    return orbits


def is_embedded(embed, node_count, edges):
    after = embed(node_count, [u for u, _ in edges], [v for _, v in edges])
    if after is None:
        return False
    origins = [end for edge in edges for end in edge]
    assert sorted(after) == list(range(len(origins)))
    assert [origins[dart] for dart in after] == origins
    assert count_orbits(after) == len(set(origins))
    faces = count_orbits([after[dart ^ 1] for dart in range(len(after))])
    components = nx.number_connected_components(nx.Graph(edges))
    assert len(set(origins)) - len(edges) + faces == 2 * components
    return True


def test_every_graph_of_up_to_seven_nodes(embed):
    for graph in nx.graph_atlas_g():
        assert is_embedded(embed, len(graph), list(graph.edges)) == nx.is_planar(graph)


def test_multigraphs_on_the_brink_of_planarity(embed):
    verdicts = set()
    for seed in range(400):
        rng = random.Random(seed)
        size = rng.randint(3, 40)
        triangles, edges = [(0, 1, 2)] * 2, [(0, 1), (1, 2), (2, 0)]
        for node in range(3, size):
            a, b, c = triangles.pop(rng.randrange(len(triangles)))
            triangles += [(a, b, node), (b, c, node), (c, a, node)]
            edges += [(a, node), (node, b), (c, node)]
        edges = rng.choices(edges, k=rng.randint(1, 5 * size))
        edges += [(rng.randrange(size), rng.randrange(size)) for _ in range(rng.randint(0, 3))]
        edges += [(node, node) for node in rng.choices(range(size), k=rng.randint(0, 3))]
        rng.shuffle(edges)
        names = rng.sample(range(size + 2), size)
        edges = [(names[u], names[v]) for u, v in edges]
        verdict = is_embedded(embed, size + 2, edges)
        assert verdict == nx.is_planar(nx.Graph(edges)), seed
        verdicts.add(verdict)
    assert verdicts == {True, False}


def test_a_deep_search_needs_no_recursion(embed):
    grid = nx.convert_node_labels_to_integers(nx.grid_2d_graph(3, 1500))
    assert is_embedded(embed, len(grid), list(grid.edges))
    torus = nx.convert_node_labels_to_integers(nx.grid_2d_graph(3, 1500, periodic=True))
    assert not is_embedded(embed, len(torus), list(torus.edges))
