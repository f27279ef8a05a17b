from ..base.counters cimport Counters
from .graph cimport Graph
from ..base.scalars cimport NONE, Flag, Index, Weight


cdef class Engine:
    cdef readonly Graph graph
    cdef readonly Counters counters
    cdef Index centre

    cpdef void load(self)
    cpdef void begin(self, Index centre)
    cpdef void expect(self, Index changes)
    cpdef void commit(self)
    cpdef void node_added(self, Index node)
    cpdef void node_removed(self, Index node)
    cpdef void inserted(self, Index edge)
    cpdef void removed(self, Index edge)
    cpdef void reweighted(self, Index edge, Weight old)
    cpdef Flag rescale(self, Weight factor)
    cpdef Flag shrink(self, Weight divisor)
