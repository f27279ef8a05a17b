from ..base.counters cimport Counters
from ..search.cycle_engine cimport CycleEngine
from ..graph.graph cimport Graph
from .pairs cimport Pairs
from ..base.scalars cimport NONE, Flag, Index, Weight
from ..base.vectors cimport FlagVector, IndexVector
from ..search.view cimport View
from ..search.witness cimport Witness


cdef class PairEngine(CycleEngine):
    cdef readonly CycleEngine pricing
    cdef readonly Pairs pairs
    cdef IndexVector news
    cdef FlagVector is_news

    cpdef void bind(self, Index pair, Index source, Index target, Index centre)
    cpdef void unbind(self, Index pair)
    cpdef void update_pair(self, Index pair)
    cpdef void update_all(self)
    cdef void edge_changed(self, Index edge)
    cdef void announce(self, Index pair)
