"""What the benchmarks share: timing, tables and the real data files."""

import ctypes
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

DATA = Path(os.environ.get("DYNCYCLE_DATA", Path(__file__).resolve().parents[2] / "shared/data"))


def data_file(name: str) -> Path | None:
    """The path of a real data file, or None, with a note, if it is not there."""
    if (DATA / name).exists():
        return DATA / name
    print(f"skipped: {name} is not in the folder named by DYNCYCLE_DATA", file=sys.stderr)
    return None


def compiled(source: Path) -> ctypes.CDLL:
    """A peer in C++, built for this processor."""
    with tempfile.TemporaryDirectory() as folder:
        library = Path(folder, "peer.so")
        flags = ["-std=c++17", "-O3", "-march=native", "-DNDEBUG", "-shared", "-fPIC"]
        subprocess.run([os.environ.get("CXX", "c++"), *flags, source, "-o", library], check=True)
        return ctypes.CDLL(str(library))


def timed(work: Callable[[], Any]) -> tuple[float, Any]:
    """The seconds that one call takes, and its result."""
    started = time.perf_counter()
    result = work()
    return time.perf_counter() - started, result


def median_time(work: Callable[[], Any], repeats: int = 5) -> tuple[float, Any]:
    runs = [timed(work) for _ in range(repeats)]
    return statistics.median(seconds for seconds, _ in runs), runs[-1][1]


def require_equal(what: str, ours: Any, theirs: Any) -> None:
    """A time means nothing if the answers differ."""
    if ours != theirs:
        raise SystemExit(f"{what}: dyncycle says {ours}, and its peer {theirs}")


def duration(seconds: float) -> str:
    for unit, size in (("s", 1), ("ms", 1e-3), ("µs", 1e-6)):
        if seconds >= size:
            return f"{figure(seconds / size)} {unit}"
    return f"{figure(seconds / 1e-9)} ns"


def figure(value: float) -> str:
    """Three significant digits, which is more than timings repeat to."""
    rounded = float(f"{value:.3g}")
    return f"{rounded:,.0f}" if abs(rounded) >= 100 else f"{rounded:g}"


def ratio(slow: float, fast: float) -> str:
    return f"{figure(slow / fast)}×"


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Print a Markdown table, each row as soon as it is measured."""
    print(f"\n| {' | '.join(header)} |\n|{'---|' * len(header)}")
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)


def machine() -> str:
    return f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}"
