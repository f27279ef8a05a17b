cimport cython

from ...base.counters cimport Counters
from ...base.scalars cimport Flag, Index, Weight
from ...graph.graph cimport Graph
from ..link_engine cimport LinkEngine
from ..links cimport Links
from ..repair cimport Repair
from .local_flow cimport LocalFlow
from .push_relabel cimport PushRelabel


@cython.final
cdef class PathRepair(Repair):
    cdef readonly LocalFlow detours


@cython.final
cdef class MaxFlow(LinkEngine):
    cdef readonly PathRepair repair
