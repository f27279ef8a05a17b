cimport cython

from ..search.cycle_search cimport CycleSearch
from ..base.records cimport EdgeRef
from ..base.scalars cimport NONE, Flag, Index, Weight, ref
from ..search.view cimport View
from ..search.witness cimport Witness
from ..distances.batch.deletion cimport Deletion
from ..distances.batch.reduction cimport Reduction, Track
from ..distances.batch.snapshot cimport Snapshot


@cython.final
cdef class ExactCycle(Reduction):
    cdef Index best_tail(self, Deletion deletion) except -2
    cdef void offer_cycle(self, View view, Index node)
