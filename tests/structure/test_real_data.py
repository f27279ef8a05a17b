"""Published and independently computed answers for real files."""

import csv
import gzip
import json
from fractions import Fraction

import pytest

import dyncycle as dc
from benchmarks.schedules import time_lags

METHODS = ["auto", "circulation"]
CIRCUITS = [
    ("s27", 7783, "70.13"),
    ("s1423", 1343, "19.27"),
    ("s9234", 5791, "45.44"),
    ("bigkey", 953, "14.22"),
    ("s38417", 6649, "42.15"),
]


def arcs(data, circuit):
    lines = (data / "circuits" / f"{circuit}.d").read_text().splitlines()
    return [tuple(map(int, line.split()[1:])) for line in lines if line.startswith("a")]


def test_known_cases(data):
    cases = [case for case in json.loads((data / "known-cases.json").read_text()) if "phi" in case]
    assert [dc.MinCycle(case["edges"]).weight() for case in cases] == [
        float(case["phi"]) for case in cases
    ]


@pytest.mark.parametrize(("circuit", "phi", "_"), CIRCUITS)
def test_lightest_cycle_of_a_circuit(compiled, data, circuit, phi, _):
    edges = [arc[:3] for arc in arcs(data, circuit)]
    assert dc.MinCycle(edges).weight() == phi
    assert not dc.ThresholdCycle(edges, threshold=phi).below()
    assert dc.ThresholdCycle(edges, threshold=phi + 1).cycle().weight == phi
    assert phi <= dc.MinCycle(edges, epsilon=0.1).weight() <= phi * Fraction(11, 10)
    assert phi <= dc.MinCycle(edges, epsilon=0.5, method="ladder").weight() <= phi * Fraction(3, 2)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("circuit", "_", "ratio"), CIRCUITS)
def test_least_ratio_of_a_circuit(compiled, data, method, circuit, _, ratio):
    rows = arcs(data, circuit)
    for offset, is_negative in ((-1, False), (1, True)):
        slope = int(Fraction(ratio) * 200) + offset
        edges = [(u, v, 200 * weight - slope * transit) for u, v, weight, transit in rows]
        assert dc.NegativeCycle(edges, method=method).exists() is is_negative


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("name", "bound"), [("ubo10-psp1", 18), ("ubo1000-psp1", 1246), ("ubo1000-psp70", 1747)]
)
def test_a_deadline_is_accepted_at_the_published_bound(compiled, data, method, name, bound):
    edges, last = time_lags(data / "scheduling" / f"{name}.sch")
    g = dc.NegativeCycle(edges, method=method)
    assert g.try_add_edge(last, 0, bound) is None
    assert g.try_add_edge(last, 0, bound - 1).weight == -1
    prices = g.prices()
    assert prices[0] - prices[last] == bound


@pytest.mark.parametrize("method", METHODS)
def test_the_trust_stream_turns_negative_at_its_row(data, method):
    g = dc.NegativeCycle(method=method)
    with gzip.open(data / "streams" / "soc-sign-bitcoinotc.csv.gz", "rt") as file:
        rows = enumerate(csv.reader(file), 1)
        refused = (row for row, (u, v, rating, _) in rows if g.try_add_edge(u, v, int(rating)))
        assert next(refused) == 1423
