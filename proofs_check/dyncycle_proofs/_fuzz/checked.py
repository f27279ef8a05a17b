"""The uncompiled kernel with the compiled one's limits, and an error where that would overflow."""

import inspect
import operator
import re
import sys
from collections.abc import Callable
from functools import cache, wraps
from importlib import import_module
from importlib.machinery import SourceFileLoader
from linecache import getline
from types import CodeType
from typing import Any

from dyncycle import _twins

BITS = 128
_LEAST, _GREATEST = -(1 << BITS - 1), (1 << BITS - 1) - 1
_PREFIX = "_dyncycle_checked"


class WeightOverflowError(ArithmeticError):
    """The compiled kernel would have wrapped round."""


def _is_in_c() -> bool:
    """Whether the compiled kernel does the arithmetic of the caller's caller in 128 bits."""
    frame = sys._getframe(2)
    module = frame.f_globals["__name__"]
    # The stand-in for a product that C forms in 256 bits.
    if not module.startswith(_PREFIX) or module.endswith(".base.products"):
        return False
    return not _uses_objects(frame.f_code, frame.f_lineno)


@cache
def _uses_objects(code: CodeType, line: int) -> bool:
    """Cython makes a Python integer of whatever meets a name that is declared `Any`."""
    objects = re.findall(r"(\w+): Any\b", inspect.getsource(code))
    return not set(objects).isdisjoint(re.findall(r"\w+", getline(code.co_filename, line)))


def _guarded(operation: Callable[..., Any]) -> Callable[..., Any]:
    def method(*operands: Any) -> Any:
        result = operation(*operands)
        if result is NotImplemented:
            return result
        if _LEAST <= result <= _GREATEST:
            return Checked(result)
        if _is_in_c():
            raise WeightOverflowError(f"{result} does not fit in {BITS} bits")
        return result

    return method


class Checked(int):
    """A weight. So is whatever is computed from one."""

    __slots__ = ()

    __add__ = __radd__ = _guarded(int.__add__)
    __mul__ = __rmul__ = _guarded(int.__mul__)
    __sub__ = _guarded(int.__sub__)
    __rsub__ = _guarded(int.__rsub__)
    __neg__ = _guarded(int.__neg__)
    __abs__ = _guarded(int.__abs__)
    __lshift__ = _guarded(int.__lshift__)

    def __floordiv__(self, divisor: int) -> int:
        """C rounds towards 0. Division is also how a weight becomes a user's plain int."""
        if not _is_in_c():
            return int(self) // divisor
        quotient = abs(int(self)) // abs(int(divisor))
        return Checked(quotient if (self < 0) == (divisor < 0) else -quotient)


def _entering(weight: int) -> Checked:
    if not _LEAST <= weight <= _GREATEST:
        raise WeightOverflowError(f"{weight} does not fit in {BITS} bits")
    return Checked(weight)


def _check_argument(owner: Any, name: str, place: int) -> None:
    function = getattr(owner, name)

    @wraps(function)
    def checking(*arguments: Any) -> Any:
        return function(*arguments[:place], _entering(arguments[place]), *arguments[place + 1 :])

    setattr(owner, name, checking)


def _store(vector: list[Any], index: Any, value: Any) -> None:
    if type(index) is int and index < 0:
        raise IndexError(f"C would write before a vector, at {index}")
    list.__setitem__(vector, index, value)


def load_checked(label: str, loader: type[SourceFileLoader] = SourceFileLoader) -> _twins.Kernel:
    """A new copy of the kernel. Every weight becomes `Checked` as it enters one of its graphs."""
    package = f"{_PREFIX}{label}"
    _twins.load_uncompiled(package, loader)
    vars(import_module(f"{package}.base.scalars"))["WEIGHT_BITS"] = BITS
    import_module(f"{package}.base.vectors").Vector.__setitem__ = _store
    graph = import_module(f"{package}.graph.graph").Graph
    _check_argument(graph, "add_edge", 3)
    _check_argument(graph, "append_edge", 3)
    _check_argument(import_module(f"{package}.graph.store").Store, "reweight", 2)
    graph.largest = property(
        operator.attrgetter("_largest"),
        lambda self, value: setattr(self, "_largest", _entering(value)),
    )
    return _twins.Kernel(package, BITS)


CHECKED = load_checked("")
