import os
import re
import runpy
import subprocess
import sys
from pathlib import Path

import pytest

from dyncycle import _twins
from dyncycle._kernel.base.heap import Heap

ROOT = Path(__file__).parents[2]


def test_the_compiled_kernel_loaded():
    if not os.environ.get("DYNCYCLE_REQUIRE_COMPILED"):
        pytest.skip("DYNCYCLE_REQUIRE_COMPILED is not set")
    assert _twins.COMPILED is not None
    assert not hasattr(Heap(), "__dict__")


def test_the_twin_runs_the_source():
    assert _twins.UNCOMPILED.own(Heap).push.__code__.co_filename.endswith("heap.py")


@pytest.fixture(scope="module")
def index_page():
    return runpy.run_path(str(ROOT / "setup.py"))["index_page"]


@pytest.mark.parametrize(
    ("readme", "expected"),
    [
        ("See [the\nmethods](docs/a.md#b).", "See the\nmethods."),
        ("| [`MinCycle`](docs/a.md), [`x[0]`](#b) |", "| `MinCycle`, `x[0]` |"),
        ("a ![A cycle](docs/a.png) b", "a  b"),
        ("a [![A cycle](docs/a.png)](docs/a.md) b", "a  b"),
        ("[A paper](https://example.org/a)", None),
        ("`calls[0](x)`", None),
        ("```pycon\n>>> calls[0](x)  # `\n```", None),
    ],
)
def test_the_index_page_drops_only_what_would_be_dead(index_page, readme, expected):
    assert index_page(readme) == (expected or readme) + index_page("")


def test_the_index_page_points_at_no_file(index_page):
    page = index_page((ROOT / "README.md").read_text("utf-8"))
    prose = re.sub(r"```.*?```", "", page, flags=re.DOTALL)
    assert not re.findall(r"""(?:\]\(|\]: |src=["']|href=["'])(?!https?:)\S+""", prose)


def test_every_requirement_has_a_lower_bound():
    pins = subprocess.check_output([sys.executable, ROOT / ".ci" / "lowest.py"], text=True).split()
    names = [pin.partition("==")[0] for pin in pins]
    assert {"Cython", "networkx", "matplotlib", "z3-solver", "pytest"} <= set(names)
    assert len(names) == len(set(names)), "one package has two bounds"
