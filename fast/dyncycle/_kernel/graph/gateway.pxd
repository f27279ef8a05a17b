from ..base.columns cimport IndexColumn
from ..base.latch cimport Latch
from ..base.scalars cimport NONE, Count, Flag, Index, check_signals, expect_row
from ..base.vectors cimport CountVector, IndexVector
from .calls cimport ADD_NODE, POP, PUT, PUT_COLUMNS, PUT_ROWS, PUT_STAR, REMOVE, REMOVE_NODE, REMOVE_ROWS, TRY
from .edge_table cimport EdgeTable
from .editor cimport Editor
from .graph cimport Adjacency, Graph
from .query cimport Query
from .staging cimport Staging
from .store cimport Store
from .units cimport Units


cdef class Gateway(Editor):
    cdef Latch latch
    cdef readonly Units units
    cdef readonly Staging staging
    cdef Flag checks
    cdef public Flag has_succeeded
    cdef public Count most_edges
    cdef IndexVector nodes, ends, doomed
    cdef CountVector stamps
    cdef Count epoch

    cpdef object transact(self, object host, Index kind, object a, object b, object c, object d)
    cdef object judge(self, Index kind)
    cpdef Flag change(self, Index kind, object a, object b, object c, object d)
    cdef Flag has_room(self)
    cdef Flag put(self, object source, object target, object number, object key)
    cdef void put_staged(self, Index tail, Index head, object key, Count index)
    cdef Flag put_rows(self, list rows, object names)
    cdef Flag put_columns(self, object names, IndexColumn tails, IndexColumn heads, object weights)
    cdef void put_all(self, list keyed_rows)
    cdef void remove_rows(self, list rows)
    cdef void remove_node(self, object name)
    cdef Flag put_star(self, object name, dict outgoing, dict incoming)
    cdef void require_agreement(self, object name, dict outgoing, dict incoming)
    cdef void begin_at(self, Index node)
    cdef void drop_unstamped(self, Adjacency side, Index node)
    cdef void undo_to_mark(self)
