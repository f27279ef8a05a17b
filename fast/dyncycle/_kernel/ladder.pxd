cimport cython

from .counters cimport Counters
from .cycle_engine cimport CycleEngine, ThresholdEngine
from .graph cimport Graph
from .scalars cimport Flag, Index, Weight
from .view cimport View
from .witness cimport Witness


@cython.final
cdef class Ladder(CycleEngine):
    cdef readonly list rungs
