cimport cython

from ..base.scalars cimport Count, Flag
from ..graph.graph cimport Graph
from .hierarchy.hierarchy cimport Hierarchy


@cython.final
cdef class RouteLedger:
    cdef Graph graph
    cdef Hierarchy hierarchy
    cdef Count pair_count, source_count, changes, strain, newcomers, novelties
    cdef Count funds, regret, patience, tree_cost, repair_work, repair_chances
    cdef Count step_work, step_trees, planted

    cdef void count_change(self, Flag is_fall) noexcept
    cdef void begin_on_labels(self, Flag asks_all) noexcept
    cdef Flag favours_hierarchy(self, Count work, Count tree_cost, Flag is_new, Count trees_left)
    cdef Count share(self, Flag is_new, Count trees_left) noexcept
    cdef void end_on_labels(self) noexcept
    cdef Flag favours_labels(self) noexcept
    cdef void end_on_hierarchy(self, Count work) noexcept
    cdef void switched(self, Flag to_labels) noexcept
    cdef void close_step(self) noexcept
    cdef Count answers_cost(self) noexcept
