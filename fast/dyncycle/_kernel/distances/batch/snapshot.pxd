cimport cython

from ...base.counters cimport Counters
from ...graph.graph cimport Graph
from ...base.heap cimport Heap
from ..pairs cimport Pairs
from ...base.records cimport EdgeRef
from ...base.scalars cimport NONE, Index, ref
from ...base.vectors cimport IndexVector


@cython.final
cdef class Snapshot:
    cdef readonly Graph graph
    cdef readonly Pairs pairs
    cdef Graph demands
    cdef IndexVector heavy, places, nodes, edges, numbers

    cdef void copy_nodes(self, Graph origin, Index heavy_count)
    cdef void copy_edges(self, Graph origin)
    cdef Index place(self, Index node) noexcept
    cdef void ask_pairs(self, Pairs pairs)
    cdef void ask_edges(self)
    cdef void ask(self, Index number, Index source, Index target)
