cimport cython

from ...base.scalars cimport Flag, Index
from ...graph.calls cimport CUSTOM
from ...graph.gateway cimport Gateway
from ...graph.store cimport Store
from ...search.cycle_gateway cimport CycleGateway
from ...search.witness cimport Witness
from ..logarithm cimport quick_steps
from .engine cimport ShortCycles


@cython.final
cdef class QuoteGateway(CycleGateway):
    cdef void stage(self, object price, Flag is_ask)
    cdef void put_side(self, Index tail, Index head, object venue, object price, Flag is_ask)
