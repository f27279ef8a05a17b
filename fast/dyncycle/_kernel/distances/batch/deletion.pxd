cimport cython

from ...base.counters cimport Counters
from ...base.records cimport EdgeRef
from ...base.scalars cimport NONE, Count, Flag, Index, Weight, ref
from ...graph.graph cimport Graph
from ...base.vectors cimport FlagVector, IndexVector
from ...search.view cimport View
from .level cimport Level
from .paths cimport HopLevel, TreeLevel
from .query cimport Query
from .snapshot cimport Snapshot


@cython.final
cdef class Deletion:
    cdef Counters counters
    cdef object plan
    cdef list levels
    cdef readonly Snapshot snapshot
    cdef Query query
    cdef IndexVector removed
    cdef FlagVector is_removed
    cdef Index depth
    cdef Flag has_long_paths

    cdef void start(self, Snapshot snapshot, object hop_limits)
    cdef void advance(self, Count step, Count steps)
    cdef void remove(self, Index node)
    cdef void clear(self) noexcept
    cdef void solve(self, View prices, Index depth, Flag has_long_paths)
    cdef void rescale(self, Weight factor)
    cdef void shrink(self, Weight divisor, Weight largest)
    cdef Flag holds(self, Index node) noexcept
    cdef void count_pass(self) noexcept
