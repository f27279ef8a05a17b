cimport cython

from ...base.latch cimport Latch
from ...base.scalars cimport Count, Flag, Index, Weight
from ...graph.calls cimport PUT, PUT_COLUMNS, PUT_ROWS, PUT_STAR
from ...graph.gateway cimport Gateway
from ...graph.staging cimport Staging
from ...graph.store cimport Store
from ...graph.units cimport Units
from .engine cimport RatioEngine


@cython.final
cdef class TimedGateway(Gateway):
    cdef list times
    cdef readonly Units time_units
    cdef readonly Staging timing
    cdef object given
    cdef Flag sets_times
    cdef Count cursor

    cpdef object time(self, Index edge)
    cpdef void set_time(self, Index edge, object time)
