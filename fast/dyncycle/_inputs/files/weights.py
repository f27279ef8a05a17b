"""What one cell of weights or times is worth."""

import math
from typing import TypeAlias

from dyncycle_spec import InputError

from .numbers import MISSING, Numbers, is_infinite, plain_number
from .options import Exact
from .source import quoted

Weight: TypeAlias = Exact | float
"""The only float is `math.inf`."""


def plain_weight(text: str) -> Weight:
    return math.inf if is_infinite(text) else plain_number(text)


def read_weight(numbers: Numbers, text: str) -> Weight:
    """A weight, or the caller's default where the file has none."""
    try:
        return numbers.read(text)
    except InputError:
        if is_infinite(text):
            return math.inf
        if text.lower() not in MISSING:
            raise
    options = numbers.options
    if options.default_weight is None:
        raise InputError(
            f"the weight is {quoted(text) if text else 'missing'}; "
            f"{options.flag('default_weight')} gives such edges a weight"
        )
    return options.default_weight


def read_time(numbers: Numbers, text: str) -> Exact:
    if text.lower() in MISSING:
        raise InputError(f"the time is {quoted(text) if text else 'missing'}")
    return numbers.read(text)
