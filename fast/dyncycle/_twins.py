"""The kernel's two forms: compiled, and the same source run by Python."""

import importlib
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from importlib.machinery import FileFinder, ModuleSpec, SourceFileLoader
from importlib.util import module_from_spec
from typing import TypeVar, cast

from ._kernel.base import counters

_T = TypeVar("_T")
_PACKAGE = f"{__package__}._kernel"
_FOLDER = os.path.join(os.path.dirname(os.path.abspath(__file__)), "_kernel")
_module = cache(importlib.import_module)


class Kernel:
    """One loaded copy of the kernel package."""

    def __init__(self, package: str, weight_bits: int | None) -> None:
        self.package = package
        self.weight_bits = weight_bits
        """The width of a weight, or None for Python's integers."""

    def own(self, definition: _T) -> _T:
        """This copy's version of a class or function imported from `dyncycle._kernel`."""
        if self.package == _PACKAGE:
            return definition
        home = self.package + definition.__module__.removeprefix(_PACKAGE)
        return cast(_T, getattr(_module(home), definition.__name__))  # type: ignore[attr-defined]


class _SourceFinder:
    """Finds the modules of one package among source files only, passing over compiled ones."""

    def __init__(self, package: str, loader: type[SourceFileLoader]) -> None:
        self.prefix = package + "."
        self.loader = loader

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if not name.startswith(self.prefix):
            return None
        folder = os.path.join(_FOLDER, *name.removeprefix(self.prefix).split(".")[:-1])
        return FileFinder(folder, (self.loader, [".py"])).find_spec(name)


def load_uncompiled(package: str, loader: type[SourceFileLoader] = SourceFileLoader) -> Kernel:
    """Register the kernel's folder under another name. Modules load on first use."""
    spec = ModuleSpec(package, None, is_package=True)
    sys.modules[package] = module_from_spec(spec)
    sys.meta_path.insert(0, _SourceFinder(package, loader))
    return Kernel(package, None)


UNCOMPILED = load_uncompiled("_dyncycle_uncompiled")
COMPILED = Kernel(_PACKAGE, counters.weight_bits()) if counters.weight_bits() else None
UNCOMPILED_ON_REQUEST = os.environ.get("DYNCYCLE_KERNEL") == "uncompiled"

_DEFAULT = UNCOMPILED if UNCOMPILED_ON_REQUEST or COMPILED is None else COMPILED
_chosen: ContextVar[Kernel | None] = ContextVar("dyncycle_kernel", default=None)


def current() -> Kernel:
    """The kernel on which a new structure starts."""
    return _chosen.get() or _DEFAULT


def lacks_compiler() -> bool:
    """Whether structures start uncompiled although nobody asked for that."""
    return COMPILED is None and not UNCOMPILED_ON_REQUEST and _chosen.get() is None


def describe() -> str:
    bits = current().weight_bits
    return f"compiled kernel, {bits}-bit weights" if bits else "uncompiled kernel, Python integers"


@contextmanager
def using(kernel: Kernel) -> Iterator[None]:
    """Start the structures built inside the block on `kernel`."""
    token = _chosen.set(kernel)
    try:
        yield
    finally:
        _chosen.reset(token)
