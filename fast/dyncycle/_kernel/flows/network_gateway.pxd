cimport cython

from ..base.scalars cimport Weight
from ..graph.gateway cimport Gateway
from ..graph.units cimport Units
from .link_engine cimport LinkEngine


cdef class NetworkGateway(Gateway):
    cdef object number(self, Weight value)


@cython.final
cdef class GeneralGateway(NetworkGateway):
    pass
