import contextlib
import math
import random
import struct
import warnings
from decimal import Decimal, localcontext
from fractions import Fraction

import numpy as np
import pytest

import dyncycle as dc
from dyncycle import _twins


def ring(*weights):
    return [(i, (i + 1) % len(weights), weight) for i, weight in enumerate(weights)]


@pytest.mark.parametrize(
    ("weights", "wanted"),
    [
        ((1, 2), 3),
        ((np.int8(100), np.uint64(2**63)), 2**63 + 100),
        ((1, Decimal("0.10")), Decimal("1.1")),
        ((Decimal(1), 2), Decimal(3)),
        ((Decimal("0.5"), Fraction(1, 3)), Fraction(5, 6)),
        ((Fraction(1, 3), 1.0), 4 / 3),
        ((0.1, 0.2), 0.3),
        ((0.1, 0.7, -0.8), 0.0),
        ((np.float32(0.1), np.float64(0.2)), 0.3),
        ((1e308, 1e308), Fraction(2 * 10**308)),
    ],
)
@pytest.mark.filterwarnings("ignore::dyncycle.KernelWarning")
def test_results_are_exact_and_take_the_widest_type(kernel, weights, wanted):
    loaded, updated = dc.MinCycle(ring(*weights)), dc.MinCycle(ring(*[0] * len(weights)))
    for edge in ring(*weights):
        updated.weight()
        updated.add_edge(*edge)
    for g in (loaded, updated):
        assert g.weight() == g.cycle().weight == wanted
        assert type(g.weight()) is type(wanted)


def test_decimal_results_ignore_the_callers_precision():
    with localcontext(prec=3):
        weight = dc.MinCycle(ring(Decimal("1234567.125"), Decimal("1e-9"))).weight()
    assert weight == Decimal("1234567.125000001")


def test_the_kernel_reads_floats_as_python_prints_them(kernel):
    rng = random.Random(1)
    for magnitude in (-30, -3, 0, 5, 16, 24):
        floats = [rng.uniform(-9, 9) * 10.0**magnitude for _ in range(300)]
        floats += [round(x, 2 - magnitude) for x in floats] + [0.0, -0.0]
        g = dc.NegativeCycle([("s", i, x) for i, x in enumerate(floats)])
        prices = g.prices(exact=True)
        assert [prices[i] for i in range(len(floats))] == [
            min(0, Fraction(repr(x))) for x in floats
        ]
        assert [edge.weight for edge in g.edges()] == floats


@pytest.mark.filterwarnings("ignore::dyncycle.KernelWarning")
def test_any_float_comes_back_as_it_went_in():
    rng = random.Random(2)
    floats = [struct.unpack("d", rng.randbytes(8))[0] for _ in range(200)] + [5e-324]
    floats = [x for x in floats if math.isfinite(x)]
    g = dc.MinCycle([("s", i, x) for i, x in enumerate(floats)])
    assert [edge.weight for edge in g.edges()] == floats


