from pathlib import Path

import pytest

from dyncycle import _twins


@pytest.fixture
def data():
    folder = Path(__file__).resolve().parents[2] / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the real data files are not beside this checkout")
    return folder


@pytest.fixture(params=["default", "uncompiled"])
def kernel(request):
    chosen = _twins.current() if request.param == "default" else _twins.UNCOMPILED
    with _twins.using(chosen):
        yield chosen


@pytest.fixture
def compiled():
    """For tests of the compiled kernel's own limits, and those too large for Python."""
    if _twins.current() is not _twins.COMPILED:
        pytest.skip("the kernel runs uncompiled")
