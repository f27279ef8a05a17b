"""Check the dyncycle that is installed for this interpreter, on any platform.

Usage: python .ci/main_job.py compiled|uncompiled
"""

import re
import subprocess
import sys
import sysconfig
from importlib.resources import files
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
COMMAND = Path(sysconfig.get_path("scripts"), "dyncycle")
PACKAGES = "dyncycle", "dyncycle_spec", "dyncycle_reference", "dyncycle_proofs"
KERNELS = {"compiled": "(compiled kernel, 128-bit weights)", "uncompiled": "(uncompiled kernel"}

# Short floats, one of 17 digits, and a weight beyond 64 bits. Leaving the kernel would warn.
WIDE_WEIGHTS = """
import dyncycle as dc
print(dc.MinCycle([(0, 1, 0.1), (1, 0, 0.2)]).weight() == 0.3)
print(dc.MinCycle([(0, 1, 0.1 + 0.2), (1, 0, 0)]).weight() == 0.1 + 0.2)
print(dc.MinCycle([(0, 1, 10**26), (1, 0, 1)]).weight() == 10**26 + 1)
"""


def require(holds: bool, complaint: str) -> None:
    if not holds:
        raise SystemExit(complaint)


def run(*words: str | Path) -> subprocess.CompletedProcess[str]:
    done = subprocess.run(words, capture_output=True, text=True, errors="replace")
    require(done.returncode == 0, f"{words[0]} failed: {done.stderr}")
    return done


def main(kernel: str) -> None:
    version = run(COMMAND, "--version").stdout.strip()
    require(KERNELS[kernel] in version, f"expected the {kernel} kernel in: {version}")

    job = run(COMMAND, "min", EXAMPLES / "ferries.csv", "--updates", EXAMPLES / "ferry-changes.csv")
    weights = re.findall(r"weight ([0-9.]+)", job.stdout)
    require(weights == ["75", "90", "97.5", "53", "97.5", "75"], f"wrong answers: {job.stdout}")
    if kernel == "compiled":
        require("warning" not in job.stderr, f"a compiled install warned: {job.stderr}")
        wide = run(sys.executable, "-W", "error", "-c", WIDE_WEIGHTS).stdout
        require(wide.split() == ["True"] * 3, f"wrong sums of wide weights: {wide}")
    else:
        require("warning" in job.stderr, "an uncompiled install gave no warning")

    for package in PACKAGES:
        require(files(package).joinpath("py.typed").is_file(), f"{package} has no py.typed")
    print(f"{version} on Python {sys.version.split()[0]}")


if __name__ == "__main__":
    require(len(sys.argv) == 2 and sys.argv[1] in KERNELS, __doc__)
    main(sys.argv[1])