def test_the_largest_compiled_weights_sum_without_overflow(compiled):
    top, size = 2**91, 3000
    g = dc.MinCycle(ring(*[top] * size))
    assert g.weight() == size * top
    g.add_edges_from(ring(*[-top] * (size // 2), *[top] * (size // 2)))
    assert g.weight() == 0
    assert g._scaled.kernel is _twins.COMPILED


@pytest.mark.parametrize("weight", [2**91 + 1, 2**127, 10**400, 1e-40, Fraction(1, 3**70)])
def test_outgrowing_the_kernel_warns_once_and_stays_exact(compiled, weight):
    g = dc.MinCycle(ring(1, 2, 3))
    g.remove_node(2)
    g.push()
    with pytest.warns(dc.KernelWarning, match="resolution") as caught:
        g.add_edge(1, 0, weight)
    assert [warning.filename for warning in caught] == [__file__]
    with warnings.catch_warnings(action="error"):
        g.add_edge("x", 0, weight * 2**200)
    assert g.weight() == 1 + weight
    g.verify()
    g.pop()
    assert (g.nodes(), g.weight()) == ([0, 1], math.inf)


@pytest.mark.filterwarnings("ignore::dyncycle.KernelWarning")
def test_undoing_a_vast_weight_returns_to_the_compiled_kernel(compiled):
    g = dc.NegativeCycle([(0, 1, 1)])
    assert g.try_add_edge(1, 0, -1e300).weight == -1e300
    assert g._scaled.kernel is _twins.COMPILED
    g.push()
    g.add_edge(0, 1, 1e-40)
    g.push()
    g.pop()
    assert g._scaled.kernel is _twins.UNCOMPILED
    g.pop()
    assert g._scaled.kernel is _twins.COMPILED
    assert g.edges() == [(0, 1, 1, 0)]


@pytest.mark.parametrize("step", ["_rescale", "_multiply", "_configure", "_open_store"])
@pytest.mark.parametrize("weight", [0.5, 1e-40, 1000])
@pytest.mark.filterwarnings("ignore::dyncycle.KernelWarning")
def test_ctrl_c_while_the_scale_changes_alters_no_weight(monkeypatch, step, weight):
    g = dc.MinCycle(ring(3, 4))

    def interrupt(*_):
        monkeypatch.undo()
        raise KeyboardInterrupt

    monkeypatch.setattr(type(g._scaled), step, interrupt)
    with contextlib.suppress(KeyboardInterrupt):
        g.add_edge(0, 2, weight)
    monkeypatch.undo()
    g.add_edge(1, 0, 5)
    assert g.weight() == 8


def test_a_warning_turned_error_changes_nothing(compiled):
    g = dc.MinCycle(ring(1, 2))
    with warnings.catch_warnings(action="error"), pytest.raises(dc.KernelWarning):
        g.add_edge(0, 1, 1e-50)
    assert g.weight() == 3
    assert type(g.weight()) is int


def test_denominators_that_have_left_the_graph_are_forgotten(compiled):
    g = dc.MinCycle(ring(1, 2))
    for denominator in range(1000, 1300):
        g.add_edge(0, 1, Fraction(1, denominator))
        assert g.weight() == 2 + Fraction(1, denominator)
    assert g._scaled.kernel is _twins.COMPILED


def test_a_denominator_may_outgrow_the_kernel_while_the_weights_fit(compiled):
    g = dc.MinCycle([(0, 0, 1)], check=True)
    for weight in (Decimal("3e-20"), Decimal("7e-40"), 0, 1):
        g.add_edge(0, 0, weight)
        assert g.weight() == weight
    assert g._scaled.kernel is _twins.COMPILED


@pytest.mark.parametrize("kind", [np.float32, np.float64])
def test_numpys_infinity_gives_no_warning(kernel, kind):
    g = dc.MinCycle(ring(kind(1), kind(2)))
    with warnings.catch_warnings(action="error"):
        g.add_edge(0, 1, kind("inf"))
    assert g.weight() == math.inf


def test_a_key_that_infinity_frees_while_loading_is_used_again(kernel):
    rows = [(0, 1, 1), (0, 1, 2), (0, 1, 3), (0, 1, math.inf, 1), (0, 1, 4), (2, 1, math.inf, 0)]
    edges = dc.MinCycle([*rows, (2, 1, 5)]).edges()
    assert sorted(edges) == [(0, 1, 1, 0), (0, 1, 3, 2), (0, 1, 4, 1), (2, 1, 5, 0)]


def test_batch_deletion_takes_a_key_that_is_loaded_twice(kernel):
    rows = [(0, 1, 9, 0), (0, 1, 1, 0), (1, 2, -4, 0), (2, 1, 3, 0), (0, 3, 2, 0)]
    g = dc.BatchDeletion(rows, pairs=[(0, 1)], check=True)
    assert g.distances([2]) == g.distances([2]) == {(0, 1): 1}
    with pytest.raises(dc.NegativeCycleError) as refusal:
        g.distances([3])
    assert sorted(refusal.value.cycle.edges) == rows[2:4]


def test_resolution_rounds_up(kernel):
    g = dc.MinCycle(ring(0.11, -0.19), resolution=0.1)
    assert [edge.weight for edge in g.edges()] == [0.2, -0.1]
    g.add_edge(0, 1, 0.1)
    assert g.weight() == 0


def test_resolution_hides_the_noise_of_logarithms():
    rates = [1.1, 1.7, 1 / (1.1 * 1.7)]
    logs = ring(*(-math.log(rate) for rate in rates))
    noisy = logs if dc.find_negative_cycle(logs) else [(u, v, -w) for u, v, w in logs]
    assert dc.find_negative_cycle(noisy) is not None
    assert dc.find_negative_cycle(noisy, resolution=1e-9) is None


def test_a_threshold_is_strict_across_a_change_of_denominator(kernel):
    g = dc.ThresholdCycle(ring(1, 2), threshold=Fraction(10, 3), check=True)
    for weight, wanted in [(Fraction(4, 3), False), (1.333, True), (1.334, False)]:
        g.add_edge(0, 1, weight)
        assert g.below() is wanted


def test_a_vast_exponent_is_refused_at_once():
    with pytest.raises(dc.InputError, match="exponent"):
        dc.MinCycle().add_edge(0, 1, Decimal("1e999999999"))
