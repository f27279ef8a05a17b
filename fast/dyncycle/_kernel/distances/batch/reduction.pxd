cimport cython

from ...search.circulation cimport Circulation
from ...base.counters cimport Counters
from ...search.dijkstra cimport Dijkstra
from ...graph.graph cimport Graph
from ..pair_engine cimport PairEngine
from ..pairs cimport Pairs
from ...base.scalars cimport NONE, Count, Flag, Index, Weight
from ...base.vectors cimport FlagVector, IndexVector
from ...search.view cimport View
from .deletion cimport Deletion
from .query cimport HubSearch
from .snapshot cimport Snapshot


@cython.final
cdef class Track:
    cdef Index number
    cdef readonly Deletion serving
    cdef Deletion building
    cdef Count step, steps, earlier_steps

    cdef void swap(self)


cdef class Reduction(PairEngine):
    cdef public object plan
    cdef readonly list tracks
    cdef HubSearch hub_search
    cdef IndexVector touched, hubs
    cdef FlagVector is_listed

    cdef Index node_count(self) noexcept
    cdef Index pair_count(self) noexcept
    cdef void ask(self, Snapshot snapshot)
    cdef void require_room(self)
    cdef void advance(self, Track track, Count updates)
    cdef void start_phase(self, Track track)
    cdef void fit_tracks(self)
    cdef void recompute(self)
    cdef void combine(self, View view)
    cdef void offer_answers(self, Snapshot snapshot)
    cdef void drop_repeats(self, IndexVector& nodes)


cdef void divide_distances(Pairs pairs, Weight divisor, Flag are_current)
