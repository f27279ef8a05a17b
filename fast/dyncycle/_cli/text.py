"""Names and exact numbers as text and as JSON."""

import json
from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction

from .._number_text import number_text


def printable(text: str) -> str:
    """Control characters in a node's name must not reach the terminal, nor break a line."""
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


def to_json(value: object) -> str:
    """Like `json.dumps`, but a `Decimal` keeps all its digits. An infinity becomes null."""
    if isinstance(value, Mapping):
        members = (f"{json.dumps(name)}: {to_json(item)}" for name, item in value.items())
        return "{" + ", ".join(members) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(to_json, value)) + "]"
    if isinstance(value, int | float | Decimal | Fraction) and not isinstance(value, bool):
        text = number_text(value)
        return "null" if text.endswith("inf") else f'"{text}"' if "/" in text else text
    return json.dumps(value)
