"""What the benchmarks share: data files and peers that may be absent, timing, and tables."""

import argparse
import ctypes
import gc
import importlib
import itertools
import multiprocessing
import operator
import os
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

DATA = Path(os.environ.get("DYNCYCLE_DATA") or Path(__file__).resolve().parents[2] / "shared/data")


class Unavailable(Exception):
    """A measurement cannot be made here. The message says what is missing."""


def data_file(name: str) -> Path:
    if not (DATA / name).exists():
        raise Unavailable(f"{name} is not in the folder named by DYNCYCLE_DATA")
    return DATA / name


def installed(module: str) -> Any:
    try:
        return importlib.import_module(module)
    except ImportError:
        raise Unavailable(f"{module.partition('.')[0]} is not installed") from None


@cache
def compiled(source: Path) -> ctypes.CDLL:
    """A peer in C++, built for this processor."""
    compiler = os.environ.get("CXX", "c++")
    flags = ["-std=c++17", "-O3", "-march=native", "-DNDEBUG", "-shared", "-fPIC"]
    with tempfile.TemporaryDirectory() as folder:
        library = Path(folder, "peer.so")
        command = [*compiler.split(), *flags, source, "-o", library]
        try:
            result = subprocess.run(command, capture_output=True, text=True)
        except OSError:
            raise Unavailable(f"there is no C++ compiler named {compiler}") from None
        if result.returncode:
            # The first error names the header, if one is missing.
            errors = [line for line in result.stderr.splitlines() if "error: " in line]
            cause = errors[0].partition("error: ")[2] if errors else result.stderr.strip()
            raise Unavailable(f"{source.name} does not compile: {cause}")
        return ctypes.CDLL(str(library))


class Times(NamedTuple):
    """Seconds. As a cell of a table, ours and the speed-up."""

    ours: float
    theirs: float

    def each(self, steps: int) -> "Times":
        return Times(self.ours / steps, self.theirs / steps)

    def __str__(self) -> str:
        return f"{duration(self.ours)}, {ratio(self.theirs, self.ours)}"


def means(turns: Iterable[tuple[float, float]]) -> Times:
    """Each turn times both sides, so that a slow minute of the machine falls on both."""
    return Times(*map(statistics.mean, zip(*turns, strict=True)))


def timed(work: Callable[[], Any]) -> tuple[float, Any]:
    """The seconds that one call takes, and its result."""
    started = time.perf_counter()
    result = work()
    return time.perf_counter() - started, result


def warm_time(work: Callable[[], Any], enough: float = 0.05) -> tuple[float, Any]:
    """A short call is repeated, so that a recompute has the cache as it would in a stream."""
    seconds, result = timed(work)
    if seconds < enough:
        seconds = statistics.mean(timed(work)[0] for _ in range(int(enough / seconds)))
    return seconds, result


def self_timed_race(
    ours: Callable[[], tuple[float, Any]],
    theirs: Callable[[], tuple[float, Any]],
    agree: Callable[[Any, Any], bool] = operator.eq,
    enough: float = 1,
) -> Times:
    """Each side gives its seconds and its answer. They take turns for `enough` seconds, or twice.

    One turn before those is not counted, since it pays for imports.
    """

    def turn() -> tuple[float, float]:
        gc.collect()
        our_seconds, our_answer = ours()
        gc.collect()
        their_seconds, their_answer = theirs()
        require_equal("the race", our_answer, their_answer, agree)
        return our_seconds, their_seconds

    turn()
    # Neither side should pay for the collector's passes over the benchmark's own inputs.
    gc.freeze()
    turns, end = [], time.perf_counter() + enough
    while len(turns) < 2 or time.perf_counter() < end:
        turns.append(turn())
    gc.unfreeze()
    return means(turns)


def race(
    ours: Callable[[], Any],
    theirs: Callable[[], Any],
    agree: Callable[[Any, Any], bool] = operator.eq,
) -> Times:
    """The mean times of two whole calls, each of which returns its answer."""
    return self_timed_race(lambda: timed(ours), lambda: timed(theirs), agree)


def require_equal(
    what: str, ours: Any, theirs: Any, agree: Callable[[Any, Any], bool] = operator.eq
) -> None:
    """A time means nothing if the answers differ."""
    if not agree(ours, theirs):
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


def _until_unavailable(rows: Iterable[Any], notes: list[str]) -> Iterator[Any]:
    try:
        yield from rows
    except Unavailable as reason:
        notes.append(f"- Skipped the remaining rows: {reason}.")


def table(header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    """Print a Markdown table a row at a time, and then what was skipped and why.

    A cell that is a function is called for its text. If it raises `Unavailable` the cell says
    "skipped", and a row with nothing measured is left out.
    """
    print(f"| {' | '.join(header)} |\n|{'---|' * len(header)}")
    notes: list[str] = []
    for row in _until_unavailable(rows, notes):
        cells, missing = [], {}
        for column, cell in zip(header, row, strict=True):
            try:
                cells.append(str(cell() if callable(cell) else cell))
            except Unavailable as reason:
                cells.append("skipped")
                missing[column] = str(reason)
        if missing and len(missing) == sum(map(callable, row)):
            labels = itertools.takewhile(lambda cell: cell and not callable(cell), row)
            name = " / ".join(map(str, labels))
            notes.append(f"- Skipped {name}: {'; '.join(dict.fromkeys(missing.values()))}.")
        else:
            print(f"| {' | '.join(cells)} |", flush=True)
            notes += [f"- Skipped {row[0]}, under {key}: {why}." for key, why in missing.items()]
    print(*["", *notes] if notes else [], "", sep="\n", flush=True)


def chosen_tables(tables: dict[str, Callable[[], None]], description: str | None) -> None:
    """Print the tables that the command line names, or all."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("tables", nargs="*", help=f"some of {', '.join(tables)}; by default all")
    names = parser.parse_args().tables or tables
    if unknown := set(names) - set(tables):
        parser.error(f"there is no table {min(unknown)}: choose from {', '.join(tables)}")
    for name in names:
        tables[name]()


def in_new_process(work: Callable[..., Any], *arguments: Any) -> Any:
    """For a measure of memory, which no earlier work may have grown."""
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        return pool.apply(work, arguments)


def resident_bytes(*, peak: bool = False) -> int:
    status = Path("/proc/self/status")
    if not status.exists():
        raise Unavailable("memory is read from Linux's /proc")
    gc.collect()
    return 1024 * int(status.read_text().partition("VmHWM:" if peak else "VmRSS:")[2].split()[0])
