"""Finds the tickers in a JSON value, however an exchange has wrapped them."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

from .. import json_values, names
from ..numbers import looks_numeric
from ..source import Source, quoted
from .layout import has_market, has_price, is_harmless
from .symbols import split_symbol

_WRAPPERS = frozenset("data result results list ticker tickers quotes markets pairs rates".split())
_ONE = re.compile(r"(?:1(?:\.0*)?(?:[eE][-+]?0+)?)?").fullmatch
_SHARED = ("base", "symbol", "venue", "exchange")


def tickers(source: Source, line: int | None, value: Any) -> Iterable[dict[str, Any]]:
    """Each as a flat record. The keys that lead to it give a symbol and a venue that it lacks."""
    if type(value) is dict and _is_whole_ticker(tuple(value)):
        return (value,)
    try:
        return list(_Walk(source, line).visit(value, "", {}))
    except RecursionError:
        raise source.too_deep(line or 1) from None


@lru_cache(maxsize=64)
def _is_whole_ticker(fields: tuple[str, ...]) -> bool:
    """The commonest line of a stream, which needs no search."""
    return has_price(fields) and has_market(fields)


def cell(value: Any) -> str:
    """Kraken gives a side as its price followed by its sizes."""
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, list) and all(isinstance(part, str) for part in value):
        value = value[0] if value else None
    return json_values.text(value)


class _Walk:
    def __init__(self, source: Source, line: int | None) -> None:
        self.source = source
        self.line = line

    def visit(self, value: Any, key: str, given: dict[str, Any]) -> Iterator[dict[str, Any]]:
        """`given` holds the fields of the objects round this one that apply to all within."""
        if isinstance(value, dict) and self._is_ticker(value):
            symbol = {} if has_market(list(value)) or not key else {"symbol": key}
            yield given | symbol | value
            return
        if not isinstance(value, dict | list):
            yield from self._bare_price(value, key, given)
            return
        if key and key.lower() not in _WRAPPERS:
            given = given | {"symbol" if _is_pair(key) else "venue": key}
        if isinstance(value, list):
            for item in value:
                yield from self.visit(item, "", given)
            return
        if "rates" in value and not _ONE(amount := json_values.text(value.get("amount"))):
            cause = f"gives rates for an 'amount' of {quoted(amount)}, and a rate is for one unit"
            raise self.source.error(self.line, cause)
        shared = {
            name: item
            for name, item in value.items()
            if isinstance(item, str) and self._is_shared(name)
        }
        for name, item in value.items():
            if name not in shared:
                yield from self.visit(item, name, given | shared)

    def _is_ticker(self, value: dict[str, Any]) -> bool:
        fields = [name for name, item in value.items() if not isinstance(item, dict)]
        return has_price(fields) or "op" in value or str(self.source.options.weight) in fields

    def _is_shared(self, name: str) -> bool:
        return name.lower() in _SHARED or name == self.source.options.batch

    def _bare_price(self, value: Any, key: str, given: dict[str, Any]) -> Iterator[dict[str, Any]]:
        """`{"ETH/BTC": 0.03}`, or `{"base": "EUR", "rates": {"USD": 1.1}}`."""
        text = json_values.text(value)
        is_price = value is None or looks_numeric(text)
        if is_price and key.isupper() and "base" in given:
            yield given | {"quote": key, "price": value}
        elif is_price and (_is_pair(key) or (key.isupper() and split_symbol(key))):
            yield given | {"symbol": key, "price": value}
        elif text and not (key and is_harmless(key)):
            what = names.listed([key]) if key else quoted(text)
            self.source.note(f"unused {key}", self.line, f"{what} left unused")


def _is_pair(key: str) -> bool:
    return ("/" in key or key.isupper()) and not key.isalnum() and split_symbol(key) is not None
