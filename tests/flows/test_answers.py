"""Cuts and flows beside networkx, on graphs too large for the fuzzer, and on real files."""

import json
import math
import random
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import pytest

import dyncycle as dc
import dyncycle_reference as reference
from dyncycle._structure import planar_engines as _planar_engines
from planar_families import FAMILIES, grid, small_tuning, triangulation, weighted

LADDER = {"method": "ladder", "epsilon": 0.25}
METHODS = [{}, LADDER, LADDER | {"oracle": "search"}]


def shake(structures, edges, rng):
    """One random update to a subgraph of `edges`, made on all the structures."""
    u, v, _ = rng.choice(edges)
    capacity = rng.randint(0, 9)
    for g in structures:
        if capacity < 3:
            g.remove_edges_from([pair for pair in ((u, v), (v, u)) if g.has_edge(*pair)])
        else:
            g.add_edge(u, v, capacity)


@pytest.mark.parametrize("family", FAMILIES)
def test_flows_follow_updates(family):
    rng = random.Random(family.__name__)
    edges = weighted(family(90, rng), rng)
    ends = dict(zip(("source", "sink"), rng.sample(sorted({e[0] for e in edges}), 2), strict=True))
    g, ladder = dc.PlanarMaxFlow(edges, **ends), dc.PlanarMaxFlow(edges, **ends, **LADDER)
    for step in range(120):
        shake([g, ladder], edges if step % 4 else cut_rows(g) or edges, rng)
        assert ladder.value() <= g.value() <= 1.25 * ladder.value()
        if step % 40 == 0:
            g.verify()
            twin = reference.PlanarMaxFlow(g.edges(), **ends)
            assert (g.value(), g.cut().source_side) == (twin.value(), twin.cut().source_side)
            assert g.value() == dc.PlanarMaxFlow(g.edges(), **ends).value()


def cut_rows(g):
    return [edge[:3] for edge in g.cut().edges]


@pytest.mark.parametrize("family", FAMILIES)
def test_cuts_follow_updates(family):
    rng = random.Random(family.__name__)
    edges = [(u, v, c + 1) for u, v, c in weighted(family(36, rng), rng, keep=1)]
    g, ladder = dc.PlanarMinCut(edges), dc.PlanarMinCut(edges, **LADDER)
    for step in range(60):
        u, v, capacity = rng.choice(cut_rows(g) or edges)
        for structure in (g, ladder):
            structure.add_edge(u, v, capacity + 4)
        if step % 5 == 4:
            shake([g, ladder], edges, rng)
        assert g.value() <= ladder.value() == ladder.cut().value <= 1.25 * g.value()
        assert g.value() == dc.PlanarMinCut(g.to_networkx()).value()
    g.verify()
    assert g.value() == reference.PlanarMinCut(g.to_networkx()).value()


@pytest.mark.parametrize("seed", range(4))
def test_ladders_over_a_decomposed_oracle(seed, monkeypatch):
    rng = random.Random(seed)
    monkeypatch.setattr(_planar_engines, "TUNING", small_tuning(rng) | {"rebuild_patience": 0})
    edges = [(u, v, c + 1) for u, v, c in weighted(triangulation(8, rng), rng, keep=1)]
    ends = {"source": 0, "sink": 7}
    exact = [dc.PlanarMinCut(edges), dc.PlanarMaxFlow(edges, **ends)]
    cut, flow = dc.PlanarMinCut(edges, **LADDER), dc.PlanarMaxFlow(edges, **ends, **LADDER)
    for _ in range(25):
        shake([*exact, cut, flow], edges, rng)
        assert exact[0].value() <= cut.value() == cut.cut().value <= 1.25 * exact[0].value()
        assert flow.value() <= exact[1].value() <= flow.cut().value <= 1.25 * flow.value()
    for g in (cut, flow):
        g.verify()
        assert any(rung.engine.oracle.rebuilds for rung in g._ready().rungs)


