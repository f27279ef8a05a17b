"""A patch to one kernel module, and the copy of the kernel that has it."""

import itertools
from dataclasses import dataclass
from importlib.machinery import SourceFileLoader
from pathlib import Path
from types import CodeType

from dyncycle import _kernel, _twins

_copies = itertools.count()


@dataclass(frozen=True)
class Fault:
    """In `module`, such as "base.heap", the one occurrence of `old` becomes `new`."""

    name: str
    target: str
    module: str
    old: str
    new: str

    def patched_source(self) -> str:
        path = Path(_kernel.__file__).parent.joinpath(*self.module.split(".")).with_suffix(".py")
        source = path.read_text(encoding="utf-8")
        if source.count(self.old) != 1:
            raise LookupError(f"{self.name}: its text occurs {source.count(self.old)} times")
        return source.replace(self.old, self.new)

    def kernel(self) -> _twins.Kernel:
        package, source = f"_dyncycle_faulty_{next(_copies)}", self.patched_source()
        faulty = f"{package}.{self.module}"

        class PatchingLoader(SourceFileLoader):
            def get_code(self, name: str) -> CodeType | None:
                return (
                    compile(source, self.path, "exec") if name == faulty else super().get_code(name)
                )

        return _twins.load_uncompiled(package, PatchingLoader)
