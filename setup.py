"""Compile the kernel. Without a working C++ compiler, install it uncompiled and say so.

DYNCYCLE_REQUIRE_COMPILED=1 makes a failure an error, and DYNCYCLE_SKIP_KERNEL=1 compiles nothing.
CPPFLAGS="-DDYNCYCLE_TWO_WORDS -DDYNCYCLE_PYTHON_DIGITS" builds what other platforms fall back on.
"""

import gc
import itertools
import os
import re
import subprocess
import sys
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.errors import BaseError, CCompilerError

KERNEL = Path("fast/dyncycle/_kernel")
HEADERS = KERNEL / "base"
SHARED_UTILITIES = "dyncycle._kernel.base._cython_utilities"
# Windows allows a pool no more than 61 processes.
JOBS = min(os.cpu_count() or 1, 61)
OPTIMISE = [] if sys.platform == "win32" else ["-O2", "-g0"]
FLAGS = ["/std:c++17", "/utf-8"] if sys.platform == "win32" else ["-std=c++17", *OPTIMISE]
LINK_FLAGS = []
if os.environ.get("DYNCYCLE_SANITIZE"):
    LINK_FLAGS = ["-fsanitize=address,undefined"]
    # Python builds with -fwrapv, which would hide the overflow of a weight.
    FLAGS += [*LINK_FLAGS, "-fno-sanitize-recover=all", "-fno-wrapv", "-O1", "-g1"]
    FLAGS += ["-D_GLIBCXX_ASSERTIONS"]

# Every module begins by reading these, which takes as long as compiling the rest of a small one.
PRELUDE = """#define PY_SSIZE_T_CLEAN
#include <Python.h>
#include <atomic>
#include <cmath>
#include <ios>
#include <stdexcept>
#include <typeinfo>
#include "support.h"
"""


def is_compiled(declarations: Path) -> bool:
    """Modules that only give C meanings to Python names say so in their first line."""
    return not declarations.read_text(encoding="utf-8").startswith("# Not compiled")


def extension(declarations: Path) -> Extension:
    return Extension(
        ".".join(declarations.with_suffix("").parts[1:]),
        [str(declarations.with_suffix(".py"))],
        include_dirs=[str(HEADERS)],
        depends=[str(header) for header in HEADERS.glob("*.h")],
        extra_compile_args=FLAGS,
        extra_link_args=LINK_FLAGS,
        language="c++",
    )


def kernel_modules() -> list[Extension]:
    modules = [extension(path) for path in sorted(KERNEL.rglob("*.pxd")) if is_compiled(path)]
    return [*modules, Extension(SHARED_UTILITIES, [], extra_compile_args=OPTIMISE)]


def translate(modules: list[Extension]) -> None:
    """Replace each module's Python source by C++."""
    # Cython makes many small objects, and would spend a fifth of its time collecting them.
    gc.set_threshold(200_000)
    translations = cythonize(
        modules,
        shared_utility_qualified_name=SHARED_UTILITIES,
        build_dir="build/cython",
        include_path=["fast"],
        nthreads=JOBS,
        quiet=True,
        compiler_directives={
            "language_level": 3,
            "boundscheck": False,
            "wraparound": False,
            "cdivision": True,
            "auto_pickle": False,
            "binding": False,
        },
    )
    by_name = {translation.name: translation for translation in translations}
    for module in modules:
        module.sources, module.depends = by_name[module.name].sources, by_name[module.name].depends


class AllOrNothing(build_ext):
    """Kernel modules call each other in C, so half a build is worse than none."""

    def run(self) -> None:
        self.parallel = JOBS
        try:
            super().run()
        except (BaseError, CCompilerError) as error:
            if os.environ.get("DYNCYCLE_REQUIRE_COMPILED"):
                raise
            for module in self.extensions:
                Path(self.build_lib, self.get_ext_filename(module.name)).unlink(missing_ok=True)
            self.extensions = []
            self.warn(f"dyncycle's kernel was not compiled and will run slowly: {error}")

    def build_extensions(self) -> None:
        # Translating is slow, so it waits until there is something to build and a compiler for it.
        self.try_compiler()
        translate(self.extensions)
        if self.compiler.compiler_type == "unix" and sys.platform == "linux":
            prelude = self.precompiled_prelude()
            for module in self.extensions:
                if module.name != SHARED_UTILITIES:
                    module.extra_compile_args = [*FLAGS, "-include", str(prelude)]
        self.finished = itertools.count(1)
        super().build_extensions()

    def build_extension(self, module: Extension) -> None:
        super().build_extension(module)
        count, total = next(self.finished), len(self.extensions)
        if count % 20 == 0 or count == total:
            print(f"  {count} of {total} modules", flush=True)

    def try_compiler(self) -> None:
        source = Path(self.build_temp, "trial.cpp")
        source.parent.mkdir(parents=True, exist_ok=True)
        source.write_text("#include <Python.h>\n", encoding="utf-8")
        self.compiler.compile([str(source)], self.build_temp, extra_postargs=FLAGS)

    def precompiled_prelude(self) -> Path:
        """GCC and clang read a precompiled header that they find beside the header instead."""
        header = Path(self.build_temp, "prelude.h")
        precompiled = header.with_suffix(".h.gch")
        # An old one may be from another compiler, or from other flags or headers.
        precompiled.unlink(missing_ok=True)
        header.write_text(PRELUDE, encoding="utf-8")
        folders = [f"-I{folder}" for folder in (HEADERS, *self.compiler.include_dirs)]
        arguments = [*folders, *FLAGS, "-x", "c++-header", str(header), "-o", str(precompiled)]
        # If this fails, the first module will too, and its error says why.
        subprocess.run([*self.compiler.compiler_so_cxx, *arguments], check=False)
        return header


def index_page(readme: str) -> str:
    """The README without its images and relative links, which lead nowhere on a package index."""
    relative = r"\((?![a-z]+:)[^()\s]*\)"
    # Code comes first in each pattern, so that it is matched whole and kept.
    code = r"(?P<code>```.*?```|`[^`]*`)"
    text = r"(?:`[^`]*`|[^\[\]`])*"
    for pattern in (rf"!\[{text}\]{relative}", rf"\[(?P<text>{text})\]{relative}"):
        readme = re.sub(
            f"{code}|{pattern}",
            lambda found: found["code"] or found.groupdict().get("text", ""),
            readme,
            flags=re.DOTALL,
        )
    return f"{readme}\nThe source distribution holds the manual, in `docs/`, and `examples/`.\n"


if __name__ == "__main__":
    setup(
        long_description=index_page(Path("README.md").read_text(encoding="utf-8")),
        long_description_content_type="text/markdown",
        cmdclass={"build_ext": AllOrNothing},
        ext_modules=[] if os.environ.get("DYNCYCLE_SKIP_KERNEL") else kernel_modules(),
    )
