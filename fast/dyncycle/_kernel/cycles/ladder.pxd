cimport cython

from ..base.counters cimport Counters
from ..search.cycle_engine cimport CycleEngine, ThresholdEngine
from ..graph.graph cimport Graph
from ..base.scalars cimport Flag, Index, Weight
from ..search.cycle_gateway cimport CycleGateway
from ..search.view cimport View
from ..search.witness cimport Witness


@cython.final
cdef class Ladder(CycleEngine):
    cdef readonly list rungs


@cython.final
cdef class LadderGateway(CycleGateway):
    pass
