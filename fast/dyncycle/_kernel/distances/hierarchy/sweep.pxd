cimport cython

from ...base.scalars cimport Count, Flag, Index, Weight
from ...base.vectors cimport FlagVector, IndexArray, IndexVector, WeightArray, WeightVector
from .climb cimport Climb
from .lengths cimport NO_PATH, lesser, plus
from .metric cimport Metric
from .shortcuts cimport Shortcuts


@cython.final
cdef class Sweep:
    cdef Metric metric
    cdef Shortcuts shortcuts
    cdef Climb climb
    cdef IndexVector chosen, trail
    cdef FlagVector is_chosen, is_end
    cdef WeightVector labels
    cdef Count entries, end_count

    cdef void clear(self)
    cdef void add(self, Index node)
    cdef Count cost(self) noexcept
    cdef void run(self, Index node)
    cdef Weight distance(self, Index node) noexcept
