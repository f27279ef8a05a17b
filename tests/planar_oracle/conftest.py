import pytest

from dyncycle import _planar_engines, _twins


@pytest.fixture
def tune(monkeypatch):
    """Sets the oracle's constants for the structures built afterwards."""
    return lambda **tuning: monkeypatch.setattr(_planar_engines, "TUNING", tuning)


@pytest.fixture(params=["default", "uncompiled"])
def kernel(request):
    chosen = _twins.current() if request.param == "default" else _twins.UNCOMPILED
    with _twins.using(chosen):
        yield chosen
