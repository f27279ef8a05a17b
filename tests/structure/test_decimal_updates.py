"""The kernel's short cut for Decimals must agree with the general conversion."""

import random
from decimal import Decimal

import pytest

import dyncycle as dc


def test_every_decimal_is_stored_exactly():
    rng = random.Random(0)
    graph = dc.MinCycle([("a", "b", Decimal("999999.000001"))])
    texts = ["-0", "0.0000000", "1E+3", "1E-7", "1.50", "-0.000001", "9" * 18, "99999999.999999999"]
    short = [Decimal(rng.randint(-(10**5), 10**5)).scaleb(-rng.randint(0, 6)) for _ in range(200)]
    for weight in [*short, *map(Decimal, texts), *short]:
        graph.add_edge("a", "b", weight)
        assert graph.edges()[0].weight == weight


def test_a_decimal_widens_the_result_and_is_checked():
    graph = dc.MinCycle([("a", "a", 5)], directed=False)
    graph.add_edge("a", "a", Decimal(2))
    assert type(graph.weight()) is Decimal
    for refused in ("-1", "NaN", "-Infinity"):
        with pytest.raises(dc.InputError):
            graph.add_edge("a", "a", Decimal(refused))
    assert graph.weight() == 2
