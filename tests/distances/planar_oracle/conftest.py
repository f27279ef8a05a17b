import pytest

from dyncycle._structure import planar_engines as _planar_engines


@pytest.fixture
def tune(monkeypatch):
    """Sets the oracle's constants for the structures built afterwards."""
    return lambda **tuning: monkeypatch.setattr(_planar_engines, "TUNING", tuning)
