"""Swaps the code of a loaded module's functions for that of another source."""

import inspect
from collections.abc import Iterator
from contextlib import contextmanager
from types import CodeType, FunctionType, ModuleType
from typing import Any


def _codes(code: CodeType) -> Iterator[CodeType]:
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield constant
            yield from _codes(constant)


def _functions(owner: Any, module: ModuleType) -> Iterator[FunctionType]:
    for value in vars(owner).values():
        if isinstance(value, type):
            yield from _functions(value, module) if value.__module__ == module.__name__ else ()
            continue
        for holder in ("fget", "func", "__func__"):
            value = getattr(value, holder, value)
        value = inspect.unwrap(value) if isinstance(value, FunctionType) else value
        if isinstance(value, FunctionType) and value.__code__.co_filename == module.__file__:
            yield value


@contextmanager
def patched(module: ModuleType, source: str) -> Iterator[None]:
    """Whoever has imported a function or a class sees the change. Top-level values stay."""
    compiled = compile(source, str(module.__file__), "exec", dont_inherit=True)
    codes = {code.co_qualname: code for code in _codes(compiled)}
    originals = {function: function.__code__ for function in _functions(module, module)}
    try:
        for function, code in originals.items():
            function.__code__ = codes[code.co_qualname]
        yield
    finally:
        for function, code in originals.items():
            function.__code__ = code
