import decimal
import itertools
import random
import runpy
from decimal import Decimal as D
from fractions import Fraction
from pathlib import Path

import pytest

import dyncycle as dc
from dyncycle import rates


def test_a_weight_exceeds_the_true_logarithm_by_one_to_three_steps():
    """Checked through `exp`, which shares no rounding with the logarithm."""
    rng = random.Random(1)
    wide = decimal.Context(prec=80)
    on_the_grid = [wide.exp(rng.randint(-(10**13), 10**13) * rates.STEP) for _ in range(100)]
    anywhere = [D(rng.randint(1, 10**17)).scaleb(rng.randint(-40, 20)) for _ in range(100)]
    near = [nudge(rate) for rate in on_the_grid for nudge in (wide.next_plus, wide.next_minus)]
    for rate in [*near, *anywhere, D(1), D("1e1000"), D("1e-1000")]:
        for fee in (0, D("0.001")):
            weight = rates.weight(rate, fee=fee)
            net = Fraction(rate) * (1 - Fraction(fee))
            assert weight % rates.STEP == 0
            assert wide.exp(rates.STEP - weight) < net < wide.exp(3 * rates.STEP - weight)


@pytest.mark.parametrize("digits", [15, 17])
def test_consistent_rates_in_floats_show_no_gain(digits):
    rng = random.Random(digits)
    values = [10 ** rng.uniform(-6, 6) for _ in range(25)]
    quotes = {
        (a, b): float(f"{values[a] / values[b]:.{digits}g}")
        for a, b in itertools.permutations(range(25), 2)
    }
    assert any(rates.gain([quotes[a, b], quotes[b, a]]) > 0 for a, b in quotes)
    assert dc.find_negative_cycle([(*pair, rates.weight(q)) for pair, q in quotes.items()]) is None


def test_a_small_real_gain_is_found_and_is_exact():
    quotes = {("a", "b"): 2, ("b", "a", 0): D("0.500000000005")}
    cycle = dc.find_negative_cycle([(*edge[:2], rates.weight(q)) for edge, q in quotes.items()])
    assert rates.cycle_gain(cycle, quotes) == Fraction(1, 10**11)
    assert rates.cycle_gain(cycle, quotes, fee=0.5) == Fraction(10**11 + 1, 4 * 10**11) - 1
    with pytest.raises(dc.NotFoundError):
        rates.cycle_gain(cycle, {})
    with pytest.raises(dc.InputTypeError, match="expected a Cycle"):
        rates.cycle_gain(None, quotes)


def test_the_callers_decimal_context_changes_nothing():
    expected = rates.weight(D("1234.5678"), fee=D("0.00123"))
    with decimal.localcontext(prec=2, traps=[decimal.Inexact]):
        assert rates.weight(D("1234.5678"), fee=D("0.00123")) == expected


@pytest.mark.parametrize(
    ("rate", "fee"), [(0, 0), (-1, 0), (float("nan"), 0), ("2", 0), (2, 1), (2, -0.1), (2, None)]
)
def test_bad_rates_and_fees_are_refused(rate, fee):
    with pytest.raises(dc.InputError):
        rates.weight(rate, fee=fee)


def test_the_example_sees_one_arbitrage_open_and_close(capsys):
    runpy.run_path(Path(__file__).resolve().parents[2] / "examples/watch_rates.py")["main"]()
    lines = capsys.readouterr().out.splitlines()
    assert [index for index, line in enumerate(lines) if "gains 0.697%" in line] == [7]
    assert lines[-1].endswith("no arbitrage")
