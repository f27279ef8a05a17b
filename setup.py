"""Compile the kernel. Without a working C++ compiler, install it uncompiled and say so."""

import os
import sys
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.errors import BaseError, CCompilerError

KERNEL = Path("fast/dyncycle/_kernel")
JOBS = os.cpu_count() or 1
FLAGS = ["/std:c++17"] if sys.platform == "win32" else ["-std=c++17", "-O2", "-g0"]
LINK_FLAGS = []
if os.environ.get("DYNCYCLE_SANITIZE"):
    LINK_FLAGS = ["-fsanitize=address,undefined"]
    # Python builds with -fwrapv, which would hide the overflow of a weight.
    FLAGS += [*LINK_FLAGS, "-fno-sanitize-recover=all", "-fno-wrapv", "-O1", "-g1"]
    FLAGS += ["-D_GLIBCXX_ASSERTIONS"]


def is_compiled(declarations: Path) -> bool:
    """Modules that only give C meanings to Python names say so in their first line."""
    return not declarations.read_text(encoding="utf-8").startswith("# Not compiled")


def extension(declarations: Path) -> Extension:
    return Extension(
        ".".join(declarations.with_suffix("").parts[1:]),
        [str(declarations.with_suffix(".py"))],
        include_dirs=[str(KERNEL / "base")],
        depends=[str(KERNEL / "base/support.h")],
        extra_compile_args=FLAGS,
        extra_link_args=LINK_FLAGS,
        language="c++",
    )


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


if __name__ == "__main__":
    setup(
        cmdclass={"build_ext": AllOrNothing},
        ext_modules=cythonize(
            [extension(path) for path in sorted(KERNEL.rglob("*.pxd")) if is_compiled(path)],
            build_dir="build/cython",
            include_path=["fast"],
            nthreads=JOBS,
            compiler_directives={
                "language_level": 3,
                "boundscheck": False,
                "wraparound": False,
                "cdivision": True,
                "auto_pickle": False,
                "binding": False,
            },
        ),
    )
