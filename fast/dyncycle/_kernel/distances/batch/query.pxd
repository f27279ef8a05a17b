cimport cython

from ...base.counters cimport Counters
from ...search.dijkstra cimport Dijkstra
from ...graph.graph cimport Adjacency, Graph
from ..pairs cimport Pairs
from ...base.scalars cimport NONE, Count, Flag, Index, Weight
from ...base.vectors cimport CountVector, IndexVector
from ...search.view cimport View
from .level cimport Level
from .snapshot cimport Snapshot


cdef class HubSearch:
    cdef Counters counters
    cdef Dijkstra forward, backward

    cdef void offer_paths(self, View view, Index hub, Pairs pairs)
    cdef void explore(self, Dijkstra search, View view, Index hub)


@cython.final
cdef class Query(HubSearch):
    cdef Snapshot snapshot
    cdef Pairs pairs
    cdef View view
    cdef IndexVector removed, affected
    cdef Count sketch_rank
    cdef CountVector firsts, nexts

    cdef void pose(self, IndexVector removed, View prices)
    cdef void take_prices(self, View prices)
    cdef Flag is_removed(self, Index node) noexcept
    cdef void offer_long_paths(self, Level level)
    cdef void offer_short_paths(self, Level level)
    cdef void offer_intact_paths(self, Level level) noexcept
    cdef void chain_casualties(self, Level level)
    cdef void search_sketch(self, Level level, Count row, Dijkstra search)
    cdef void seed_shortcuts(self, Level level, Count row, Dijkstra search, Index node)
    cdef Weight signed_price(self, Dijkstra search, Index node) noexcept
    cdef void stitch(self, Level level, Count row, Adjacency demands)
    cdef void offer_rebuilt_path(self, Level level, Index index, Index pair) noexcept
    cdef Weight best_length(self, Level level, Count row, Dijkstra search, Index node) noexcept
