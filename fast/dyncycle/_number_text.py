"""Numbers written for people."""

from decimal import Decimal

from dyncycle_spec import Number


def number_text(value: Number) -> str:
    """Every digit and no more: equal values are written alike, whatever they were summed from."""
    if not isinstance(value, Decimal):
        return str(value)
    text = f"{value:f}"
    text = text.rstrip("0").rstrip(".") if "." in text else text
    return "0" if text == "-0" else text
