# Not compiled: the C meanings of the names in records.py.
from ..base.scalars cimport Count, Index, Weight
from ..base.vectors cimport Vector

cdef struct Cell:
    Index left
    Index right
    Index parent
    Index value
    Count total

cdef struct Trail:
    Weight distance
    Count mark
    Index origin
    Index parent

cdef struct Knot:
    Weight up
    Weight down
    Weight least_up
    Weight least_down
    Weight pushed
    Index left
    Index right
    Index parent
    char flipped
    char has_link

ctypedef Vector[Cell] CellVector
ctypedef Vector[Trail] TrailVector
ctypedef Vector[Knot] KnotVector
ctypedef Cell* CellRef
ctypedef Trail* TrailRef
ctypedef Knot* KnotRef
ctypedef Cell* CellArray
ctypedef Knot* KnotArray
