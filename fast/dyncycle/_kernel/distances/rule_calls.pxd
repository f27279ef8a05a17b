# Not compiled: the C meanings of the names in rule_calls.py.
from ..graph.calls cimport CUSTOM

cdef enum:
    REQUIRE = CUSTOM + 1
    TRY_REQUIRE = CUSTOM + 2
    WITHDRAW = CUSTOM + 3
