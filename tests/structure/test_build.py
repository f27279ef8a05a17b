import os

import pytest

from dyncycle import _twins
from dyncycle._kernel.base.heap import Heap


def test_the_compiled_kernel_loaded():
    if not os.environ.get("DYNCYCLE_REQUIRE_COMPILED"):
        pytest.skip("DYNCYCLE_REQUIRE_COMPILED is not set")
    assert _twins.COMPILED is not None
    assert not hasattr(Heap(), "__dict__")


def test_the_twin_runs_the_source():
    assert _twins.UNCOMPILED.own(Heap).push.__code__.co_filename.endswith("heap.py")
