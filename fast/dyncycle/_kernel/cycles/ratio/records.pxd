# Not compiled: the C meanings of the names in records.py.
from ...base.scalars cimport Flag, Index, Weight
from ...base.vectors cimport Vector

cdef struct Site:
    Weight weight
    Weight time
    Index parent
    Flag is_queued
    Flag has_moved
    Flag is_unsure

cdef struct Event:
    Weight weight
    Weight time
    Index node

ctypedef Vector[Site] SiteVector
ctypedef Vector[Event] EventVector
ctypedef Site* SiteRef
ctypedef Event* EventArray
