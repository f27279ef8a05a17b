cimport cython

from ...base.counters cimport Counters
from ...graph.graph cimport Graph
from ...cycles.owners cimport Owners
from ...base.scalars cimport NONE, Count, Flag, Index, Weight
from .dissection cimport Dissection
from ..embedding.dual cimport Dual
from .dual_search cimport DualSearch
from ..embedding.plane cimport Plane
from ..embedding.engine cimport PlaneEngine


@cython.final
cdef class MinCut(PlaneEngine):
    cdef readonly Dual dual
    cdef readonly Owners owners
    cdef public Count patience, tolerance
    cdef Count slack, loading_work, spent

    cdef void rank(self)
    cdef void reshape(self, Index face, Flag has_empty_loop)
