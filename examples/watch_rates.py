"""Watch a stream of quotes, and report the best arbitrage as it opens and closes."""

from dyncycle import rates

# Made-up quotes: one unit of the base sells for the bid, and costs the ask.
QUOTES = [
    ("EUR", "USD", 1.0999, 1.1001),
    ("USD", "JPY", 149.99, 150.01),
    ("EUR", "JPY", 164.98, 165.02),
    ("USD", "JPY", 150.10, 150.12),  # A gain of 0.05%, which the fees eat.
    ("USD", "JPY", 151.50, 151.52),  # The dollar rises, and the euro's price in yen lags behind.
    ("EUR", "JPY", 164.98, None),  # Nobody sells euros for yen any more.
    ("EUR", "JPY", 166.63, 166.67),
]


def main() -> None:
    market = rates.Market(fee=0.001, through="USD")
    for base, quote, bid, ask in QUOTES:
        market.quote(base, quote, bid, ask)
        best = market.best()
        verdict = "no arbitrage"
        if best is not None:
            verdict = f"{' -> '.join([*best.assets, best.assets[0]])} gains {float(best.gain):.3%}"
        print(f"{base}/{quote} {bid:>8} {ask or 'closed':>8}  {verdict}")


if __name__ == "__main__":
    main()
