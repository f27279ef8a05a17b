cimport cython

from ..cycle_search cimport CycleSearch
from ..records cimport EdgeRef
from ..scalars cimport NONE, Flag, Index, Weight, ref
from ..view cimport View
from ..witness cimport Witness
from .deletion cimport Deletion
from .reduction cimport Reduction, Track
from .snapshot cimport Snapshot


@cython.final
cdef class ExactCycle(Reduction):
    cdef Index best_tail(self, Deletion deletion) except -2
    cdef void offer_cycle(self, View view, Index node)
