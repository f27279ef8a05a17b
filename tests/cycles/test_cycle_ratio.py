"""`CycleRatio`: known answers, times through every way in and back, costs, and its checker."""

import copy
import math
import pickle
import random
import runpy
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import dyncycle as dc
import dyncycle_reference as reference


def timed(*rows):
    return [(u, v, {"weight": weight, "time": time}, *key) for u, v, weight, time, *key in rows]


def ratio_of(*rows, **options):
    return dc.CycleRatio(timed(*rows), time="time", check=True, **options)


def expect_proof(g, sign=1):
    """The critical cycle and the prices, checked from outside."""
    cycle, prices = g.cycle(), g.prices(exact=True)

    def exact(edge):
        return Fraction(str(edge.weight)), Fraction(str(g.time(*edge[:2], key=edge.key)))

    weight, time = map(sum, zip(*map(exact, cycle.edges), strict=True))
    assert g.ratio() in (weight / time, float(weight / time))
    for edge in g.edges():
        cost = exact(edge)[0] - weight / time * exact(edge)[1]
        assert sign * (cost + prices[edge.source] - prices[edge.target]) >= 0


@pytest.mark.parametrize("module", [dc, reference])
@pytest.mark.parametrize(
    ("rows", "least", "greatest"),
    [
        ([], math.inf, -math.inf),
        ([(0, 1, -5, 1), (1, 2, 5, 0)], math.inf, -math.inf),
        ([(0, 1, 40, 9), (1, 0, 2, 3), (1, 1, 5, 1)], Fraction(7, 2), 5),
        ([(0, 1, 3, 0), (1, 0, 4, 0)], math.inf, math.inf),
        ([(0, 1, 3, 0), (1, 0, -4, 0), (0, 0, 6, 4)], -math.inf, Fraction(3, 2)),
        ([(0, 1, 3, 0), (1, 0, -3, 0), (0, 0, -6, 4)], Fraction(-3, 2), Fraction(-3, 2)),
        ([(0, 1, 0.1, 1), (1, 2, 0.7, 1), (2, 0, -0.8, 1)], 0.0, 0.0),
        ([(0, 0, Decimal("0.5"), Fraction(1, 3))], Fraction(3, 2), Fraction(3, 2)),
        ([(0, 0, 1, 0.3)], 10 / 3, 10 / 3),
    ],
)
def test_known_answers(kernel, module, rows, least, greatest):
    for maximize, wanted in ((False, least), (True, greatest)):
        ratio, cycle = module.cycle_ratio(timed(*rows), time="time", maximize=maximize)
        assert ratio == wanted
        assert isinstance(ratio, float if isinstance(wanted, float) else Fraction)
        assert (cycle is None) == (wanted == (-math.inf if maximize else math.inf))


def test_an_infinite_ratio_has_no_prices():
    with pytest.raises(dc.NegativeCycleError, match="takes no time") as caught:
        ratio_of((0, 1, 3, 0), (1, 0, 4, 0), maximize=True).prices()
    assert caught.value.cycle.weight == 7
    with pytest.raises(dc.InputError, match="no cycle takes any time"):
        ratio_of((0, 1, 3, 1)).prices()


@pytest.mark.parametrize("maximize", [False, True])
@pytest.mark.parametrize(("weights", "times"), [(9, 3), (1000, 30), (2**90, 2**90)])
def test_larger_graphs_under_updates(compiled, maximize, weights, times):
    rng = random.Random(times)

    def row():
        return rng.randrange(300), rng.randrange(300), rng.randrange(weights), rng.randint(1, times)

    g = dc.CycleRatio(timed(*(row() for _ in range(700))), time="time", maximize=maximize)
    for step in range(600):
        u, v, weight, time = row()
        if step % 3 == 0:
            u, v, _, key = rng.choice(g.cycle().edges)
            g.remove_edge(u, v, key=key)
        g.add_edge(u, v, weight, time=time)
        g.ratio()
        if step % 20 == 0:
            g.verify()
        if step % 200 == 0:
            expect_proof(g, -1 if maximize else 1)


def test_ratios_that_differ_only_beyond_128_bits(compiled):
    top = 2**90
    g = ratio_of((0, 0, top - 1, top), (1, 1, top - 2, top - 1))
    assert g.ratio() == Fraction(top - 2, top - 1)
    g.add_edge(1, 1, 1 - top, time=top)
    g.add_edge(0, 0, 2 - top, time=top - 1)
    assert g.ratio() == Fraction(1 - top, top)


def test_times_come_from_every_kind_of_graph():
    rows = [(0, 1, 40, 9), (1, 0, 2, 3)]
    frame = pd.DataFrame(rows, columns=["source", "target", "weight", "time"])
    records = frame.to_records(index=False)
    for graph in (frame, np.asarray(records), nx.DiGraph(timed(*rows)), iter(timed(*rows))):
        twin = copy.copy(graph)
        assert dc.CycleRatio(graph, time="time").ratio() == Fraction(7, 2)
        g = dc.CycleRatio(time="time")
        g.add_edges_from(twin)
        assert g.ratio() == Fraction(7, 2)
    assert dc.CycleRatio(timed(*rows)).ratio() == 21
    assert dc.CycleRatio(g.to_networkx(), time="time").ratio() == Fraction(7, 2)


def test_times_keep_to_their_edges_when_rows_replace_or_close_others():
    g = ratio_of((0, 0, math.inf, 7), (0, 0, 9, 2, "k"), (0, 0, 8, 3), (0, 0, 5, 4, "k"))
    assert [g.time(0, 0), g.time(0, 0, key="k"), g.ratio()] == [3, 4, Fraction(5, 4)]