@pytest.mark.parametrize("options", METHODS)
def test_the_smallest_graphs(options, kernel):
    g = dc.PlanarMinCut(**options, check=True)
    assert (g.value(), g.cut()) == (math.inf, None)
    g.add_edge("a", "a", 5)
    assert (g.value(), g.cut()) == (math.inf, None)
    g.add_edge("a", "b", 1)
    assert g.cut() == dc.Cut({"b"}, [], 0)
    g.add_edge("b", "a", 2)
    assert g.cut() == dc.Cut({"a"}, [dc.Edge("a", "b", 1)], 1)
    g.add_node("c")
    assert g.value() == 0
    g.remove_node("c")
    assert g.value() == 1


@pytest.mark.parametrize("options", METHODS)
def test_one_edge_carries_flow_forwards_only(options):
    assert dc.PlanarMaxFlow([("s", "t", 1)], source="s", sink="t", **options).value() == 1
    assert dc.PlanarMaxFlow([("t", "s", 1)], source="s", sink="t", **options).value() == 0


@pytest.mark.parametrize("options", METHODS)
def test_the_ends_part_and_rejoin(options):
    triangles = [(u + k, (u + 1) % 3 + k, 2) for k in (0, 3) for u in range(3)]
    g = dc.PlanarMaxFlow(triangles, source=0, sink=5, check=True, **options)
    for u, v in [(2, 3), (1, 4), (0, 5)]:
        assert (g.value(), g.cut().source_side) == (0, {0, 1, 2})
        g.add_edge(u, v, 1)
        assert g.value() == 1
        g.remove_edge(u, v)


@pytest.mark.parametrize("package", [dc, reference])
def test_of_equal_cuts_the_one_nearest_the_source_is_given(package):
    g = package.PlanarMaxFlow([("s", "a", 1), ("a", "t", 1), ("b", "s", 1)], source="s", sink="t")
    assert g.cut() == dc.Cut({"s"}, [dc.Edge("s", "a", 1)], 1)


def test_parallel_and_opposite_edges_share_the_flow():
    edges = [("s", "t", 2), ("s", "t", 3), ("t", "s", 9), ("s", "s", 4)]
    g = dc.PlanarMaxFlow(edges, source="s", sink="t")
    assert g.flow() == {("s", "t", 0): 2, ("s", "t", 1): 3, ("t", "s", 0): 0, ("s", "s", 0): 0}


def test_an_undirected_edge_carries_flow_either_way():
    graph = nx.Graph([("t", "a", {"capacity": 2}), ("a", "s", {"capacity": 3})])
    g = dc.PlanarMaxFlow(graph, source="s", sink="t")
    assert g.flow() == {("s", "a", 0): 2, ("a", "s", 0): 0, ("a", "t", 0): 2, ("t", "a", 0): 0}
    assert g.cut().edges == [dc.Edge("a", "t", 2)]
    assert dc.PlanarMinCut(graph).value() == 2


@pytest.mark.parametrize("options", METHODS)
@pytest.mark.parametrize("sink", [99, 55])
def test_a_first_flow_has_no_cycles(sink, options):
    rng = random.Random(1)
    g = dc.PlanarMaxFlow(weighted(grid(100, rng), rng, top=99), source=0, sink=sink, **options)
    assert g.value() > 0
    assert nx.is_directed_acyclic_graph(nx.DiGraph([e[:2] for e, f in g.flow().items() if f]))


@pytest.mark.parametrize("sink", [99, 55], ids=["on one face", "apart"])
@pytest.mark.parametrize("top", [2, 99])
def test_the_flow_that_repairs_start_from_has_no_cycles(sink, top):
    """`flow()` cancels cycles itself, so this looks at the engine."""
    rng = random.Random(top)
    g = dc.PlanarMaxFlow(weighted(grid(100, rng), rng, top=top), source=0, sink=sink)
    assert g.value() > 0
    repair = g._ready().repair
    darts = [dart for dart, flow in repair.state()["flows"].items() if flow > 0]
    ends = [repair.links.darts.edge(dart)[:2] for dart in darts]
    assert nx.is_directed_acyclic_graph(nx.DiGraph(ends))


