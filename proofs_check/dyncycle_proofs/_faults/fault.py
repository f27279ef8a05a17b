"""A patch to one module, and the copy of the kernel that has it."""

import itertools
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from importlib import import_module
from importlib.machinery import SourceFileLoader
from pathlib import Path
from types import CodeType

from dyncycle import _kernel, _twins

from .._fuzz.checked import load_checked
from .patching import patched

_copies = itertools.count()


@dataclass(frozen=True)
class Fault:
    """In `module`, such as "base.heap", the one occurrence of `old` becomes `new`.

    A module outside the kernel, such as "_structure.pickles", may be patched within a function.
    """

    name: str
    target: str
    module: str
    old: str
    new: str
    kind: str = "small"
    """The kind of run that can show it."""

    @property
    def is_in_kernel(self) -> bool:
        return not self.module.startswith("_")

    def patched_source(self) -> str:
        folder = Path(_kernel.__file__).parents[0 if self.is_in_kernel else 1]
        source = folder.joinpath(*self.module.split(".")).with_suffix(".py").read_text("utf-8")
        if source.count(self.old) != 1:
            raise LookupError(f"{self.name}: its text occurs {source.count(self.old)} times")
        return source.replace(self.old, self.new)

    def kernel(self, *, checked: bool = False) -> _twins.Kernel:
        """With Python's integers or symbols for weights, or else with 128 bits, checked."""
        label, source = f"_faulty_{next(_copies)}", self.patched_source()
        faulty = f"{label}.{self.module}"

        class PatchingLoader(SourceFileLoader):
            def get_code(self, name: str) -> CodeType | None:
                is_faulty = name.endswith(faulty)
                return compile(source, self.path, "exec") if is_faulty else super().get_code(name)

        if checked:
            return load_checked(label, PatchingLoader)
        return _twins.load_uncompiled(f"_dyncycle{label}", PatchingLoader)

    @contextmanager
    def outside_kernel(self) -> Iterator[None]:
        """Plants it for the length of the block, unless it is `kernel` that has it."""
        if self.is_in_kernel:
            yield
        else:
            with patched(import_module(f"dyncycle.{self.module}"), self.patched_source()):
                yield
