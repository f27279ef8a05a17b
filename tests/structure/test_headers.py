"""The kernel's C++ headers, with and without what only some compilers offer."""

import ctypes
import itertools
import math
import os
import random
import shlex
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

import numpy as np
import pytest

from dyncycle._kernel.base import scalars

PROGRAMS = Path(__file__).with_name("headers")
HEADERS = Path(__file__).parents[2] / "fast/dyncycle/_kernel/base"
COMPILER = shlex.split(os.environ.get("CXX", "c++"))
SWITCHES = {
    "native": [],
    "portable": ["-DDYNCYCLE_TWO_WORDS", "-DDYNCYCLE_PYTHON_DIGITS", "-fno-aligned-new"],
}

pytestmark = pytest.mark.skipif(
    sys.platform == "win32" or sys.maxsize < 2**32 or not shutil.which(COMPILER[0]),
    reason="needs a Unix C++ compiler with __int128",
)


class Digits(ctypes.Structure):
    _fields_ = [("digits", ctypes.c_longlong), ("exponent", ctypes.c_int)]


def compiled(name, folder, *flags):
    target = folder / name
    folders = [f"-I{HEADERS}", "-isystem", sysconfig.get_path("include")]
    arguments = ["-std=c++17", "-Wall", *folders, *flags, PROGRAMS / f"{name}.cpp", "-o", target]
    subprocess.run([*COMPILER, *arguments], check=True)
    return target


@pytest.fixture(scope="module", params=SWITCHES)
def library(request, tmp_path_factory):
    flags = [*SWITCHES[request.param], "-shared", "-fPIC"]
    if sys.platform == "darwin":
        flags += ["-undefined", "dynamic_lookup"]
    path = compiled("exports", tmp_path_factory.mktemp(request.param), *flags)
    library = ctypes.PyDLL(str(path))
    library.digits_of_double.restype = library.digits_of_single.restype = Digits
    if request.param == "portable":
        assert library.has_two_words()
        assert b"PyOS_double_to_string" in path.read_bytes()
    return library


def floats(kind):
    """Powers of two and of ten with their neighbours, short decimals, and random bits."""
    limits, rng = np.finfo(kind), random.Random(1)
    tens = range(math.ceil(math.log10(limits.smallest_subnormal)), int(math.log10(limits.max)) + 1)
    edges = [2.0**power for power in range(limits.minexp - limits.nmant, limits.maxexp)]
    edges = np.array(edges + [float(f"1e{power}") for power in tens], kind)
    short = [rng.randrange(10**size) / 1000 for size in range(1, 18) for _ in range(200)]
    noise = np.frombuffer(rng.randbytes(10_000 * limits.bits // 8), kind)
    # As a float32, 7.038531e-26 reads differently by way of a double.
    edges = np.append(edges, kind(7.038531e-26))
    around = [np.nextafter(edges, kind(towards)) for towards in (0, math.inf)]
    values = np.concatenate([edges, *around, np.array([0, limits.max, *short], kind), noise])
    values = values[np.isfinite(values)]
    return [*values.tolist(), *(-values).tolist()]


def test_two_words_agree_with_the_native_integer(tmp_path):
    run = subprocess.run([compiled("two_words", tmp_path)], capture_output=True, text=True)
    assert run.returncode == 0, run.stdout
    assert run.stdout.endswith("checks agree\n")


def test_a_double_has_the_digits_that_python_prints(library):
    for value in floats(np.float64):
        found = library.digits_of_double(ctypes.c_double(value))
        assert (found.digits, found.exponent) == scalars.printed_digits(value), value


def test_a_single_has_the_digits_that_numpy_prints(library):
    for value in floats(np.float32):
        found = library.digits_of_single(ctypes.c_float(value))
        assert (found.digits, found.exponent) == scalars.printed_single(value), value


def test_products_compare_as_pythons_do(library):
    rng = random.Random(1)
    edges = [0, 1, -1, 2**63 - 1, 2**63, -(2**63), 2**64, 2**127 - 1, 1 - 2**127]
    cases = list(itertools.product(edges, repeat=4))
    for _ in range(5000):
        a, b, c, d = (rng.choice((1, -1)) * rng.getrandbits(rng.randint(1, 63)) for _ in range(4))
        cases += [(a, b, c, d), (a * b, c * d, a * c, b * d + rng.randint(-1, 1))]
    for a, b, c, d in cases:
        factors = b"".join(x.to_bytes(16, sys.byteorder, signed=True) for x in (a, b, c, d))
        assert library.is_product_less(factors) == (a * b < c * d), (a, b, c, d)


def test_vectors_start_on_a_cache_line_or_a_huge_page(library):
    assert all(library.is_aligned(size, 64) for size in range(1, 200))
    assert library.is_aligned(2**21, 2**21)
