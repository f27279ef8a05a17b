cimport cython

from ...base.counters cimport Counters
from ...base.products cimport is_product_less
from ...base.scalars cimport NONE, Count, Flag, Index, Weight, prefetch
from ...base.vectors cimport IndexVector
from ...graph.engine cimport Engine
from ...graph.graph cimport Adjacency, Graph
from ...search.witness cimport Witness
from ..layers cimport Layers
from .events cimport Events
from .forest cimport Forest


@cython.final
cdef class RatioEngine(Engine):
    cdef Forest forest
    cdef Layers layers
    cdef Events events
    cdef IndexVector pending
    cdef Weight unit
    cdef Flag is_stale, is_current
    cdef Count fresh_work, spent
    cdef public Count passes, most_passes, least_work

    cdef void retime(self, Index edge, Weight time)
    cdef void notice(self, Index edge)
    cdef void notice_all(self, Adjacency side, Index node)
    cpdef Witness answer(self)
    cdef Flag go_on(self)
    cdef void start_afresh(self)
    cdef void list_events(self)
    cdef void announce(self, Index edge)
    cdef Index renew_event(self, Index node) except -2
    cdef Flag rise(self)
    cdef void pivot(self, Index edge)
    cdef void overshoot(self)
