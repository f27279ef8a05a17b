cimport cython

from ..base.counters cimport Counters
from ..search.dijkstra cimport Dijkstra
from ..graph.graph cimport Graph
from ..base.heap cimport Heap
from ..base.records cimport ArcArray, EdgeArray, LabelArray, LabelRef
from .route_tree cimport RouteTree
from ..base.scalars cimport NONE, Count, Flag, Index, Weight, prefetch, ref
from ..base.vectors cimport IndexVector
from ..search.view cimport View


@cython.final
cdef class RouteRepair:
    cdef Graph graph
    cdef Counters counters
    cdef View view
    cdef Dijkstra search
    cdef Heap heap
    cdef IndexVector stack, fallen
    cdef Weight tether
    cdef Count deadline
    cdef public Count patience

    cdef void restore(self, RouteTree tree)
    cdef Count grant(self, RouteTree tree) noexcept
    cdef Flag repair(self, RouteTree tree)
    cdef Flag can_spend(self, Count work)
    cdef Flag cut(self, RouteTree tree, Index node)
    cdef Flag lower_subtree(self, RouteTree tree, Index edge)
    cdef Flag lower_labels(self, RouteTree tree)
    cdef Flag relax(self, RouteTree tree, Index edge, Index tail, Index head)
    cdef Flag accept_fall(self, RouteTree tree, Index node)
    cdef Flag reroute(self, RouteTree tree, Index target)
    cdef Index next_nearest(self) noexcept
    cdef void scan_backwards(self, RouteTree tree, Index node)
    cdef void rebuild(self, RouteTree tree)
    cdef void copy_labels(self, RouteTree tree)
