"""Named tuples whose names settle nothing keep the meaning of their order."""

from collections import namedtuple

import pytest

import dyncycle as dc


@pytest.mark.parametrize("fields", ["time place cost", "a b year", "head tail w", "u v kind"])
def test_three_fields_go_by_position_with_a_warning(fields):
    row = namedtuple("Row", fields)
    with pytest.warns(UserWarning, match=f"from {row._fields[0]!r} to {row._fields[1]!r}"):
        g = dc.MinCycle([row(0, 1, 5), row(1, 2, 6)])
    assert g.edges() == [(0, 1, 5, 0), (1, 2, 6, 0)]


def test_a_weight_that_is_asked_for_must_be_there():
    row = namedtuple("Row", "a b year")
    with pytest.raises(dc.InputError, match="no column 'minutes'"):
        dc.MinCycle([row(0, 1, 5)], weight="minutes")
