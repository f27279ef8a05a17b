cimport cython

from ..base.counters cimport Counters
from ..base.heap cimport Heap
from ..base.records cimport ArcArray, EdgeArray
from ..base.scalars cimport NONE, Count, Flag, Index, Weight
from ..base.vectors cimport CountVector, IndexVector, WeightArray
from ..graph.graph cimport Graph
from ..search.view cimport View
from ..search.witness cimport Witness
from .time_tree cimport TimeTree


@cython.final
cdef class TimeRepair:
    cdef Graph graph
    cdef Counters counters
    cdef View view
    cdef Heap heap
    cdef IndexVector level, settled, ways, cut, trail
    cdef CountVector seeded, doubted
    cdef Count clock

    cdef void start(self)
    cdef void rebuild(self, TimeTree tree)
    cdef void restore(self, TimeTree tree)
    cdef Flag admit(self, TimeTree tree, Index edge, Witness witness)
    cdef void report(self, Index edge, Witness witness)
    cdef void retreat(self, TimeTree tree)
    cdef void cut_loose(self, TimeTree tree)
    cdef Flag reattach(self, TimeTree tree, Index node, Count floor)
    cdef Flag is_anchored(self, TimeTree tree, Index node, Count floor)
    cdef void seed_cut(self, TimeTree tree, Index node)
    cdef Flag leads_on(self, TimeTree tree, Index node)
    cdef Weight key(self, TimeTree tree, Index node) noexcept
    cdef void seed(self, TimeTree tree, Index node, Weight label, Index way)
    cdef Flag spread(self, TimeTree tree, Index forbidden)
    cdef Flag scan(self, TimeTree tree, Index node, Weight radius, Index forbidden)
    cdef void accept(self, TimeTree tree)
