from ..base.scalars cimport Index
from ..graph.calls cimport TRY
from ..graph.gateway cimport Gateway
from .cycle_engine cimport CycleEngine
from .witness cimport Witness


cdef class CycleGateway(Gateway):
    cdef object objection(self)
    cdef Witness answer(self, object host)


cdef class StrictGateway(CycleGateway):
    pass
