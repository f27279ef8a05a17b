# Not compiled: the C meanings of the names in records.py.
from ...base.scalars cimport Count, Flag, Index, Weight
from ...base.vectors cimport Vector

cdef enum:
    TRIANGLES = 0
    PORTS = 1
    HOLES = 2
    UNSEEN = -1
    DONE = -2
    BY_SEED = -1
    BY_DART = -2
    BY_ARC = -3

cdef struct Piece:
    Count rent
    Count fee
    Count synced
    Index parent
    Index children
    Index child_count
    Index sites
    Index site_count
    Index port_count
    Index holes
    Index hole_count
    Index triangles
    Index balanced
    Index pins
    Flag fresh

cdef struct Site:
    Index piece
    Index begin
    Index end

cdef struct Member:
    Index port
    Index piece

cdef struct Dart:
    Weight weight
    Index site
    Index head
    Index vertex
    Index arc

cdef struct Mark:
    Weight distance
    Index slot
    Index source
    Index way
    Flag passive

cdef struct Block:
    Index top
    Index bottom
    Index left
    Index right
    Flag monge
    Flag turned
    Index seats
    Index turns
    Index leaves

cdef struct Seat:
    Weight distance
    Index low
    Index high
    Index leftward
    Index rightward

cdef struct Stretch:
    Index site
    Index block
    Index low
    Index high

ctypedef Vector[Piece] PieceVector
ctypedef Vector[Site] SiteVector
ctypedef Vector[Member] MemberVector
ctypedef Vector[Dart] DartVector
ctypedef Vector[Mark] MarkVector
ctypedef Vector[Block] BlockVector
ctypedef Vector[Seat] SeatVector
ctypedef Vector[Stretch] StretchVector
ctypedef Piece* PieceRef
ctypedef Site* SiteRef
ctypedef Dart* DartRef
ctypedef Mark* MarkRef
ctypedef Block* BlockRef
ctypedef Seat* SeatRef
ctypedef Mark* MarkArray