def test_numbers_are_exact():
    edges = [("s", "a", 0.1), ("s", "a", 0.7), ("a", "t", 0.8), ("s", "t", 1)]
    g = dc.PlanarMaxFlow(edges, source="s", sink="t")
    assert g.value() == 1.8
    assert g.flow(exact=True)["s", "a", 0] == Fraction(1, 10)
    assert dc.PlanarMinCut([(0, 1, Decimal("0.10")), (1, 0, 1)]).value() == Decimal("0.1")


@pytest.mark.parametrize("options", METHODS)
@pytest.mark.parametrize("bits", [70, 90, 200])
@pytest.mark.filterwarnings("ignore::dyncycle.KernelWarning")
def test_huge_capacities_keep_the_embedding(bits, options):
    g = dc.PlanarMaxFlow(nx.wheel_graph(6), weight=None, source=1, sink=3, check=True, **options)
    embedding = g.embedding()
    g.add_edge(1, 0, 2**bits)
    g.add_edge(0, 3, 2**bits)
    assert g.value() <= 2**bits + 2 <= g.cut().value
    assert nx.utils.graphs_equal(g.embedding(), embedding)


@pytest.mark.parametrize("options", METHODS)
def test_a_refused_fraction_leaves_integer_flows(options):
    edges = [("s", "a", 1), ("a", "t", 1), ("a", "b", 1), ("b", "t", 1)]
    g = dc.PlanarMaxFlow(edges, source="s", sink="t", **options)
    used = next(edge for edge in [("a", "t"), ("a", "b")] if g.flow()[(*edge, 0)])
    with pytest.raises(dc.NotPlanarError):
        g.add_edges_from(
            [(*used, Fraction(1, 3))] + [(u, v, 1) for u, v in nx.complete_graph(5).edges]
        )
    assert g.value() == g.flow()["a", "t", 0] + g.flow()["b", "t", 0] == 1


@pytest.mark.parametrize(
    ("name", "value"),
    [("disconnected.0.dmf", 0), ("easy.4.dmf", 4), ("hard.6.dmf", 6), ("ak-4102.max", 8207)],
)
def test_published_flows(data, compiled, name, value):
    graph = dc.read_graph(data / "flows" / name)
    g = dc.PlanarMaxFlow(graph)
    g.verify()
    assert g.value() == g.cut().value == value
    if value < 10:
        assert reference.PlanarMaxFlow(graph).value() == value
        assert dc.PlanarMaxFlow(graph, method="ladder", epsilon=0.1).value() == value


def test_a_real_graph_that_is_not_planar(data):
    with pytest.raises(dc.NotPlanarError):
        dc.PlanarMaxFlow(dc.read_graph(data / "flows/max_flow.dat"))


def test_known_cases(data):
    cases = [case for case in json.loads((data / "known-cases.json").read_text()) if "flow" in case]
    assert cases
    for case in cases:
        g = dc.PlanarMaxFlow(case["edges"], source=case["source"], sink=case["sink"])
        assert g.value() == case["flow"]
        assert g.cut().source_side == set(case.get("source_side", ["s"]))


def test_an_approximate_cut_stands_until_the_next_update():
    rng = random.Random(1)
    g = dc.PlanarMinCut(
        [(u, v, c + 1) for u, v, c in weighted(grid(25, rng), rng, keep=1)], epsilon=1
    )
    g._ready().patience = 0
    for _ in range(40):
        u, v, capacity = rng.choice(cut_rows(g))
        g.add_edge(u, v, capacity + 5)
        assert g.value() == g.cut().value == g.value()
