cimport cython

from ...base.counters cimport Counters
from ...search.dijkstra cimport Dijkstra
from ..distance_oracle cimport DistanceOracle
from ...graph.graph cimport Graph
from ...search.planarity_test cimport Planarity
from ...base.records cimport EdgeRef
from ...base.scalars cimport NONE, Count, Flag, Index, Weight, ref
from ...search.view cimport View
from .decomposition cimport Decomposition, Splitter
from .hierarchy cimport Hierarchy
from .paths cimport Unpacker
from .placement cimport Placement
from .search cimport Search
from .triangulation cimport Triangulation
from .tuning cimport Tuning, cube_root


@cython.final
cdef class PlanarOracle(DistanceOracle):
    cdef readonly Tuning tuning
    cdef Placement placement
    cdef Search search
    cdef Hierarchy hierarchy
    cdef Unpacker unpacker
    cdef Index source, target
    cdef Count searched, lowerings
    cdef readonly Count rebuilds
    cdef readonly Weight distance

    cpdef Flag rebuild(self) except -1
    cdef void adopt(self, Decomposition tree)
    cdef Index link(self, Index arc) except -2
    cdef Weight needed_huge(self)
    cdef void keep_in_range(self)
    cdef void invest(self)
    cpdef Flag reaches(self, Index source, Index target, Flag bounded, Weight limit) except -1
    cpdef list path(self)
