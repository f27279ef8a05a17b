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


def weight_by_decimal(net):
    """The definition, as released."""
    down = decimal.Context(prec=24, rounding=decimal.ROUND_FLOOR)
    logarithm = down.next_minus(down.ln(down.divide(net.numerator, net.denominator)))
    bound = logarithm.copy_negate().quantize(rates.STEP, decimal.ROUND_CEILING, down)
    return down.add(bound, rates.STEP)


def test_the_quick_estimate_changes_no_weight():
    """Most rates here lie within a few thousandths of a step of a rounding boundary."""
    rng = random.Random(2)
    wide = decimal.Context(prec=40)
    cases = [(1, 0), (1.0, 0), (5e-324, 0), (1.7e308, 0.5), (1 + 1.5e-12, 0), (2, 1 - D("1e-20"))]
    for _ in range(2000):
        fee = rng.choice([0, 0.001, D("0.003"), Fraction(1, 3)])
        size = 10 ** rng.choice([1, 11, 12, 13, 14])
        steps = rng.randint(-4 * size, 4 * size) + D(rng.randint(-30, 30)) / 10**4
        rate = Fraction(wide.exp(steps * rates.STEP)) / (1 - Fraction(str(fee)))
        cases += [(rate, fee), (float(rate), fee), (wide.divide(*rate.as_integer_ratio()), fee)]
    for rate, fee in cases:
        net = Fraction(str(rate)) * (1 - Fraction(str(fee)))
        assert repr(rates.weight(rate, fee=fee)) == repr(weight_by_decimal(net))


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
    assert [index for index, line in enumerate(lines) if "gains" in line] == [4]
    assert lines[4].endswith("USD -> JPY -> EUR -> USD gains 0.676%")
    assert lines[-1].endswith("no arbitrage")