@pytest.mark.filterwarnings("ignore::dyncycle.KernelWarning")
@pytest.mark.parametrize("time", [0, 5, Fraction(1, 7), 10**40])
def test_times_survive_marks_copies_and_kernels(kernel, time):
    g = ratio_of((0, 1, 40, 9), (1, 0, 2, 3))
    g.push()
    g.add_edge(0, 1, 4, time=time)
    g.push()
    g.remove_node(1)
    g.add_edge(2, 2, Fraction(1, 3))
    for twin in (pickle.loads(pickle.dumps(g)), g):
        assert twin.ratio() == Fraction(1, 3)
        twin.pop()
        assert twin.ratio() == Fraction(6) / (3 + time)
        twin.pop()
        assert (twin.ratio(), twin.time(0, 1)) == (Fraction(7, 2), 9)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda g: g.add_edge(0, 1, 0.5, time=-1), "a time cannot be negative"),
        (lambda g: g.add_edge(0, 1, 1, time=math.inf), "a time must be finite"),
        (lambda g: g.add_edge(0, 1, 1, time="3"), "a time must be an int"),
        (lambda g: g.add_edge(0, 1, math.nan, time=0.5), "a weight must be finite"),
        (lambda g: g.add_edges_from(timed((0, 1, 1, 0.5), (1, 2, 1, -2))), "negative"),
        (lambda g: g.add_edges_from([(0, 1, {"weight": 1})]), "time"),
        (lambda g: g.update_node(0, outgoing={1: {"weight": 1}}), "has no 'time'"),
    ],
)
def test_a_bad_time_changes_nothing(kernel, change, cause):
    g = ratio_of((0, 1, 40, 9), (1, 0, 2, 3))
    with pytest.raises(dc.InputError, match=cause):
        change(g)
    assert (repr(g.ratio()), g.nodes(), g.time(0, 1)) == ("Fraction(7, 2)", [0, 1], 9)


def test_the_constructor_names_what_it_refuses():
    with pytest.raises(dc.InputError, match="from 1 to 0: a time cannot be negative"):
        ratio_of((0, 1, 40, 9), (1, 0, 2, -3))
    with pytest.raises(dc.InputError, match="needs a directed graph"):
        dc.CycleRatio(nx.cycle_graph(3))


def test_a_resolution_rounds_weights_and_not_times():
    assert ratio_of((0, 0, 3, Fraction(1, 3)), resolution=2).ratio() == 12


def test_counted_work(compiled):
    rng = random.Random(1)
    rows = [(v, (v + rng.randint(-9, 9)) % 5000, rng.randint(1, 999)) for v in [*range(5000)] * 3]
    g = dc.CycleRatio(rows)
    g.ratio()
    first = g.stats.work
    assert first < 12 * len(rows)
    critical = {edge[:2] for edge in g.cycle().edges}
    for u, v, _ in rows[:1000]:
        if (u, v) not in critical:
            g.add_edge(u, v, 1000)
            g.ratio()
    assert g.stats.work == first
    for _ in range(100):
        u, v, weight, key = g.cycle().edges[0]
        g.add_edge(u, v, weight + 500, key=key)
    assert g.stats.work < 2 * first


@pytest.mark.parametrize("slope", [1, -1])
def test_a_long_ring_takes_linear_work(compiled, slope):
    size = 20_000
    g = dc.CycleRatio([(v, (v + 1) % size, slope * v) for v in range(size)])
    assert g.ratio() == slope * Fraction(size - 1, 2)
    assert g.stats.work < 60 * size


def test_the_checker_objects():
    g = ratio_of((0, 1, 1, 1), (1, 0, 2, 1), (1, 2, 9, 1), (2, 0, 9, 2), (2, 3, 1, 1))
    (state,) = g._snapshots()
    flat = [(0, 0)] * 4
    for changes, invariant in [
        ({"ratio": (1, 1)}, "critical cycle"),
        ({"witness": None}, "critical cycle"),
        ({"prices": flat, "parents": [-1] * 4}, "price feasibility"),
        ({"parents": [3, -1, -1, -1]}, "forest"),
        ({"parents": [-1, -1, -1, 4]}, "forest"),
        ({"events": []}, "events"),
        ({"events": state.events[::-1]}, "events"),
        ({"layers": [1, 1, 1, 0]}, "layers"),
    ]:
        with pytest.raises(dc.InvariantError) as caught:
            replace(state, **changes).check()
        assert caught.value.invariant == invariant


@pytest.mark.parametrize(
    ("name", "least", "greatest"),
    [
        ("s27", "14236/203", "8443/80"),
        ("s1423", "1368/71", "11665/27"),
        ("s9234", "2999/66", "26323/142"),
        ("bigkey", "1337/94", "2358/5"),
        ("s38417", "8135/193", "788/3"),
    ],
)
def test_published_ratios_of_circuits(compiled, data, name, least, greatest):
    graph = dc.read_graph(data / f"circuits/{name}.d")
    for maximize, wanted in ((False, least), (True, greatest)):
        g = dc.CycleRatio(graph, time="transit", maximize=maximize)
        assert g.ratio() == Fraction(wanted)
        g.verify()


def test_the_pipeline_example_reaches_its_goal(capsys):
    runpy.run_path(Path(__file__).resolve().parents[2] / "examples/pipeline.py")["main"]()
    lines = capsys.readouterr().out.splitlines()
    assert lines[0].startswith("period 1840/3 ")
    assert Fraction(lines[-1].split()[1]) <= 480
