"""From a market's symbol to its two assets."""

import re

_MONEY = frozenset(
    "USD USDT USDC USDS USDP TUSD BUSD FDUSD PAX DAI BTC XBT ETH BNB XRP TRX SOL DOGE EUR GBP JPY "
    "CHF CAD AUD NZD TRY BRL RUB UAH PLN ZAR MXN ARS NGN KRW INR CNY HKD SGD SEK NOK IDR".split()
)
"""Assets in which others are commonly priced."""
_DERIVATIVE = re.compile(r"PERP|PERPETUAL|SWAP|[0-9]{4,8}", re.IGNORECASE).fullmatch
_KRAKEN = re.compile(r"[XZ]([A-Z]{3})[XZ]([A-Z]{3})").fullmatch


def split_symbol(symbol: str) -> tuple[str, str] | None:
    """The base and the quote, or None if this is no spot pair, as `BTC/USDT:USDT` is not."""
    separator = next((mark for mark in "/-_: " if mark in symbol), None)
    if separator is None:
        return _split_joined(symbol)
    parts = [part.strip() for part in symbol.split(separator)]
    if len(parts) != 2 or not all(parts) or ":" in parts[1] or _DERIVATIVE(parts[1]):
        return None
    # Otherwise it is more likely an exchange and a symbol, or a name of two words.
    if separator in ": " and parts[1].upper() not in _MONEY:
        return None
    return parts[0], parts[1]


def _split_joined(symbol: str) -> tuple[str, str] | None:
    """`USDTUSD` is two moneys, `ADABUSD` ends in the longer money, and `DOTUSD` has a real base."""
    if (marked := _KRAKEN(symbol)) and marked[2] in _MONEY:
        return marked[1], marked[2]
    splits = [(symbol[:at], symbol[at:]) for at in range(1, min(len(symbol), 40))]
    known = [(base, quote) for base, quote in splits if quote.upper() in _MONEY]
    both = [(base, quote) for base, quote in known if base.upper() in _MONEY]
    usual = [(base, quote) for base, quote in known if len(base) >= 3]
    return next(iter(both[::-1] or usual or known), None)
