"""Watch a stream of exchange rates, and report each arbitrage as it opens and closes."""

import dyncycle as dc
from dyncycle import rates

FEE = 0.001

# Made-up quotes: one unit of the first currency buys this much of the second.
QUOTES = [
    ("EUR", "USD", 1.10),
    ("USD", "EUR", 1 / 1.10),
    ("USD", "JPY", 150),
    ("JPY", "USD", 1 / 150),
    ("JPY", "EUR", 1 / 165),  # Consistent with the rest, up to the float's last digit.
    ("USD", "JPY", 150.1),  # A gain of 0.07%, which the fees eat.
    ("JPY", "USD", 1 / 151.5),
    ("USD", "JPY", 151.5),  # The dollar rises, and the quote from yen to euros lags behind.
    ("JPY", "EUR", 1 / 166.65),
]


def main() -> None:
    market = dc.NegativeCycle()
    latest = {}
    for sold, bought, rate in QUOTES:
        latest[sold, bought] = rate
        market.add_edge(sold, bought, rates.weight(rate, fee=FEE))
        cycle = market.cycle()
        verdict = "no arbitrage"
        if cycle is not None:
            gain = rates.cycle_gain(cycle, latest, fee=FEE)
            verdict = f"{' -> '.join([*cycle.nodes, cycle.nodes[0]])} gains {float(gain):.3%}"
        print(f"{sold} -> {bought} at {rate:<10.6g} {verdict}")


if __name__ == "__main__":
    main()
