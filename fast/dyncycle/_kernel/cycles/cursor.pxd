cimport cython

from ..base.scalars cimport Count, Flag, Index, Weight
from ..graph.engine cimport Engine
from ..graph.graph cimport Graph
from ..graph.store cimport Store
from ..search.cycle_gateway cimport CycleGateway
from .listing cimport Listing


@cython.final
cdef class Cursor:
    cdef object host, new_listing, denominator
    cdef CycleGateway gateway
    cdef Store store
    cdef Engine engine
    cdef Listing listing
    cdef Count updates, commits, lighter
    cdef Weight weight
    cdef Flag is_done, has_weight
    cdef list ties
    cdef set repeats
    cdef dict shown

    cdef Flag is_in_step(self)
    cdef void resume(self)
    cdef Flag advance(self)
    cdef object show(self)
