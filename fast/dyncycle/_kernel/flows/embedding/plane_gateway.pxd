cimport cython

from ...base.latch cimport Latch
from ...base.records cimport Undo
from ...base.scalars cimport NONE, Count, Flag, Index, Weight
from ...graph.calls cimport CORNERS
from ...graph.store cimport Store
from ...graph.units cimport Units
from ..network_gateway cimport NetworkGateway
from .engine cimport PlaneEngine
from .plane cimport Plane


@cython.final
cdef class PlaneGateway(NetworkGateway):
    cdef public Flag is_drawn
    cdef Flag has_neighbours
    cdef Index after_at_tail, after_at_head
    cdef Count first_misfit
    cdef readonly tuple misfit_ends
    cdef object rotation

    cpdef void place_after(self, Index at_tail, Index at_head)
    cdef void keep_rotation(self)
