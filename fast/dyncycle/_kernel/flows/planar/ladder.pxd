cimport cython

from ...base.counters cimport Counters
from ...graph.graph cimport Graph
from ...base.scalars cimport NONE, Count, Flag, Index, Weight
from ...base.vectors cimport IndexVector
from ...search.witness cimport Witness
from ..embedding.dual cimport Dual
from ..embedding.plane cimport Plane
from ..embedding.engine cimport PlaneEngine
from .leftmost cimport Leftmost
from ..residual cimport Guide
from .rung cimport Rung


cdef class CutLadder(PlaneEngine):
    cdef readonly object oracle
    cdef readonly list rungs
    cdef public Weight floor, start
    cdef public Flag is_current
    cdef readonly Weight ceiling
    cdef Rung fired
    cdef Count clock
    cdef public Index most_turn
    cdef Flag is_bounded
    cdef Weight room

    cdef void follow(self)
    cdef Rung rung_at(self, Weight height)
    cdef Flag shut(self) noexcept
    cdef Weight capacity_at(self, Index node, Index against) noexcept


@cython.final
cdef class FlowLadder(CutLadder):
    cdef Index source, sink
    cdef Flag is_routed, may_be_joined
    cdef Count routed_at
    cdef public Count patience

    cdef void turn(self, Index dart, Count amount)
    cdef Flag raise_cap(self) except -1
    cdef void route(self)
