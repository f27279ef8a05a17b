cimport cython

from ...base.scalars cimport NONE, WEIGHT_BITS, Count, Flag, Index, Weight, ref
from ...base.vectors cimport IndexVector, WeightVector
from ...search.view cimport View
from .decomposition cimport Decomposition
from .records cimport DONE, DartRef, PieceRef
from .search cimport Search
from .table cimport Table
from .tuning cimport Tuning


@cython.final
cdef class Hierarchy:
    cdef Search search
    cdef Tuning tuning
    cdef View view
    cdef Decomposition tree
    cdef Weight huge
    cdef Count version
    cdef WeightVector captured

    cdef void reset(self, Weight huge)
    cdef void reweigh(self, Index dart)
    cdef Weight dart_weight(self, Index dart) noexcept
    cdef void pin(self, Index vertex)
    cdef void unpin(self, Index vertex)
    cdef void open(self, Index piece)
    cdef void close_due(self)
    cdef void close_up_to(self, Count triangles)
    cdef void refresh(self, Index piece)
    cdef void build_table(self, Index piece)
    cdef void cut_table(self, Index piece, Table table)
    cdef Weight price(self, Index site) noexcept
    cdef void confine(self, Index piece, Flag is_closed)
    cdef void capture(self, Index piece)
    cdef void push_down(self, Index piece)
    cdef void lower_prices(self, Index vertex, Weight price)
    cdef void flush(self)
    cdef void recapture(self)
