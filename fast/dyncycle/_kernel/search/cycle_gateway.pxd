from ..base.latch cimport Latch
from ..base.scalars cimport Count, Index
from ..graph.calls cimport TRY
from ..graph.gateway cimport Gateway
from ..graph.store cimport Store
from ..graph.units cimport Units
from .cycle_engine cimport CycleEngine
from .witness cimport Witness


cdef class CycleGateway(Gateway):
    cdef Count updates, commits

    cdef object objection(self)
    cdef Witness answer(self, object host)


cdef class StrictGateway(CycleGateway):
    pass
