from pathlib import Path

import pytest

from dyncycle import _twins


class RealData(type(Path())):
    """A folder that may hold only some of the real files. Naming an absent one skips the test."""

    def __truediv__(self, name):
        path = Path(self, name)
        if not path.exists():
            pytest.skip(f"{name} is not in the folder named by DYNCYCLE_DATA")
        return RealData(path) if path.is_dir() else path


@pytest.fixture
def data():
    from benchmarks.harness import DATA

    return RealData(DATA)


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
