# Not compiled: the C meanings of the names in records.py.
from .scalars cimport Count, Flag, Index, Weight
from .vectors cimport Vector

cdef struct EdgeRecord:
    Weight weight
    Index tail
    Index head
    Index key
    Flag alive

cdef struct Arc:
    Index other
    Index edge

cdef struct Span:
    Count start
    Index size
    Index capacity

cdef struct Entry:
    Weight key
    Index item
    Index tag

cdef struct Label:
    Weight distance
    Count mark
    Index parent

cdef struct Owner:
    Index version
    Index effort
    Index kept
    Index blame

cdef struct Undo:
    Weight weight
    Index kind
    Index first
    Index second
    Index item

ctypedef Vector[Undo] UndoVector
ctypedef Vector[EdgeRecord] EdgeVector
ctypedef Vector[Arc] ArcVector
ctypedef Vector[Span] SpanVector
ctypedef Vector[Entry] EntryVector
ctypedef Vector[Label] LabelVector
ctypedef Vector[Owner] OwnerVector
ctypedef EdgeRecord* EdgeRef
ctypedef Span* SpanRef
ctypedef Label* LabelRef
ctypedef Owner* OwnerRef
ctypedef EdgeRecord* EdgeArray
ctypedef Arc* ArcArray
ctypedef Entry* EntryArray
ctypedef Label* LabelArray
