cimport cython

from .cycle_engine cimport CycleEngine
from ..base.latch cimport Latch
from ..base.scalars cimport NONE, Flag, Index, Weight
from ..graph.store cimport Store
from ..graph.units cimport Units
from .witness cimport Witness


@cython.final
cdef class Express:
    cdef Store store
    cdef Latch latch
    cdef readonly Units units
    cdef public Flag is_open, takes_insertions
    cdef object to_number
    cdef Weight last_weight
    cdef public object last_number

    cdef Flag enter(self) noexcept
    cdef Index find(self, object source, object target, object key) except -3
    cdef void reweight(self, Index edge, Weight weight)
    cdef Flag insert(self, object source, object target, Weight weight, object key)
    cdef void remove_edge(self, Index edge, object key)
