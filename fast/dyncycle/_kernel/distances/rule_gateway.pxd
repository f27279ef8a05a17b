cimport cython

from ..base.scalars cimport NONE, Flag, Index, Weight
from ..graph.staging cimport Staging
from ..search.cycle_gateway cimport CycleGateway
from .rule_calls cimport REQUIRE, TRY_REQUIRE, WITHDRAW
from .time_tree cimport TimeTree
from .timetable cimport Timetable


@cython.final
cdef class RuleGateway(CycleGateway):
    cdef Flag put_rule(self, object first, object second, tuple bounds, object name)
    cdef void find_rule(self, object name)
    cdef Flag joins(self, Index edge, Index first, Index second) noexcept
    cdef void withdraw(self, object name)
    cdef object time_in(self, TimeTree tree, Index node)
