"""How `arbitrage` and `negative --rates` take a fee and word a gain."""

import argparse
from decimal import Context, Decimal

from .._inputs.files.options import Exact
from .._number_text import number_text
from .arguments import number


def share(text: str) -> Exact:
    """The type of a flag that takes 0.001 or 0.1%."""
    text = text.strip()
    value = number(text.removesuffix("%"))
    return _shifted(value, -2) if text.endswith("%") else value


def fee(text: str) -> Exact:
    value = share(text)
    if not 0 <= value < 1:
        raise argparse.ArgumentTypeError(
            f"{text.strip()} is not from 0 up to 1; for percent, end it with %"
        )
    return value


def percent_text(value: Exact) -> str:
    return f"{number_text(_shifted(value, 2))}%"


def at_fee(value: Exact) -> str:
    return f" at a fee of {percent_text(value)}" if value else ""


def headline(percent: Decimal, fee: Exact) -> str:
    rounded = number_text(Context(prec=6).plus(percent))
    kind = "arbitrage" if percent > 0 else "round"
    return f"{kind}, gain {rounded}%{' after fees' if fee else ''}"


def _shifted(value: Exact, places: int) -> Decimal:
    """Times a power of ten, with no rounding."""
    sign, digits, exponent = Decimal(value).as_tuple()
    return Decimal((sign, digits, int(exponent) + places))
