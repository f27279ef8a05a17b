cimport cython

from ...base.counters cimport Counters
from ...base.records cimport ArcArray
from ...base.scalars cimport NONE, Count, Flag, Index, Weight
from ...base.vectors cimport CountArray, IndexVector, WeightArray, WeightVector
from ...graph.graph cimport Adjacency
from ..residual cimport Residual


@cython.final
cdef class Wave:
    cdef Index against, root
    cdef IndexVector nodes
    cdef Count scanned, work, mark


@cython.final
cdef class LocalFlow:
    cdef Residual residual
    cdef Adjacency side
    cdef Counters counters
    cdef IndexVector ranks, used
    cdef Index rank
    cdef Wave ahead, behind, walled_in
    cdef Weight need, last_amount
    cdef WeightVector floors
    cdef public Count plain_rounds
    cdef Count work, work_to_path

    cdef Weight send(self, Index tail, Index head, Weight need, Count most_work) except *
    cdef void raise_floors(self)
    cdef void take_back(self)
    cdef void search(self, Flag goes_on)
    cdef Flag is_wide(self, Wave wave, Index node) noexcept
    cdef void start(self, Wave wave)
    cdef Count price(self, Wave wave) noexcept
    cdef void scan(self, Wave wave, Wave opposite, Index node, Flag goes_on)
    cdef Flag augment(self, Wave wave, Index node, Index dart, Wave opposite, Index other) except -1
    cdef Weight width(self, Wave wave, Index node, Weight most) noexcept
    cdef void push_path(self, Wave wave, Index node, Weight amount)
    cdef void push(self, Index dart, Weight amount)
