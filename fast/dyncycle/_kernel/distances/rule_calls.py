"""A schedule's own kinds of update, each with its arguments. See graph/calls.py."""

from ..graph.calls import CUSTOM

REQUIRE = CUSTOM + 1  # first event, second event, (at_least, at_most), name
TRY_REQUIRE = CUSTOM + 2  # The same, undone if there is then a conflict.
WITHDRAW = CUSTOM + 3  # name
