cimport cython

from ..base.records cimport Undo, UndoVector
from ..base.scalars cimport NONE, Count, Flag, Index, Weight
from ..base.vectors cimport CountVector
from .calls cimport CORNERS, EDGE_PRESENT, NODE_ABSENT, NODE_PRESENT, REMARK


@cython.final
cdef class Journal:
    cdef UndoVector entries
    cdef CountVector marks
    cdef list items, stored, stored_marks

    cpdef Flag is_kept(self)
    cdef void note(self, Index kind, Index first, Index second, Weight weight)
    cdef void attach(self, object item)
    cpdef void remark(self, tuple entry)
    cdef void move_last_to(self, Count place)
    cdef void truncate(self, Count size)
