cimport cython

from ...base.counters cimport Counters
from ...base.products cimport is_product_less
from ...base.records cimport EdgeRef
from ...base.scalars cimport NONE, Count, Flag, Index, Weight, prefetch, ref
from ...base.vectors cimport IndexVector, WeightVector
from ...graph.graph cimport Adjacency, Graph
from ...search.view cimport View
from ...search.witness cimport Witness
from .records cimport Site, SiteRef, SiteVector


@cython.final
cdef class Forest:
    cdef Graph graph
    cdef Counters counters
    cdef View view
    cdef Witness witness
    cdef Flag negates, is_critical, has_strayed, has_news
    cdef WeightVector times
    cdef Weight top, bottom, gap_weight, gap_time, longest
    cdef SiteVector sites
    cdef IndexVector unsure, subtree, queue
    cdef Index cursor, unswept

    cdef void grow(self)
    cdef void flatten(self)
    cdef Flag shows(self, Index edge) noexcept
    cdef void measure(self, Index edge) noexcept
    cdef Flag is_violated(self) noexcept
    cdef void doubt(self, Index node)
    cdef Flag closes(self, Index edge)
    cdef void shift(self, Index node) noexcept
    cdef Flag admit(self, Index edge)
    cdef void scan(self, Index node)
    cdef Flag is_unbounded(self) noexcept
    cdef Flag repair(self, Count deadline)
