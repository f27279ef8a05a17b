cimport cython

from ...base.counters cimport Counters
from ...base.scalars cimport NONE, Count, Flag, Index, ref
from ...base.vectors cimport IndexArray, IndexVector
from .mesh cimport Mesh, following
from .records cimport (
    HOLES, PORTS, TRIANGLES, DartRef, DartVector, Member, MemberVector, PieceRef, PieceVector,
    SiteRef, SiteVector
)
from .separator cimport Separator
from .triangulation cimport Triangulation


@cython.final
cdef class Decomposition:
    cdef PieceVector pieces
    cdef SiteVector sites
    cdef DartVector darts
    cdef MemberVector members
    cdef IndexVector vertices, ups, hole_ends, homes

    cdef Index add_piece(self, Index parent, Index triangles) except -1
    cdef void add_site(self, Index piece, Index vertex, Index up)
    cdef void link_members(self)


@cython.final
cdef class Splitter:
    cdef Decomposition tree
    cdef Triangulation whole
    cdef Counters counters
    cdef Mesh mesh
    cdef Separator separator
    cdef IndexVector corners, pending, site_numbers, order, places, copied

    cdef void run(self, Index leaf_size)
    cdef void add_ports(self, Index piece, Index first)
    cdef void make_leaf(self, Index piece, Index first)
    cdef Index choose_balance(self, Index depth) noexcept
    cdef void find_children(self, Index piece, Index first, Index depth)
    cdef void move_triangles(self, Index piece, Index first)
