from ..base.counters cimport Counters
from ..base.records cimport EdgeRef
from ..base.scalars cimport NONE, Count, Flag, Index, Weight, ref
from ..base.vectors cimport IndexVector, WeightVector
from ..graph.graph cimport Graph
from .acyclic cimport Acyclic
from .links cimport Links
from .residual cimport Guide, Residual


cdef class Repair:
    cdef readonly Links links
    cdef Counters counters
    cdef readonly Residual residual
    cdef Guide source, sink, feed, outlet
    cdef Weight total
    cdef readonly Flag is_solved
    cdef public Flag repairs
    cdef Flag is_guided
    cdef IndexVector loose
    cdef public Count least_allowance
    cdef Count allowance, spent, started

    cdef void reroute(self, Index dart)
    cdef void from_nothing(self)
    cdef void expect(self, Index changes) noexcept
    cdef void grow(self)
    cdef void linked(self, Index dart)
    cdef void resized(self, Index dart, Weight old)
    cdef Flag crosses(self, Index dart) noexcept
    cdef Flag gives_up(self) noexcept
    cdef void drain(self, Index dart)
    cdef void send_back(self, Guide guide, Index node, Weight amount)
    cdef void tighten_all(self)
    cdef void tighten(self, Index dart)
    cdef Weight width(self, Guide guide, Weight most) noexcept
    cdef void push(self, Index dart, Weight amount)
    cdef void make_room(self, Index dart, Weight amount)
    cdef void solve(self)
    cpdef Weight value(self) except *
    cdef void rescale(self, Weight factor)
