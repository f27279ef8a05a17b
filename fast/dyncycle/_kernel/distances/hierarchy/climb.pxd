cimport cython

from ...base.scalars cimport NONE, Count, Flag, Index, Weight
from ...base.vectors cimport IndexArray, WeightArray, WeightVector
from .lengths cimport NO_PATH, is_finite, lesser, plus
from .metric cimport Metric
from .shortcuts cimport Shortcuts


@cython.final
cdef class Climb:
    cdef Metric metric
    cdef Shortcuts shortcuts
    cdef Flag forward
    cdef WeightVector labels
    cdef Index origin
    cdef Count entries

    cdef void start(self, Index rank) noexcept
    cdef Weight label(self, Index rank) noexcept
    cdef Weight length(self, Index shortcut) noexcept
    cdef void relax(self, Index rank) noexcept
    cdef void run(self, Index rank) noexcept
    cdef Index previous(self, Index rank) noexcept


@cython.final
cdef class Meeting:
    cdef Shortcuts shortcuts
    cdef Climb forward, backward
    cdef Index top

    cdef Weight distance(self, Index source, Index target, Flag is_nonnegative)
