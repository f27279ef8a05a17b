"""Exchange rates as weights, so that a negative cycle is a real arbitrage.

`Market` keeps the best short round as quotes change. For rounds of any length, give each rate's
`weight` to `NegativeCycle`, which finds some arbitrage, and not the best. Every weight is a
multiple of `STEP`, which is 10⁻¹².

>>> weight(2), weight(0.5)
(Decimal('-0.693147180558'), Decimal('0.693147180561'))
>>> gain([2, 0.51])
Fraction(1, 50)
"""

from ._arbitrage import Arbitrage, Trade
from ._market import Market
from ._weights import STEP, cycle_gain, gain, weight

__all__ = ["STEP", "Arbitrage", "Market", "Trade", "cycle_gain", "gain", "weight"]

# Pickles name a class or a function by its module, so that must be one that will never change.
for _public in (Arbitrage, Market, Trade, cycle_gain, gain, weight):
    _public.__module__ = __name__
