cimport cython

from ..base.counters cimport Counters
from ..graph.graph cimport Adjacency, Graph
from ..base.records cimport EdgeArray, LabelArray, LabelRef, LabelVector
from ..base.scalars cimport NONE, Count, Flag, Index, Weight, ref
from ..base.vectors cimport FlagVector, IndexVector
from .view cimport View
from .witness cimport Witness


@cython.final
cdef class Probe:
    cdef Graph graph
    cdef Counters counters
    cdef View view
    cdef LabelVector labels
    cdef IndexVector queue, cycle
    cdef FlagVector queued
    cdef Count epoch, misses
    cdef public Count budget, least_budget

    cdef void note_cycle(self, Count work) noexcept
    cdef Flag finds(self, Index edge, Witness witness)
    cdef void label(self, Index node, Weight distance, Count mark, Index parent)
    cdef Index scan(self, Index node, Weight gain) except -2
    cdef void report(self, Index edge, Index bridge, Witness witness)
