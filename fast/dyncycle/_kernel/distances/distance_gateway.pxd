from ..base.scalars cimport NONE, Index, Weight
from ..graph.gateway cimport Gateway
from .any_pair cimport AnyPair
from .hierarchy.lengths cimport is_finite


cdef class DistanceGateway(Gateway):
    cdef list numbers(self, list values)
    cdef AnyPair engine(self, object host)
    cdef Index node(self, object host, object name) except -1
    cdef object measure(self, object host, object s, object t)
