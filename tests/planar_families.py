"""Planar graphs of many shapes, as lists of adjacent pairs over the nodes 0, 1, 2, …."""

import math

import networkx as nx


def grid(size, rng):
    side = max(2, math.isqrt(size))
    return _pairs(nx.grid_2d_graph(side, side))


def cylinder(size, rng):
    girth = rng.randint(3, max(3, math.isqrt(size)))
    return _pairs(nx.grid_2d_graph(girth, max(2, size // girth), periodic=(True, False)))


def tube(size, rng):
    """Nested triangles, on which every balanced cycle of a breadth-first tree is long."""
    return _pairs(nx.grid_2d_graph(3, max(2, size // 3), periodic=(True, False)))


def triangulation(size, rng):
    triangles, pairs = [(0, 1, 2)] * 2, [(0, 1), (1, 2), (2, 0)]
    for node in range(3, size):
        a, b, c = triangles.pop(rng.randrange(len(triangles)))
        triangles += [(a, b, node), (b, c, node), (c, a, node)]
        pairs += [(a, node), (b, node), (c, node)]
    return pairs


def tree(size, rng):
    return [(rng.randrange(node), node) for node in range(1, size)]


def star(size, rng):
    return [(0, node) for node in range(1, size)]


def wheel(size, rng):
    return _pairs(nx.wheel_graph(size))


def sieve(size, rng):
    """A grid with many holes, which may fall apart."""
    gone = set(rng.sample(range(size), size // 4))
    return [pair for pair in grid(size, rng) if gone.isdisjoint(pair)] or [(0, 1)]


def coral(size, rng):
    """Tubes that branch from tubes. Cutting their arms off leaves pieces with many holes."""
    faces, pairs, count = [(0, 1, 2)] * 2, [(0, 1), (1, 2), (2, 0)], 3
    while count < size:
        ring = faces.pop(rng.randrange(min(len(faces), 12)))
        for _ in range(rng.randint(1, max(1, size // 30))):
            inner = (count, count + 1, count + 2)
            for i in range(3):
                pairs += [(inner[i], inner[i - 1]), (ring[i], inner[i]), (ring[i - 1], inner[i])]
                faces += [(ring[i - 1], ring[i], inner[i]), (ring[i - 1], inner[i - 1], inner[i])]
            ring, count = inner, count + 3
        faces.append(ring)
    return pairs


FAMILIES = [grid, cylinder, tube, triangulation, tree, star, wheel, sieve, coral]


def weighted(pairs, rng, *, tilt=0, top=9, keep=0.9):
    """Edges both ways. A tilt adds a difference of heights: negative edges, no negative cycle."""
    heights = {node: rng.randint(0, tilt) for pair in pairs for node in pair}
    arcs = [arc for u, v in pairs for arc in ((u, v), (v, u)) if rng.random() < keep] or pairs
    return [(u, v, rng.randint(0, top) + heights[u] - heights[v]) for u, v in arcs]


def _pairs(graph):
    return list(nx.convert_node_labels_to_integers(graph).edges)


def small_tuning(rng):
    """Constants so low that a graph of a dozen nodes has pieces, Monge heaps and rebuilds."""
    return {
        "leaf_size": rng.choice([1, 2, 4, 8]),
        "cutoff": rng.choice([1, 1, 2]),
        "stride": rng.choice([1, 1, 2]),
        "patience": rng.choice([0, 0, 1]),
        "region": rng.choice([1, 100]),
        "overlay": rng.choice([0, 1]),
        "rebuild_patience": rng.choice([0, 2]),
    }
