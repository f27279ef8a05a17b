cimport cython

from ...base.counters cimport Counters
from ...base.scalars cimport NONE, Count, Flag, Index, Weight
from ...base.vectors cimport FlagVector, IndexVector
from ...graph.graph cimport Graph
from ..link_engine cimport LinkEngine
from ..links cimport Links
from ..residual cimport Residual
from .claims cimport Claims
from .local_flow cimport LocalFlow


@cython.final
cdef class MinCut(LinkEngine):
    cdef Residual residual
    cdef readonly LocalFlow flow
    cdef Claims claims
    cdef readonly Flag is_ranked
    cdef Flag are_inside
    cdef Index root
    cdef FlagVector is_fresh, is_member
    cdef IndexVector members
    cdef Weight weight
    cdef Count allowance
    cdef public Count least_allowance

    cdef void rank_all(self)
    cdef void enrol(self, Index node)
    cdef void claim(self, Index tail, Index head, Weight bound)
    cdef void witness_one_node(self)
    cdef void dismiss_members(self) noexcept
    cdef void add_member(self, Index node)
    cdef Index heir_of(self, Index node) except -1
    cdef Index first_step(self) noexcept
    cdef void bequeath(self, Index node, Index heir)
    cdef Flag is_inside(self, Index node) noexcept
    cdef Flag settle(self) except -1
    cdef void test(self, Index claim)


cdef Index scattered(Index node) noexcept
