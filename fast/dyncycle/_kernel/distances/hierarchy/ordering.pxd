cimport cython

from ...base.counters cimport Counters
from ...base.heap cimport Heap
from ...base.records cimport EdgeRef
from ...base.scalars cimport NONE, Count, Flag, Index, ref
from ...base.vectors cimport CountVector, IndexVector
from ...graph.edge_table cimport EdgeTable
from ...graph.graph cimport Graph
from .dissection cimport Dissection
from .tuning cimport Tuning


@cython.final
cdef class Ordering:
    cdef Counters counters
    cdef Graph links
    cdef EdgeTable table
    cdef Heap heap
    cdef Dissection dissection
    cdef Flag has_core
    cdef Tuning tuning
    cdef CountVector keys
    cdef IndexVector heights, clique, order
    cdef Count shortcut_count, most_links, most_shortcuts

    cdef void start(self, Graph graph)
    cdef Flag is_complete(self) noexcept
    cdef Flag is_hopeless(self) noexcept
    cdef void advance(self, Count deadline)
    cdef Count key(self, Index node) noexcept
    cdef void enqueue(self, Index node)
    cdef void eliminate(self, Index node)
    cdef void fill_in(self)
    cdef void retire(self, Index node)
    cdef void step(self)
