cimport cython

from ...base.counters cimport Counters
from ...base.records cimport Arc, ArcVector
from ...base.scalars cimport NONE, Count, Flag, Index
from ...base.vectors cimport CountVector, IndexVector
from ...graph.graph cimport Adjacency, Graph


@cython.final
cdef class Shortcuts:
    cdef Graph graph
    cdef Counters counters
    cdef readonly Index size, height
    cdef IndexVector nodes, ranks, parents, depths, lowest
    cdef IndexVector rows, heads, head_depths, columns, neighbours, seats
    cdef CountVector row_triangles
    cdef ArcVector lowers
    cdef readonly Count triangles, climb_entries, chain_triangles

    cdef Flag contract(self, IndexVector order, Count limit)
    cdef void find_neighbours_below(self, Index rank)
    cdef void gather(self, Adjacency side, Index rank)
    cdef void find_tree(self)
    cdef void renumber(self)
    cdef Flag find_columns(self, Count limit)
    cdef void lay_out_rows(self)
    cdef void measure(self)
    cdef Index find(self, Index low, Index high) noexcept
    cdef Index find_from(self, Index first, Index low, Index high) noexcept
    cdef Index find_in_column(self, Index rank, Index lower) noexcept
    cdef Flag seat(self, Index edge)
